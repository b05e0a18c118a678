import type { Path64, Point64 } from 'clipper2-ts';
import { BoxTree } from '../curve/box-tree';
import { isLine, lineBetween, subsegment, withEnds } from '../curve/segment';
import {
  cross,
  distance,
  distanceToLine,
  dot,
  projectOntoLine,
  subtract,
  type XY,
} from '../curve/vector';
import type { EdgeGroup, GridEdge, IntegerGrid } from './integer-grid';
import { removeDetours, type ResultSegment } from './remove-detours';

/** Edges of a result that lie in a row along one segment. */
interface EdgeRun {
  start: Point64;
  first?: GridEdge;
  last?: GridEdge;
  t: number;
  u: number;
}

/** Clipper cuts its crossings down to whole numbers, once in each of two passes. */
export const MAX_SNAP_ERROR = 3;

function distanceFromEdge({ from, to }: GridEdge, a: XY, b: XY): number {
  return Math.max(distanceToLine(a, from, to), distanceToLine(b, from, to));
}

/** The edge of the input that holds the edge from `a` to `b`. The one before it is asked first. */
function findSourceEdge(
  grid: IntegerGrid,
  tree: BoxTree<EdgeGroup>,
  a: XY,
  b: XY,
  before?: GridEdge,
): GridEdge | undefined {
  for (const offset of [1, -1, 0]) {
    const edge = before && grid.edges[before.index + offset];
    if (edge && edge.source === before.source && distanceFromEdge(edge, a, b) <= MAX_SNAP_ERROR) {
      return edge;
    }
  }
  let best: GridEdge | undefined;
  tree.search([...a, ...a], MAX_SNAP_ERROR, ({ edges }): undefined => {
    const edge = edges.find((each) => distanceFromEdge(each, a, b) <= MAX_SNAP_ERROR);
    if (edge && edge.index < (best?.index ?? Infinity)) best = edge;
  });
  return best;
}

function parameterAt({ from, to, t, u }: GridEdge, point: XY): number {
  const fraction = projectOntoLine(point, from, to);
  return fraction === 1 ? u : t + fraction * (u - t);
}

function runsForwards({ t, u }: EdgeRun): boolean {
  return u > t;
}

/** Extends a run by the next, if that goes on along the same segment. */
function tryExtendRun(run: EdgeRun | undefined, next: EdgeRun): boolean {
  if (!run?.last || run.last.source !== next.first?.source) return false;
  const areNeighbours = Math.abs(run.last.index - next.first.index) <= 1;
  if (!areNeighbours || runsForwards(run) !== runsForwards(next)) return false;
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
    return width <= MAX_SNAP_ERROR && dot(subtract(a, b), subtract(c, b)) >= 0;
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

/**
 * The runs of one polygon; none, if it is thinner than `minThickness` or than its own flattening.
 */
function edgeRunsOf(
  polygon: Path64,
  grid: IntegerGrid,
  tree: BoxTree<EdgeGroup>,
  minThickness: number,
): EdgeRun[] {
  const points = polygon.map(({ x, y }): XY => [x, y]);
  const runs: EdgeRun[] = [];
  let area = 0;
  let perimeter = 0;
  let minWidth = Math.max(minThickness, MAX_SNAP_ERROR);
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length];
    const length = distance(a, b);
    area += cross(subtract(a, points[0]), subtract(b, points[0]));
    perimeter += length;
    if (length <= MAX_SNAP_ERROR) return;
    const edge = findSourceEdge(grid, tree, a, b, runs.at(-1)?.last);
    const [t, u] = edge ? [parameterAt(edge, a), parameterAt(edge, b)] : [0, 1];
    const run = { start: polygon[i], first: edge, last: edge, t, u };
    minWidth = Math.max(minWidth, edge?.error ?? 0);
    if (!tryExtendRun(runs.at(-1), run)) runs.push(run);
  });
  if (!(Math.abs(area) / perimeter >= minWidth)) return [];
  if (runs.length > 1 && tryExtendRun(runs.at(-1), runs[0])) runs.shift();

  // Start where the input does, so that a contour which nothing has cut comes back as it was.
  const order = ({ first }: EdgeRun): number => first?.index ?? Infinity;
  const start = runs.reduce((best, run, i) => (order(run) < order(runs[best]) ? i : best), 0);
  return [...runs.slice(start), ...runs.slice(0, start)];
}

/**
 * Turns Clipper's polygons back into curves. Each run of edges is replaced by the part of the
 * segment that it was flattened from, so corners stay, and no curve takes more cubics than it had.
 */
export function recoverCurves(
  polygons: Path64[],
  grid: IntegerGrid,
  minThickness = 0,
): ResultSegment[][] {
  const tree = new BoxTree(grid.edgeGroups);
  return polygons
    .map((polygon) => edgeRunsOf(withoutSpikes(polygon), grid, tree, minThickness / grid.step))
    .filter((runs) => runs.length > 0)
    .sort((a, b) => (a[0].first?.index ?? 0) - (b[0].first?.index ?? 0))
    .map((runs) =>
      runs.map(({ start, first, last, t, u }, i): ResultSegment => {
        const [from, to] = [grid.pointOf(start), grid.pointOf(runs[(i + 1) % runs.length].start)];
        const source = first?.source;
        const curved = source && !isLine(source);
        return {
          source,
          t,
          u,
          error: Math.max(first?.error ?? 0, last?.error ?? 0) * grid.step,
          segment: curved ? withEnds(subsegment(source, t, u), from, to) : lineBetween(from, to),
        };
      }),
    )
    .map(removeDetours);
}
