import { groupBy } from '../collections/group-by';
import { contoursOf, toContourSet } from '../contours/contour';
import { FRACTION_EPSILON, type MeasuredContour } from '../contours/measured-contour';
import { nearestPiece } from '../contours/monotone-pieces';
import { BoxTree } from '../curve/box-tree';
import { emptyExtent, growExtent, type Extent } from '../curve/extent';
import { nearestOn } from '../curve/nearest';
import { controlLengthOf, pointOn, type Segment } from '../curve/segment';
import { add, distance, lerp, type XY } from '../curve/vector';
import type { Knot } from './knots';
import { frameOf, type Track } from './track';

/** A part of a contour that a contour of the other path has too. */
export interface Stretch {
  /** The indices of the two contours. */
  from: number;
  to: number;
  /** One for each vertex of either. The first fractions rise, and the second rise or fall. */
  knots: Knot[];
  /** 1 if the contours run the same way here, and -1 if not. */
  direction: number;
  length: number;
  /** How far apart they are at most. */
  error: number;
}

/** A stretch is at least this many tolerances long, unless it is a whole contour. */
const MIN_LENGTH = 8;
/**
 * Only a stretch of this many tolerances may use all of the tolerance. Curves that merely touch are
 * near each other for a short way too.
 */
const FULL_LENGTH = 60;
/** Overlaps follow each other if no more than this many tolerances lie between them. */
const MAX_GAP = 3;

const INNER_PARAMETERS = [0.25, 0.5, 0.75];

interface IndexedSegment {
  points: Segment;
  extent: Extent;
  contour: number;
  index: number;
}

function indexSegments(contours: MeasuredContour[]): IndexedSegment[] {
  return contours.flatMap(({ segments, length }, contour) =>
    segments.slice(0, length ? undefined : 0).map((points, index) => ({
      points,
      extent: growExtent(emptyExtent(), points),
      contour,
      index,
    })),
  );
}

/**
 * The parameters at which two segments start and stop to coincide. Polynomial curves that share a
 * part go on together until one of them ends, so only the four ends need to be tried.
 */
function overlapOf(a: Segment, b: Segment, tolerance: number): [XY, XY, number] | undefined {
  const meetings: XY[] = [];
  for (const end of [0, 1]) {
    const [u, toB] = nearestOn(b, pointOn(a, end));
    const [t, toA] = nearestOn(a, pointOn(b, end));
    if (toB <= tolerance) meetings.push([end, u]);
    if (toA <= tolerance) meetings.push([t, end]);
  }
  if (meetings.length < 2) return undefined;
  meetings.sort((p, q) => p[0] - q[0]);
  const [first, last] = [meetings[0], meetings[meetings.length - 1]];
  if (first[0] === last[0] || first[1] === last[1]) return undefined;

  let error = Math.max(...[first, last].map(([t]) => nearestOn(b, pointOn(a, t))[1]));
  for (const share of INNER_PARAMETERS) {
    const [t, u] = lerp(first, last, share);
    error = Math.max(error, nearestOn(b, pointOn(a, t))[1], nearestOn(a, pointOn(b, u))[1]);
    if (error > tolerance) return undefined;
  }
  // Vertices that nearly meet are one, so that no sliver is left between them.
  const snap = ([t, u]: XY): XY => {
    const ends: XY = [Math.round(t), Math.round(u)];
    const moved =
      distance(pointOn(a, t), pointOn(a, ends[0])) + distance(pointOn(b, u), pointOn(b, ends[1]));
    return moved <= tolerance ? ends : [t, u];
  };
  const [start, end] = [snap(first), snap(last)];
  return start[0] < end[0] && start[1] !== end[1] ? [start, end, error] : undefined;
}

/** Adds `next` to the end of a stretch, if it goes on from there. */
function extend(
  stretch: Stretch,
  next: Stretch,
  pair: MeasuredContour[],
  tolerance: number,
): boolean {
  const { knots, direction } = stretch;
  const last = knots[knots.length - 1];
  const laps = pair.map(({ closed }, k) => (closed ? Math.round(last[k] - next.knots[0][k]) : 0));
  const gaps = pair.map(({ length }, k) => Math.abs(next.knots[0][k] + laps[k] - last[k]) * length);
  if (Math.max(...gaps) > MAX_GAP * tolerance) return false;
  for (const knot of next.knots.slice(1)) {
    const [p, q] = add(knot, laps);
    const [[firstP, firstQ], [lastP, lastQ]] = [knots[0], knots[knots.length - 1]];
    const isWithinLap = Math.max(p - firstP, Math.abs(q - firstQ)) <= 1 + FRACTION_EPSILON;
    if (p > lastP && (q - lastQ) * direction > 0 && isWithinLap) knots.push([p, q]);
  }
  stretch.error = Math.max(stretch.error, next.error);
  return true;
}

