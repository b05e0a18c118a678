import { distance } from '../curve/vector';
import type { Feature } from './features';
import type { Knot } from './knots';
import type { Lattice, LatticeCell } from './lattice';
import type { Outline } from './outline';

/** The starts that are tried on a closed contour. */
const START_COUNT = 6;

/** The lists of cells that a walk might be led through, from its start to its end. */
export function routesOf(
  a: Outline,
  b: Outline,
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

  // A start pairs the points that reach farthest in one direction, or an open end with the nearest point.
  const indexOfBest = (features: Feature[], score: (x: number, y: number) => number): number => {
    const scores = features.map(({ point }) => score(...point));
    return scores.indexOf(Math.max(...scores));
  };
  if (a.closed !== b.closed) {
    const open = a.closed ? lattice.b : lattice.a;
    const ends = [open[0].point, open[open.length - 1].point];
    const nearest = indexOfBest(
      a.closed ? lattice.a : lattice.b,
      (x, y) => -distance(ends[0], [x, y]) - distance(ends[1], [x, y]),
    );
    const [first] = [...required].sort((p, q) => p[a.closed ? 1 : 0] - q[a.closed ? 1 : 0]);
    const seam = first ? first[a.closed ? 0 : 1] : nearest;
    return [routeFrom(a.closed ? [seam, 0] : [0, seam])];
  }
  return Array.from({ length: START_COUNT }, (_, k) => {
    const angle = 0.3 + (2 * Math.PI * k) / START_COUNT;
    const projection = (x: number, y: number): number => x * Math.cos(angle) + y * Math.sin(angle);
    return routeFrom([indexOfBest(lattice.a, projection), indexOfBest(lattice.b, projection)]);
  });
}
