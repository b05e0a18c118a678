// The speed that a page feels: painted frames, the first frame in a fresh page, and a local brush.
import { circles, DRAWINGS, sheet } from './drawings.mjs';
import { plainShapes, settingOf } from './equal-error.mjs';
import { inFreshPage } from './fresh-page.mjs';
import { fixed, heapOf } from './measure.mjs';

const COLD_PAGES = 5;
const PAINTED_SECONDS = 2;

/** `DRAWING=circles` keeps to the drawings with that word in their names. */
const drawings = () =>
  Object.entries(DRAWINGS).filter(([name]) => name.includes(process.env.DRAWING ?? ''));

export async function painted(page) {
  const rows = [];
  for (const [drawing, make] of drawings()) {
    const shapes = plainShapes(make());
    const hasCircles = drawing.includes('circles');
    // Circles stay circles, since both libraries convert them correctly.
    const markup = hasCircles ? make() : sheet(shapes);
    const sources = shapes.map(({ d }) => d);
    const rateOf = (name, setting) =>
      inFreshPage(page, 'painted', markup, name, setting, PAINTED_SECONDS);
    for (const name of ['warp.js', 'deform', ...(drawing.includes('map') ? ['simplify'] : [])]) {
      const { setting, error } = await settingOf(page, name, { markup, sources });
      const [rate, script] = await rateOf(name, setting);
      rows.push({
        drawing,
        name,
        'frames a second': fixed(rate, 1),
        'script ms': fixed(script, 1),
        'threshold or tolerance': setting,
        error: fixed(error, 3),
      });
    }
    for (const name of [...(hasCircles ? ['bare loop'] : []), 'floor']) {
      const [rate] = await rateOf(name);
      rows.push({ drawing, name, 'frames a second': fixed(rate, 1) });
    }
  }
  return rows;
}

export async function cold(page) {
  const rows = [];
  for (const [drawing, make] of drawings()) {
    const times = [[], []];
    for (let i = 0; i < COLD_PAGES; i++) {
      for (const [k, name] of ['Warp', 'WarpJS'].entries())
        times[k].push(await inFreshPage(page, 'cold', make(), name));
    }
    const [ours, theirs] = times.map((list) => list.sort((a, b) => a - b)[COLD_PAGES >> 1]);
    rows.push({
      drawing,
      'ours ms': fixed(ours, 1),
      'warp.js ms': fixed(theirs, 1),
      faster: fixed(theirs / ours, 1),
    });
  }
  return rows;
}

export async function rebind(page) {
  const rows = [];
  for (const [drawing, markup] of [
    ['one logo', DRAWINGS['one logo']()],
    ['12 circles', circles(12)],
    ['one star', '<svg viewBox="0 0 100 100"><path d="M50 5L79 95L3 39H97L21 95Z"/></svg>'],
  ]) {
    const [ours, theirs] = await inFreshPage(page, 'rebind', markup);
    rows.push({
      drawing,
      'ours ms': fixed(ours),
      'warp.js ms': fixed(theirs),
      faster: fixed(theirs / ours, 1),
    });
  }
  return rows;
}

export async function lens(page) {
  const rows = [];
  for (const [drawing, markup] of [
    ['3,000 circles', circles(3000)],
    ['world map', DRAWINGS['world map']()],
  ]) {
    const [full, local] = await inFreshPage(page, 'lens', markup);
    rows.push({
      drawing,
      'wave ms': fixed(full[1], 1),
      'lens ms': fixed(local[1], 1),
      faster: fixed(full[1] / local[1], 1),
      'script alone': fixed(full[0] / local[0], 1),
    });
  }
  return rows;
}

/** The heap that a bound and deformed drawing holds. Only Chromium lets a program read it. */
export async function memoryOfCircles(page) {
  if (page.browser().protocol !== 'cdp') return undefined;
  const session = await page.createCDPSession();
  const rows = [];
  for (const count of [2000, 20_000]) {
    await page.evaluate((markup) => {
      window.warp = undefined;
      document.body.innerHTML = markup;
    }, circles(count));
    const before = await heapOf(session);
    await page.evaluate(() =>
      (window.warp = new Warp('svg')).deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]),
    );
    rows.push({
      circles: count,
      'kB each': fixed(((await heapOf(session)) - before) / count / 1000, 1),
    });
  }
  return rows;
}
