// The curve beside an open contour.
//
// That is the left edge of its stroke, which has lost the loops inside its corners and tight bends.
// But where a contour crosses itself, the stroke of one strand also hides the edge of the other.
// Such a contour is cut into parts that do not hide each other, and their edges are joined again.

import { contourFromSegments, lastPointOf, toContourSet, type Contour } from '../contours/contour';
import { forEachIntersection, splitPointsOf } from '../contours/intersect';
import { monotonePiecesOf, positionOnPiece } from '../contours/monotone-pieces';
import { reduceContour } from '../contours/reduce';
import { sliceContour, sliceSegments, wholeRangeOf, type PositionRange } from '../contours/slice';
import { Stroker, type StrokeStyle } from '../contours/stroker';
import { ArcLengthTable, type SegmentPosition } from '../curve/arc-length-table';
import { nearestAmong } from '../curve/nearest';
import { endOf, hasLength, pointOn, tangentOn, withEnds, type Segment } from '../curve/segment';
import { addScaled, distance, perpendicular, type XY } from '../curve/vector';
import { ringToContour } from './clip';
import { fillRings } from './fill-rings';
import type { ResultSegment } from './remove-detours';

/** Where a cut is tried between two vertices or crossings, as fractions of the way. */
const CUT_FRACTIONS = [0.1, 0.3, 0.5, 0.7, 0.9];

/**
 * A cut must be clear of the contour for this many radii each way. In a fine polyline, the next
 * segments alone are too short to show that a bend is tighter than the radius.
 */
const BEND_REACH = 0.25;

/** Two fitted edges that should meet are within this many tolerances of each other. */
const MEETING_TOLERANCES = 2;

/** The parts of the edge of an open contour's stroke that lie along its left, in its order. */
function leftEdgesOf(contour: Contour, style: StrokeStyle): Contour[] {
  const stroker = new Stroker(style);
  const left = stroker.addStroke(contour, 'round');
  // The tip of a spike belongs to the side whose edge leads up to it, whichever side has drawn it.
  const tips = new Set<Segment | undefined>(stroker.spikeTips);
  const order = new Map<Segment | undefined, number>(
    left.filter((segment) => !tips.has(segment)).map((segment, i) => [segment, i]),
  );
  const runs: ResultSegment[][] = [];
  for (const ring of fillRings(stroker, style)) {
    const kept = ring.map(({ source }) => order.has(source) || tips.has(source));
    const start = kept.indexOf(false) + 1;
    runs.push([]);
    for (let i = start; i < start + ring.length; i++) {
      if (kept[i % ring.length]) runs[runs.length - 1].push(ring[i % ring.length]);
      else runs.push([]);
    }
  }
  const orderOf = (run: ResultSegment[]): number =>
    order.get(run.find(({ source }) => order.has(source))?.source) ?? -1;
  return runs
    .filter((run) => orderOf(run) >= 0)
    .sort((a, b) => orderOf(a) - orderOf(b))
    .map((run) => ringToContour(run, false));
}

/** The longest part of a contour that ends where it starts, if any is longer than `minLength`. */
function longestLoopOf(contour: Contour, minLength: number): PositionRange | undefined {
  const table = new ArcLengthTable(contour.segments);
  let longest: PositionRange | undefined;
  let maxLength = minLength;
  forEachIntersection(toContourSet([contour]), undefined, ({ t, u }, first, second) => {
    const [from, to] = [positionOnPiece(first, t), positionOnPiece(second, u)];
    const length = table.lengthAt(to) - table.lengthAt(from);
    if (length <= maxLength) return;
    longest = [from, to];
    maxLength = length;
  });
  return longest;
}

function pointBeside(segments: Segment[], { segment, t }: SegmentPosition, radius: number): XY {
  const points = segments[segment];
  return addScaled(pointOn(points, t), perpendicular(tangentOn(points, t)), -radius);
}

/**
 * The ends of a contour, and the places between them at which it can be cut. At such a place, the
 * point beside it is clear of the part before and of the part after, so both their edges reach it.
 */
