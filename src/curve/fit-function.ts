import { Fitter, NUMBERS_PER_CUBIC } from './fitter';
import type { Segment } from './segment';
import { subtract, type PointLike } from './vector';

/**
 * The fraction of an interval that gives a tangent: small against any feature, large against
 * rounding.
 */
const TANGENT_STEP = 1e-4;

/**
 * Cubics within `tolerance` of the curve `at(t)`, for t from 0 to 1, judged on `intervals + 1`
 * samples or more.
 */
export function fitFunction(
  at: (t: number) => PointLike,
  intervals: number,
  tolerance: number,
  fitter = new Fitter(),
): Segment[] {
  const xy: number[] = [];
  for (let i = 0; i <= intervals; i++) {
    const [x, y] = at(i / intervals);
    xy.push(x, y);
  }
  const delta = TANGENT_STEP / intervals;
  fitter.tolerance = tolerance;
  fitter.setTangent(false, ...subtract(at(delta), xy), 1 / delta);
  fitter.setTangent(true, ...subtract(at(1 - delta), xy.slice(-2)), 1 / delta);
  fitter.fit({ at, delta, smoothStart: false, smoothEnd: false }, xy, 0, intervals);

  const { pieces, size } = fitter;
  const cubics: Segment[] = [];
  for (let i = 0; i < size; i += NUMBERS_PER_CUBIC) {
    const start = i > 0 ? pieces.slice(i - 3, i - 1) : xy.slice(0, 2);
    cubics.push(start.concat(pieces.slice(i, i + 6)));
  }
  return cubics;
}
