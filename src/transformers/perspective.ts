import { throwArgumentError } from '../checks/arguments';
import { checkBox, checkPoints } from '../checks/geometry';
import { cornersOf, type Box } from '../curve/extent';
import { cross, distance, normalize, subtract, type PointLike } from '../curve/vector';
import { unmoved, type Bend } from './move-point';
import { transformerOverBox } from './over-box';

/** A corner whose sine is less than this is flat. */
const MIN_CORNER_SINE = 1e-9;

/** At the horizon the map has a pole. It stops magnifying at this many times what any corner is. */
const MAX_MAGNIFICATION = 1000;

function throwNotConvex(fault: string): never {
  throw new RangeError(`Warp: corners must make a convex quadrilateral, but got a ${fault} one`);
}

/**
 * Creates a transformer that shows a drawing in perspective, by moving the four corners of its box.
 * This is a homography, so straight lines stay straight. Close to the horizon, where the
 * magnification would become infinite, it is limited.
 *
 * @param box - The part of the drawing to fit, usually `warp.bounds()`.
 * @param corners - The new corners, as `[topLeft, topRight, bottomRight, bottomLeft]`.
 * @throws `RangeError` if the corners form a crossed, concave or flat quadrilateral.
 *
 * @example
 * ```js
 * import { perspective } from 'warpline';
 *
 * warp.deform(perspective(warp.bounds(), [[40, 0], [160, 0], [200, 100], [0, 100]]));
 * ```
 */
export function perspective(box: Box, corners: readonly PointLike[]): Bend {
  const checked = checkBox('box', box);
  const quad = checkPoints('corners', corners);
  if (quad.length !== 4) {
    throwArgumentError('corners', 'four points, clockwise from the top left', corners, RangeError);
  }
  // At rest even a flat box is no fault.
  if (cornersOf(checked).every((corner, i) => !distance(corner, quad[i]))) return unmoved;

  const sides = quad.map((corner, i) => subtract(quad[(i + 1) % 4], corner));
  const sines = sides.map((side, i) => cross(normalize(side), normalize(sides[(i + 1) % 4])));
  const flat = sines.some((sine) => Math.abs(sine) < MIN_CORNER_SINE);
  const clockwise = sines.filter((sine) => sine > 0).length;
  if (flat) throwNotConvex('flat');
  if (clockwise === 2) throwNotConvex('crossed');
  if (clockwise === 1 || clockwise === 3) throwNotConvex('concave');

  // The unit square onto a quadrilateral, in the symbols of Heckbert (1989), from its first corner.
  const [origin] = quad;
  const [, p1, p2, p3] = quad.map((corner) => subtract(corner, origin));
  const [d1, d2] = [subtract(p1, p2), subtract(p3, p2)];
  const sum = subtract(subtract(p2, p1), p3);
  const g = cross(sum, d2) / cross(d1, d2);
  const h = cross(d1, sum) / cross(d1, d2);
  const minW = Math.min(1, 1 + g, 1 + h, 1 + g + h) / MAX_MAGNIFICATION;
  return transformerOverBox(checked, (u, v) => {
    const w = Math.max(g * u + h * v + 1, minW);
    const across = ((1 + g) * u) / w;
    const down = ((1 + h) * v) / w;
    return [origin[0] + across * p1[0] + down * p3[0], origin[1] + across * p1[1] + down * p3[1]];
  });
}
