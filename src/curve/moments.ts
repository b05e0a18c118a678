// The area of a region and its first moment, by Green's theorem. The integrands are polynomials,
// so the results are exact.
import { integrate } from './quadrature';
import { differentiate, evaluate } from './roots';
import { isLine, polynomialOf, type Segment } from './segment';
import type { PointLike, XY } from './vector';

/** The area about `origin`, or with an `axis` (0 is x, 1 is y) its moment in that coordinate. */
function integrateRegion(segments: Segment[], origin: PointLike, axis?: number): number {
  const divisor = axis === undefined ? 2 : 3;
  let sum = 0;
  for (const segment of segments) {
    const xTerms = polynomialOf(segment, 0);
    const yTerms = polynomialOf(segment, 1);
    xTerms[0] -= origin[0];
    yTerms[0] -= origin[1];
    const dxTerms = differentiate(xTerms);
    const dyTerms = differentiate(yTerms);
    const f = (t: number): number => {
      const x = evaluate(xTerms, t);
      const y = evaluate(yTerms, t);
      const wedge = x * evaluate(dyTerms, t) - y * evaluate(dxTerms, t);
      if (axis === undefined) return wedge;
      return (axis === 0 ? x : y) * wedge;
    };
    // The formula for a line keeps the area of a polygon on whole numbers whole.
    sum += (isLine(segment) ? f(0.5) : integrate(f, 0, 1)) / divisor;
  }
  return sum;
}

/** The area between the segments and `origin`, which is positive if they run clockwise round it. */
export function signedAreaAbout(segments: Segment[], origin: PointLike): number {
  return integrateRegion(segments, origin);
}

/** That area times the offset of its centroid from `origin`. */
export function firstMomentAbout(segments: Segment[], origin: PointLike): XY {
  return [integrateRegion(segments, origin, 0), integrateRegion(segments, origin, 1)];
}
