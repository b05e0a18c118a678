import { distance } from '../curve/vector';
import type { Anchor } from './knots';
import type { Feature } from './features';
import type { Cell, Lattice } from './lattice';
import type { Outline } from './outline';

/** The starts that are tried on a closed outline. */
const STARTS = 6;

/** The lists of cells that a walk might be led through, from its start to its end. */
export function routesOf(a: Outline, b: Outline, pins: Anchor[], lattice: Lattice): Cell[][] {
  const [rows, columns] = [lattice.a.length, lattice.b.length];
  const pinned = pins.map((pin): Cell => [
    lattice.a.findIndex(({ share }) => share === pin[0]),
    lattice.b.findIndex(({ share }) => share === pin[1]),
  ]);
  const routeFrom = ([top, left]: Cell): Cell[] => {
    const route = pinned
      .map(([i, j]): Cell => [i < top ? i + rows : i, j < left ? j + columns : j])
      .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
    return [
      [top, left],
      ...route,
      [top + rows - (a.closed ? 0 : 1), left + columns - (b.closed ? 0 : 1)],
    ];
  };
  if (!a.closed && !b.closed) return [routeFrom([0, 0])];
  // Where pins share a vertex, only some of them can come first.
  if (a.closed && b.closed && pinned.length) return pinned.map(routeFrom);

  // A start pairs the points that reach farthest in one direction, or an open end with the nearest point.
  const farthest = (features: Feature[], score: (x: number, y: number) => number): number => {
    const scores = features.map(({ place }) => score(...place));
    return scores.indexOf(Math.max(...scores));
  };
  if (a.closed !== b.closed) {
    const open = a.closed ? lattice.b : lattice.a;
    const ends = [open[0].place, open[open.length - 1].place];
    const nearest = farthest(
      a.closed ? lattice.a : lattice.b,
      (x, y) => -distance(ends[0], [x, y]) - distance(ends[1], [x, y]),
    );
    const [first] = [...pinned].sort((p, q) => p[a.closed ? 1 : 0] - q[a.closed ? 1 : 0]);
    const seam = first ? first[a.closed ? 0 : 1] : nearest;
    return [routeFrom(a.closed ? [seam, 0] : [0, seam])];
  }
  return Array.from({ length: STARTS }, (_, k) => {
    const angle = 0.3 + (2 * Math.PI * k) / STARTS;
    const reach = (x: number, y: number): number => x * Math.cos(angle) + y * Math.sin(angle);
    return routeFrom([farthest(lattice.a, reach), farthest(lattice.b, reach)]);
  });
}
