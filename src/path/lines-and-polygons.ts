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

/**
 * Creates a path that has no commands.
 *
 * @example
 * ```js
 * String(empty()); // ''
 * ```
 */
export function empty(): Path {
  return contoursToPath([]);
}

/**
 * Creates a closed path that is a single point. A stroke with round or square caps draws it as a
 * dot.
 *
 * @example
 * ```js
 * dot([5, 5]); // M5 5Z
 * ```
 */
export function dot(point: PointLike): Path {
  return contoursToPath([contourFromPoints([checkPoint('point', point)], true)]);
}

/**
 * Creates a straight line between two points.
 *
 * @example
 * ```js
 * line([0, 0], [10, 5]); // M0 0L10 5
 * ```
 */
export function line(start: PointLike, end: PointLike): Path {
  return polyline([checkPoint('start', start), checkPoint('end', end)]);
}

/** The point that lies `length` from `start`, towards `toward`. */
function pointToward(start: XY, toward: XY, length: number): XY {
  if (!distance(start, toward)) {
    throwArgumentError('the second point', 'different from the first point', toward, RangeError);
  }
  return addScaled(start, normalize(subtract(toward, start)), checkPositive('distance', length));
}

/**
 * Creates a long line that begins at `start` and runs in the direction of the point `toward`.
 *
 * @param distance - The length of the line. The default is 1,000,000.
 * @throws `RangeError` if the two points are the same.
 *
 * @example
 * ```js
 * halfLine([0, 0], [1, 0]); // M0 0L1000000 0
 * ```
 */
export function halfLine(start: PointLike, toward: PointLike, distance = DEFAULT_RAY_LENGTH): Path {
  return line(
    start,
    pointToward(checkPoint('start', start), checkPoint('toward', toward), distance),
  );
}

/**
 * Creates a long line through two points, which runs in the direction from `a` to `b`.
 *
 * @param distance - How far the line reaches on each side of `a`. The default is 1,000,000.
 * @throws `RangeError` if the two points are the same.
 *
 * @example
 * ```js
 * infiniteLine([0, 0], [1, 0], 100); // M-100 0L100 0
 * ```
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

/**
 * Creates an open path of straight lines through the points.
 *
 * @example
 * ```js
 * polyline([[0, 0], [10, 0], [10, 10]]); // M0 0L10 0L10 10
 * ```
 */
export function polyline(points: readonly PointLike[]): Path {
  return pathFromPoints(points, false);
}

/**
 * Creates a closed path of straight lines through the points.
 *
 * @example
 * ```js
 * polygon([[0, 0], [10, 0], [10, 10]]); // M0 0L10 0L10 10Z
 * ```
 */
export function polygon(points: readonly PointLike[]): Path {
  return pathFromPoints(points, true);
}

/**
 * Creates a polygon whose sides and angles are all equal.
 *
 * The first vertex is to the right of the centre, and the path runs clockwise.
 *
 * @param radius - The distance from the centre to each vertex.
 * @param sides - The number of sides, from 3 to 1,000,000.
 *
 * @example
 * ```js
 * regularPolygon([0, 0], 10, 4); // M10 0L0 10L-10 0L0 -10Z
 * ```
 */
export function regularPolygon(center: PointLike, radius: number, sides: number): Path {
  checkPoint('center', center);
  checkNumber('radius', radius, 0);
  const length = checkInteger('sides', sides, 3, MAX_SEGMENTS);
  return polygon(
    Array.from({ length }, (_, i) => addScaled(center, directionAt((360 * i) / sides), radius)),
  );
}

/**
 * Creates the lines that divide a box into cells, including the border of the box.
 *
 * Each line is one subpath. The vertical lines come first.
 *
 * @param divisions - The number of cells as `[columns, rows]`, or one number for both.
 *
 * @example
 * ```js
 * subpaths(grid({ x: 0, y: 0, width: 30, height: 20 }, [3, 2])).length; // 7
 * ```
 */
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
