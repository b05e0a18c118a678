// One changed shape among 2,000: in <warp-svg>, and with the class and `refresh()`.
import { fromRoot } from '../scripts/browsers.mjs';
import { fixed } from './measure.mjs';

/** Runs in the page. Each time is a median in milliseconds, up to the end of style and layout. */
async function raceChange(wrapper) {
  const circles = Array.from(
    { length: 2000 },
    (_, i) => `<circle cx="${10 + 15.5 * (i % 50)}" cy="${10 + 14.5 * Math.floor(i / 50)}" r="5"/>`,
  );
  const svg = `<svg viewBox="0 0 800 600" width="800" height="600"><clipPath id="c"><rect width="800" height="600"/></clipPath><g ${wrapper}>${circles.join('')}</g></svg>`;
  const median = (list) => list.sort((a, b) => a - b)[list.length >> 1];
  const time = async (run) => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await run();
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };

  document.body.innerHTML = `<warp-svg>${svg}</warp-svg><div>${svg}</div>`;
  const [element, holder] = document.body.children;
  const shapes = [element, holder].map((each) => [...each.querySelectorAll('circle')]);
  let warp;
  const first = [
    await time(() => {
      element.preset = 'flag';
      return element.ready;
    }),
    await time(() => {
      warp = new Warp(holder);
      warp.deform(Warp.preset('flag', warp.bounds()));
    }),
  ];
  const changes = [[], []];
  for (let i = 0; i < 15; i++) {
    for (const [k, finish] of [() => element.ready, () => warp.refresh()].entries()) {
      changes[k].push(
        await time(() => {
          shapes[k][510 + i].setAttribute('r', 3);
          return finish();
        }),
      );
    }
  }
  const dataIn = (root) =>
    `${Array.from(root.querySelectorAll('g > path'), (path) => path.getAttribute('d'))}`;
  if (dataIn(element.shadowRoot) !== dataIn(holder)) throw new Error('The drawings differ');
  return [...first, ...changes.map(median)];
}

export async function element(page) {
  await page.addScriptTag({ path: fromRoot('dist/warp-all.js') });
  const rows = [];
  for (const [name, wrapper] of [
    ['plain', ''],
    ['clipped', 'clip-path="url(#c)"'],
  ]) {
    const [first, classFirst, change, classChange] = await page.evaluate(raceChange, wrapper);
    rows.push({
      group: name,
      'first frame ms': fixed(first, 0),
      'with the class': fixed(classFirst, 0),
      'one change ms': fixed(change, 1),
      'with refresh()': fixed(classChange, 1),
      faster: fixed(classChange / change, 1),
    });
  }
  return rows;
}
