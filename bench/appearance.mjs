// Expanding strokes, and the frames of expanded artwork.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../scripts/browsers.mjs';
import { fixed } from './measure.mjs';

const ICONS = 400;

function iconSheet() {
  const folder = fromRoot('node_modules/lucide-static/icons');
  const names = readdirSync(folder).sort();
  const icons = Array.from({ length: ICONS }, (_, i) => {
    const text = readFileSync(`${folder}/${names[Math.floor((i * names.length) / ICONS)]}`, 'utf8');
    return `<g transform="translate(${32 * (i % 25)} ${32 * Math.floor(i / 25)})">${/<svg[^>]*>([^]*)<\/svg>/.exec(text)[1]}</g>`;
  });
  return `<svg viewBox="0 0 800 600" width="800" height="600" fill="none" stroke="black" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">${icons.join('')}</svg>`;
}

/** Runs in the page. The contenders take turns, and each result is a median in milliseconds. */
async function raceIcons(markup) {
  const times = { outlineStroke: [], expandAppearance: [], plain: [], expanded: [] };
  const time = async (name, run) => {
    const start = performance.now();
    await run();
    times[name].push(performance.now() - start);
  };
  for (let round = 0; round < 5; round++) {
    for (const name of ['plain', 'expanded']) {
      document.body.innerHTML = markup;
      document.body.firstChild.getBBox();
      const shapes = [...document.querySelectorAll('g > *')];
      const outline = (shape) =>
        `${Warp.boolean.outlineStroke(Warp.path.fromElement(shape), 2, { cap: 'round', join: 'round' })}`;
      if (name === 'plain') await time('outlineStroke', () => shapes.map(outline));
      else await time('expandAppearance', () => Warp.appearance.expandAppearance('svg'));
      const warp = new Warp('svg');
      for (let frame = 0; frame < 6; frame++) {
        await time(name, () =>
          warp.deform(Warp.wave({ amplitude: 8, wavelength: 200, phase: 7 * frame + round })),
        );
      }
    }
  }
  return Object.values(times).map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
}

/** Runs in the page. */
async function paintedRate(markup, isPrepared) {
  document.body.innerHTML = markup.replace('<svg ', '<svg width="800" height="600" ');
  await Warp.prepare('svg', { appearance: isPrepared });
  const warp = new Warp('svg');
  const times = [];
  while (!(times.at(-1) - times[10] > 3000)) {
    warp.deform(Warp.wave({ amplitude: 12, wavelength: 300, phase: 7 * times.length }));
    times.push(await new Promise(requestAnimationFrame));
  }
  return (1000 * (times.length - 11)) / (times.at(-1) - times[10]);
}

export async function appearance(page) {
  await page.setViewport({ width: 820, height: 660 });
  for (const name of ['all', 'path', 'boolean'])
    await page.addScriptTag({ path: fromRoot(`dist/warp-${name}.js`) });
  const [stroked, expanded, plainFrame, expandedFrame] = await page.evaluate(
    raceIcons,
    iconSheet(),
  );
  const poster = readFileSync(fromRoot('examples/playground/samples/poster.svg'), 'utf8');
  const rates = [
    await page.evaluate(paintedRate, poster, false),
    await page.evaluate(paintedRate, poster, true),
  ];
  return [
    [`${ICONS} icons: outlineStroke, expandAppearance (ms)`, stroked, expanded],
    ['a frame of them: as strokes, expanded (ms)', plainFrame, expandedFrame],
    ['the poster: flat paint, expanded (frames a second)', ...rates],
  ].map(([name, first, second]) => ({
    name,
    first: fixed(first, 1),
    second: fixed(second, 1),
    ratio: fixed(second / first),
  }));
}