/** Chains the overlaps of two contours in one direction. */
function chainOverlaps(overlaps: Stretch[], pair: MeasuredContour[], tolerance: number): Stretch[] {
  overlaps.sort((p, q) => p.knots[0][0] - q.knots[0][0]);
  const chains: Stretch[] = [];
  for (const overlap of overlaps) {
    // A contour may pass the same place twice, so a few chains can be open at once.
    const isAdded = chains.slice(-4).some((chain) => extend(chain, overlap, pair, tolerance));
    if (!isAdded) chains.push(overlap);
  }
  if (chains.length > 1 && extend(chains[chains.length - 1], chains[0], pair, tolerance)) {
    chains.shift();
  }
  for (const chain of chains) chain.length = spanOf(chain, 0) * pair[0].length;
  return chains;
}

/** The index of a stretch's contour in the first (0) or the second (1) path. */
export function contourIndexOf({ from, to }: Stretch, side: number): number {
  return side ? to : from;
}

/** The fractions at which a stretch starts and ends on the first (0) or the second (1) contour. */
export function endsOf({ knots }: Stretch, side: number): XY {
  return [knots[0][side], knots[knots.length - 1][side]];
}

/** The fraction of the first (0) or the second (1) contour that a stretch covers. */
function spanOf(stretch: Stretch, side: number): number {
  const [start, end] = endsOf(stretch, side);
  return Math.abs(end - start);
}

/** Whether a stretch is all of the first (0) or the second (1) contour. */
export function coversContour(stretch: Stretch, side: number, tolerance: number): boolean {
  const span = spanOf(stretch, side);
  return span > 0.9 && (stretch.length * (1 - span)) / span <= MAX_GAP * tolerance;
}

/** The stretches that two lists of contours share, the longest first. */
export function findStretches(
  from: MeasuredContour[],
  to: MeasuredContour[],
  tolerance: number,
): Stretch[] {
  const tree = new BoxTree(indexSegments(to));
  const overlaps: Stretch[] = [];
  for (const a of indexSegments(from)) {
    // Next to a short segment, much would be within the whole tolerance by chance.
    const reach = Math.min(tolerance, controlLengthOf(a.points) / 2);
    tree.search(a.extent, reach, (b): undefined => {
      const overlap = overlapOf(a.points, b.points, reach);
      if (!overlap) return;
      const [start, end, error] = overlap;
      const knots = [start, end].map(([t, u]): Knot => [
        from[a.contour].fractionAt(a.index, t),
        to[b.contour].fractionAt(b.index, u),
      ]);
      const direction = Math.sign(end[1] - start[1]);
      overlaps.push({ from: a.contour, to: b.contour, knots, direction, length: 0, error });
    });
  }
  const groups = groupBy(overlaps, (each) => `${each.from} ${each.to} ${each.direction}`);
  return [...groups.values()]
    .flatMap((group) => chainOverlaps(group, [from[group[0].from], to[group[0].to]], tolerance))
    .filter(
      (stretch) =>
        (coversContour(stretch, 0, tolerance) && coversContour(stretch, 1, tolerance)) ||
        (stretch.length >= MIN_LENGTH * tolerance &&
          (stretch.error <= stretch.length / FULL_LENGTH ||
            [0, 1].some((side) => coversContour(stretch, side, tolerance)))),
    )
    .sort((p, q) => q.length - p.length);
}

export function totalLengthOf(parts: { length: number }[]): number {
  return parts.reduce((sum, { length }) => sum + length, 0);
}

const PROBES_PER_STRETCH = 12;

/** Whether the frames of a morph all draw the stretches. Points may slide along them. */
export function keepsStretches(
  tracks: Track[],
  stretches: Stretch[],
  from: MeasuredContour[],
  tolerance: number,
): boolean {
  return [0.5, 0.2, 0.8].every((t) => {
    const frame = toContourSet(contoursOf(frameOf(tracks, t)));
    return stretches.every((stretch) =>
      Array.from({ length: PROBES_PER_STRETCH + 1 }, (_, i) =>
        from[stretch.from].pointAtFraction(
          stretch.knots[0][0] + (spanOf(stretch, 0) * i) / PROBES_PER_STRETCH,
        ),
      ).every((point) => nearestPiece(frame, point)[2] <= stretch.error + tolerance / 8),
    );
  });
}
