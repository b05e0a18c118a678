// Plans the subpaths that are surely strokes. They have no inside to keep, so they may be cut apart.

import { lastPointOf, toContourSet, type Contour } from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { totalControlLengthOf } from '../curve/segment';
import { travelBetween } from './blend';
import { blendContours } from './blend-contours';
import type { MorphContext } from './context';
import { drawOnTrack, findAnchor } from './draw-on';
import { massDistributionOf } from './mass-distribution';
import { blendRotated, motionOf } from './motion';
import { pairSubpaths } from './pair-subpaths';
import { strandTracksOf } from './strands';
import { contourIndexOf, findStretches, type Stretch } from './stretches';
import { readSubpath, type Subpath } from './subpaths';
import { narrowSymmetry, type Symmetry } from './symmetry';
import { blendTrack, type MorphEnd, type Track } from './track';
import { axesAt, cutToWedge, liesOnAxis, unfoldTrack } from './wedge';

/**
 * Beside shared parts, a stroke turns into another only if its points travel less than this share of
 * the two lengths. Otherwise it is withdrawn, and the other is drawn on.
 */
const MAX_RELATIVE_TRAVEL = 0.3;
/** A stroke that is within this share of another's length is likely the same thing, and may go far. */
const SAME_LENGTH_SHARE = 0.1;

/** A stroke that leaves an axis of symmetry must become two. That costs as much as a move by this many radii. */
const DOUBLING_COST = 2;

/** How many tolerances a stroke that shares nothing may be from one that does, and still be a part of it. */
const LOOSE_TOLERANCE = 3;

/** The directions of the second stroke in which the most ends stay on their axis of symmetry. */
function directionsFor(from: Contour, to: Contour, symmetry?: Symmetry): boolean[] {
  if (!symmetry || from.closed || to.closed) return [false, true];
  const [a, b] = [from, to].map((contour) =>
    [contour.start, lastPointOf(contour)].map((point) => axesAt(symmetry, point)),
  );
  const [forwards, backwards] = [b, [b[1], b[0]]].map(
    (ends) => ends.filter((axes, end) => axes.some((axis) => a[end].includes(axis))).length,
  );
  return forwards === backwards ? [false, true] : [backwards > forwards];
}

function pairTrack(from: Subpath, to: Subpath, context: MorphContext): Track {
  const hasClose = from.contour.closed && to.contour.closed;
  if (context.mayRotate && !context.symmetry) {
    const motion = motionOf([from], [to], [], true);
    if (motion.rotation) {
      return blendTrack(blendRotated(from, to, motion, [], false), hasClose, motion.rotation);
    }
  }
  const directions = directionsFor(from.contour, to.contour, context.symmetry);
  return blendTrack(blendContours(from.contour, to.contour, { directions }, context), hasClose);
}

function isWorthMorphing(track: Track, from: Subpath, to: Subpath): boolean {
  const [start, end] = [0, 1].map((t) => track.at(t));
  const lengths = [from, to].map(({ contour }) => totalControlLengthOf(contour.segments));
  if (Math.min(...lengths) > (1 - SAME_LENGTH_SHARE) * Math.max(...lengths)) return true;
  const meanTravel = travelBetween(start, end) / (Math.max(...lengths) || 1);
  return meanTravel <= MAX_RELATIVE_TRAVEL * 2 * Math.sqrt(lengths[0] * lengths[1]);
}

/** The strokes that share nothing turn into each other, as far as they go round. */
function planUnshared(sides: Contour[][], context: MorphContext): Track[] {
  const [from, to] = sides.map((contours) => contours.map((contour) => readSubpath(contour, 0)));
  const [massA, massB] = sides.map(massDistributionOf);
  const alignment = { from: context.hasShared ? massB : massA, to: massB, angle: 0 };
  const tracks: Track[] = [];
  const paired = new Set<Subpath>();
  const { symmetry } = context;
  const onAxis = new Set(
    [...from, ...to].filter(({ contour }) => symmetry && liesOnAxis(symmetry, contour)),
  );
  const extraCostOf = (a: Subpath, b: Subpath): number =>
    onAxis.has(a) === onAxis.has(b) ? 0 : DOUBLING_COST;
  for (const [a, b] of pairSubpaths(from, to, alignment, { extraCostOf })) {
    const track = pairTrack(a, b, context);
    if (context.hasShared && !isWorthMorphing(track, a, b)) continue;
    tracks.push(track);
    paired.add(a).add(b);
  }
  for (const [subpaths, collapsedAt] of [
    [from, 'to'],
    [to, 'from'],
  ] as const) {
    for (const { contour } of subpaths.filter((each) => !paired.has(each))) {
      tracks.push(newStrokeTrack(contour, collapsedAt, context));
    }
  }
  return tracks;
}

export function newStrokeTrack(
  contour: Contour,
  collapsedAt: MorphEnd,
  { ink, size }: MorphContext,
): Track {
  return drawOnTrack(
    contour,
    findAnchor(new MeasuredContour(contour), ink[collapsedAt], size),
    collapsedAt,
  );
}

function planCut(sides: Contour[][], context: MorphContext): Track[] {
  const measured = sides.map((contours) => contours.map((contour) => new MeasuredContour(contour)));
  const close = findStretches(measured[0], measured[1], context.tolerance);
  const sharersAmong = (list: Stretch[]): Set<number>[] =>
    [0, 1].map((side) => new Set(list.map((each) => contourIndexOf(each, side))));
  // A part that was redrawn by eye is only near its original, and should not be withdrawn and drawn again.
  const [hasFrom, hasTo] = sharersAmong(close);
  const loose = close.length
    ? findStretches(measured[0], measured[1], LOOSE_TOLERANCE * context.tolerance).filter(
        ({ from, to }) => hasFrom.has(from) !== hasTo.has(to),
      )
    : [];
  const stretches = [...close, ...loose];
  const sharing = sharersAmong(stretches);
  const unshared = sides.map((contours, side) => contours.filter((_, i) => !sharing[side].has(i)));
  return [...strandTracksOf(measured, stretches, context), ...planUnshared(unshared, context)];
}

export function planStrokes(from: Contour[], to: Contour[], context: MorphContext): Track[] {
  const shapes = [from, to].map(toContourSet);
  // A line of symmetry of the whole paths need not be one of these parts of them.
  const symmetry = context.symmetry && narrowSymmetry(context.symmetry, shapes);
  if (!symmetry) return planCut([from, to], { ...context, symmetry });
  const sides = [from, to].map((contours) =>
    contours.flatMap((contour) => cutToWedge(symmetry, contour)),
  );
  return planCut(sides, { ...context, symmetry }).flatMap((track) => unfoldTrack(symmetry, track));
}
