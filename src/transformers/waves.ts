import { checkOptions, checkPositive } from '../checks/arguments';
import { checkNumber, checkPoint } from '../checks/geometry';
import { directionAt, RADIANS_PER_DEGREE, type PointLike } from '../curve/vector';
import { movedTo, type Bend } from './move-point';

/** The options that {@link wave} and {@link ripple} share. */
export interface OscillationOptions {
  /** The largest distance that a point moves. */
  amplitude: number;
  /** The distance from one crest to the next. It must be above 0. */
  wavelength: number;
  /**
   * How far the pattern is shifted, in degrees. 360 is one wavelength.
   *
   * @defaultValue 0
   */
  phase?: number;
}

/** The options of {@link wave}. */
export interface WaveOptions extends OscillationOptions {
  /**
   * The direction in which the wave runs, in degrees clockwise from the x axis. Points move at a
   * right angle to this direction.
   *
   * @defaultValue 0
   */
  angle?: number;
}

/** The options of {@link ripple}. */
export interface RippleOptions extends OscillationOptions {
  /** The centre of the rings. */
  center: PointLike;
}

function oscillation(
  options: OscillationOptions,
  other: string,
): [height: (distance: number) => number, wavelength: number] {
  checkOptions(options, ['amplitude', 'wavelength', 'phase', other]);
  const amplitude = checkNumber('amplitude', options.amplitude);
  const wavelength = checkPositive('wavelength', options.wavelength);
  const phase = checkNumber('phase', options.phase ?? 0) * RADIANS_PER_DEGREE;
  const rate = (2 * Math.PI) / wavelength;
  return [(distance) => amplitude * Math.sin(rate * distance + phase), wavelength];
}

/**
 * Creates a transformer for a sine wave. By default the wave runs along the x axis, and points move
 * up and down.
 *
 * @example
 * ```js
 * import { wave } from 'warpline';
 *
 * const bend = wave({ amplitude: 10, wavelength: 100 });
 * bend([25, 0]); // [25, 10]
 * ```
 */
export function wave(options: WaveOptions): Bend {
  const [height] = oscillation(options, 'angle');
  const [cos, sin] = directionAt(checkNumber('angle', options.angle ?? 0));
  return (point) => {
    const shift = height(point[0] * cos + point[1] * sin);
    return movedTo(point, point[0] - shift * sin, point[1] + shift * cos);
  };
}

/**
 * Creates a transformer for rings around a centre, like those on water. Points move towards the
 * centre and away from it. The centre itself does not move.
 *
 * @example
 * ```js
 * import { ripple } from 'warpline';
 *
 * warp.animate((seconds) =>
 *   ripple({ center: [50, 50], amplitude: 2, wavelength: 30, phase: -180 * seconds }),
 * );
 * ```
 */
export function ripple(options: RippleOptions): Bend {
  const [height, wavelength] = oscillation(options, 'center');
  const [x, y] = checkPoint('center', options.center);
  // The rings fade in over about this distance, or the centre would tear open.
  const core = wavelength / 4;
  return (point) => {
    const dx = point[0] - x;
    const dy = point[1] - y;
    const squared = dx * dx + dy * dy;
    const fraction = height(Math.sqrt(squared)) / Math.sqrt(squared + core * core);
    return movedTo(point, point[0] + fraction * dx, point[1] + fraction * dy);
  };
}
