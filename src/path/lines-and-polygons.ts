import { checkInteger, checkPositive, throwArgumentError } from '../checks/arguments';
import { checkBox, checkNumber, checkPair, checkPoint, checkPoints } from '../checks/geometry';
import { MAX_SEGMENTS } from '../checks/limits';
import { contourFromPoints, contoursToPath, type Contour } from '../contours/contour';
import type { Box } from '../curve/extent';
import {
  add,
  addScaled,
  directionAt,
  distance,
  normalize,
  subtract,
  type PointLike,
  type XY,
} from '../curve/vector';
import type { Path } from '../path-data/path-interface';

/** Past any screen, yet near enough for a browser, which draws in single precision. */
const DEFAULT_RAY_LENGTH = 1e6;

/** A path with nothing in it. */
export function empty(): Path {
  return contoursToPath([]);
}

/** A closed point, which a round or square cap draws. */
export function dot(point: PointLike): Path {
  return contoursToPath([contourFromPoints([checkPoint('point', point)], true)]);
}

/** A straight line. */
export function line(start: PointLike, end: PointLike): Path {
  return polyline([checkPoint('start', start), checkPoint('end', end)]);
}

/** The point that lies `length` from `start`, towards `toward`. */
function pointToward(start: XY, toward: XY, length: number): XY {
  if (!distance(start, toward)) {
    throwArgumentError('the second point', 'other than the first', toward, RangeError);
  }
  return addScaled(start, normalize(subtract(toward, start)), checkPositive('distance', length));
}

/** A ray from `start`, `distance` long: by default 1,000,000. */
export function halfLine(start: PointLike, toward: PointLike, distance = DEFAULT_RAY_LENGTH): Path {
  return line(
    start,
    pointToward(checkPoint('start', start), checkPoint('toward', toward), distance),
  );
}

/**
 * A line through two points, which runs on by `distance` either way from `a`: by default 1,000,000.
 */
export function infiniteLine(a: PointLike, b: PointLike, distance = DEFAULT_RAY_LENGTH): Path {
  const start = checkPoint('a', a);
  const end = pointToward(start, checkPoint('b', b), distance);
  return line(add(start, subtract(start, end)), end);
}

function pathFromPoints(points: readonly PointLike[], closed: boolean): Path {
  const checked = checkPoints('points', points);
  return contoursToPath(checked.length ? [contourFromPoints(checked, closed)] : []);
}

/** Lines from point to point. */
export function polyline(points: readonly PointLike[]): Path {
  return pathFromPoints(points, false);
}

/** Lines from point to point, and back to the first. */
export function polygon(points: readonly PointLike[]): Path {
  return pathFromPoints(points, true);
}

/** Equal sides, clockwise from a vertex that lies `radius` to the right of the centre. */
export function regularPolygon(center: PointLike, radius: number, sides: number): Path {
  checkPoint('center', center);
  checkNumber('radius', radius, 0);
  const length = checkInteger('sides', sides, 3, MAX_SEGMENTS);
  return polygon(
    Array.from({ length }, (_, i) => addScaled(center, directionAt((360 * i) / sides), radius)),
  );
}

/** The lines that divide a box into `[columns, rows]` cells, its border included. */
export function grid(box: Box, divisions: number | PointLike): Path {
  const { x, y, width, height } = checkBox('box', box);
  const [columns, rows] = checkPair('divisions', divisions).map((count) =>
    checkInteger('divisions', count, 1, MAX_SEGMENTS / 2),
  );
  const lineFrom = (start: XY, offset: XY): Contour =>
    contourFromPoints([start, add(start, offset)]);
  const vertical = Array.from({ length: columns + 1 }, (_, i) =>
    lineFrom([x + (width * i) / columns, y], [0, height]),
  );
  const horizontal = Array.from({ length: rows + 1 }, (_, i) =>
    lineFrom([x, y + (height * i) / rows], [width, 0]),
  );
  return contoursToPath([...vertical, ...horizontal]);
}
