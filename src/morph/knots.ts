import { addScaled, distanceToLine, type XY } from '../curve/vector';
import type { Feature } from './features';
import type { Cell, Lattice } from './lattice';

/** A share of the length of each outline. Between two anchors, both run at even speed. */
export type Anchor = XY;

/** An anchor is left out if that shifts it by less than this share of the length. */
const DRIFT = 0.02;

/** A walk that strays farther than this from even speed has a reason to. */
const EVEN_DRIFT = 0.06;

function shareOf(features: Feature[], index: number): number {
  return Math.floor(index / features.length) + features[index % features.length].share;
}

export function anchorOf({ a, b }: Lattice, [i, j]: Cell): Anchor {
  return [shareOf(a, i), shareOf(b, j)];
}

/** Whether a cell of a walk is pinned, or matches two corners. */
function isFixed({ a, b }: Lattice, cells: Cell[], k: number, pinned: Cell[]): boolean {
  const [i, j] = cells[k];
  const together = k > 0 && i > cells[k - 1][0] && j > cells[k - 1][1];
  const corners = a[i % a.length].sharpness * b[j % b.length].sharpness > 0;
  return (together && corners) || pinned.some((pin) => pin[0] === i && pin[1] === j);
}

/**
 * The anchors that run at even speed from one matched corner of a walk to the next. That looks
 * calmer than the walk itself, in which one outline waits for the other. The ends of a closed walk
 * with no pins are only where it was started, and do not count.
 */
export function evenAnchorsOf(
  lattice: Lattice,
  cells: Cell[],
  pinned: Cell[],
  closed: boolean,
): Anchor[] | undefined {
  const free = closed && pinned.length === 2;
  const all = cells.map((cell) => anchorOf(lattice, cell));
  let anchors = all.filter((_, k) => isFixed(lattice, cells, k, free ? [] : pinned));
  if (free) {
    const offset = all.reduce((sum, [p, q]) => sum + q - p, 0) / all.length;
    const first = anchors[0] ?? [0, offset];
    anchors = [first, ...anchors.slice(1), addScaled(first, [1, 1])];
  }
  // Between open ends there is no better place to start from, so even speed is always worth a try.
  if (!closed) return anchors;
  const strays = all.some((anchor) => {
    const laps = Math.floor((anchor[0] + anchor[1] - anchors[0][0] - anchors[0][1]) / 2);
    const point = addScaled(anchor, [1, 1], -laps);
    return anchors.slice(1).every((end, k) => distanceToLine(point, anchors[k], end) > EVEN_DRIFT);
  });
  return strays ? undefined : anchors;
}

/**
 * The few anchors that stand for a walk: its ends, its `pinned` cells, the corners that it matches,
 * and those where it changes pace (Douglas and Peucker, 1973). Each costs the result a segment.
 */
export function anchorsOf(lattice: Lattice, cells: Cell[], pinned: Cell[]): Anchor[] {
  const { a, b } = lattice;
  const all = cells.map((cell) => anchorOf(lattice, cell));
  const kept = cells.map(
    (_, k) => !k || k === cells.length - 1 || isFixed(lattice, cells, k, pinned),
  );

  /** Between two lines, the pace makes no difference. */
  const areLines = (first: number, last: number): boolean =>
    [a, b].every((features, side) =>
      cells.slice(first, last + 1).every((cell) => {
        const { vertex, straight } = features[cell[side] % features.length];
        return (
          cell[side] === cells[last][side] ||
          (straight && (!vertex || cell[side] === cells[first][side]))
        );
      }),
    );

  const refine = (first: number, last: number): void => {
    const [spanA, spanB] = [all[last][0] - all[first][0], all[last][1] - all[first][1]];
    let [worst, most] = [0, DRIFT];
    for (let k = first + 1; k < last; k++) {
      const off = (all[k][0] - all[first][0]) * spanB - (all[k][1] - all[first][1]) * spanA;
      const drift = Math.abs(off) / Math.max(spanA, spanB);
      if (drift > most) [worst, most] = [k, drift];
    }
    if (!worst || areLines(first, last)) return;
    kept[worst] = true;
    refine(first, worst);
    refine(worst, last);
  };
  const fixed = kept.flatMap((keep, k) => (keep ? [k] : []));
  fixed.slice(1).forEach((last, k) => refine(fixed[k], last));
  return all.filter((_, k) => kept[k]);
}
