import { checkNumber, checkPoint } from '../checks/geometry';
import { closeAllContours, contourSetOf } from '../contours/contour';
import { nearestPiece, windingAt } from '../contours/monotone-pieces';
import { nearestAmong } from '../curve/nearest';
import { pointOn } from '../curve/segment';
import type { PointLike, XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { ensureSegments, toLocated, type Located } from './location';

/** The point of an outline that is nearest to another point. */
export interface Nearest {
  point: XY;
  distance: number;
  location: Located;
}

/** The point of the outline that is nearest to `point`. */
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
 * The distance to the edge of what is drawn, negative inside it: of a round stroke if its width is
 * given, and otherwise of the fill, for which open subpaths are closed.
 */
export function signedDistance(path: PathLike, point: PointLike, strokeWidth?: number): number {
  const given = ensureSegments(contourSetOf(path));
  const contourSet = strokeWidth === undefined ? closeAllContours(given) : given;
  const checked = checkPoint('point', point);
  const [, , distance] = nearestPiece(contourSet, checked);
  if (strokeWidth !== undefined) return distance - checkNumber('strokeWidth', strokeWidth, 0) / 2;
  return windingAt(contourSet, checked) ? 0 - distance : distance;
}
