import { checkNumber } from '../checks/geometry';
import { compose } from '../pipeline/compose';
import type { Point } from '../pipeline/geometry';
import { regionOf, withRegion } from '../pipeline/region';
import { checkResult, type Transformers } from '../pipeline/transform';
import { type Bend, unmoved } from './move-point';

/**
 * Creates a transformer that applies only a part of another one. Use it to fade any warp in or out.
 * The result has a `region` if the given transformer has one.
 *
 * @param transformer - A function that moves a point, or an array of such functions.
 * @param amount - At 0 nothing moves, and at 1 the warp has its full effect. A number above 1
 *   exaggerates the warp, and a negative one moves each point the opposite way.
 *
 * @example
 * ```js
 * import { mix } from 'warpline';
 *
 * const half = mix(([x, y]) => [x + 10, y], 0.5);
 * half([0, 0]); // [5, 0]
 * ```
 */
export function mix(transformer: Transformers, amount: number): Bend {
  const whole = compose(transformer);
  const rest = 1 - checkNumber('amount', amount);
  const bend: Bend = (point) => {
    const result = checkResult(whole(unmoved(point)));
    const mixAxis = (i: number): number =>
      amount ? result[i] + rest * (point[i] - result[i]) : point[i];
    // A result that is not finite is passed on, so that the warp can warn of it.
    const mixed: Point = [mixAxis(0), mixAxis(1)];
    const extras = result.length > 2 ? result : point;
    for (let i = 2; i < extras.length; i++) mixed.push(extras[i]);
    return mixed;
  };
  return withRegion(bend, regionOf(whole));
}
