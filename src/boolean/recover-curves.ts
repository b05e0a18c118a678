import type { Path64, Point64 } from 'clipper2-ts';
import { BoxTree } from '../curve/box-tree';
import { degreeOf, lineBetween, slice, withEnds } from '../curve/segment';
import {
  cross,
  distance,
  distanceToLine,
  dot,
  projectOntoLine,
  subtract,
  type XY,
} from '../curve/vector';
import type { Edge, Grid, Span } from './integer-grid';
import { heal, type Part } from './remove-detours';

/** Edges of a result that lie in a row along one segment. */
interface Run {
  start: Point64;
  first?: Edge;
  last?: Edge;
  t: number;
  u: number;
}

/** Clipper cuts its crossings down to whole numbers, once in each of two passes. */
export const STEPS_OFF = 3;

function missOf({ from, to }: Edge, a: XY, b: XY): number {
  return Math.max(distanceToLine(a, from, to), distanceToLine(b, from, to));
}

/** The edge of the input that holds the edge from `a` to `b`. The one before it is asked first. */
function edgeUnder(grid: Grid, tree: BoxTree<Span>, a: XY, b: XY, before?: Edge): Edge | undefined {
  for (const way of [1, -1, 0]) {
    const edge = before && grid.edges[before.index + way];
    if (edge && edge.source === before.source && missOf(edge, a, b) <= STEPS_OFF) return edge;
  }
  let best: Edge | undefined;
  tree.search([...a, ...a], STEPS_OFF, ({ edges }): undefined => {
    const edge = edges.find((each) => missOf(each, a, b) <= STEPS_OFF);
    if (edge && edge.index < (best?.index ?? Infinity)) best = edge;
  });
  return best;
}

function parameterAt({ from, to, t, u }: Edge, point: XY): number {
  const share = projectOntoLine(point, from, to);
  return share === 1 ? u : t + share * (u - t);
}

/** Extends a run by the next, if that goes on along the same segment. */
function absorb(run: Run | undefined, next: Run): boolean {
  if (!run?.last || run.last.source !== next.first?.source) return false;
  if (Math.abs(run.last.index - next.first.index) > 1 || run.u > run.t !== next.u > next.t) {
    return false;
  }
  run.last = next.last;
  run.u = next.u;
  return true;
}

/** Takes out the vertices at which a polygon goes back along itself. */
function withoutSpikes(polygon: Path64): Path64 {
  const isSpike = (...corners: Point64[]): boolean => {
    const [a, b, c] = corners.map(({ x, y }): XY => [x, y]);
    const width =
      Math.abs(cross(subtract(a, b), subtract(c, b))) / Math.max(distance(a, b), distance(c, b));
    return width <= STEPS_OFF && dot(subtract(a, b), subtract(c, b)) >= 0;
  };
  const kept: Path64 = [];
  for (const point of polygon) {
    while (kept.length > 1 && isSpike(kept[kept.length - 2], kept[kept.length - 1], point)) {
      kept.pop();
    }
    kept.push(point);
  }
  while (kept.length > 2) {
    const last = kept.length - 1;
    if (isSpike(kept[last - 1], kept[last], kept[0])) kept.pop();
    else if (isSpike(kept[last], kept[0], kept[1])) kept.shift();
    else break;
  }
  return kept;
}

/** The runs of one polygon; none, if it is thinner than `thinnest` or than its own flattening. */
function runsOf(polygon: Path64, grid: Grid, tree: BoxTree<Span>, thinnest: number): Run[] {
  const points = polygon.map(({ x, y }): XY => [x, y]);
  const runs: Run[] = [];
  let [area, perimeter, least] = [0, 0, Math.max(thinnest, STEPS_OFF)];
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length];
    const length = distance(a, b);
    area += cross(subtract(a, points[0]), subtract(b, points[0]));
    perimeter += length;
    if (length <= STEPS_OFF) return;
    const edge = edgeUnder(grid, tree, a, b, runs.at(-1)?.last);
    const [t, u] = edge ? [parameterAt(edge, a), parameterAt(edge, b)] : [0, 1];
    const run = { start: polygon[i], first: edge, last: edge, t, u };
    least = Math.max(least, edge?.error ?? 0);
    if (!absorb(runs.at(-1), run)) runs.push(run);
  });
  if (!(Math.abs(area) / perimeter >= least)) return [];
  if (runs.length > 1 && absorb(runs.at(-1), runs[0])) runs.shift();

  // Start where the input does, so that an outline which nothing has cut comes back as it was.
  const order = ({ first }: Run): number => first?.index ?? Infinity;
  const start = runs.reduce((best, run, i) => (order(run) < order(runs[best]) ? i : best), 0);
  return [...runs.slice(start), ...runs.slice(0, start)];
}

/**
 * Turns Clipper's polygons back into curves. Each run of edges is replaced by the part of the
 * segment that it was flattened from, so corners stay, and no curve takes more cubics than it had.
 */
export function restore(polygons: Path64[], grid: Grid, thinnest = 0): Part[][] {
  const tree = new BoxTree(grid.spans);
  return polygons
    .map((polygon) => runsOf(withoutSpikes(polygon), grid, tree, thinnest / grid.step))
    .filter(({ length }) => length)
    .sort((a, b) => (a[0].first?.index ?? 0) - (b[0].first?.index ?? 0))
    .map((runs) =>
      runs.map(({ start, first, last, t, u }, i): Part => {
        const [from, to] = [grid.pointOf(start), grid.pointOf(runs[(i + 1) % runs.length].start)];
        const source = first?.source;
        const curved = source && degreeOf(source) > 1;
        return {
          source,
          t,
          u,
          error: Math.max(first?.error ?? 0, last?.error ?? 0) * grid.step,
          segment: curved ? withEnds(slice(source, t, u), from, to) : lineBetween(from, to),
        };
      }),
    )
    .map(heal);
}
