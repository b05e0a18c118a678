import {
  controlLengthOf,
  isLine,
  startOf,
  totalControlLengthOf,
  turnBetween,
  type Segment,
} from '../curve/segment';
import { add, distance, magnitude, subtract, type XY } from '../curve/vector';

/** A vertex that turns by more degrees than this is sharp. */
export const MIN_CORNER_ANGLE = 30;

/** The corners of a steep arch or a flat trapezoid are blunter, but turn by this much. */
const MIN_BLUNT_ANGLE = 10;

/** A segment below this fraction of the outline's length only closes a gap that rounding has left. */
const MIN_SIDE = 1e-4;

/** Corners that are within this fraction of a diagonal of a place count as being there. */
const ALIGNMENT = 0.05;

/** Where two ways to turn the box are equally upright, the longer sides are the top and the bottom. */
const LENGTH_WEIGHT = 1e-6;

/** Of the segments after `from` and up to `to`, the one whose start turns most. The last of equals wins. */
function sharpestVertexBetween(segments: Segment[], from: number, to: number): number {
  const before = (i: number): number => (i + segments.length - 1) % segments.length;
  const turnAt = (i: number): number => Math.abs(turnBetween(segments[before(i)], segments[i]));
  let sharpest = to;
  for (let i = before(to); i !== from; i = before(i)) {
    if (turnAt(i) > turnAt(sharpest)) sharpest = i;
  }
  return sharpest;
}

/** The segments that start at the corners of a clockwise outline, if it has just four corners. */
function cornerIndicesOf(segments: Segment[]): number[] | undefined {
  const minLength = MIN_SIDE * totalControlLengthOf(segments);
  const sides = segments.flatMap((segment, i) => (controlLengthOf(segment) > minLength ? i : []));
  const vertices = sides.map((side, i) => {
    const previous = sides.at(i - 1) ?? side;
    return {
      index: sharpestVertexBetween(segments, previous, side),
      turn: turnBetween(segments[previous], segments[side]),
    };
  });
  // A dart has one corner that points inwards. More of them are notches in a round shape.
  for (const [minAngle, maxConcave] of [
    [MIN_CORNER_ANGLE, 1],
    [MIN_BLUNT_ANGLE, 0],
  ]) {
    const corners = vertices.filter(({ turn }) => Math.abs(turn) > minAngle);
    // At a cusp the tangents cannot tell which way the corner points.
    const concave = corners.filter(({ turn }) => turn < 0 && turn > MIN_BLUNT_ANGLE - 180);
    if (corners.length === 4 && concave.length <= maxConcave) {
      return corners.map(({ index }) => index);
    }
  }
  return segments.length === 4 && segments.every(isLine) ? [0, 1, 2, 3] : undefined;
}

/** Whether corners lie as those of a shield or a diamond do: on an upright axis, and level beside it. */
function isUprightKite(corners: XY[]): boolean {
  return [0, 1].some((i) => {
    const [top, right, bottom, left] = [0, 1, 2, 3].map((k) => corners[(i + k) % 4]);
    const slack = ALIGNMENT * distance(top, bottom);
    return (
      Math.abs(top[0] - bottom[0]) < slack &&
      Math.abs(left[1] - right[1]) < slack &&
      Math.abs(left[0] + right[0] - top[0] - bottom[0]) < 2 * slack
    );
  });
}

/** How well the sides run to the right and downwards, if corner `first` is the top left one. */
function uprightnessOf(corners: XY[], first: number): number {
  const [a, b, c, d] = [0, 1, 2, 3].map((k) => corners[(first + k) % 4]);
  const across = add(subtract(b, a), subtract(c, d));
  const down = add(subtract(d, a), subtract(c, b));
  return across[0] + down[1] + LENGTH_WEIGHT * magnitude(across);
}

/**
 * The segments that start at the four corners of a clockwise outline, from the top left one on. It is
 * nothing for any other number of corners, and for a curved shield or diamond, whose corners would
 * tip a drawing over. Stored specs rely on that.
 */
export function findFourCorners(segments: Segment[]): number[] | undefined {
  const indices = cornerIndicesOf(segments);
  if (!indices) return undefined;
  const corners = indices.map((index) => startOf(segments[index]));
  if (!segments.every(isLine) && isUprightKite(corners)) return undefined;
  const scores = corners.map((_, first) => uprightnessOf(corners, first));
  const best = scores.indexOf(Math.max(...scores));
  return [...indices.slice(best), ...indices.slice(0, best)];
}
