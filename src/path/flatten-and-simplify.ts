import { checkInteger, checkPositive } from '../checks/arguments';
import { checkSegmentCount, MAX_SEGMENTS } from '../checks/limits';
import { defaultTolerance } from '../checks/tolerance';
import { contourSetOf, contoursToPath, hasSegments, replaceSegments } from '../contours/contour';
import { reduceContour } from '../contours/reduce';
import { simplifyContour } from '../contours/simplify';
import {
  chordCountFor,
  elevate,
  lineBetween,
  pointOn,
  subsegment,
  type Segment,
} from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { bounds } from './measure';

function toleranceFor(path: PathLike, tolerance: number | undefined): number {
  const { width, height } = bounds(path);
  const size = Math.max(width, height) || 1;
  return tolerance === undefined
    ? defaultTolerance(size)
    : Math.min(checkPositive('tolerance', tolerance), size);
}

function divide(count: number, makeSegment: (t: number, u: number) => Segment): Segment[] {
  return Array.from({ length: count }, (_, i) => makeSegment(i / count, (i + 1) / count));
}

/**
 * Cuts each segment into `count` segments, without changing the shape of the path.
 *
 * The cuts are at equal steps of the segment's parameter `t`, so the parts of a curve can differ in
 * length.
 *
 * @throws `RangeError` if the result would have more than 1,000,000 segments.
 *
 * @example
 * ```js
 * subdivide('M0 0H10', 2); // M0 0L5 0L10 0
 * ```
 */
export function subdivide(path: PathLike, count: number): Path {
  const contourSet = contourSetOf(path);
  checkSegmentCount(
    checkInteger('count', count, 1, MAX_SEGMENTS) * contourSet.segments.length,
    'use a smaller count',
  );
  return replaceSegments(contourSet, (segment) =>
    divide(count, (t, u) => subsegment(segment, t, u)),
  );
}

/**
 * Replaces every curve with straight lines.
 *
 * @param tolerance - The lines are never farther than this from the curves. The default is 1/5,000
 *   of the larger side of the path's bounding box.
 * @throws `RangeError` if the result would have more than 1,000,000 segments.
 *
 * @example
 * ```js
 * flatten('M0 0Q10 10 20 0', 2); // M0 0L10 5L20 0
 * ```
 */
export function flatten(path: PathLike, tolerance?: number): Path {
  const contourSet = contourSetOf(path);
  const allowed = toleranceFor(path, tolerance);
  const total = contourSet.segments.reduce(
    (sum, segment) => sum + chordCountFor(segment, allowed),
    0,
  );
  checkSegmentCount(total, 'use a larger tolerance');
  return replaceSegments(contourSet, (segment) =>
    divide(chordCountFor(segment, allowed), (t, u) =>
      lineBetween(pointOn(segment, t), pointOn(segment, u)),
    ),
  );
}

/**
 * Converts every segment to a cubic curve, without changing the shape of the path.
 *
 * @example
 * ```js
 * toCubics('M0 0H9'); // M0 0C3 0 6 0 9 0
 * ```
 */
export function toCubics(path: PathLike): Path {
  return replaceSegments(contourSetOf(path), (segment) => [elevate(segment)]);
}

/**
 * Removes the parts of a path that do not change its shape.
 *
 * It removes segments of length 0, moves that draw nothing, and vertices in the middle of a
 * straight line. A curve that is straight becomes a line.
 *
 * @example
 * ```js
 * reduce('M0 0H5H10M20 20'); // M0 0L10 0
 * ```
 */
export function reduce(path: PathLike): Path {
  const { contours } = contourSetOf(path);
  return contoursToPath(contours.filter(hasSegments).map(reduceContour));
}

/**
 * Approximates a path with fewer segments. It also turns a hand-drawn or flattened polyline into
 * curves.
 *
 * The new segments start and end at vertices of the original path. Long lines and corners are kept.
 * A corner is a turn of more than 35 degrees between two lines, or of more than 5 degrees next to a
 * curve.
 *
 * @param tolerance - How far the result may be from the original. The default is 1/5,000 of the
 *   larger side of the path's bounding box.
 *
 * @example
 * ```js
 * const manyLines = regularPolygon([0, 0], 100, 360);
 * segmentCount(simplify(manyLines, 0.5)); // 3
 * ```
 */
export function simplify(path: PathLike, tolerance?: number): Path {
  const allowed = toleranceFor(path, tolerance);

  return contoursToPath(
    contourSetOf(path).contours.map((contour) => simplifyContour(reduceContour(contour), allowed)),
  );
}
