// npm run bench [-- chromium | firefox] [painted | cold | rebind | lens | transform | deform | warps | picture | appearance | element | lettering | memory | growth | strings | toolkit | morph]
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { warpPath as remotionWarpPath } from '@remotion/paths';
import { BROWSER_NAMES, fromRoot, launch, openPage } from '../scripts/browsers.mjs';
import { appearance } from './appearance.mjs';
import { layOut, twelveLogos } from './artwork.mjs';
import { DRAWINGS, sheet } from './drawings.mjs';
import { element } from './element.mjs';
import { plainShapes, settingOf, wave } from './equal-error.mjs';
import { cold, lens, memoryOfCircles, painted, rebind } from './felt.mjs';
import { lettering } from './lettering.mjs';
import { fixed, heapOf, race, report } from './measure.mjs';

const require = createRequire(import.meta.url);
const { countPoints, distanceBetween } = require('../test/support/oracle.js');
const { warpPath } = require('../dist/warp.js');

const TOLERANCE = 0.1;

const twelve = twelveLogos();
const SHEETS = [
  { paths: layOut(twelve.slice(6, 7)), frames: 30 },
  { paths: layOut(twelve), frames: 6 },
  { paths: layOut(Array(10).fill(twelve).flat()), frames: 2 },
];

const pointsIn = (paths) => paths.reduce((sum, d) => sum + countPoints(d), 0);
/** The greatest distance between two lists of paths, of which the first twelve are measured. */
const errorOf = (drawn, sources, f) =>
  Math.max(...drawn.slice(0, 12).map((d, i) => distanceBetween(d, sources[i], 1, f)));

function check(holds, what) {
  if (!holds) throw new Error(`The drawings differ: ${what}`);
}

async function transform(page) {
  const rows = [];
  for (const { paths, frames } of SHEETS) {
    const { times, points, drawings } = await page.evaluate(
      (...args) => window.bench.transform(...args),
      paths,
      frames,
    );
    const setUp = await page.evaluate((...args) => window.bench.construct(...args), paths, frames);
    const apart = errorOf(...drawings);
    check(apart < 0.25, `${apart} units apart`);
    const [ours, theirs, floor] = times;
    rows.push({
      points: points.join(' / '),
      'ours ms': fixed(ours),
      'warp.js ms': fixed(theirs),
      faster: fixed(theirs / ours, 1),
      'of floor': fixed(ours / floor),
      'set-up ms': fixed(setUp[0]),
      'set-up faster': fixed(setUp[1] / setUp[0], 1),
      apart: fixed(apart),
    });
  }
  return rows;
}

/** Frames without painting, at the settings at which `deform` is at least as exact as warp.js. */
async function deform(page) {
  const rows = [];
  const runs = [
    { drawing: 'twelve logos', frames: 6 },
    { drawing: '48 emoji', frames: 3 },
    { drawing: 'world map', frames: 1 },
    // Most programs for warp.js use the threshold of its README.
    { drawing: 'twelve logos', frames: 6, threshold: 4 },
  ];
  for (const { drawing, frames, threshold } of runs) {
    const shapes = plainShapes(DRAWINGS[drawing]());
    const artwork = { markup: sheet(shapes), sources: shapes.map(({ d }) => d), threshold };
    const settings = [
      await settingOf(page, 'deform', artwork),
      await settingOf(page, 'warp.js', artwork),
    ];
    const { times, calls, drawings } = await page.evaluate(
      (...args) => window.bench.deform(...args),
      artwork.sources,
      frames,
      ...settings.map(({ setting }) => setting),
    );
    const apart = errorOf(...drawings);
    check(apart <= 2.1 * settings[1].error, `${apart} units apart`);
    const [ours, theirs, floor] = times;
    rows.push({
      drawing,
      'tolerance / threshold': settings.map(({ setting }) => setting).join(' / '),
      error: settings.map(({ error }) => fixed(error, 3)).join(' / '),
      points: drawings.map(pointsIn).join(' / '),
      calls,
      'ours ms': fixed(ours),
      'warp.js ms': fixed(theirs),
      faster: fixed(theirs / ours, 1),
      'floor share': fixed(floor / ours),
    });
  }
  return rows;
}

