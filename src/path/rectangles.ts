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

/** A rectangle, clockwise from its top left corner. */
export function rect(box: Box): Path {
  return contoursToPath([contourFromPoints(cornersOf(checkBox('box', box)), true)]);
}

/** A rectangle of `size`, which is `[width, height]` or one number for both, round a point. */
export function rectFromCenter(center: PointLike, size: number | PointLike): Path {
  const [width, height] = checkPair('size', size, 0);
  const [x, y] = addScaled(checkPoint('center', center), [width, height], -0.5);
  return rect({ x, y, width, height });
}

/**
 * A rectangle with round corners. As in Canvas, one to four radii run clockwise from the top left,
 * each a number or `[rx, ry]`, and all shrink alike if two do not fit their side.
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
    throwArgumentError('radii', 'one to four radii', radii, RangeError);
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
 * A band of `width` that is centred on the edges of a box. Its hole is empty under both fill rules.
 */
export function frame(box: Box, width: number): Path {
  const checked = checkBox('box', box);
  const hollow = checkNumber('width', width, 0) < Math.min(checked.width, checked.height);
  const outer = contourFromPoints(cornersOf(checked, width / 2), true);
  const hole = contourFromPoints(cornersOf(checked, -width / 2), true);
  return contoursToPath(hollow ? [outer, reverseContour(hole)] : [outer]);
}
