import { add, addScaled, distance, distanceToLine, type XY } from '../curve/vector';
import type { Feature } from './features';
import type { Lattice, LatticeCell } from './lattice';

/** A fraction of the length of each contour. Between two knots, both run at even speed. */
export type Knot = XY;

/** Both contours run from start to end at even speed. */
export const END_TO_END: readonly Knot[] = [
  [0, 0],
  [1, 1],
];

/** A knot is left out if that shifts it by less than this fraction of the length. */
const MAX_DEVIATION = 0.02;

/** A walk that strays farther than this from even speed has a reason to. */
const MAX_UNIFORM_DEVIATION = 0.06;

/** Knots that differ by less are one. */
const KNOT_EPSILON = 1e-9;

function unwrappedFractionOf(features: Feature[], index: number): number {
  return Math.floor(index / features.length) + features[index % features.length].fraction;
}

export function knotOf({ a, b }: Lattice, [i, j]: LatticeCell): Knot {
  return [unwrappedFractionOf(a, i), unwrappedFractionOf(b, j)];
}

/** Whether a cell of a walk is required, or matches two corners. */
function isFixed(
  { a, b }: Lattice,
  cells: LatticeCell[],
  k: number,
  required: LatticeCell[],
): boolean {
  const [i, j] = cells[k];
  const together = k > 0 && i > cells[k - 1][0] && j > cells[k - 1][1];
  const corners = a[i % a.length].sharpness * b[j % b.length].sharpness > 0;
  return (together && corners) || required.some((cell) => cell[0] === i && cell[1] === j);
}

/**
 * The knots that run at even speed from one matched corner of a walk to the next. That looks
 * calmer than the walk itself, in which one contour waits for the other. The ends of a closed walk
 * with no constraints are only where it was started, and do not count.
 */
export function uniformKnotsOf(
  lattice: Lattice,
  cells: LatticeCell[],
  required: LatticeCell[],
  closed: boolean,
): Knot[] | undefined {
  const free = closed && required.length === 2;
  const all = cells.map((cell) => knotOf(lattice, cell));
  let knots = all.filter((_, k) => isFixed(lattice, cells, k, free ? [] : required));
  if (free) {
    const offset = all.reduce((sum, [p, q]) => sum + q - p, 0) / all.length;
    const first = knots[0] ?? [0, offset];
    knots = [first, ...knots.slice(1), add(first, [1, 1])];
  }
  // Between open ends there is no better place to start from, so even speed is always worth a try.
  if (!closed) return knots;
  const deviates = all.some((knot) => {
    const laps = Math.floor((knot[0] + knot[1] - knots[0][0] - knots[0][1]) / 2);
    const point = addScaled(knot, [1, 1], -laps);
    return knots
      .slice(1)
      .every((end, k) => distanceToLine(point, knots[k], end) > MAX_UNIFORM_DEVIATION);
  });
  return deviates ? undefined : knots;
}

/**
 * The few knots that stand for a walk: its ends, its `required` cells, the corners that it matches,
 * and those where it changes speed (Douglas and Peucker, 1973). Each costs the result a segment.
 */
export function knotsOf(lattice: Lattice, cells: LatticeCell[], required: LatticeCell[]): Knot[] {
  const { a, b } = lattice;
  const all = cells.map((cell) => knotOf(lattice, cell));
  const kept = cells.map(
    (_, k) => k === 0 || k === cells.length - 1 || isFixed(lattice, cells, k, required),
  );

  /** Between two lines, the speed makes no difference. */
  const areLines = (first: number, last: number): boolean =>
    [a, b].every((features, side) =>
      cells.slice(first, last + 1).every((cell) => {
        const { isVertex, straight } = features[cell[side] % features.length];
        return (
          cell[side] === cells[last][side] ||
          (straight && (!isVertex || cell[side] === cells[first][side]))
        );
      }),
    );

  const refine = (first: number, last: number): void => {
    const [spanA, spanB] = [all[last][0] - all[first][0], all[last][1] - all[first][1]];
    let worst: number | undefined;
    let maxDeviation = MAX_DEVIATION;
    for (let k = first + 1; k < last; k++) {
      const off = (all[k][0] - all[first][0]) * spanB - (all[k][1] - all[first][1]) * spanA;
      const deviation = Math.abs(off) / Math.max(spanA, spanB);
      if (deviation > maxDeviation) {
        worst = k;
        maxDeviation = deviation;
      }
    }
    if (worst === undefined || areLines(first, last)) return;
    kept[worst] = true;
    refine(first, worst);
    refine(worst, last);
  };
  const fixed = kept.flatMap((keep, k) => (keep ? [k] : []));
  fixed.slice(1).forEach((last, k) => refine(fixed[k], last));
  return all.filter((_, k) => kept[k]);
}

/** Puts each run in the place of the knots between its two ends, which must be among them. */
export function withFixedRuns(knots: readonly Knot[], runs: Knot[][]): Knot[] {
  const result: Knot[] = [];
  for (const knot of knots) {
    const last = result.at(-1);
    const progress = last ? knot[0] + knot[1] - last[0] - last[1] : 0;
    if (progress < -KNOT_EPSILON) continue;
    result.push(knot);
    if (knot === knots.at(-1)) break;
    const lapsTo = ([start]: Knot[]): XY => [
      Math.round(knot[0] - start[0]),
      Math.round(knot[1] - start[1]),
    ];
    const run = runs.find((each) => distance(add(each[0], lapsTo(each)), knot) < KNOT_EPSILON);
    const fits =
      run &&
      add(run[run.length - 1], lapsTo(run)).every(
        (end, k) => end < knots[knots.length - 1][k] + KNOT_EPSILON,
      );
    if (fits) for (const next of run.slice(1)) result.push(add(next, lapsTo(run)));
  }
  return result;
}
