import { checkOptions, throwArgumentError } from '../checks/arguments';
import { checkPair, checkPoints } from '../checks/geometry';
import { contourSetOf, verticesOf } from '../contours/contour';
import {
  addScaled,
  cross,
  distance,
  magnitude,
  scaleBy,
  subtract,
  type PointLike,
  type XY,
} from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { cornerAt, cornerSimilarityOf, type CornerGeometry } from './corner-similarity';
import { checkVertexPairs, throwPairOrderError, type VertexPair } from './vertex-pairs';

/** The options of `matchVertices`. */
export interface MatchOptions {
  /** Vertices that must be matched: `[index in from, index in to]` for each. */
  pairs?: readonly (readonly number[])[];
  /**
   * Two weights for comparing corners: one for the ratio of their edges, and one for their angle. The
   * default is `[0.5, 0.5]`.
   */
  weights?: readonly number[];
}

/** Which vertices of two polygons belong together. */
export interface Matching {
  /** One pair for each vertex of the polygon that has more vertices, in the order of that polygon. */
  pairs: VertexPair[];
  /** The mean similarity of the matched corners, from 0 to 1. */
  similarity: number;
}

/** A polygon's vertex. The list of them runs clockwise. */
interface PolygonVertex extends CornerGeometry {
  index: number;
  /** From the polygon's mean, in units of its size. */
  offset: XY;
}

/** Travel counts for so little that it only decides ties. */
const TRAVEL_COST = 1e-10;

/** About a second's work, in cells. */
const MAX_WORK = 3e8;

function pointsIn(name: string, polygon: PathLike | readonly PointLike[]): XY[] {
  if (Array.isArray(polygon)) return checkPoints(name, polygon);
  const { contours } = contourSetOf(polygon, name);
  if (contours.length > 1) throwArgumentError(name, 'one subpath', String(polygon), RangeError);
  return contours.flatMap(verticesOf);
}

function readPolygon(points: XY[]): PolygonVertex[] {
  const { length } = points;
  const mean = points.reduce((sum, point) => addScaled(sum, point, 1 / length), [0, 0]);
  const offsets = points.map((point) => subtract(point, mean));
  const size = offsets.reduce((sum, offset) => sum + magnitude(offset) / length, 0) || 1;
  const area = offsets.reduce(
    (sum, offset, i) => sum + cross(offset, offsets[(i + 1) % length]),
    0,
  );
  const direction = area < 0 ? -1 : 1;
  /** A repeated point takes its corner from the neighbours that differ from it. */
  const neighbour = (i: number, step: number): XY => {
    let k = 1;
    while (k < length && !distance(points[(i + k * step + length) % length], points[i])) k++;
    return points[(i + k * step + length) % length];
  };
  const list = points.map((point, index) => ({
    ...cornerAt(neighbour(index, -direction), point, neighbour(index, direction)),
    index,
    offset: scaleBy(offsets[index], 1 / size),
  }));
  return direction < 0 ? list.reverse() : list;
}

/**
 * The cheapest way through the rows of `costs` that starts in the column `start`, stays in its
 * column or goes one on, and is back after one lap. It gives the cost, and fills `advances` with
 * the way.
 */
function cheapestCycle(costs: Float64Array[], start: number, advances?: Uint8Array[]): number {
  const [rows, columns] = [costs.length, costs[0].length];
  const totals = new Float64Array(columns + 1).fill(Infinity);
  totals[0] = 0;
  for (let i = 1; i <= rows; i++) {
    const row = costs[i % rows];
    // Only a band of the columns can still get round in time.
    for (let k = Math.min(i, columns); k >= Math.max(columns - rows + i, 0); k--) {
      const advance = k > 0 && totals[k - 1] < totals[k];
      const column = start + k < columns ? start + k : start + k - columns;
      totals[k] = totals[advance ? k - 1 : k] + row[column];
      if (advances && advance) advances[i - 1][k] = 1;
    }
  }
  return totals[columns];
}

/**
 * Finds which vertices of two polygons belong together, by the method of Yuefeng Zhang's "A Fuzzy
 * Approach to Digital Image Warping" (1996).
 *
 * Each vertex of the polygon with more vertices gets one partner. Each vertex of the other polygon gets
 * at least one. No other matching that keeps the order of the vertices has more similar corners. If
 * several are equally good, it returns the one in which the vertices move least.
 *
 * @param from - A list of points, or a path with one subpath. It may run in either direction.
 * @param to - The second polygon, in the same form.
 * @throws A `RangeError` if the work would take more than about a second, as for 1,400 vertices
 * against 700. The time grows with up to the cube of the number of vertices.
 * @example
 * ```js
 * matchVertices('M0 0H4V4H0Z', 'M0 0H4V4Z').pairs; // [[0, 1], [1, 1], [2, 2], [3, 0]]
 * ```
 */
export function matchVertices(
  from: PathLike | readonly PointLike[],
  to: PathLike | readonly PointLike[],
  options: MatchOptions = {},
): Matching {
  const given = [pointsIn('from', from), pointsIn('to', to)];
  checkOptions(options, ['pairs', 'weights']);
  const [edges, angles] = checkPair('weights', options.weights ?? 0.5, 0);
  if (edges + angles === 0) {
    throwArgumentError('weights', 'two numbers that are not both 0', options.weights, RangeError);
  }
  const swap = given[0].length < given[1].length;
  const ordered = (pair: VertexPair): VertexPair => (swap ? [pair[1], pair[0]] : pair);
  const constraints = checkVertexPairs(
    options.pairs,
    given.map(({ length }) => length),
  ).map(ordered);
  const [m, n] = ordered([given[0].length, given[1].length]);
  if (n === 0) return { pairs: [], similarity: m === 0 ? 1 : 0 };
  const startCount = constraints.length ? 1 : n;
  const bandWidth = Math.min(n, m - n + 1);
  // Working out a cell's cost takes about as long as a hundred visits to it.
  if (m * Math.max(100 * n, startCount * bandWidth) > MAX_WORK) {
    throw new RangeError(
      `Warp: ${m} and ${n} vertices are too many to match; simplify them, or use morph`,
    );
  }

  const [many, few] = (swap ? given.reverse() : given).map(readPolygon);
  // With a constrained vertex first, only one start is open.
  const firstConstrained = many.findIndex(({ index }) => index === constraints[0]?.[0]);
  many.push(...many.splice(0, Math.max(firstConstrained, 0)));
  const similarity = (p: PolygonVertex, q: PolygonVertex): number =>
    cornerSimilarityOf(p, q, edges / (edges + angles));
  const costs = many.map((p) => {
    const rowConstraints = constraints.filter(([index]) => index === p.index);
    return Float64Array.from(few, (q) =>
      rowConstraints.every(([, index]) => index === q.index)
        ? 1 - similarity(p, q) + TRAVEL_COST * distance(p.offset, q.offset)
        : Infinity,
    );
  });
  const totals = few.map((_, start) =>
    costs[0][start] < Infinity ? cheapestCycle(costs, start) : Infinity,
  );
  const start = totals.indexOf(Math.min(...totals));
  if (totals[start] === Infinity) throwPairOrderError();

  const advances = many.map(() => new Uint8Array(n + 1));
  cheapestCycle(costs, start, advances);
  const pairs: VertexPair[] = [];
  let sum = 0;
  for (let i = m, k = n; i > 0; i--) {
    const [p, q] = [many[i % m], few[(start + k) % n]];
    pairs[p.index] = ordered([p.index, q.index]);
    sum += similarity(p, q);
    k -= advances[i - 1][k];
  }
  return { pairs, similarity: sum / m };
}
