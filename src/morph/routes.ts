import type { MeasuredContour } from '../contours/measured-contour';
import { distance, dot, type XY } from '../curve/vector';
import type { Feature } from './features';
import type { Knot } from './knots';
import type { Lattice, LatticeCell } from './lattice';

/** The starts that are tried on a closed contour. */
const START_COUNT = 6;

function indexOfBest(features: Feature[], score: (point: XY) => number): number {
  const scores = features.map(({ point }) => score(point));
  return scores.indexOf(Math.max(...scores));
}

/** The lists of cells that a walk might be led through, from its start to its end. */
export function routesOf(
  a: MeasuredContour,
  b: MeasuredContour,
  constraints: Knot[],
  lattice: Lattice,
): LatticeCell[][] {
  const [rows, columns] = [lattice.a.length, lattice.b.length];
  const required = constraints.map((constraint): LatticeCell => [
    lattice.a.findIndex(({ fraction }) => fraction === constraint[0]),
    lattice.b.findIndex(({ fraction }) => fraction === constraint[1]),
  ]);
  const routeFrom = ([top, left]: LatticeCell): LatticeCell[] => {
    const route = required
      .map(([i, j]): LatticeCell => [i < top ? i + rows : i, j < left ? j + columns : j])
      .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
    return [
      [top, left],
      ...route,
      [top + rows - (a.closed ? 0 : 1), left + columns - (b.closed ? 0 : 1)],
    ];
  };
  if (!a.closed && !b.closed) return [routeFrom([0, 0])];
  // Where constraints share a vertex, only some of them can come first.
  if (a.closed && b.closed && required.length) return required.map(routeFrom);

  // A start pairs the points that reach farthest in one direction, or an open end with the nearest
  // point.

  if (a.closed !== b.closed) {
    const [open, closed] = a.closed ? [lattice.b, lattice.a] : [lattice.a, lattice.b];
    const [openSide, closedSide] = a.closed ? [1, 0] : [0, 1];
    const start = open[0].point;
    const end = open[open.length - 1].point;
    const nearest = indexOfBest(closed, (point) => -distance(start, point) - distance(end, point));
    const [first] = [...required].sort((p, q) => p[openSide] - q[openSide]);
    const seam = first ? first[closedSide] : nearest;
    return [routeFrom(a.closed ? [seam, 0] : [0, seam])];
  }
  return Array.from({ length: START_COUNT }, (_, k) => {
    const angle = 0.3 + (2 * Math.PI * k) / START_COUNT;
    const projection = (point: XY): number => dot(point, [Math.cos(angle), Math.sin(angle)]);
    return routeFrom([indexOfBest(lattice.a, projection), indexOfBest(lattice.b, projection)]);
  });
}
