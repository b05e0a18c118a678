import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { it } from 'mocha';
import { PNG } from 'pngjs';
import { compile } from 'tailwindcss';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { CELL, COLUMNS, generatePages, ROWS } from './generated-pages.mjs';
import { countWrong } from './screenshot.mjs';

const SEED = Number(process.env.SEED ?? 20261224);
const BINDERS = process.env.BINDER ? [process.env.BINDER] : ['Warp', 'element'];
const PAGES = Number(process.env.PAGES ?? 12);

/** A curve and the path that replaces it are antialiased a little differently. A wrong stroke is 160 pixels. */
const ALLOWED = 20;

const centerOf = (cell) => [
  ((cell % COLUMNS) + 0.5) * CELL,
  (Math.floor(cell / COLUMNS) + 0.5) * CELL,
];

/** Puts a page through its steps, and gives a picture after each. `binder` is 'Warp', 'element' or nothing. */
async function play(page, { markup, hovered, changed }, binder) {
  const isBound = binder === 'Warp';
  const pictures = {};
  const height = ROWS * CELL + 20;
  const settle = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  const advance = () =>
    page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.currentTime += 3000;
      return document.querySelector('warp-svg').ready;
    });
  const steps = {
    async 'binding under the pointer'() {
      await page.setViewport({ width: 400, height });
      await page.evaluate((html) => {
        document.body.innerHTML = html.replace(
          /<svg id="art".*<\/svg>/s,
          '<warp-svg>$&</warp-svg>',
        );
        window.shapes = [...document.querySelectorAll('#art [id^=s]')];
      }, markup);
      await advance();
      await page.mouse.move(...centerOf(hovered[0]));
      await settle();
      if (isBound)
        await page.evaluate(() => (window.warp = new Warp('#art')).deform((point) => point));
      if (binder === 'element') {
        await page.$eval('warp-svg', async (element) => {
          element.transformer = () => (point) => point;
          await element.ready;
          // It throws if the content is shown unbent.
          element.toSVG();
        });
        await page.mouse.move(...centerOf(hovered[0]).map((value) => value + 1));
      }
    },
    hover: () => page.mouse.move(...centerOf(hovered[1])),
    async 'a class'() {
      await page.mouse.move(1, height - 1);
      await page.evaluate((i) => {
        window.shapes[i].classList.add('on');
        document.getElementById('s2').classList.add('on');
      }, changed);
    },
    time: advance,
    'a narrow window': () => page.setViewport({ width: 360, height }),
  };
  if (binder !== 'element') {
    steps['refresh()'] = () => page.evaluate((bound) => bound && window.warp.refresh(), isBound);
    steps['destroy()'] = () => page.evaluate((bound) => bound && window.warp.destroy(), isBound);
  }
  for (const [name, step] of Object.entries(steps)) {
    await step();
    await settle();
    const clip = { x: 0, y: 0, width: COLUMNS * CELL, height: ROWS * CELL };
    pictures[name] = PNG.sync.read(
      Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })),
    );
  }
  return pictures;
}

async function expectSame({ page, name }, title, example) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addScriptTag({ path: fromRoot('dist/warp-all.js') });
  const expected = await play(page, example);
  const differing = [];
  for (const binder of BINDERS) {
    for (const [step, actual] of Object.entries(await play(page, example, binder))) {
      const wrong = countWrong(`${title}-${name}-${binder}-${step}`, expected[step], actual);
      if (wrong > ALLOWED) differing.push(`${binder}, ${step}: ${wrong}`);
    }
  }
  expect([...errors, ...differing], example.markup.slice(0, 4000)).to.eql([]);
  return expected;
}

async function tailwindPage() {
  const classes = [
    'fill-sky-500 hover:fill-rose-500 stroke-slate-800 stroke-2',
    'origin-center transform-fill rotate-12 hover:scale-125 fill-amber-400',
    'fill-current text-emerald-600 [&.on]:text-fuchsia-600 [&.on]:opacity-50',
    'animate-pulse [animation-play-state:paused] fill-indigo-500',
    'transform-fill translate-x-1/4 fill-lime-500 min-[380px]:fill-orange-600',
    'group-hover:fill-red-700 peer',
    'peer-hover:fill-teal-400 odd:stroke-black',
    'transform-fill origin-center rotate-y-45 -skew-x-6',
    'nth-4:fill-yellow-300',
    'last:fill-cyan-300 hover:stroke-red-500',
  ];
  const shapes = classes.map((names, i) => {
    const [x, y] = centerOf(i);
    const geometry = [
      `rect x="${x - 20}" y="${y - 20}" width="40" height="40"`,
      `circle cx="${x}" cy="${y}" r="22"`,
      `path d="M${x - 20} ${y + 20}v-40h40v40" stroke="navy"`,
    ][i % 3];
    return `<${geometry} id="s${i}" class="${names}"/>`;
  });
  const outer = ['group', '*:fill-violet-300', '[&_path]:stroke-4', '[&>rect]:stroke-pink-600'];
  const markup = `<svg id="art" width="350" height="210">${shapes.slice(0, 5).join('')}
    <g class="${outer.join(' ')}">${shapes.slice(5).join('')}</g></svg>`;
  const { build } = await compile(
    // A browser without a screen says that it cannot hover.
    `${readFileSync(fromRoot('node_modules/tailwindcss/index.css'), 'utf8')} @custom-variant hover (&:hover);`,
  );
  return `<style>${build([...outer, ...classes.join(' ').split(' ')])}</style>${markup}`;
}

inEachBrowser('a bound drawing looks as it would unbound', (context) => {
  generatePages(SEED, PAGES).forEach((example, i) => {
    it(`on generated page ${i}`, () => expectSame(context, `generated-${i}`, example));
  });

  for (const hovered of [
    [0, 1],
    [8, 5],
  ]) {
    it(`on a page styled by Tailwind 4, with the pointer over shapes ${hovered}`, async () => {
      const example = { markup: await tailwindPage(), hovered, changed: 2 };
      const [bound, hover, changed, later, narrow] = Object.values(
        await expectSame(context, 'tailwind', example),
      );
      // Each step must do something, or the comparison would say nothing about it.
      for (const pair of [
        [bound, hover],
        [hover, changed],
        [later, narrow],
      ]) {
        expect(countWrong('step', ...pair)).to.be.above(ALLOWED);
      }
    });
  }
});
