import { checkOptions } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { groupBy } from '../collections/group-by';
import { contourSetOf, endsAt, type Contour, type ContourSet } from '../contours/contour';
import { forEachIntersection, MIN_OVERLAP_EPSILONS } from '../contours/intersect';
import {
  epsilonOf,
  monotonePiecesOf,
  nearestPiece,
  positionOnPiece,
} from '../contours/monotone-pieces';
import {
  comparePositions,
  type ArcLengthTable,
  type SegmentPosition,
} from '../curve/arc-length-table';
import { BoxTree } from '../curve/box-tree';
import { distanceBetweenExtents } from '../curve/extent';
import { OFF_CENTRE } from '../curve/intersect';
import { pointOn } from '../curve/segment';
import { distance, type XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { arcLengthTableOf, strokedContoursOf, toLocated, type Located } from './location';
import { forEachStrokeIntersection } from './stroke-intersections';

/** A point at which two paths meet. */
export interface Intersection {
  /** The coordinates of the point. */
  point: XY;
  /** Its location on the first path. With a `strokeWidth`, this is the nearest location. */
  a: Located;
  /** Its location on the second path. */
  b: Located;
}

/** The options of {@link intersections}. */
export interface IntersectionOptions {
  /**
   * Finds where `b` meets the edge of a stroke along `a`, instead of `a` itself. This is the full
   * width of the stroke, which has round joins and round caps. If `a` is only one point, its stroke
   * is a disc.
   *
   * @defaultValue 0
   */
  strokeWidth?: number;
}

interface Hit {
  point: XY;
  a: SegmentPosition;
  b: SegmentPosition;
  epsilon: number;
  atVertex?: boolean;
  overlapping?: boolean;
}

function hitsOf(a: ContourSet, b: ContourSet, radius: number): Hit[] {
  const hits: Hit[] = [];
  if (!radius) {
    forEachIntersection(a, b, (intersection, onA, onB) => {
      hits.push({
        ...intersection,
        a: positionOnPiece(onA, intersection.t),
        b: positionOnPiece(onB, intersection.u),
        epsilon: epsilonOf(onA, onB),
      });
    });
    return hits;
  }
  const { extent, items } = monotonePiecesOf(a);
  for (const piece of monotonePiecesOf(b).items) {
    const epsilon = epsilonOf({ ...piece, contourSize: radius });
    if (!items.length || distanceBetweenExtents(extent, piece.extent) > radius + epsilon) continue;
    forEachStrokeIntersection(a, radius, piece, epsilon, (u, overlapping) => {
      const point = pointOn(piece.points, u);
      const [onA, t] = nearestPiece(a, point);
      hits.push({
        point,
        a: positionOnPiece(onA, t),
        b: positionOnPiece(piece, u),
        epsilon,
        overlapping,
      });
    });
  }
  return hits;
}

/**
 * The hits of a run at which `b` doubles back. An overlap ends there, though `b` does not leave it.
 */
function reversalsIn(run: Hit[], table: ArcLengthTable): Hit[] {
  return run.slice(1).filter(({ point, b, epsilon }, i) => {
    const at = table.lengthAt(b);
    const window = MIN_OVERLAP_EPSILONS * epsilon;
    const spread = distance(table.pointAt(at - window), table.pointAt(at + window));
    return spread <= 4 * epsilon && distance(point, run[i].point) > 4 * epsilon;
  });
}

/** The hit that stands for a crossing or a touch. It does not depend on the order of the run. */
function representativeOf(run: Hit[]): Hit {
  const vertices = run.filter(({ atVertex }) => atVertex);
  const sorted = (vertices.length ? vertices : [...run]).sort(
    ({ point: p }, { point: q }) => p[0] - q[0] || p[1] - q[1],
  );
  return sorted[(sorted.length - 1) >> 1];
}

/** Joins the hits along one contour of `b` into runs, between which it leaves `a`. */
function mergeHits(
  hits: Hit[],
  contour: Contour,
  b: ContourSet,
  distanceToA: (point: XY) => number,
): Hit[] {
  const table = arcLengthTableOf(b);
  const staysOnA = (from: SegmentPosition, to: SegmentPosition, epsilon: number): boolean => {
    const [start, end] = [table.lengthAt(from), table.lengthAt(to)];
    if (end - start <= 4 * epsilon) return true;
    return distanceToA(table.pointAt(start + OFF_CENTRE * (end - start))) <= 2 * epsilon;
  };
  const runs: Hit[][] = [];
  hits.forEach((hit, i) => {
    const last = hits[i - 1];
    if (!last || !staysOnA(last.b, hit.b, Math.max(last.epsilon, hit.epsilon))) runs.push([]);
    runs[runs.length - 1].push(hit);
  });

  const [head, tail] = [hits[0], hits[hits.length - 1]];
  let first = head.b.segment;
  while (b.contourBySegment[first - 1] === contour) first--;
  const seam =
    endsAt(contour, contour.start) &&
    staysOnA({ segment: first, t: 0 }, head.b, head.epsilon) &&
    staysOnA(tail.b, { segment: first + contour.segments.length - 1, t: 1 }, tail.epsilon);
  if (seam && runs.length < 2) return [head, ...reversalsIn(hits, table)];
  if (seam) {
    // The contour's end is its start, and is reported as that.
    const before = (runs.pop() ?? []).filter(
      ({ point, epsilon }) => distance(point, head.point) > 4 * epsilon,
    );
    runs[0] = [...before, ...runs[0]];
  }

  return runs.flatMap((run) => {
    const [start, end] = [run[0], run[run.length - 1]];
    const long = run.some(
      ({ point, epsilon }) => distance(point, start.point) > MIN_OVERLAP_EPSILONS * epsilon,
    );
    if (long && run.some(({ overlapping }) => overlapping)) {
      return [...new Set([start, ...reversalsIn(run, table), end])];
    }
    if (seam && run.includes(head)) return head;
    return representativeOf(run);
  });
}

function compareAlongB(one: Hit, other: Hit): number {
  return comparePositions(one.b, other.b) || comparePositions(one.a, other.a);
}

/** The hits at which `b` reaches or leaves `a`, or the edge of its stroke. */
function hitsAlongB(hits: Hit[], a: ContourSet, b: ContourSet, radius: number): Hit[] {
  const byContour = groupBy(hits.sort(compareAlongB), (hit) => b.contourBySegment[hit.b.segment]);
  const distanceToA = (point: XY): number => Math.abs(nearestPiece(a, point)[2] - radius);
  return [...byContour].flatMap(([contour, list]) => mergeHits(list, contour, b, distanceToA));
}

function swapSides(hit: Hit): Hit {
  return { ...hit, a: hit.b, b: hit.a };
}

/** The hits of `others` that are left when each of `known` has taken the one that is the same. */
function unmatchedHits(others: Hit[], known: Hit[]): Hit[] {
  const tree = new BoxTree(known.map((hit) => ({ hit, extent: [...hit.point, ...hit.point] })));
  const pairs: { other: Hit; hit: Hit; separation: number; isSame: boolean }[] = [];
  for (const other of others) {
    const { point, epsilon } = other;
    tree.search([...point, ...point], MIN_OVERLAP_EPSILONS * epsilon, ({ hit }): undefined => {
      const isSame = compareAlongB(hit, other) === 0;
      pairs.push({ other, hit, separation: distance(hit.point, point), isSame });
    });
  }
  pairs.sort((p, q) => p.separation - q.separation || Number(q.isSame) - Number(p.isSame));
  const matched = new Set<Hit>();
  for (const { other, hit } of pairs) {
    if (!matched.has(other) && !matched.has(hit)) matched.add(other).add(hit);
  }
  return others.filter((other) => !matched.has(other));
}

/**
 * Returns the points at which the outlines of two paths meet, in order along `b`.
 *
 * - Two outlines meet where the distance between them is within 1e-9 of the smaller one's size.
 * - A crossing, a point where the paths only touch, and a meeting at a vertex are each reported
 *   once.
 * - If the paths run along each other for a while, the two ends of that part are reported. If they
 *   share a whole loop, its start on each path is reported.
 * - Within a shared part or loop, each point is also reported at which a path turns back on itself,
 *   or at which another part of a path meets it.
 * - Without `strokeWidth`, you get the same points if you swap `a` and `b`.
 *
 * @example
 * ```js
 * intersections('M0 0H10', 'M5 -5V5')[0].point; // [5, 0]
 * ```
 */
export function intersections(
  a: PathLike,
  b: PathLike,
  options: IntersectionOptions = {},
): Intersection[] {
  const given = [contourSetOf(a, 'a'), contourSetOf(b, 'b')];
  checkOptions(options, ['strokeWidth']);
  const radius = checkNumber('strokeWidth', options.strokeWidth ?? 0, 0) / 2;
  const [first, second] = given.map((contourSet) => strokedContoursOf(contourSet, radius));

  const found = hitsOf(first, second, radius);
  const alongB = hitsAlongB(found, first, second, radius);
  // While `b` runs along one strand of `a`, it does not notice another that comes or goes there.
  const alongA = radius ? [] : hitsAlongB(found.map(swapSides), second, first, 0).map(swapSides);
  return [...alongB, ...unmatchedHits(alongA, alongB)]
    .sort(compareAlongB)
    .map((hit) => ({ point: hit.point, a: toLocated(first, hit.a), b: toLocated(second, hit.b) }));
}
