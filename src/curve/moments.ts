// The area of a region and its first moment, by Green's theorem. The integrands are polynomials,
// so the results are exact.
import { integrate } from './quadrature';
import { differentiate, evaluate } from './roots';
import { isLine, polynomialOf, type Segment } from './segment';
import type { PointLike, XY } from './vector';

/** Sums an integral over the segments. `wedge` is x y′ − y x′, and x and y count from `origin`. */
function sumIntegrals(
  segments: Segment[],
  origin: PointLike,
  integrand: (wedge: number, x: number, y: number) => number,
  divisor: number,
): number {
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
      return integrand(x * evaluate(dyTerms, t) - y * evaluate(dxTerms, t), x, y);
    };
    // The formula for a line keeps the area of a polygon on whole numbers whole.
    sum += (isLine(segment) ? f(0.5) : integrate(f, 0, 1)) / divisor;
  }
  return sum;
}

/** The area between the segments and `origin`, which is positive if they run clockwise round it. */
export function signedAreaAbout(segments: Segment[], origin: PointLike): number {
  return sumIntegrals(segments, origin, (wedge) => wedge, 2);
}

/** That area times the offset of its centroid from `origin`. */
export function firstMomentAbout(segments: Segment[], origin: PointLike): XY {
  return [
    sumIntegrals(segments, origin, (wedge, x) => x * wedge, 3),
    sumIntegrals(segments, origin, (wedge, _x, y) => y * wedge, 3),
  ];
}
