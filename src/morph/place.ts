// `match: 'place'`: the subpaths of a chart keep their places.

import { contoursToPathData } from '../contours/contour';
import { axisAt } from '../curve/bezier';
import { BoxTree } from '../curve/box-tree';
import {
  distanceBetweenExtents,
  intersectExtents,
  padExtent,
  toBox,
  type Extent,
} from '../curve/extent';
import { distance, divideOrZero } from '../curve/vector';
import type { Subpath } from './subpaths';
import { emptyPathData, progressFrom, type MorphEnd, type Track } from './track';

/** The sides of an extent, as its indices, in the order in which charts stand on them. */
const BASELINE_SIDES = [3, 0, 1, 2];

/** The share of two boxes' union that they have in common. Each is padded, so that flat ones count. */
function overlapOf(a: Extent, b: Extent, padding: number): number {
  const [p, q] = [a, b].map((extent) => padExtent(extent, padding));
  const [first, second, common] = [p, q, intersectExtents(p, q)]
    .map(toBox)
    .map(({ width, height }) => width * height);
  return divideOrZero(common, first + second - common);
}

/** Whether two boxes only touch, as the bars of a histogram do. A flat box is not beside the bar that grows from it. */
function standSideBySide(a: Extent, b: Extent, slack: number): boolean {
  return [0, 1].some((axis) => {
    const [first, second, common] = [a, b, intersectExtents(a, b)].map(
      (each) => each[axis + 2] - each[axis],
    );
    return common <= slack && Math.min(first, second) > slack;
  });
}

/** Pairs subpaths that stand in the same place. */
export function pairByPlace<Part extends Subpath>(
  from: Part[],
  to: Part[],
  tolerance: number,
): Map<Part, Part> {
  const [a, b] = [from, to].map((list) => [...list].sort((p, q) => p.firstVertex - q.firstVertex));
  // The parts of a stack, or the lines of a chart, have one column and differ only by their order.
  const keepsRange = (axis: number): boolean =>
    a.every(({ extent }, i) =>
      [axis, axis + 2].every((side) => Math.abs(extent[side] - b[i].extent[side]) <= tolerance),
    );
  const overlaps = (p: Subpath, q: Subpath): number =>
    overlapOf(p.extent, q.extent, tolerance / 100);
  const inOrder = new Map(a.slice(0, b.length).map((subpath, i) => [subpath, b[i]]));
  if (a.length === b.length && keepsRange(0) && !isRowReordered(a, b, tolerance)) return inOrder;

  const tree = new BoxTree(b);
  const candidates: [Part, Part, number][] = [];
  for (const p of a) {
    tree.search(p.extent, 0, (q): undefined => {
      if (!standSideBySide(p.extent, q.extent, tolerance / 100)) {
        candidates.push([p, q, overlaps(p, q)]);
      }
    });
  }
  const partners = new Map<Part, Part>();
  const taken = new Set<Subpath>();
  for (const [p, q] of candidates.sort((x, y) => y[2] - x[2])) {
    if (partners.has(p) || taken.has(q)) continue;
    partners.set(p, q);
    taken.add(q);
  }
  // What overlaps nothing moves only if it passes no other on its way.
  const nearestTo = ({ mass }: Subpath, list: Part[]): Part =>
    list.reduce((best, each) =>
      distance(each.mass.center, mass.center) < distance(best.mass.center, mass.center)
        ? each
        : best,
    );
  if (!partners.size && a.length === b.length) return inOrder;
  for (const p of b.length ? a.filter((each) => !partners.has(each)) : []) {
    const q = nearestTo(p, b);
    if (!taken.has(q) && nearestTo(q, a) === p) partners.set(p, q);
  }
  return partners;
}

/** Whether horizontal bars of the same lengths are listed in another order. */
function isRowReordered(a: Subpath[], b: Subpath[], tolerance: number): boolean {
  const isSameRow = (p: Subpath, q: Subpath): boolean =>
    [1, 3].every((side) => Math.abs(p.extent[side] - q.extent[side]) <= tolerance);
  const isApart = a.some((p, i) => i > 0 && distanceBetweenExtents(p.extent, a[i - 1].extent) > 0);
  return (
    isApart &&
    a.every((p) => p.contour.closed && b.some((q) => isSameRow(p, q))) &&
    !a.every((p, i) => isSameRow(p, b[i]))
  );
}

/** A bar with no partner, which grows from the line that all the bars stand on; nothing, if there is none. */
export function newBarTrack(
  bar: Subpath,
  bars: { extent: Extent }[],
  collapsedAt: MorphEnd,
  tolerance: number,
): Track | undefined {
  const side = BASELINE_SIDES.find((each) =>
    bars.every(({ extent }) => Math.abs(extent[each] - bar.extent[each]) <= tolerance),
  );
  if (side === undefined || bars.length < 2 || bar.children.length) return undefined;
  const { verbs, xy } = contoursToPathData([bar.contour]);
  const base = bar.extent[side];
  return {
    at(t) {
      const progress = progressFrom(collapsedAt, t);
      if (progress < 0) return emptyPathData();
      return {
        verbs: [...verbs],
        xy: xy.map((value, i) =>
          axisAt(i) === axisAt(side) ? base + progress * (value - base) : value,
        ),
      };
    },
  };
}
