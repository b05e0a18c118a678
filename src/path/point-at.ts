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

/** The point at a location. */
export function pointAt(path: PathLike, location: Location): XY {
  const contourSet = ensureSegments(contourSetOf(path));
  const { segment, t } = resolveLocation(contourSet, location);
  return pointOn(contourSet.segments[segment], t);
}

/** The derivative at a location, by the parameter of its segment. */
export function derivativeAt(path: PathLike, location: Location): XY {
  const contourSet = ensureSegments(contourSetOf(path));
  const { segment, t } = resolveLocation(contourSet, location);
  return derivativeOn(contourSet.segments[segment], t);
}

/**
 * The unit tangent at a location. At a corner or a cusp it is the limit from ahead, and at a t of 1
 * the limit from behind. On a path with no length it is `[1, 0]`.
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

/** The unit normal at a location: +y for a tangent along +x. */
export function normalAt(path: PathLike, location: Location): XY {
  return perpendicular(tangentAt(path, location));
}

/** The matrix that puts the origin at a location, with its x axis along the tangent. */
export function frameAt(path: PathLike, location: Location): MatrixTuple {
  return alignXAxis(tangentAt(path, location), pointAt(path, location));
}

/** A location in all three forms. */
export function locate(path: PathLike, location: Location): Located {
  const contourSet = ensureSegments(contourSetOf(path));
  return toLocated(contourSet, resolveLocation(contourSet, location));
}

/** Points at equal distances along the path, from end to end. A closed one has its start once. */
export function sample(path: PathLike, count: number): XY[] {
  const { contours } = contourSetOf(path);
  const length = checkInteger('count', count, 0, MAX_SEGMENTS);
  const intervals = contours.length === 1 && contours[0].closed ? count : count - 1;
  if (!contours.length) return [];
  return Array.from({ length }, (_, i) => pointAt(path, divideOrZero(i, intervals)));
}
