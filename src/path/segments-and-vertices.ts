import { checkInteger, throwArgumentError } from '../checks/arguments';
import { checkNumber, checkPoint, checkPoints } from '../checks/geometry';
import {
  contourFromSegments,
  contourSetOf,
  contoursToPath,
  contoursToPathData,
  vertexCountOf,
  verticesOf,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { elevate, pointsOf, type Segment } from '../curve/segment';
import { distance, type PointLike, type XY } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import { makePath } from '../path-data/stored-path';

/** A path that consists of one line or one curve. */
export interface PathSegment extends Path {
  /** The start point, any control points, and the end point: two to four points in all. */
  readonly points: XY[];
}

/** The index of one of `count` things, where a negative one counts from the end. */
export function checkIndex(name: string, index: unknown, count: number): number {
  if (!count) {
    throw new RangeError(
      `Warp: the path has no ${name}, so no index is valid. Check for this case first.`,
    );
  }
  return (checkInteger(name, index, -count, count - 1) + count) % count;
}

export function toPathSegment(points: Segment): PathSegment {
  return makePath(contoursToPathData([contourFromSegments([points])]), {
    points: pointsOf(points),
  });
}

/**
 * Returns every line and curve of a path, each as a path of its own.
 *
 * The line that a `Z` command draws is also a segment.
 *
 * @example
 * ```js
 * segments('M0 0H10V10Z').map(String); // ['M0 0L10 0', 'M10 0L10 10', 'M10 10L0 0']
 * ```
 */
export function segments(path: PathLike): PathSegment[] {
  return contourSetOf(path).segments.map(toPathSegment);
}

/**
 * Returns one of the {@link segments} of a path.
 *
 * @param index - The index, counted through all subpaths. A negative index counts from the end.
 * @throws `RangeError` if there is no such segment.
 *
 * @example
 * ```js
 * segment('M0 0H10V10', -1).points; // [[10, 0], [10, 10]]
 * ```
 */
export function segment(path: PathLike, index: number): PathSegment {
  const all = contourSetOf(path).segments;
  return toPathSegment(all[checkIndex('segment', index, all.length)]);
}

/**
 * Returns the number of {@link segments} in a path.
 *
 * @example
 * ```js
 * segmentCount('M0 0H10V10Z'); // 3
 * ```
 */
export function segmentCount(path: PathLike): number {
  return contourSetOf(path).segments.length;
}

/**
 * Creates a path of one line or curve from its two to four points.
 *
 * @param source - A list of points, or an object with such a list as its `points`.
 *
 * @example
 * ```js
 * fromSegment([[0, 0], [5, 10], [10, 0]]); // M0 0Q5 10 10 0
 * ```
 */
export function fromSegment(source: { points: readonly PointLike[] } | readonly PointLike[]): Path {
  const points = checkPoints('points', Object(source).points ?? source);
  if (points.length < 2 || points.length > 4) {
    throwArgumentError('points', 'a list of two to four points', points, RangeError);
  }
  return contoursToPath([contourFromSegments([points.flat()])]);
}

/**
 * Returns each subpath of a path as a path of its own.
 *
 * @example
 * ```js
 * subpaths('M0 0H10M0 5H10').map(String); // ['M0 0L10 0', 'M0 5L10 5']
 * ```
 */
export function subpaths(path: PathLike): Path[] {
  return contourSetOf(path).contours.map((contour) => contoursToPath([contour]));
}

/**
 * Returns the points at which the segments of a path start and end, in order.
 *
 * The start of a closed subpath appears only once. Control points are not included.
 *
 * @example
 * ```js
 * vertices('M0 0H10V10Z'); // [[0, 0], [10, 0], [10, 10]]
 * ```
 */
export function vertices(path: PathLike): XY[] {
  return contourSetOf(path).contours.flatMap(verticesOf);
}

/** For an index into `vertices`: the index of its contour, and its own there. */
export function resolveVertex(
  { contours }: ContourSet,
  vertex: number,
): [contour: number, index: number] {
  const counts = contours.map(vertexCountOf);
  let index = checkIndex(
    'vertex',
    vertex,
    counts.reduce((sum, count) => sum + count, 0),
  );
  let contour = 0;
  while (index >= counts[contour]) index -= counts[contour++];
  return [contour, index];
}

/**
 * Returns the index of the vertex that is nearest to a point, or -1 if none is near enough.
 *
 * @param tolerance - The greatest distance at which a vertex is found. The default is 1e-9. Pass
 *   `Infinity` to allow any distance.
 *
 * @example
 * ```js
 * findVertex('M0 0H10V10', [9, 1], 2); // 1
 * findVertex('M0 0H10V10', [9, 1]); // -1
 * ```
 */
export function findVertex(path: PathLike, point: PointLike, tolerance = 1e-9): number {
  checkPoint('point', point);
  let maxDistance = tolerance === Infinity ? tolerance : checkNumber('tolerance', tolerance, 0);
  let found = -1;
  vertices(path).forEach((vertex, i) => {
    const candidate = distance(vertex, point);
    if (candidate < maxDistance || (candidate === maxDistance && found < 0)) {
      found = i;
      maxDistance = candidate;
    }
  });
  return found;
}

/**
 * Returns whether two paths have the same segments in the same order.
 *
 * A line or a quadratic curve equals the cubic curve that {@link toCubics} makes of it. An open
 * subpath never equals a closed one.
 *
 * @param tolerance - How far apart two matching points may be. The default is 1e-9.
 *
 * @example
 * ```js
 * equals('M0 0H10', 'm0 0l10 0'); // true
 * equals('M0 0H10', 'M10 0H0'); // false
 * ```
 */
export function equals(a: PathLike, b: PathLike, tolerance = 1e-9): boolean {
  const [first, second] = [contourSetOf(a, 'a').contours, contourSetOf(b, 'b').contours];
  checkNumber('tolerance', tolerance, 0);
  const pointsIn = ({ start, segments }: Contour): XY[] =>
    pointsOf([start, ...segments.map(elevate)].flat());
  return (
    first.length === second.length &&
    first.every((contour, i) => {
      const [p, q] = [contour, second[i]].map(pointsIn);
      const alike = contour.closed === second[i].closed && p.length === q.length;
      return alike && p.every((point, k) => distance(point, q[k]) <= tolerance);
    })
  );
}
