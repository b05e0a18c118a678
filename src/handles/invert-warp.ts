import { addScaled, directionAt, distance, type XY } from '../curve/vector';
import type { Bend } from '../transformers/move-point';

/** The search ends when its step is this share of the drawing, or after this many steps. */
const FINEST_STEP = 1e-6;
const MAX_STEPS = 1000;

const COMPASS = [0, 90, 180, 270, 45, 135, 225, 315];

/** A point that a warp takes to `target`, or the nearest that is found from `start`. `size` is the drawing's. */
export function invertWarp(bend: Bend, target: XY, size: number, start = target): XY {
  let best = start;
  let least = distance(bend(best), target);
  // A compass search needs no derivative, and ends even where the warp folds.
  for (let i = 0, step = size / 16; step > size * FINEST_STEP && i < MAX_STEPS; i++) {
    const center = best;
    for (const angle of COMPASS) {
      const point = addScaled(center, directionAt(angle), step);
      const miss = distance(bend(point), target);
      if (miss < least) [best, least] = [point, miss];
    }
    if (best === center) step /= 2;
  }
  return best;
}
