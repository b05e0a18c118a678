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

/** Cuts each segment into `count`, at even steps of its parameter. The shape stays. */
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

/** Lines only, proved to be within `tolerance`: by default 1/5,000 of the larger side. */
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

/** The same shape as cubics only. */
export function toCubics(path: PathLike): Path {
  return replaceSegments(contourSetOf(path), (segment) => [elevate(segment)]);
}

/**
 * The same drawing without empty segments, lone moves, straight curves and vertices inside lines.
 */
export function reduce(path: PathLike): Path {
  const { contours } = contourSetOf(path);
  return contoursToPath(contours.filter(hasSegments).map(reduceContour));
}

/**
 * Refits a path with fewer segments, within `tolerance` (by default 1/5,000 of the larger side),
 * and keeps its corners. It turns a drawn or flattened polyline into curves.
 */
export function simplify(path: PathLike, tolerance?: number): Path {
  const allowed = toleranceFor(path, tolerance);

  return contoursToPath(
    contourSetOf(path).contours.map((contour) => simplifyContour(reduceContour(contour), allowed)),
  );
}
