import { intersectSegments, type SegmentIntersection } from '../curve/intersect';
import { pointOn } from '../curve/segment';
import type { XY } from '../curve/vector';
import type { ContourSet } from './contour';
import {
  epsilonOf,
  monotonePiecesOf,
  roundingErrorOf,
  type MonotonePiece,
} from './monotone-pieces';

/**
 * Curves that only touch stay within the epsilon for about this many epsilons: 1/10,000 of their
 * size.
 */
export const MIN_OVERLAP_EPSILONS = 1e5;

/**
 * Visits every intersection of a piece of `a` with a piece of `b`; with no `b`, of two pieces of
 * `a`.
 */
export function forEachIntersection(
  a: ContourSet,
  b: ContourSet | undefined,
  visit: (intersection: SegmentIntersection, onA: MonotonePiece, onB: MonotonePiece) => void,
): void {
  const tree = monotonePiecesOf(a);
  const roundingError = roundingErrorOf(tree.extent);
  for (const second of monotonePiecesOf(b ?? a).items) {
    tree.search(second.extent, epsilonOf(second) + roundingError, (first): undefined => {
      if (!b && first.index >= second.index) return;
      const epsilon = epsilonOf(first, second);
      for (const intersection of intersectSegments(first.points, second.points, epsilon)) {
        visit(intersection, first, second);
      }
    });
  }
}

/** A point at which a piece is split. */
export interface SplitPoint {
  t: number;
  point: XY;
}

/**
 * Crossings can grow with the square of the pieces. Past this many, and twenty a piece, that is
 * refused.
 */
const MAX_EXTRA_CROSSINGS = 50000;

function isEndParameter(t: number): boolean {
  return t === 0 || t === 1;
}

/**
 * For each piece of a contour set, its two ends and its intersections with the others, in order.
 */
export function splitPointsOf(contourSet: ContourSet): SplitPoint[][] {
  const splitPoints = monotonePiecesOf(contourSet).items.map(({ points }) =>
    [0, 1].map((t) => ({ t, point: pointOn(points, t) })),
  );
  let crossingsLeft = MAX_EXTRA_CROSSINGS + 20 * splitPoints.length;
  forEachIntersection(contourSet, undefined, ({ t, u, point }, first, second) => {
    if (--crossingsLeft < 0) {
      throw new RangeError('Warp: these outlines cross too often. Simplify the paths first.');
    }
    if (!isEndParameter(t)) splitPoints[first.index].push({ t, point });
    if (!isEndParameter(u)) splitPoints[second.index].push({ t: u, point });
  });
  return splitPoints.map((list) => list.sort((one, other) => one.t - other.t));
}
