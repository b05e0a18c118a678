import { throwArgumentError } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { memoize } from '../collections/memoize';
import { contourFromPoints, toContourSet, type ContourSet } from '../contours/contour';
import { ArcLengthTable, type SegmentPosition } from '../curve/arc-length-table';
import { clamp, divideOrZero } from '../curve/vector';
import { checkIndex } from './segments-and-vertices';

/**
 * A place on a path: a fraction of its length from 0 to 1, a length, or a segment and the parameter
 * there. A negative length or segment counts from the end. A place past an end is that end.
 */
export type Location = number | { length: number } | { segment: number; t?: number };

/** A place in all three forms. It is a `Location` itself. */
export interface Located {
  fraction: number;
  length: number;
  segment: number;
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
    throwArgumentError('path', 'one with a point in it', '', RangeError);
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
    throwArgumentError(name, 'a fraction, { length } or { segment, t }', location);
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
