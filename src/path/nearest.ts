import { checkNumber, checkPoint } from '../checks/geometry';
import { closeAllContours, contourSetOf } from '../contours/contour';
import { nearestPiece, windingAt } from '../contours/monotone-pieces';
import { nearestAmong } from '../curve/nearest';
import { pointOn } from '../curve/segment';
import type { PointLike, XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { ensureSegments, toLocated, type Located } from './location';

/** The result of {@link nearest}. */
export interface Nearest {
  /** The nearest point on the path. */
  point: XY;
  /** The distance between that point and the point that you gave. */
  distance: number;
  /** The location of the nearest point on the path. */
  location: Located;
}

/**
 * Finds the point on the outline of a path that is nearest to a given point.
 *
 * The whole path is searched, so the result is the global minimum.
 *
 * @throws `RangeError` if the path is empty.
 *
 * @example
 * ```js
 * const { point, distance } = nearest('M0 0H10', [4, 3]);
 * point; // [4, 0]
 * distance; // 3
 * ```
 */
export function nearest(path: PathLike, point: PointLike): Nearest {
  const contourSet = ensureSegments(contourSetOf(path));
  const [position, distance] = nearestAmong(contourSet.segments, checkPoint('point', point));
  return {
    point: pointOn(contourSet.segments[position.segment], position.t),
    distance,
    location: toLocated(contourSet, position),
  };
}

/**
 * Returns the distance from a point to the edge of a path's fill or stroke. The distance is
 * negative if the point is inside.
 *
 * Without `strokeWidth`, the fill is used. Its fill rule is `'nonzero'`, and open subpaths are
 * treated as if they were closed.
 *
 * @param strokeWidth - Measures to the edge of a stroke of this full width, with round joins and
 *   round caps.
 * @throws `RangeError` if the path is empty.
 *
 * @example
 * ```js
 * signedDistance('M0 0H10V10H0Z', [5, 2]); // -2
 * signedDistance('M0 0H10', [5, 3], 2); // 2
 * ```
 */
export function signedDistance(path: PathLike, point: PointLike, strokeWidth?: number): number {
  const given = ensureSegments(contourSetOf(path));
  const contourSet = strokeWidth === undefined ? closeAllContours(given) : given;
  const checked = checkPoint('point', point);
  const [, , distance] = nearestPiece(contourSet, checked);
  if (strokeWidth !== undefined) return distance - checkNumber('strokeWidth', strokeWidth, 0) / 2;
  return windingAt(contourSet, checked) ? 0 - distance : distance;
}
