import { throwArgumentError } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { memoize } from '../collections/memoize';
import { contourFromPoints, toContourSet, type ContourSet } from '../contours/contour';
import { ArcLengthTable, type SegmentPosition } from '../curve/arc-length-table';
import { clamp, divideOrZero } from '../curve/vector';
import { checkIndex } from './segments-and-vertices';

/**
 * A place on a path. You can write it in three ways.
 *
 * - A number is a fraction of the path's length, from 0 at the start to 1 at the end.
 * - `{ length }` is a distance along the path. A negative distance counts from the end.
 * - `{ segment, t }` is the index of a segment, and the Bézier parameter on it from 0 to 1. A
 *   negative index counts from the end, and `t` is 0 by default.
 *
 * A fraction, a distance or a `t` that lies beyond an end means that end. A segment that does not
 * exist causes a `RangeError`, and so does asking for a point on an empty path.
 */
export type Location = number | { length: number } | { segment: number; t?: number };

/** A place on a path, in all three forms. You can pass it wherever a {@link Location} is needed. */
export interface Located {
  /** The fraction of the path's length, from 0 to 1. */
  fraction: number;
  /** The distance along the path from its start. */
  length: number;
  /** The index of the segment, counted through all subpaths. */
  segment: number;
  /** The Bézier parameter on that segment, from 0 to 1. */
  t: number;
}

export const arcLengthTableOf = /* @__PURE__ */ memoize(
  (contourSet: ContourSet) => new ArcLengthTable(contourSet.segments),
);

/**
 * A contour set with at least one segment: a lone point stands in as a dot, and an empty one is
 * refused.
 */
export function ensureSegments(contourSet: ContourSet): ContourSet {
  if (contourSet.segments.length) return contourSet;
  if (!contourSet.contours.length) {
    throwArgumentError('path', 'a path with at least one point', '', RangeError);
  }
  return toContourSet([contourFromPoints([contourSet.contours[0].start], true)]);
}

/** What a round stroke of `radius` runs along. Round a path that is a lone point, it is a disc. */
export function strokedContoursOf(contourSet: ContourSet, radius: number): ContourSet {
  return radius && contourSet.contours.length ? ensureSegments(contourSet) : contourSet;
}

export function resolveLocation(
  contourSet: ContourSet,
  location: unknown,
  name = 'location',
): SegmentPosition {
  if (typeof location === 'number') {
    const table = arcLengthTableOf(contourSet);
    return table.positionAt(checkNumber(name, location) * table.total);
  }
  const { segment, t = 0, length } = Object(location);
  if (segment !== undefined) {
    const index = checkIndex('segment', segment, contourSet.segments.length);
    return { segment: index, t: clamp(checkNumber(`${name}.t`, t)) };
  }
  if (length === undefined || Array.isArray(location) || typeof location === 'string') {
    throwArgumentError(name, 'a fraction from 0 to 1, { length } or { segment, t }', location);
  }
  const table = arcLengthTableOf(contourSet);
  return table.positionAt(checkNumber(`${name}.length`, length) + (length < 0 ? table.total : 0));
}

export function toLocated(contourSet: ContourSet, position: SegmentPosition): Located {
  const table = arcLengthTableOf(contourSet);
  const length = Math.min(table.lengthAt(position), table.total);
  return {
    fraction: divideOrZero(length, table.total),
    length,
    segment: position.segment,
    t: position.t,
  };
}
