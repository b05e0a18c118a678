import { throwArgumentError } from '../checks/arguments';
import { checkBox, checkList, checkNumber, checkPair, checkPoint } from '../checks/geometry';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { contourFromPoints, contoursToPath, reverseContour } from '../contours/contour';
import { cornersOf, type Box } from '../curve/extent';
import { addScaled, distance, type PointLike, type XY } from '../curve/vector';
import type { Command, Path } from '../path-data/path-interface';
import { buildPath } from './commands';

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
  if (!given.length || given.length > 4)
    throwArgumentError('radii', 'one to four radii', radii, RangeError);
  const [a, b = a, c = a, d = b] = given;
  const cornerRadii = [a, b, c, d];
  const sides = [checked.width, checked.height];
  const overflows = cornerRadii.map(
    (radius, i) => (radius[i & 1] + cornerRadii[(i + 1) & 3][i & 1]) / sides[i & 1],
  );
  const shrink = Math.max(1, ...overflows.map((fraction) => fraction || 0));

  const corners = cornersOf(checked);
  /** Where corner i meets the side that leaves it (`direction` 1), or the one that reaches it (-1). */
  const arcEnd = (i: number, direction: number): XY => {
    const axis = (direction > 0 ? i : i + 1) & 1;
    const point: XY = [...corners[i]];
    point[axis] += ((axis ? i < 2 : i % 3 === 0) ? 1 : -1) * (cornerRadii[i][axis] / shrink);
    return point;
  };
  const commands: Command[] = [['M', ...arcEnd(0, 1)]];
  for (const i of [1, 2, 3, 0]) {
    const [rx, ry] = cornerRadii[i];
    const side = distance(arcEnd((i + 3) & 3, 1), arcEnd(i, -1));
    if (side > 1e-12 * (sides[0] + sides[1])) commands.push(['L', ...arcEnd(i, -1)]);
    commands.push(['A', rx / shrink, ry / shrink, 0, 0, 1, ...arcEnd(i, 1)]);
  }
  return buildPath([...commands, ['Z']], checkToleranceOptions(options));
}

/** A band of `width` that is centred on the edges of a box. Its hole is empty under both fill rules. */
export function frame(box: Box, width: number): Path {
  const checked = checkBox('box', box);
  const hollow = checkNumber('width', width, 0) < Math.min(checked.width, checked.height);
  const [outer, hole] = [0.5, -0.5].map((direction) =>
    contourFromPoints(cornersOf(checked, direction * width), true),
  );
  return contoursToPath(hollow ? [outer, reverseContour(hole)] : [outer]);
}
