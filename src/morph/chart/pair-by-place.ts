// `match: 'place'`: the subpaths of a chart keep their places.

import { BoxTree } from '../../curve/box-tree';
import {
  distanceBetweenExtents,
  intersectExtents,
  padExtent,
  toBox,
  type Extent,
} from '../../curve/extent';
import { distance, divideOrZero } from '../../curve/vector';
import type { Subpath } from '../subpaths';
import { pairInOrder } from './chart-part';
import { areMostlyApart, columnsOf, columnToleranceOf } from './columns';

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

/** Pairs the bars that stand in the same column or row. In a stack, they keep their series or their order. */
function pairByColumn<Part extends Subpath>(
  from: Part[],
  to: Part[],
  tolerance: number,
  isSameSeries: (a: Part, b: Part) => boolean,
): Map<Part, Part> {
  const bars = [...from, ...to].filter(({ contour }) => contour.closed);
  const [columns = []] = [0, 1]
    .map((axis) => columnsOf(bars, axis, tolerance))
    .filter((list, axis) => areMostlyApart(list, axis, tolerance))
    .sort((p, q) => p.length - q.length);
  const isFrom = new Set(from);
  const isUnchanged = (p: Part, q: Part): boolean =>
    isSameSeries(p, q) && p.extent.every((side, i) => Math.abs(side - q.extent[i]) <= tolerance);
  return new Map(
    columns.flatMap((column) => {
      column.sort((p, q) => p.firstVertex - q.firstVertex);
      const [a, b] = [true, false].map((end) => column.filter((each) => isFrom.has(each) === end));
      const keepsOrder = a.length === b.length && !isRowReordered(a, b, tolerance);
      const tests = keepsOrder ? [isSameSeries, () => true] : [isUnchanged, isSameSeries];
      return [...pairInOrder(a, b, tests)];
    }),
  );
}

/** Pairs subpaths that stand in the same place. */
export function pairByPlace<Part extends Subpath>(
  from: Part[],
  to: Part[],
  maxTolerance: number,
  isSameSeries: (a: Part, b: Part) => boolean = () => true,
): Map<Part, Part> {
  const tolerance = columnToleranceOf([...from, ...to], maxTolerance);
  const [a, b] = [from, to].map((list) => [...list].sort((p, q) => p.firstVertex - q.firstVertex));
  // The parts of a stack, or the lines of a chart, have one column and differ only by their order.
  const keepsRange = (axis: number): boolean =>
    a.every(({ extent }, i) =>
      [axis, axis + 2].every((side) => Math.abs(extent[side] - b[i].extent[side]) <= tolerance),
    );
  const overlaps = (p: Subpath, q: Subpath): number =>
    overlapOf(p.extent, q.extent, tolerance / 100);
  const inOrder = new Map(a.slice(0, b.length).map((subpath, i) => [subpath, b[i]]));
  const keepsColumns = a.length === b.length && keepsRange(0) && !isRowReordered(a, b, tolerance);
  if (keepsColumns && a.every((p, i) => isSameSeries(p, b[i]))) return inOrder;

  const tree = new BoxTree(b);
  const candidates: [Part, Part, number][] = [];
  for (const p of a) {
    tree.search(p.extent, 0, (q): undefined => {
      if (!standSideBySide(p.extent, q.extent, tolerance / 100)) {
        candidates.push([p, q, overlaps(p, q)]);
      }
    });
  }
  const partners = pairByColumn(a, b, tolerance, isSameSeries);
  const taken = new Set(partners.values());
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
