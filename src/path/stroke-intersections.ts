import type { Figure } from '../contours/contour';
import { closest, piecesOf, type Piece } from '../contours/monotone-pieces';
import { solve } from '../curve/roots';
import { pointOn, sizeOf, slice } from '../curve/segment';
import type { XY } from '../curve/vector';

/** Where a smooth `f` is least between `from` and `to`, by ternary search. */
function lowest(f: (t: number) => number, from: number, to: number): number {
  for (let step = 0; step < 60; step++) {
    const third = (to - from) / 3;
    if (f(from + third) < f(to - third)) to -= third;
    else from += third;
  }
  return from;
}

/**
 * Reports the parameters at which a piece is `radius` from a figure, and whether it stays so there.
 * The distance changes no faster than the piece moves, which rules most of the piece out. What is
 * left is sampled at an eighth of the radius, since the edge has no feature that is much finer.
 */
export function eachEdgeHit(
  figure: Figure,
  radius: number,
  { points }: Piece,
  slack: number,
  report: (t: number, shared: boolean) => void,
): void {
  const excess = (t: number): number => closest(figure, pointOn(points, t))[2] - radius;
  const [left, top, right, bottom] = piecesOf(figure).extent;
  const finest = Math.max(radius / 8, (right - left + bottom - top) * 1e-5);

  const samples: XY[] = [[0, excess(0)]];
  const visit = (from: XY, to: XY, depth: number): void => {
    const size = sizeOf(slice(points, from[0], to[0]));
    const ruledOut = from[1] * to[1] > 0 && Math.abs(from[1] + to[1]) > size + 2 * slack;
    if (ruledOut || (size <= finest && depth > 1) || depth > 50) {
      samples.push(to);
      return;
    }
    const t = (from[0] + to[0]) / 2;
    const middle: XY = [t, excess(t)];
    visit(from, middle, depth + 1);
    visit(middle, to, depth + 1);
  };
  visit(samples[0], [1, excess(1)], 0);

  const isOn = (value: number): boolean => Math.abs(value) <= slack;
  samples.forEach(([t, value], i) => {
    const [from, before] = samples[i - 1] ?? samples[i];
    const [to, after] = samples[i + 1] ?? samples[i];
    const sign = Math.sign(value);
    if (isOn(value)) {
      report(t, (from < t && isOn(before)) || (to > t && isOn(after)));
    } else if (!isOn(after) && sign * after < 0) {
      report(solve(excess, t, to, value, after), false);
    } else if (
      sign * value <= Math.min(sign * before, sign * after, finest) &&
      !isOn(before + after - 2 * value)
    ) {
      // A dip between samples may touch the edge, or cross it twice.
      const bottomAt = lowest((u) => sign * excess(u), from, to);
      const least = excess(bottomAt);
      if (isOn(least)) report(bottomAt, false);
      else if (sign * least < 0) {
        for (const end of [from, to]) report(solve(excess, end, bottomAt), false);
      }
    }
  });
}
