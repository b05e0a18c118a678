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

/** A path of one line or curve, which also shows its two to four `points`. */
export interface PathSegment extends Path {
  readonly points: XY[];
}

/** The index of one of `count` things, where a negative one counts from the end. */
export function checkIndex(name: string, index: unknown, count: number): number {
  if (!count) throw new RangeError(`Warp: the path has no ${name}`);
  return (checkInteger(name, index, -count, count - 1) + count) % count;
}

export function toPathSegment(points: Segment): PathSegment {
  return makePath(contoursToPathData([contourFromSegments([points])]), {
    points: pointsOf(points),
  });
}

/** Every line and curve, the edge that a close draws included. */
export function segments(path: PathLike): PathSegment[] {
  return contourSetOf(path).segments.map(toPathSegment);
}

/** One of the `segments`. A negative index counts from the end. */
export function segment(path: PathLike, index: number): PathSegment {
  const all = contourSetOf(path).segments;
  return toPathSegment(all[checkIndex('segment', index, all.length)]);
}

/** The number of `segments`. */
export function segmentCount(path: PathLike): number {
  return contourSetOf(path).segments.length;
}

/** The path of one segment, from its two to four points. */
export function fromSegment(source: { points: readonly PointLike[] } | readonly PointLike[]): Path {
  const points = checkPoints('points', Object(source).points ?? source);
  if (points.length < 2 || points.length > 4) {
    throwArgumentError('points', 'two to four', points, RangeError);
  }
  return contoursToPath([contourFromSegments([points.flat()])]);
}

/** Each subpath by itself. */
export function subpaths(path: PathLike): Path[] {
  return contourSetOf(path).contours.map((contour) => contoursToPath([contour]));
}

/** The ends of the segments, in order. The start of a closed subpath comes once. */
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

/** The index of the nearest of the `vertices` that lies within `tolerance` of the point, or -1. */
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

/** Whether two paths have the same segments in the same order, their points within `tolerance`. */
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