function cutsOf(contour: Contour, { radius, tolerance }: StrokeStyle): SegmentPosition[] {
  const { segments } = contour;
  const contourSet = toContourSet([contour]);
  const { items } = monotonePiecesOf(contourSet);
  const candidates = splitPointsOf(contourSet).flatMap((splits, piece) =>
    splits.slice(1).flatMap(({ t, point }, i) => {
      const from = splits[i];
      if (distance(from.point, point) <= tolerance) return [];
      return CUT_FRACTIONS.map((fraction) =>
        positionOnPiece(items[piece], from.t + fraction * (t - from.t)),
      );
    }),
  );
  const isHidden = (cut: SegmentPosition, range: PositionRange): boolean => {
    const part = sliceSegments(segments, range);
    return nearestAmong(part, pointBeside(segments, cut, radius))[1] < radius - tolerance / 100;
  };
  const table = new ArcLengthTable(segments);
  const isInTightBend = (cut: SegmentPosition): boolean => {
    const [at, reach] = [table.lengthAt(cut), BEND_REACH * radius];
    return isHidden(cut, [table.positionAt(at - reach), table.positionAt(at + reach)]);
  };

  // Dropping a cut makes a part longer, and that part may then hide the cut before it.
  const [start, end] = wholeRangeOf(segments);
  const cuts = [start];
  for (const next of [...candidates.filter((cut) => !isInTightBend(cut)), end]) {
    let last = cuts.length - 1;
    for (; last > 0 && isHidden(cuts[last], [cuts[last], next]); last--) cuts.pop();
    if (next === end || !isHidden(next, [cuts[last], next])) cuts.push(next);
  }
  return cuts;
}

/** Whether the edges are one curve that runs beside the whole of a contour, from end to end. */
function isUnbroken(edges: Contour[], { segments }: Contour, style: StrokeStyle): boolean {
  if (edges.length !== 1) return false;
  const ends = [edges[0].start, lastPointOf(edges[0])];
  return wholeRangeOf(segments).every(
    (position, i) =>
      distance(ends[i], pointBeside(segments, position, style.radius)) <=
      MEETING_TOLERANCES * style.tolerance,
  );
}

/** Makes one contour of each row of edges that meet. */
function joinEdges(edges: Contour[], tolerance: number): Contour[] {
  const rows: Segment[][] = [];
  for (const { start, segments } of edges) {
    const row = rows.at(-1);
    const end = row && endOf(row[row.length - 1]);
    if (end && distance(end, start) <= MEETING_TOLERANCES * tolerance) {
      segments.forEach((each, i) => row.push(i ? each : withEnds(each, end, endOf(each))));
    } else {
      rows.push([...segments]);
    }
  }
  return rows.map((row) => reduceContour(contourFromSegments(row)));
}

/** The edges of a part that cannot be cut. A loop in it has no room inside, and becomes a corner. */
function edgesWithoutLoops(part: Contour, edges: Contour[], style: StrokeStyle): Contour[] {
  const loop = longestLoopOf(part, style.tolerance);
  if (!loop) return edges;
  const [start, end] = wholeRangeOf(part.segments);
  const rest = [
    ...sliceSegments(part.segments, [start, loop[0]]),
    ...sliceSegments(part.segments, [loop[1], end]),
  ];
  return rest.length ? offsetOpenContour(contourFromSegments(rest), style) : edges;
}

/** The curve that runs `style.radius` to the left of an open contour. */
export function offsetOpenContour(given: Contour, style: StrokeStyle): Contour[] {
  const contour = { ...given, segments: given.segments.filter(hasLength) };
  if (!longestLoopOf(contour, style.tolerance)) return leftEdgesOf(contour, style);
  const cuts = cutsOf(contour, style);

  // Halving uses only the cuts that are needed, so curves are not split for nothing.
  const edgesBetween = (first: number, last: number): Contour[] => {
    const part = sliceContour(contour.segments, [cuts[first], cuts[last]]);
    const canBeCut = last - first > 1;
    // The edge of a part with a loop may be unbroken and still miss what the loop hides.
    if (!canBeCut || !longestLoopOf(part, style.tolerance)) {
      const edges = leftEdgesOf(part, style);
      if (isUnbroken(edges, part, style)) return edges;
      if (!canBeCut) return edgesWithoutLoops(part, edges, style);
    }
    const middle = (first + last) >> 1;
    return [...edgesBetween(first, middle), ...edgesBetween(middle, last)];
  };
  return joinEdges(edgesBetween(0, cuts.length - 1), style.tolerance);
}
