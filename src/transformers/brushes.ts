import { checkOptions } from '../checks/arguments';
import { checkNumber, checkPoint } from '../checks/geometry';
import { padExtent } from '../curve/extent';
import { type PointLike, RADIANS_PER_DEGREE, subtract, type XY } from '../curve/vector';
import { withRegion } from '../pipeline/region';
import { type Bend, movedTo, unmoved } from './move-point';

/** The options of {@link twirl}. */
export interface TwirlOptions {
  /** The point that the drawing turns around. */
  center: PointLike;
  /** The distance from the centre at which the effect ends. It must be 0 or more. */
  radius: number;
  /** The rotation at the centre, in degrees. A positive angle turns clockwise. */
  angle: number;
}

/** The options of {@link bulge}. */
export interface BulgeOptions {
  /** The centre of the lens. */
  center: PointLike;
  /** The distance from the centre at which the effect ends. It must be 0 or more. */
  radius: number;
  /** A number from -1 to 1. At the centre, -1 halves the size of the drawing, and 1 doubles it. */
  strength: number;
}

/** The options of {@link smudge}. */
export interface SmudgeOptions {
  /** The point where the drag starts. */
  from: PointLike;
  /** The point where the drag ends. */
  to: PointLike;
  /** The distance from `from` at which the effect ends. It must be 0 or more. */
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

/**
 * Creates a transformer that rotates the drawing around a centre. The rotation fades out smoothly,
 * and no point beyond `radius` moves. The transformer has a `region`.
 *
 * @example
 * ```js
 * import { twirl } from 'warpline';
 *
 * warp.deform(twirl({ center: [50, 50], radius: 40, angle: 90 }));
 * ```
 */
export function twirl(options: TwirlOptions): Bend {
  checkOptions(options, ['center', 'radius', 'angle']);
  const angle = checkNumber('angle', options.angle) * RADIANS_PER_DEGREE;
  return brush(checkPoint('center', options.center), options.radius, (x, y, weight) => {
    const cos = Math.cos(angle * weight) - 1;
    const sin = Math.sin(angle * weight);
    return [cos * x - sin * y, sin * x + cos * y];
  });
}

/**
 * Creates a transformer that magnifies or shrinks the drawing around a centre, like a lens. The
 * effect fades out smoothly, and no point beyond `radius` moves. The transformer has a `region`.
 *
 * @example
 * ```js
 * import { bulge } from 'warpline';
 *
 * warp.deform(bulge({ center: [50, 50], radius: 40, strength: 0.8 }));
 * ```
 */
export function bulge(options: BulgeOptions): Bend {
  checkOptions(options, ['center', 'radius', 'strength']);
  const rate = checkNumber('strength', options.strength, -1, 1) * Math.LN2;
  return brush(checkPoint('center', options.center), options.radius, (x, y, weight) => {
    const growth = Math.expm1(rate * weight);
    return [growth * x, growth * y];
  });
}

/**
 * Creates a transformer that drags the point `from` to `to`. Nearby points follow part of the way,
 * and no point beyond `radius` moves. The transformer has a `region`.
 *
 * A drag that is longer than 0.58 times the radius folds the drawing over itself. Split a long drag
 * into several short ones.
 *
 * @example
 * ```js
 * import { smudge } from 'warpline';
 *
 * const drag = smudge({ from: [50, 50], to: [60, 50], radius: 40 });
 * drag([50, 50]); // [60, 50]
 * drag([0, 0]); // [0, 0]
 * ```
 */
export function smudge(options: SmudgeOptions): Bend {
  checkOptions(options, ['from', 'to', 'radius']);
  const from = checkPoint('from', options.from);
  const [dx, dy] = subtract(checkPoint('to', options.to), from);
  return brush(from, options.radius, (_x, _y, weight) => [weight * dx, weight * dy]);
}
