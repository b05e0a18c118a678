import { checkOptions } from '../checks/arguments';
import { checkNumber, checkPoint } from '../checks/geometry';
import { padExtent } from '../curve/extent';
import { type PointLike, RADIANS_PER_DEGREE, subtract, type XY } from '../curve/vector';
import { withRegion } from '../pipeline/region';
import { type Bend, movedTo, unmoved } from './move-point';

/** The options of `twirl`. */
export interface TwirlOptions {
  center: PointLike;
  /** Nothing moves this far from the brush, or farther. */
  radius: number;
  /** The turn at the centre, in degrees and clockwise. */
  angle: number;
}

/** The options of `bulge`. */
export interface BulgeOptions {
  center: PointLike;
  /** Nothing moves this far from the brush, or farther. */
  radius: number;
  /** From -1, which halves what is at the centre, to 1, which doubles it. */
  strength: number;
}

/** The options of `smudge`. */
export interface SmudgeOptions {
  /** The point that is picked up. */
  from: PointLike;
  /** Where it is put down. */
  to: PointLike;
  /** Nothing moves this far from the brush, or farther. */
  radius: number;
}

/**
 * Moves the points within `radius` by what `shift` gives for their offset from the centre. Its
 * `weight` falls from 1 there to 0 at the rim, where it has no slope and no curvature.
 */
function brush(
  center: XY,
  radius: unknown,
  shift: (x: number, y: number, weight: number) => XY,
): Bend {
  const reach = checkNumber('radius', radius, 0);
  const squared = reach ** 2;
  const bend: Bend = (point) => {
    const x = point[0] - center[0];
    const y = point[1] - center[1];
    const inside = 1 - (x * x + y * y) / squared;
    if (!(inside > 0)) return unmoved(point);
    const by = shift(x, y, inside * inside * inside);
    return movedTo(point, point[0] + by[0], point[1] + by[1]);
  };
  return withRegion(bend, padExtent([...center, ...center], reach));
}

/** Turns what is near the centre. Nothing moves beyond `radius`. */
export function twirl(options: TwirlOptions): Bend {
  checkOptions(options, ['center', 'radius', 'angle']);
  const angle = checkNumber('angle', options.angle) * RADIANS_PER_DEGREE;
  return brush(checkPoint('center', options.center), options.radius, (x, y, weight) => {
    const cos = Math.cos(angle * weight) - 1;
    const sin = Math.sin(angle * weight);
    return [cos * x - sin * y, sin * x + cos * y];
  });
}

/** Magnifies what is near the centre, or pinches it. Nothing moves beyond `radius`. */
export function bulge(options: BulgeOptions): Bend {
  checkOptions(options, ['center', 'radius', 'strength']);
  const rate = checkNumber('strength', options.strength, -1, 1) * Math.LN2;
  return brush(checkPoint('center', options.center), options.radius, (x, y, weight) => {
    const growth = Math.expm1(rate * weight);
    return [growth * x, growth * y];
  });
}

/** Drags the point `from` to `to`, and what is within `radius` of it part of the way. */
export function smudge(options: SmudgeOptions): Bend {
  checkOptions(options, ['from', 'to', 'radius']);
  const from = checkPoint('from', options.from);
  const [dx, dy] = subtract(checkPoint('to', options.to), from);
  return brush(from, options.radius, (_x, _y, weight) => [weight * dx, weight * dy]);
}
