// With `simplify`, a run is drawn from fewer vertices. A warp that magnifies also magnifies what was dropped, so
// each run has levels of detail, and a frame takes the coarsest that its magnification allows. Each level is made once.

import { norm, pointDistance } from '../curve/bezier';
import { clamp } from '../curve/vector';
import type { Sampling } from './sample';
import { type Transformer, transformPoint } from './transform';

/** The share of the tolerance that dropping vertices may use. */
export const SIMPLIFY_SHARE = 0.7;

/** The coarsest level holds up to this magnification, so that an ordinary wave never changes levels. */
const BASE_MAGNIFICATION = 1.4;

/** Each level holds for twice the magnification of the last. Past this one, no vertex is dropped. */
const MAX_LEVEL = 4;

/** How far a level strays from the source, if the bent result may stray by `allowed`. */
export function toleranceOfLevel(level: number, allowed: number): number {
  return level > MAX_LEVEL ? 0 : allowed / BASE_MAGNIFICATION / 2 ** level;
}

/** Points along a run, about `step` apart, at which to measure the magnification. */
export function sitesAlong({ samples: { xy }, step }: Sampling): number[] {
  const sites: number[] = [];
  for (let point = 0, last = -1; 2 * point < xy.length; point++) {
    if (last >= 0 && pointDistance(xy, last, point) < step) continue;
    sites.push(xy[2 * point], xy[2 * point + 1]);
    last = point;
  }
  return sites;
}

/** The level for the most that a transformer stretches any direction at some sites, over the distance `reach`. */
export function levelAt(
  sites: number[],
  reach: number,
  transformer: Transformer,
  warn: () => void,
): number {
  let most = 0;
  for (let i = 0; i < sites.length; i += 2) {
    const x = sites[i];
    const y = sites[i + 1];
    // A transformer may give the same array each time, so each result is read at once.
    const { 0: x0, 1: y0 } = transformPoint(transformer, [x, y], warn);
    const { 0: x1, 1: y1 } = transformPoint(transformer, [x + reach, y], warn);
    const { 0: x2, 1: y2 } = transformPoint(transformer, [x, y + reach], warn);
    const [a, b, c, d] = [x1 - x0, y1 - y0, x2 - x0, y2 - y0];
    most = Math.max(most, norm(a + d, b - c) + norm(a - d, b + c));
  }
  return clamp(Math.ceil(Math.log2(most / 2 / reach / BASE_MAGNIFICATION)), 0, MAX_LEVEL + 1);
}
