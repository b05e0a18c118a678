import { memoize } from '../collections/memoize';
import type { Place } from '../curve/arc-length-table';
import { extrema } from '../curve/bezier';
import { BoxTree } from '../curve/box-tree';
import { emptyExtent, growExtent, largerSide, type Extent } from '../curve/extent';
import { nearestOn } from '../curve/nearest';
import { solve } from '../curve/roots';
import { degreeOf, pointOn, slice, type Segment } from '../curve/segment';
import type { XY } from '../curve/vector';
import type { Figure } from './contour';

/** A part of a segment that is monotone in x and in y, so that its ends span its extent. */
export interface Piece {
  points: Segment;
  extent: Extent;
  /** Its own place in the list of pieces. */
  index: number;
  /** The index of its segment, and the parameters there at which it starts and ends. */
  segment: number;
  from: number;
  to: number;
  /** The larger side of its contour. */
  scale: number;
}

/** Outlines meet if they come within this share of the smaller one's size… */
const TOUCH = 1e-9;
/** …plus this share of their coordinates, for rounding. */
const NOISE = 1e-14;

function spanOf(points: Segment): Extent {
  const x = points[points.length - 2];
  const y = points[points.length - 1];
  return [
    Math.min(points[0], x),
    Math.min(points[1], y),
    Math.max(points[0], x),
    Math.max(points[1], y),
  ];
}

export const piecesOf = /* @__PURE__ */ memoize(({ contours }: Figure): BoxTree<Piece> => {
  const pieces: Piece[] = [];
  let segment = 0;
  for (const { segments } of contours) {
    const first = pieces.length;
    const whole = emptyExtent();
    for (const source of segments) {
      const degree = degreeOf(source);
      const stops = extrema(source, 0, degree, 0);
      for (const t of extrema(source, 0, degree, 1)) stops.push(t);
      // Sorting costs more than all the rest, and is seldom needed.
      if (stops.some((t, i) => t < stops[i - 1])) stops.sort((a, b) => a - b);
      stops.push(1);
      let from = 0;
      for (const to of stops) {
        if (to < 1 && Math.min(to - from, 1 - to) < TOUCH) continue;
        const points = slice(source, from, to);
        const extent = spanOf(points);
        growExtent(whole, extent);
        pieces.push({ points, extent, index: pieces.length, segment, from, to, scale: 0 });
        from = to;
      }
      segment++;
    }
    for (let i = first; i < pieces.length; i++) pieces[i].scale = largerSide(whole);
  }
  return new BoxTree(pieces);
});

export function noiseOf(extent: Extent): number {
  return NOISE * Math.max(-extent[0], -extent[1], extent[2], extent[3]);
}

/** How near two pieces must come to meet. */
export function slackOf(a: Piece, b = a): number {
  return TOUCH * Math.min(a.scale, b.scale) + Math.max(noiseOf(a.extent), noiseOf(b.extent));
}

/** The place on the figure that is at `t` on one of its pieces. */
export function placeOn({ segment, from, to }: Piece, t: number): Place {
  return { segment, t: t === 1 ? to : from + t * (to - from) };
}

/** The nearest piece of a figure that has one, the parameter on it and the distance. The first of equals wins. */
export function closest(figure: Figure, point: XY): [piece: Piece, t: number, distance: number] {
  const tree = piecesOf(figure);
  let best: ReturnType<typeof closest> = [tree.items[0], 0, Infinity];
  tree.search([point[0], point[1], point[0], point[1]], Infinity, (piece) => {
    const [t, distance] = nearestOn(piece.points, point);
    if (distance < best[2] || (distance === best[2] && piece.index < best[0].index)) {
      best = [piece, t, distance];
    }
    return best[2];
  });
  return best;
}

/** How often a figure of closed contours runs clockwise round a point, by a ray to the right. */
export function windingAt(figure: Figure, [x, y]: XY): number {
  let winding = 0;
  piecesOf(figure).search([x, y, Infinity, y], 0, ({ points, extent }): undefined => {
    if (y === extent[3]) return;
    const below = (t: number): number => pointOn(points, t)[1] - y;
    const crosses = x < extent[0] || x < pointOn(points, solve(below, 0, 1))[0];
    if (crosses) winding += points[1] === extent[1] ? 1 : -1;
  });
  return winding;
}
