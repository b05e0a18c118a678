import { checkOptions, checkPositive } from '../checks/arguments';
import { checkNumber, checkPoint } from '../checks/geometry';
import { directionAt, RADIANS_PER_DEGREE, type PointLike } from '../curve/vector';
import { movedTo, type Bend } from './move-point';

/** The options that `wave` and `ripple` both take. */
export interface OscillationOptions {
  /** The farthest that a point moves. */
  amplitude: number;
  /** The distance from crest to crest. */
  wavelength: number;
  /** In degrees: 360 is one wavelength. By default 0. */
  phase?: number;
}

/** The options of `wave`. */
export interface WaveOptions extends OscillationOptions {
  /** The direction in which the crests follow each other, in degrees. By default 0, along x. */
  angle?: number;
}

/** The options of `ripple`. */
export interface RippleOptions extends OscillationOptions {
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

/** A sine wave. Points move across its direction: by default y gains `amplitude × sin(x)`. */
export function wave(options: WaveOptions): Bend {
  const [height] = oscillation(options, 'angle');
  const [cos, sin] = directionAt(checkNumber('angle', options.angle ?? 0));
  return (point) => {
    const shift = height(point[0] * cos + point[1] * sin);
    return movedTo(point, point[0] - shift * sin, point[1] + shift * cos);
  };
}

/** Rings round a centre. Points move towards it and away, and the centre itself stays. */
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
