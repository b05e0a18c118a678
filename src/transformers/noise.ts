import { checkOptions, checkPositive } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { movedTo, type Bend } from './move-point';

/** The options of {@link noise}. */
export interface NoiseOptions {
  /** The largest distance that a point can move. */
  amplitude: number;
  /** The approximate size of the bumps. It must be above 0. */
  scale: number;
  /**
   * The pattern changes smoothly with this number. It is completely new after a change of about 1.
   *
   * @defaultValue 0
   */
  time?: number;
  /**
   * Any number. The same seed always produces the same pattern.
   *
   * @defaultValue 0
   */
  seed?: number;
}

/** Brings the usual heights of gradient noise up to about two thirds of the amplitude. */
const GAIN = 2.5;

/** Mixes a whole number into a hash. The multipliers are odd, with well-spread bits. */
function hashCombine(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

/** From 0 to 1, with no slope and no curvature at either end (Perlin, 2002). */
function smootherstep(t: number): number {
  return t * t * t * (t * (6 * t - 15) + 10);
}

/** A slope from -1 to 1, from five bits of a hash. */
function gradientIn(hash: number, shift: number): number {
  return ((hash >>> shift) & 31) / 15.5 - 1;
}

/**
 * Creates a transformer that moves points in a smooth, random-looking pattern. It uses gradient
 * noise, which is smooth in space and in time.
 *
 * @example
 * ```js
 * import { noise } from 'warpline';
 *
 * warp.animate((seconds) => noise({ amplitude: 3, scale: 30, time: seconds }));
 * ```
 */
export function noise(options: NoiseOptions): Bend {
  checkOptions(options, ['amplitude', 'scale', 'time', 'seed']);
  const amplitude = checkNumber('amplitude', options.amplitude);
  const scale = checkPositive('scale', options.scale);
  const seed = [...`${checkNumber('seed', options.seed ?? 0)}`].reduce(
    (hash, digit) => hashCombine(hash, digit.charCodeAt(0)),
    1,
  );
  // Gradient noise is zero on its lattice, so that is set off from round numbers.
  const time = checkNumber('time', options.time ?? 0) + 0.37;
  const layer = Math.floor(time);
  const layers = [hashCombine(seed, layer), hashCombine(seed, layer + 1)];
  const t = time - layer;
  const easeT = smootherstep(t);

  return (point) => {
    const x = point[0] / scale + 0.31;
    const y = point[1] / scale + 0.43;
    const column = Math.floor(x);
    const row = Math.floor(y);
    const easeX = smootherstep(x - column);
    const easeY = smootherstep(y - row);
    let dx = 0;
    let dy = 0;
    for (let corner = 0; corner < 8; corner++) {
      const i = corner & 1;
      const j = (corner >> 1) & 1;
      const k = corner >> 2;
      const hash = hashCombine(hashCombine(layers[k], column + i), row + j);
      const weight = (i ? easeX : 1 - easeX) * (j ? easeY : 1 - easeY) * (k ? easeT : 1 - easeT);
      const u = x - column - i;
      const v = y - row - j;
      dx +=
        weight *
        (gradientIn(hash, 0) * u + gradientIn(hash, 5) * v + gradientIn(hash, 10) * (t - k));
      dy +=
        weight *
        (gradientIn(hash, 15) * u + gradientIn(hash, 20) * v + gradientIn(hash, 25) * (t - k));
    }
    const fraction = (amplitude * GAIN) / Math.sqrt(1 + GAIN * GAIN * (dx * dx + dy * dy));
    return movedTo(point, point[0] + fraction * dx, point[1] + fraction * dy);
  };
}
