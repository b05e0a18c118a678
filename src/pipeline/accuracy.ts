import { checkPositive } from '../checks/arguments';
import { checkBoolean } from '../checks/geometry';
import { defaultTolerance } from '../checks/tolerance';
import { decimalsForStep } from '../path-data/rounding';

/**
 * The options of {@link Warp.deform}. Lengths are in the units that the transformer uses.
 *
 * The defaults depend on the size of the drawing. That is the larger side of its geometry, or the
 * larger side of its `viewBox` if that is smaller.
 */
export interface DeformOptions {
  /**
   * How far the drawn path may be from the exactly warped path. It must be above 0.
   *
   * @defaultValue 1/5,000 of the size of the drawing.
   */
  tolerance?: number;
  /**
   * The largest distance between two points at which the transformer is sampled. It must be above
   * 0. A bump that is narrower than twice `step` can be missed.
   *
   * @defaultValue 1/100 of the size of the drawing. For a path that is more than five times as
   *   large as the drawing, such as a huge clip, it is 1/500 of the size of that path.
   */
  step?: number;
  /**
   * Whether vertices may be removed where the result stays within the tolerance without them. This
   * makes very detailed drawings faster. A path with markers or extras keeps all its vertices.
   *
   * @defaultValue `false`
   */
  simplify?: boolean;
}

export const DEFORM_OPTIONS = ['tolerance', 'step', 'simplify'];

/** The lengths in the options of one `deform`, with their defaults filled in. */
export interface Accuracy {
  tolerance: number;
  step: number;
  /** See `Sampling`. */
  probeDistance: number;
}

export const ACCURACY_REMEDY = 'use a larger step or tolerance';

/**
 * `size` is the larger side of the drawing, and `extent` that of one path, which may run far out of
 * it: a background, or a clip.
 */
export function resolveAccuracy(
  { tolerance, step, simplify }: DeformOptions,
  size: number,
  extent = size,
): Accuracy {
  const side = size || 1;
  checkBoolean('simplify', simplify);
  const allowed =
    tolerance === undefined ? defaultTolerance(side) : checkPositive('tolerance', tolerance);
  return {
    // Beyond the drawing's own size a tolerance says no more, and infinity would upset the sums.
    tolerance: Math.min(allowed, Math.max(side, extent)),
    step: step === undefined ? Math.max(side / 100, extent / 500) : checkPositive('step', step),
    // Near enough to give a true tangent, far enough for a transformer in single precision.
    probeDistance: Math.min(allowed, defaultTolerance(side)) / 10,
  };
}

/**
 * Shares a tolerance between dropped vertices, the conversion of arcs, rounding and fitting, for a path
 * whose own numbers are drawn `scale` times as large.
 *
 * @returns the decimals to write, and the tolerance that they leave to the fit
 */
export function splitTolerance(
  tolerance: number,
  simplifyTolerance: number,
  scale: number,
  arcError: number,
  precision: number | undefined,
  minDecimals: number,
): [decimals: number, fit: number] {
  const decimals = precision ?? Math.max(minDecimals, decimalsForStep(tolerance / scale / 5));
  const left = tolerance - simplifyTolerance;
  const spent = scale * (arcError + Math.SQRT1_2 * 10 ** -decimals);
  return [decimals, Math.max(left - spent, left / 4)];
}
