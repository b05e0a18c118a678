import { checkInteger } from '../checks/arguments';
import { MAX_SEGMENTS } from '../checks/limits';
import { contourSetOf } from '../contours/contour';
import { alignXAxis, type MatrixTuple } from '../curve/matrix';
import { derivativeOn, hasLength, pointOn, tangentOn } from '../curve/segment';
import { divideOrZero, perpendicular, type XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import {
  arcLengthTableOf,
  ensureSegments,
  resolveLocation,
  toLocated,
  type Located,
  type Location,
} from './location';

/**
 * Returns the point at a location on a path.
 *
 * @throws `RangeError` if the path is empty.
 *
 * @example
 * ```js
 * pointAt('M0 0H10V10', 0.25); // [5, 0]
 * pointAt('M0 0H10V10', { length: 12 }); // [10, 2]
 * pointAt('M0 0H10V10', { segment: 1, t: 0.5 }); // [10, 5]
 * ```
 */
export function pointAt(path: PathLike, location: Location): XY {
  const contourSet = ensureSegments(contourSetOf(path));
  const { segment, t } = resolveLocation(contourSet, location);
  return pointOn(contourSet.segments[segment], t);
}

/**
 * Returns the derivative at a location, with respect to the parameter `t` of the segment there.
 *
 * For a direction of length 1, use {@link tangentAt}.
 *
 * @example
 * ```js
 * derivativeAt('M0 0H10', 0.5); // [10, 0]
 * ```
 */
export function derivativeAt(path: PathLike, location: Location): XY {
  const contourSet = ensureSegments(contourSetOf(path));
  const { segment, t } = resolveLocation(contourSet, location);
  return derivativeOn(contourSet.segments[segment], t);
}

/**
 * Returns the direction of a path at a location, as a vector of length 1.
 *
 * At a corner or a cusp, it is the direction in which the path continues. Where `t` is 1, it is the
 * direction in which the segment arrives. For a path of length 0, it is `[1, 0]`.
 *
 * @example
 * ```js
 * tangentAt('M0 0H10V10', 0.75); // [0, 1]
 * ```
 */
export function tangentAt(path: PathLike, location: Location): XY {
  const contourSet = ensureSegments(contourSetOf(path));
  const { segments } = contourSet;
  let position = resolveLocation(contourSet, location);
  if (!hasLength(segments[position.segment])) {
    const table = arcLengthTableOf(contourSet);
    if (!table.total) return [1, 0];
    position = table.positionAt(table.lengthAt(position));
  }
  return tangentOn(segments[position.segment], position.t);
}

/**
 * Returns the vector of length 1 that is perpendicular to a path at a location.
 *
 * It is the result of {@link tangentAt}, turned 90 degrees clockwise on screen. Where the path runs
 * to the right, the normal points down.
 *
 * @example
 * ```js
 * normalAt('M0 0H10', 0.5); // [0, 1]
 * ```
 */
export function normalAt(path: PathLike, location: Location): XY {
  return perpendicular(tangentAt(path, location));
}

/**
 * Returns the matrix that places an object at a location on a path, and turns it to follow the
 * path.
 *
 * The six numbers are the tangent, the normal and the point.
 *
 * @example
 * ```js
 * frameAt('M0 0V10', 0.5); // [0, 1, -1, 0, 0, 5]
 * ```
 */
export function frameAt(path: PathLike, location: Location): MatrixTuple {
  return alignXAxis(tangentAt(path, location), pointAt(path, location));
}

/**
 * Converts a location to all three of its forms: a fraction, a length, and a segment with `t`.
 *
 * @example
 * ```js
 * locate('M0 0H10V10', 0.75); // { fraction: 0.75, length: 15, segment: 1, t: 0.5 }
 * ```
 */
export function locate(path: PathLike, location: Location): Located {
  const contourSet = ensureSegments(contourSetOf(path));
  return toLocated(contourSet, resolveLocation(contourSet, location));
}

/**
 * Returns points at equal distances along a path, from its start to its end.
 *
 * If the path is one closed subpath, its start point is not repeated at the end. An empty path has
 * no points.
 *
 * @param count - The number of points, from 0 to 1,000,000.
 *
 * @example
 * ```js
 * sample('M0 0H10', 3); // [[0, 0], [5, 0], [10, 0]]
 * ```
 */
export function sample(path: PathLike, count: number): XY[] {
  const { contours } = contourSetOf(path);
  const length = checkInteger('count', count, 0, MAX_SEGMENTS);
  const intervals = contours.length === 1 && contours[0].closed ? count : count - 1;
  if (!contours.length) return [];
  return Array.from({ length }, (_, i) => pointAt(path, divideOrZero(i, intervals)));
}
