import { throwArgumentError } from '../checks/arguments';
import { checkBox, checkList, checkNumber, checkPair, checkPoint } from '../checks/geometry';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { contourFromPoints, contoursToPath, reverseContour } from '../contours/contour';
import { cornersOf, type Box } from '../curve/extent';
import { addScaled, distance, type PointLike, type XY } from '../curve/vector';
import type { Command, Path } from '../path-data/path-interface';
import { buildPath } from './commands';

/** For each corner, clockwise from the top left, the signs of x and y that lead into the box. */
const INWARD = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** The axis along which a side runs. Side i leaves corner i, so the top is side 0. */
function axisOfSide(side: number): number {
  return side % 2;
}

/**
 * Creates a rectangle that starts at its top left corner and runs clockwise.
 *
 * @example
 * ```js
 * rect({ x: 0, y: 0, width: 20, height: 10 }); // M0 0L20 0L20 10L0 10Z
 * ```
 */
export function rect(box: Box): Path {
  return contoursToPath([contourFromPoints(cornersOf(checkBox('box', box)), true)]);
}

/**
 * Creates a rectangle around a centre point.
 *
 * @param size - The size as `[width, height]`, or one number for a square.
 *
 * @example
 * ```js
 * rectFromCenter([0, 0], 10); // M-5 -5L5 -5L5 5L-5 5Z
 * ```
 */
export function rectFromCenter(center: PointLike, size: number | PointLike): Path {
  const [width, height] = checkPair('size', size, 0);
  const [x, y] = addScaled(checkPoint('center', center), [width, height], -0.5);
  return rect({ x, y, width, height });
}

/**
 * Creates a rectangle with round corners.
 *
 * @param radii - One radius, or a list of one to four radii, as in the `roundRect` method of a
 *   canvas. The list runs clockwise from the top left corner, and each item is a number or
 *   `[rx, ry]`. If two radii do not fit on their side, all radii shrink by the same factor.
 *
 * @example
 * ```js
 * const button = roundRect({ x: 0, y: 0, width: 80, height: 30 }, 5);
 * vertices(button).slice(0, 3); // [[5, 0], [75, 0], [80, 5]]
 * ```
 */
export function roundRect(
  box: Box,
  radii: number | readonly (number | PointLike)[],
  options: ToleranceOptions = {},
): Path {
  const checked = checkBox('box', box);
  const list = typeof radii === 'number' ? [radii] : radii;
  const given = checkList('radii', list, (name, radius) => checkPair(name, radius, 0));
  if (!given.length || given.length > 4) {
    throwArgumentError('radii', 'a number or a list of one to four radii', radii, RangeError);
  }
  const [a, b = a, c = a, d = b] = given;
  const cornerRadii = [a, b, c, d];
  const sides = [checked.width, checked.height];
  const overflows = cornerRadii.map((radius, i) => {
    const axis = axisOfSide(i);
    return (radius[axis] + cornerRadii[(i + 1) % 4][axis]) / sides[axis];
  });
  const shrink = Math.max(1, ...overflows.map((fraction) => fraction || 0));

  const corners = cornersOf(checked);
  /** Where the arc of a corner meets one of the two sides there. */
  const arcEnd = (corner: number, side: number): XY => {
    const axis = axisOfSide(side);
    const point: XY = [...corners[corner]];
    point[axis] += INWARD[corner][axis] * (cornerRadii[corner][axis] / shrink);
    return point;
  };
  const commands: Command[] = [['M', ...arcEnd(0, 0)]];
  for (let side = 0; side < 4; side++) {
    const corner = (side + 1) % 4;
    const [rx, ry] = cornerRadii[corner];
    const lineEnd = arcEnd(corner, side);
    const lineLength = distance(arcEnd(side, side), lineEnd);
    if (lineLength > 1e-12 * (sides[0] + sides[1])) commands.push(['L', ...lineEnd]);
    commands.push(['A', rx / shrink, ry / shrink, 0, 0, 1, ...arcEnd(corner, corner)]);
  }
  return buildPath([...commands, ['Z']], checkToleranceOptions(options));
}

/**
 * Creates a rectangular frame: a band of the given width that is centred on the edges of a box.
 *
 * The hole in the middle stays empty with both fill rules.
 *
 * @example
 * ```js
 * frame({ x: 1, y: 1, width: 8, height: 8 }, 2); // M0 0L10 0L10 10L0 10ZM2 2L2 8L8 8L8 2Z
 * ```
 */
export function frame(box: Box, width: number): Path {
  const checked = checkBox('box', box);
  const hollow = checkNumber('width', width, 0) < Math.min(checked.width, checked.height);
  const outer = contourFromPoints(cornersOf(checked, width / 2), true);
  const hole = contourFromPoints(cornersOf(checked, -width / 2), true);
  return contoursToPath(hollow ? [outer, reverseContour(hole)] : [outer]);
}
