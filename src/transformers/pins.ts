import { checkChoice, checkOptions } from '../checks/arguments';
import { norm } from '../curve/bezier';
import { distance, type PointLike } from '../curve/vector';
import { areCollinear, checkDisplacements } from './displacements';
import { movedTo, unmoved, type Bend } from './move-point';

/** The options of {@link pins}. */
export interface PinsOptions {
  /**
   * How freely each part of the drawing may change. With `'rigid'` it moves and rotates. With
   * `'similarity'` it also scales. With `'affine'` it also shears, unless all pins lie on one line.
   *
   * @defaultValue `'rigid'`
   */
  mode?: 'rigid' | 'similarity' | 'affine';
}

/**
 * Creates a puppet warp. Each pin moves from its position in `from` to its position in `to`, and
 * the drawing between the pins stays as stiff as `mode` says. You can use any number of pins. A
 * single pin moves the whole drawing, and with no pins nothing moves.
 *
 * It uses moving least squares (Schaefer, McPhail and Warren, 2006), with the weights 1 /
 * distance².
 *
 * @param from - The positions of the pins before the warp.
 * @param to - The new position of each pin.
 * @param options - How stiff the drawing is.
 * @throws `RangeError` if the lists differ in length.
 *
 * @example
 * ```js
 * import { pins } from 'warpline';
 *
 * const bend = pins([[0, 0], [50, 0], [100, 0]], [[0, 0], [50, 0], [90, 30]]);
 * bend([100, 0]); // [90, 30]
 * ```
 */
export function pins(
  from: readonly PointLike[],
  to: readonly PointLike[],
  options: PinsOptions = {},
): Bend {
  const [displacements, starts] = checkDisplacements(from, to);
  checkOptions(options, ['mode']);
  const mode = checkChoice('mode', options.mode ?? 'rigid', ['rigid', 'similarity', 'affine']);
  if (!starts.length) return unmoved;
  if (starts.every((start) => !distance(start, starts[0]))) {
    // Pins in one place say nothing of a turn.
    return (point) => movedTo(point, point[0] + displacements[2], point[1] + displacements[3]);
  }
  // Pins in a line say nothing of shear.
  const shears = mode === 'affine' && !areCollinear(starts);
  const weights = new Float64Array(starts.length);

  return (point) => {
    const x = point[0];
    const y = point[1];
    let total = 0;
    let meanX = 0;
    let meanY = 0;
    let moveX = 0;
    let moveY = 0;
    for (let i = 0; i < displacements.length; i += 4) {
      const px = displacements[i] - x;
      const py = displacements[i + 1] - y;
      const weight = 1 / (px * px + py * py);
      if (weight > 1e200) return movedTo(point, x + displacements[i + 2], y + displacements[i + 3]);
      weights[i >> 2] = weight;
      total += weight;
      meanX += weight * px;
      meanY += weight * py;
      moveX += weight * displacements[i + 2];
      moveY += weight * displacements[i + 3];
    }
    meanX /= total;
    meanY /= total;
    moveX /= total;
    moveY /= total;

    // Σ w p pᵀ, and Σ w d pᵀ in the order of SVG's matrix. p is a pin and d is its move, both taken
    // from their weighted means.
    let xx = 0;
    let xy = 0;
    let yy = 0;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0; i < displacements.length; i += 4) {
      const px = displacements[i] - x - meanX;
      const py = displacements[i + 1] - y - meanY;
      const wx = weights[i >> 2] * px;
      const wy = weights[i >> 2] * py;
      xx += wx * px;
      xy += wx * py;
      yy += wy * py;
      a += wx * (displacements[i + 2] - moveX);
      b += wx * (displacements[i + 3] - moveY);
      c += wy * (displacements[i + 2] - moveX);
      d += wy * (displacements[i + 3] - moveY);
    }

    // From the pins' mean, the point is at minus that mean.
    if (shears) {
      const determinant = xx * yy - xy * xy;
      const u = (xy * meanY - yy * meanX) / determinant || 0;
      const v = (xy * meanX - xx * meanY) / determinant || 0;
      return movedTo(point, x + moveX + a * u + c * v, y + moveY + b * u + d * v);
    }
    const along = xx + yy + a + d;
    const size = mode === 'rigid' ? norm(along, b - c) : xx + yy;
    const cos = size ? along / size - 1 : 0;
    const sin = size ? (b - c) / size : 0;
    return movedTo(
      point,
      x + moveX - cos * meanX + sin * meanY,
      y + moveY - sin * meanX - cos * meanY,
    );
  };
}
