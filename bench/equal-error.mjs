// Finds the settings at which `deform` and warp.js draw a wave equally well, so that timing them is fair.
import { createRequire } from 'node:module';
import { JSDOM } from 'jsdom';
import svgpath from 'svgpath';
import { fromElement, stringify } from '../dist/path.mjs';
import { withoutArcs } from './artwork.mjs';
import { inFreshPage } from './fresh-page.mjs';

const { distanceBetween } = createRequire(import.meta.url)('../test/support/oracle.js');

/** The error, in pixels, that warp.js is allowed. */
const ERROR_LIMIT = 0.1;

/** Each setting that is tried is this much smaller than the one before. */
const SETTING_RATIO = 2 ** 0.25;

/** The wave of every part of the benchmark, at the phase at which errors are measured. */
export const wave = ([x, y]) => [x, y + 4 * Math.sin(x / 16 + 1)];

/**
 * The shapes of a drawing as closed, absolute paths in pixels. Both libraries bend these alike, whereas
 * warp.js would ignore a `transform`, and would misread some relative commands.
 */
export function plainShapes(markup) {
  const svg = JSDOM.fragment(markup).firstChild;
  const scale = svg.getAttribute('width') / svg.getAttribute('viewBox').split(' ')[2];
  return Array.from(svg.querySelectorAll('path, circle, ellipse'), (shape) => {
    const path = svgpath(withoutArcs(stringify(fromElement(shape), { precision: 6 })));
    for (let node = shape; node !== svg; node = node.parentNode) {
      path.transform(node.getAttribute('transform') ?? '');
    }
    const d = withoutArcs(`${path.scale(scale).round(3)}`);
    return {
      d: d.replace(/(M[^MZ]*)Z?/g, '$1Z'),
      fill: shape.closest('[fill]')?.getAttribute('fill') ?? 'black',
    };
  });
}

/**
 * The largest setting, from `start` down, at which no shape is further than `limit` from its exact
 * curve, and the largest error at that setting. `draw(setting)` resolves to the path data of all shapes.
 */
async function coarsestSetting(sources, draw, start, limit) {
  // The shape that failed last is measured first, which rejects most settings at once.
  let suspect = 0;
  for (let exact = start; exact > start / 1000; exact /= SETTING_RATIO) {
    const setting = Number(exact.toPrecision(3));
    const drawn = await draw(setting);
    if (drawn.length !== sources.length) throw new Error('The drawings have different shapes.');
    let error = 0;
    for (const i of [suspect, ...sources.keys()]) {
      error = Math.max(error, distanceBetween(drawn[i], sources[i], 1, wave, limit));
      if (error > limit) {
        suspect = i;
        break;
      }
    }
    if (error <= limit) return { setting, error };
  }
  throw new Error(`No setting keeps the error within ${limit}.`);
}

/** The settings are the same in every browser and in every part, so they are searched for once. */
const found = new Map();

/**
 * `{ setting, error }` for a player of `felt-page.js`. The setting of warp.js is its largest threshold
 * within `ERROR_LIMIT`, or `threshold` if that is given. The setting of any other player is its largest
 * tolerance whose error is no more than that of warp.js. `sources` holds the path data of the shapes.
 */
export async function settingOf(page, player, { markup, sources, threshold }) {
  const key = `${player} ${threshold} ${markup}`;
  if (found.has(key)) return found.get(key);
  const draw = (setting) => inFreshPage(page, 'outlines', markup, player, setting);
  let range = threshold ? [threshold, Infinity] : [64, ERROR_LIMIT];
  if (player !== 'warp.js') {
    const { error } = await settingOf(page, 'warp.js', { markup, sources, threshold });
    range = [2 * error, error];
  }
  found.set(key, await coarsestSetting(sources, draw, ...range));
  return found.get(key);
}
