import { memoize } from '../collections/memoize';
import type { SegmentPosition } from '../curve/arc-length-table';
import { extrema } from '../curve/bezier';
import { BoxTree } from '../curve/box-tree';
import { emptyExtent, growExtent, largerSide, type Extent } from '../curve/extent';
import { nearestOn } from '../curve/nearest';
import { findRootBetween } from '../curve/roots';
import { degreeOf, pointOn, subsegment, type Segment } from '../curve/segment';
import type { XY } from '../curve/vector';
import type { ContourSet } from './contour';

/** A part of a segment that is monotone in x and in y, so that its ends span its extent. */
export interface MonotonePiece {
  points: Segment;
  extent: Extent;
  /** Its own index in the list of pieces. */
  index: number;
  /** The index of its segment, and the parameters there at which it starts and ends. */
  segment: number;
  from: number;
  to: number;
  /** The larger side of its contour. */
  contourSize: number;
}

/** Contours meet if they come within this fraction of the smaller one's size… */
const RELATIVE_EPSILON = 1e-9;
/** …plus this fraction of their coordinates, for rounding. */
const ROUNDING_EPSILON = 1e-14;

function extentOfEnds(points: Segment): Extent {
  const x = points[points.length - 2];
  const y = points[points.length - 1];
  return [
    Math.min(points[0], x),
    Math.min(points[1], y),
    Math.max(points[0], x),
    Math.max(points[1], y),
  ];
}

export const monotonePiecesOf = /* @__PURE__ */ memoize(
  ({ contours }: ContourSet): BoxTree<MonotonePiece> => {
    const pieces: MonotonePiece[] = [];
    let segment = 0;
    for (const { segments } of contours) {
      const first = pieces.length;
      const contourExtent = emptyExtent();
      for (const source of segments) {
        const degree = degreeOf(source);
        const splits = extrema(source, 0, degree, 0);
        for (const t of extrema(source, 0, degree, 1)) splits.push(t);
        // Sorting costs more than all the rest, and is seldom needed.
        if (splits.some((t, i) => t < splits[i - 1])) splits.sort((a, b) => a - b);
        splits.push(1);
        let from = 0;
        for (const to of splits) {
          if (to < 1 && Math.min(to - from, 1 - to) < RELATIVE_EPSILON) continue;
          const points = subsegment(source, from, to);
          const extent = extentOfEnds(points);
          growExtent(contourExtent, extent);
          pieces.push({ points, extent, index: pieces.length, segment, from, to, contourSize: 0 });
          from = to;
        }
        segment++;
      }
      for (let i = first; i < pieces.length; i++) pieces[i].contourSize = largerSide(contourExtent);
    }
    return new BoxTree(pieces);
  },
);

export function roundingErrorOf(extent: Extent): number {
  return ROUNDING_EPSILON * Math.max(-extent[0], -extent[1], extent[2], extent[3]);
}

/** How near two pieces must come to meet. */
export function epsilonOf(a: MonotonePiece, b = a): number {
  return (
    RELATIVE_EPSILON * Math.min(a.contourSize, b.contourSize) +
    Math.max(roundingErrorOf(a.extent), roundingErrorOf(b.extent))
  );
}

/** The position on the contour set that is at `t` on one of its pieces. */
export function positionOnPiece({ segment, from, to }: MonotonePiece, t: number): SegmentPosition {
  return { segment, t: t === 1 ? to : from + t * (to - from) };
}

/**
 * The nearest piece of a contour set that has one, the parameter on it and the distance. The first
 * of equals wins.
 */
export function nearestPiece(
  contourSet: ContourSet,
  point: XY,
): [piece: MonotonePiece, t: number, distance: number] {
  const tree = monotonePiecesOf(contourSet);
  let best: ReturnType<typeof nearestPiece> = [tree.items[0], 0, Infinity];
  tree.search([point[0], point[1], point[0], point[1]], Infinity, (piece) => {
    const [t, distance] = nearestOn(piece.points, point);
    if (distance < best[2] || (distance === best[2] && piece.index < best[0].index)) {
      best = [piece, t, distance];
    }
    return best[2];
  });
  return best;
}

/** How often a set of closed contours runs clockwise round a point, by a ray to the right. */
export function windingAt(contourSet: ContourSet, [x, y]: XY): number {
  let winding = 0;
  monotonePiecesOf(contourSet).search([x, y, Infinity, y], 0, ({ points, extent }): undefined => {
    if (y === extent[3]) return;
    const below = (t: number): number => pointOn(points, t)[1] - y;
    const crosses = x < extent[0] || x < pointOn(points, findRootBetween(below, 0, 1))[0];
    if (crosses) winding += points[1] === extent[1] ? 1 : -1;
  });
  return winding;
}
