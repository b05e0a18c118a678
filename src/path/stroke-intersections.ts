import type { ContourSet } from '../contours/contour';
import { monotonePiecesOf, nearestPiece, type MonotonePiece } from '../contours/monotone-pieces';
import { findRootBetween } from '../curve/roots';
import { controlLengthOf, pointOn, subsegment } from '../curve/segment';

/** A parameter of a piece, and how far outside the stroke the piece is there. */
type Sample = [t: number, excess: number];

/** Where a smooth `f` is least between `from` and `to`, by ternary search. */
function findMinimum(f: (t: number) => number, from: number, to: number): number {
  for (let step = 0; step < 60; step++) {
    const third = (to - from) / 3;
    if (f(from + third) < f(to - third)) to -= third;
    else from += third;
  }
  return from;
}

/**
 * Reports the parameters at which a piece is `radius` from a contour set, and whether it stays so
 * there. The distance changes no faster than the piece moves, which rules most of the piece out.
 * What is left is sampled at an eighth of the radius, since the edge has no feature that is much
 * finer.
 */
export function forEachStrokeIntersection(
  contourSet: ContourSet,
  radius: number,
  { points }: MonotonePiece,
  epsilon: number,
  report: (t: number, overlapping: boolean) => void,
): void {
  const excess = (t: number): number => nearestPiece(contourSet, pointOn(points, t))[2] - radius;
  const [left, top, right, bottom] = monotonePiecesOf(contourSet).extent;
  const minStep = Math.max(radius / 8, (right - left + bottom - top) * 1e-5);

  const samples: Sample[] = [[0, excess(0)]];
  const visit = (from: Sample, to: Sample, depth: number): void => {
    const size = controlLengthOf(subsegment(points, from[0], to[0]));
    const ruledOut = from[1] * to[1] > 0 && Math.abs(from[1] + to[1]) > size + 2 * epsilon;
    if (ruledOut || (size <= minStep && depth > 1) || depth > 50) {
      samples.push(to);
      return;
    }
    const t = (from[0] + to[0]) / 2;
    const middle: Sample = [t, excess(t)];
    visit(from, middle, depth + 1);
    visit(middle, to, depth + 1);
  };
  visit(samples[0], [1, excess(1)], 0);

  const isOn = (value: number): boolean => Math.abs(value) <= epsilon;
  samples.forEach(([t, value], i) => {
    const [from, before] = samples[i - 1] ?? samples[i];
    const [to, after] = samples[i + 1] ?? samples[i];
    const sign = Math.sign(value);
    if (isOn(value)) {
      report(t, (from < t && isOn(before)) || (to > t && isOn(after)));
    } else if (!isOn(after) && sign * after < 0) {
      report(findRootBetween(excess, t, to, value, after), false);
    } else if (
      sign * value <= Math.min(sign * before, sign * after, minStep) &&
      !isOn(before + after - 2 * value)
    ) {
      // A dip between samples may touch the edge, or cross it twice.
      const minimumAt = findMinimum((u) => sign * excess(u), from, to);
      const minimum = excess(minimumAt);
      if (isOn(minimum)) report(minimumAt, false);
      else if (sign * minimum < 0) {
        for (const end of [from, to]) report(findRootBetween(excess, end, minimumAt), false);
      }
    }
  });
}