async function warps(page) {
  await page.addScriptTag({ path: fromRoot('bench/warps.js') });
  const rows = [];
  for (const name of await page.evaluate(() => Object.keys(window.warps))) {
    const { times, making, drawings } = await page.evaluate(
      (...args) => window.bench.warp(...args),
      SHEETS[1].paths,
      name,
      TOLERANCE,
    );
    const [ours, recipe] = times;
    const apart = recipe && errorOf(...drawings);
    check(!recipe || apart < 0.5, `the cages are ${apart} units apart`);
    rows.push({
      name,
      points: pointsIn(drawings[0]),
      'making ms': fixed(making, 3),
      'frame ms': fixed(ours),
      ...(recipe && { 'the same in warp.js, ms': fixed(recipe, 1) }),
    });
  }
  return rows;
}

/** Frames that are painted, of a photograph of 800 × 600 under a wave. */
async function picture(page) {
  await page.setViewport({ width: 820, height: 660 });
  await page.addScriptTag({ path: fromRoot('dist/warp-image.js') });
  const photo = `data:image/jpeg;base64,${readFileSync(fromRoot('examples/photo.jpg'), 'base64')}`;
  const rows = [];
  for (const cells of [12, 20, 32]) {
    const rate = await page.evaluate((...args) => window.bench.picture(...args), photo, cells);
    rows.push({ cells, 'frames a second': fixed(rate, 0) });
  }
  return rows;
}

/** Only Chromium lets a program collect garbage and read the heap. */
async function memory(page) {
  if (page.browser().protocol !== 'cdp') return undefined;
  const session = await page.createCDPSession();
  const heap = () => heapOf(session);
  const play = (frames) => page.evaluate((count) => window.bench.play(count), frames);
  const rows = [];
  for (const [i, { paths }] of SHEETS.entries()) {
    await page.evaluate(() => window.bench.hold());
    const empty = await heap();
    const points = await page.evaluate((list) => window.bench.hold(list), paths);
    await play(100);
    const held = await heap();
    const row = { points, 'bytes a point': Math.round((held - empty) / points) };
    if (i === 1) {
      await play(10_000);
      row['kB grown in 10,000 frames'] = fixed(((await heap()) - held) / 1000, 1);
    }
    rows.push(row);
  }
  return rows;
}

/** `warpPath` beside Remotion's, whose threshold is the largest that is as accurate. In Node. */
function strings() {
  const { paths } = SHEETS[1];
  const remotion = (interpolationThreshold) => (d) =>
    remotionWarpPath(d, ({ x, y }) => ({ x, y: wave([x, y])[1] }), { interpolationThreshold });
  let threshold = 32;
  while (errorOf(paths.map(remotion(threshold)), paths, wave) > TOLERANCE && threshold > 0.5) {
    threshold /= 2 ** 0.25;
  }
  const contenders = [
    ['warpPath', (d) => warpPath(d, wave, { tolerance: TOLERANCE })],
    [`@remotion/paths at ${fixed(threshold, 1)}`, remotion(threshold)],
  ];
  const medians = race(
    contenders.map(
      ([, run]) =>
        () =>
          paths.forEach(run),
    ),
    60,
  );
  return contenders.map(([name, run], i) => ({
    name,
    error: fixed(errorOf(paths.map(run), paths, wave), 3),
    points: pointsIn(paths.map(run)),
    ms: fixed(medians[i]),
    'times ours': fixed(medians[i] / medians[0], 1),
  }));
}

const asked = process.argv.slice(2);
const chosen = (names) =>
  names.some((name) => asked.includes(name)) ? names.filter((name) => asked.includes(name)) : names;
const inBrowser = {
  painted,
  cold,
  rebind,
  lens,
  transform,
  deform,
  warps,
  picture,
  appearance,
  element,
  lettering,
  memory,
  growth: memoryOfCircles,
};
const parts = chosen([...Object.keys(inBrowser), 'strings', 'toolkit', 'morph']);

for (const name of parts.some((part) => inBrowser[part]) ? chosen(BROWSER_NAMES) : []) {
  const browser = await launch(name);
  try {
    for (const part of parts.filter((each) => inBrowser[each])) {
      const page = await openPage(browser, { peer: true });
      await page.addScriptTag({ path: fromRoot('bench/page.js') });
      report(`${part}, ${await browser.version()}`, await inBrowser[part](page));
      await page.close();
    }
  } finally {
    await browser.close();
  }
}
if (parts.includes('strings')) report(`string to string, Node ${process.versions.node}`, strings());
for (const part of ['toolkit', 'morph']) {
  if (parts.includes(part)) (await import(`./${part}.mjs`)).run();
}
