import {
  addScaled,
  angleBetween,
  cross,
  distance,
  normalize,
  subtract,
  type XY,
} from '../../curve/vector';

/** Antialiasing rounds a corner over about this many points of an edge, which are up to a pixel apart… */
const BLUR = 3;
/** …so its sides are read from there out to this many. */
const SIDE = 8;

/** A turn of more degrees between two such sides is a corner. */
const SHARP = 22;

/** A sharp tip loses more pixels than a blunt one, but no more than these. */
const LONGEST_TIP = 16;

/**
 * A traced polygon as stretches of points from corner to corner, with the corners sharp again.
 * There are none if it has no corner.
 */
export function stretchesOf(points: XY[]): XY[][] {
  const { length } = points;
  const at = (i: number): XY => points[(i + length) % length];
  const way = (from: number, to: number): XY => normalize(subtract(at(to), at(from)));
  const turns = points.map((_, i) => Math.abs(angleBetween(way(i - BLUR, i), way(i, i + BLUR))));

  const corners = turns.flatMap((turn, i): [index: number, point: XY][] => {
    if (turn < SHARP / 2 || length < 4 * SIDE) return [];
    for (let k = 1; k <= 2 * BLUR; k++) {
      if (turns[(i + k) % length] > turn || turns[(i - k + length) % length] >= turn) return [];
    }
    const [before, after] = [way(i - SIDE, i - BLUR), way(i + BLUR, i + SIDE)];
    const whole = Math.abs(angleBetween(before, after));
    // On a tight curve the turn is spread out, and the nearest points have little of it.
    if (whole < SHARP || turn < 0.55 * whole) return [];
    const run = cross(subtract(at(i + BLUR), at(i - BLUR)), after) / cross(before, after);
    const meeting = addScaled(at(i - BLUR), before, run);
    return [[i, distance(meeting, at(i)) < LONGEST_TIP ? meeting : at(i)]];
  });

  return corners.map(([index, corner], k) => {
    const [next, end] = corners[k + 1] ?? [corners[0][0] + length, corners[0][1]];
    const stretch = [corner];
    for (let i = index + BLUR; i <= next - BLUR; i++) stretch.push(at(i));
    return [...stretch, end];
  });
}
