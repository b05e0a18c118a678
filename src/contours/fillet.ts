// A fillet is an arc of a circle that is tangent to both sides of a corner.

import { derivativeOn, isLine, pointOn, tangentOn, turnBetween } from '../curve/segment';
import {
  addScaled,
  clamp,
  cross,
  divideOrZero,
  magnitude,
  perpendicular,
  RADIANS_PER_DEGREE,
  subtract,
  type XY,
} from '../curve/vector';
import type { MeasuredContour } from './measured-contour';

/** Two smooth sides. The first ends where the second starts. */
export interface Corner {
  before: MeasuredContour;
  after: MeasuredContour;
}

/** A length along each side of a corner, measured from the corner. */
export type Setbacks = [before: number, after: number];

export interface Fillet {
  radius: number;
  /** Where the arc meets the two sides. */
  setbacks: Setbacks;
  clockwise: boolean;
}

/** Sides that turn by more degrees than this leave the corner in the same direction. */
const MIN_REVERSAL_ANGLE = 180 - 1e-6;

/** From a fair guess, Newton's method takes about five steps. */
const MAX_NEWTON_STEPS = 16;

/** Newton's method is stuck if it can take less than this fraction of its step. */
const MIN_PROGRESS = 1e-6;

/** The two sides agree on the centre once they are within this fraction of the radius and lengths. */
const CENTER_EPSILON = 1e-11;

/** The largest radius that fits is found to this fraction of itself, which takes about 35 halvings. */
const RADIUS_EPSILON = 1e-9;
const MAX_BISECTIONS = 60;

/** A circle that fits only below this fraction of the room fits into rounding noise. */
const MIN_RADIUS_PER_ROOM = 1e-6;

/** Even the shallowest corner has no room for a radius of this many times the length of its sides. */
const MAX_RADIUS_PER_LENGTH = 100;

/**
 * The centre of the circle that touches a side at a length along it, on its right if `radius` is
 * positive. As the length grows, the centre moves along `tangent` at `speed`.
 */
function centerBeside(
  { segments, table }: MeasuredContour,
  length: number,
  radius: number,
): { center: XY; tangent: XY; speed: number } {
  const { segment, t } = table.positionAt(length);
  const points = segments[segment];
  const tangent = tangentOn(points, t);
  const curvature = divideOrZero(
    cross(tangent, derivativeOn(points, t, 2)),
    magnitude(derivativeOn(points, t)) ** 2,
  );
  const center = addScaled(pointOn(points, t), perpendicular(tangent), radius);
  return { center, tangent, speed: 1 - radius * curvature };
}

/** Newton's method for the setbacks at which both sides give the same centre, if there are any. */
function solveSetbacks(
  { before, after }: Corner,
  radius: number,
  guess: Setbacks,
  room: Setbacks,
): Setbacks | undefined {
  let [back, ahead] = [clamp(guess[0], 0, room[0]), clamp(guess[1], 0, room[1])];
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const first = centerBeside(before, before.length - back, radius);
    const second = centerBeside(after, ahead, radius);
    const miss = subtract(first.center, second.center);
    const sine = cross(first.tangent, second.tangent);
    const size = Math.abs(radius) + back + ahead + magnitude(first.center) / 1000;
    if (magnitude(miss) <= CENTER_EPSILON * size) {
      // The circle must fit into the bend of each side, and the arc must turn as the corner does.
      const fits = first.speed > 0 && second.speed > 0 && sine * radius > 0;
      return fits ? [back, ahead] : undefined;
    }
    const wanted = [
      back + cross(miss, second.tangent) / (sine * first.speed),
      ahead + cross(first.tangent, miss) / (sine * second.speed),
    ];
    if (!wanted.every(Number.isFinite)) return undefined;
    const next = wanted.map((setback, side) => clamp(setback, 0, room[side]));
    // The ends of the room hold the steps back, so all further ones would be the same.
    const moved = Math.hypot(next[0] - back, next[1] - ahead);
    if (moved < MIN_PROGRESS * Math.hypot(wanted[0] - back, wanted[1] - ahead)) return undefined;
    [back, ahead] = next;
  }
  return undefined;
}

/** Which way the path turns at a cusp: the sides part a little way from it. */
function turnsClockwiseAtCusp({ before, after }: Corner): boolean {
  const step = Math.min(before.length, after.length) / 100;
  const vertex = after.table.pointAt(0);
  const arriving = subtract(vertex, before.table.pointAt(before.length - step));
  return cross(arriving, subtract(after.table.pointAt(step), vertex)) > 0;
}

/**
 * The fillet of `maxRadius`, or else the largest one whose setbacks stay within `room`. It is nothing
 * if no circle fits, as where a line goes straight back along itself.
 */
export function fitFillet(corner: Corner, maxRadius: number, room: Setbacks): Fillet | undefined {
  const { before, after } = corner;
  const turn = turnBetween(before.segments[before.segments.length - 1], after.segments[0]);
  const isReversal = Math.abs(turn) > MIN_REVERSAL_ANGLE;
  const setbackPerRadius = Math.tan((Math.abs(turn) * RADIANS_PER_DEGREE) / 2);
  const clockwise = isReversal ? turnsClockwiseAtCusp(corner) : turn > 0;
  const leastRoom = Math.min(...room);
  if (!(leastRoom > 0)) return undefined;

  if (before.segments.every(isLine) && after.segments.every(isLine)) {
    const setback = Math.min(maxRadius * setbackPerRadius, leastRoom);
    const radius = setback / setbackPerRadius;
    return isReversal ? undefined : { radius, setbacks: [setback, setback], clockwise };
  }

  let best: Fillet | undefined;
  const tryRadius = (radius: number): boolean => {
    const setback = Math.min(radius * setbackPerRadius, leastRoom / 2);
    const guess = best?.setbacks ?? [setback, setback];
    const setbacks = solveSetbacks(corner, clockwise ? radius : -radius, guess, room);
    if (setbacks) best = { radius, setbacks, clockwise };
    return setbacks !== undefined;
  };
  const limit = Math.min(maxRadius, MAX_RADIUS_PER_LENGTH * (room[0] + room[1]));
  if (tryRadius(limit)) return best;
  let [low, high] = [0, limit];
  for (let step = 0; step < MAX_BISECTIONS && high - low > RADIUS_EPSILON * high; step++) {
    const middle = (low + high) / 2;
    if (middle < MIN_RADIUS_PER_ROOM * leastRoom) break;
    if (!tryRadius(middle)) {
      high = middle;
      continue;
    }
    low = middle;
    // A radius may have failed only for want of a good guess, which there is now.
    if (tryRadius(high)) {
      if (high === limit) break;
      [low, high] = [high, limit];
    }
  }
  return best;
}
