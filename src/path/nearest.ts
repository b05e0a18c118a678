import { checkNumber, checkPoint } from '../checks/geometry';
import { figureOf } from '../contours/contour';
import { closest, windingAt } from '../contours/monotone-pieces';
import { nearestAmong } from '../curve/nearest';
import { pointOn } from '../curve/segment';
import type { PointLike, XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { located, withPlaces, type Located } from './location';
import { filled } from './measure';

/** The point of an outline that is nearest to another point. */
export interface Nearest {
  point: XY;
  distance: number;
  location: Located;
}

/** The point of the outline that is nearest to `point`. */
export function nearest(path: PathLike, point: PointLike): Nearest {
  const figure = withPlaces(figureOf(path));
  const [place, distance] = nearestAmong(figure.segments, checkPoint('point', point));
  return {
    point: pointOn(figure.segments[place.segment], place.t),
    distance,
    location: located(figure, place),
  };
}

/**
 * The distance to the edge of what is drawn, negative inside it: of a round stroke if its width is
 * given, and otherwise of the fill, for which open subpaths are closed.
 */
export function signedDistance(path: PathLike, point: PointLike, strokeWidth?: number): number {
  const given = withPlaces(figureOf(path));
  const figure = strokeWidth === undefined ? filled(given) : given;
  const checked = checkPoint('point', point);
  const [, , distance] = closest(figure, checked);
  if (strokeWidth !== undefined) return distance - checkNumber('strokeWidth', strokeWidth, 0) / 2;
  return windingAt(figure, checked) ? 0 - distance : distance;
}
