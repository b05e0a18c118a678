import { contourFromSegments, reverseContour, type Contour } from '../contours/contour';
import type { MeasuredContour } from '../contours/measured-contour';
import { alignXAxis, applyMatrix, invert } from '../curve/matrix';
import { findRoots } from '../curve/roots';
import { pointOn, pointsOf, polynomialOf } from '../curve/segment';
import { clamp, distance, type XY } from '../curve/vector';

/**
 * The open contour between two fractions, which runs backwards if the second is smaller. On a
 * closed contour it may pass the start.
 */
export function sliceFractions(contour: MeasuredContour, from: number, to: number): Contour {
  if (to < from) return reverseContour(sliceFractions(contour, to, from));
  const [start, end] = contour.closed ? [from, to] : [clamp(from), clamp(to)];
  const cuts = [start, ...contour.vertexFractionsBetween(start, end), end];
  return contourFromSegments(cuts.slice(1).map((cut, i) => contour.segmentBetween(cuts[i], cut)));
}

/** The fractions at which a contour crosses or touches the line through `origin` along `direction`. */
export function fractionsOnLine(
  contour: MeasuredContour,
  origin: XY,
  direction: XY,
  tolerance: number,
): number[] {
  const toLine = invert(alignXAxis(direction, origin));
  const fractions = contour.segments.flatMap((segment, i) => {
    const local = applyMatrix(toLine, segment);
    const heights = pointsOf(local).map(([, y]) => Math.abs(y));
    const liesOnLine = heights.every((height) => height <= tolerance);
    const roots = liesOnLine ? [] : findRoots(polynomialOf(local, 1));
    const ends = [0, 1].filter((t) => heights[t * (heights.length - 1)] <= tolerance);
    const isBesideEnd = (t: number): boolean =>
      ends.some((end) => distance(pointOn(local, t), pointOn(local, end)) <= 4 * tolerance);
    const inner = roots.filter((t) => t > 0 && t < 1 && !isBesideEnd(t));
    return [...ends, ...inner].map((t) => contour.fractionAt(i, t));
  });
  const wrapped = fractions.map((fraction) => (contour.closed ? fraction % 1 : fraction));
  return [...new Set(wrapped)].sort((p, q) => p - q);
}
