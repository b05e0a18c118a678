// A file with rounded numbers often has a tiny segment at a corner, most often the line that closes
// a subpath. Nobody sees it, but it would leave the corner no room for a fillet.

import { nearestOn } from '../curve/nearest';
import {
  controlLengthOf,
  endOf,
  hasLength,
  pointOn,
  startOf,
  tangentOn,
  totalControlLengthOf,
  turnBetween,
  withEnds,
  type Segment,
} from '../curve/segment';
import { addScaled, cross, distance, lerp, subtract, type XY } from '../curve/vector';
import type { Contour } from './contour';

/** A sliver is below this fraction of its contour's length, so the shape does not change to the eye. */
const MAX_SLIVER_PER_CONTOUR = 1e-3;

/** It is also below this fraction of the space between its neighbours: the end of a thin bar is not. */
const MAX_SLIVER_PER_SPACE = 0.05;

/** Neighbours that turn by fewer degrees than this make a step, which is kept, and not a corner. */
const MIN_CORNER_TURN = 5;

/** A step below this fraction of the longest sliver is only rounding, and goes too. */
const MAX_STEP_PER_SLIVER = 0.1;

/** Neighbours are moved by at most about this many times the gap, far less than their length. */
const MAX_CROSSING_PER_GAP = 4;

/** How far the middle of one segment is from the other, whichever of the two is nearer. */
function spaceBetween(a: Segment, b: Segment): number {
  return Math.min(nearestOn(a, pointOn(b, 0.5))[1], nearestOn(b, pointOn(a, 0.5))[1]);
}

/** Where the two tangents cross, so that lines keep their direction; halfway, if that is far off. */
function meetingPointOf(before: Segment, after: Segment): XY {
  const [from, to] = [endOf(before), startOf(after)];
  const [arriving, leaving] = [tangentOn(before, 1), tangentOn(after, 0)];
  const along = cross(subtract(to, from), leaving) / cross(arriving, leaving);
  const isNear = Math.abs(along) <= MAX_CROSSING_PER_GAP * distance(from, to);
  return isNear ? addScaled(from, arriving, along) : lerp(from, to, 0.5);
}

/**
 * The segments of a contour that have a length, less the slivers. A sliver is a row of segments that
 * is no longer than `maxLength` in all, and its two neighbours are moved to meet.
 */
export function segmentsWithoutSlivers(contour: Contour, maxLength: number): Segment[] {
  const given = contour.segments.filter(hasLength);
  const limit = Math.min(maxLength, MAX_SLIVER_PER_CONTOUR * totalControlLengthOf(given));
  const long = given.flatMap((segment, i) => (controlLengthOf(segment) > limit ? i : []));
  const segments = [...given];
  const slivers = new Set<number>();

  (contour.closed ? long : long.slice(0, -1)).forEach((before, k) => {
    const after = long[(k + 1) % long.length];
    const row: number[] = [];
    for (let i = (before + 1) % given.length; i !== after; i = (i + 1) % given.length) row.push(i);
    if (!row.length) return;
    const length = totalControlLengthOf(row.map((i) => given[i]));
    const isStep = Math.abs(turnBetween(given[before], given[after])) < MIN_CORNER_TURN;
    if (length > (isStep ? MAX_STEP_PER_SLIVER * limit : limit)) return;
    // The only long segment of a closed contour is a loop, and has room inside.
    const space = before === after ? Infinity : spaceBetween(given[before], given[after]);
    if (length > MAX_SLIVER_PER_SPACE * space) return;
    const vertex = meetingPointOf(given[before], given[after]);
    segments[before] = withEnds(segments[before], segments[before], vertex);
    segments[after] = withEnds(segments[after], vertex, endOf(segments[after]));
    for (const i of row) slivers.add(i);
  });
  return segments.filter((_, i) => !slivers.has(i));
}
