import { checkNumber } from '../checks/geometry';
import { compose } from '../pipeline/compose';
import type { Point } from '../pipeline/geometry';
import { regionOf, withRegion } from '../pipeline/region';
import { checkResult, type Transformers } from '../pipeline/transform';
import { type Bend, unmoved } from './move-point';

/** Part of any warp, for tweens: none of it at 0, and all of it at 1. A spring may overshoot. */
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
