import { integrate } from './quadrature';
import { differentiate, evaluate } from './roots';
import { polynomialOf, type Segment } from './segment';
import type { PointLike } from './vector';

/**
 * What the segments sweep as seen from `origin`, by Green's theorem: the signed area, or with an
 * `axis` its moment in that coordinate. The integrand is a polynomial, so the result is exact.
 */
export function sweep(segments: Segment[], origin: PointLike, axis?: number): number {
  let sum = 0;
  for (const segment of segments) {
    const [x, y] = [0, 1].map((i) => polynomialOf(segment, i));
    x[0] -= origin[0];
    y[0] -= origin[1];
    const [dx, dy] = [x, y].map(differentiate);
    const wedge = (t: number): number =>
      evaluate(x, t) * evaluate(dy, t) - evaluate(y, t) * evaluate(dx, t);
    const moment = (t: number): number => evaluate(axis ? y : x, t) * wedge(t);
    // The formula for a line keeps the area of a polygon on whole numbers whole.
    const mean = (f: (t: number) => number): number =>
      segment.length === 4 ? f(0.5) : integrate(f, 0, 1);
    sum += axis === undefined ? mean(wedge) / 2 : mean(moment) / 3;
  }
  return sum;
}
