// Photographs each page of the gallery for its index. Lettering depends on the installed fonts.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot, launch } from '../browsers.mjs';

/** The pages of the gallery: all the examples but their index and the playground. */
export const PAGES = readdirSync(fromRoot('examples'))
  .filter((file) => file.endsWith('.html'))
  .map((file) => basename(file, '.html'))
  .filter((name) => name !== 'gallery' && name !== 'index');

/** The second at which a page shows its idea best, where the first frame does not. */
const MOMENTS = {
  anchors: 0.6,
  booleans: 0.5,
  chequered: 0.2,
  classic: 0.3,
  jelly: 1,
  morph: 1,
  puppet: 0.4,
  smudge: 2.6,
  toggles: 1.03,
};

/** What a user does first, where a page needs that to show its idea. */
const ACTIONS = {
  element: (page) =>
    page.$eval('#words', ({ style }) => (style.cssText = '--warp-amount: 1; transition: none')),
  async jelly({ mouse }) {
    await mouse.move(320, 100);
    await mouse.down();
    await mouse.move(490, 70);
  },
  morph: (page) => page.$eval('[name=matches]', (box) => box.click()),
};

const MAX_BYTES = 20_000;

/** Runs in the page. Frames come only from `play`, so every run draws the same ones. */
function holdClock() {
  const waiting = new Map();
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    waiting.set(++count, callback);
    return count;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.play = (seconds) => {
    for (let frame = 0; frame <= 60 * seconds; frame++) {
      const callbacks = [...waiting.values()];
      waiting.clear();
      for (const callback of callbacks) callback((1000 * frame) / 60);
    }
  };
}

/** Runs in the page. Text and pictures are prepared after the page has loaded. */
export async function isPrepared() {
  const elements = [...document.querySelectorAll('warp-svg')];
  await Promise.all(elements.map(({ ready }) => ready));
  // A `<warp-svg>` leaves its own content as it is.
  return elements.length > 0 || !document.querySelector(':not(.box) > text, #flag > image');
}

async function photograph(page, name) {
  await page.goto(pathToFileURL(fromRoot('examples', `${name}.html`)).href);
  await page.addStyleTag({
    content:
      'body > :is(svg, figure), figure > svg { position: fixed; inset: 0; margin: 0; border-radius: 0 }',
  });

  await page.waitForFunction(isPrepared, { polling: 20 });
  await ACTIONS[name]?.(page);
  await page.evaluate((seconds) => window.play(seconds), MOMENTS[name] ?? 0);

  let picture;
  for (const quality of [90, 75, 55, 35, 20]) {
    picture = await page.screenshot({ type: 'webp', quality });
    if (picture.length <= MAX_BYTES) break;
  }
  writeFileSync(fromRoot('examples/thumbnails', `${name}.webp`), picture);
  await page.mouse.reset();
}

export async function drawThumbnails() {
  mkdirSync(fromRoot('examples/thumbnails'), { recursive: true });
  const browser = await launch('chromium');
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 640, height: 400 });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);
    await page.evaluateOnNewDocument(holdClock);
    for (const name of PAGES) await photograph(page, name);
  } finally {
    await browser.close();
  }
}
