import { reverseContour, type Contour } from '../contours/contour';
import { FRACTION_EPSILON, MeasuredContour } from '../contours/measured-contour';
import type { XY } from '../curve/vector';
import type { Alignment } from './alignment';
import type { Blend } from './blend';
import type { MorphContext } from './context';
import { findCorrespondence, searchLattice, type ContourPair } from './correspondence';
import type { Knot } from './knots';
import { massDistributionOf } from './mass-distribution';
import { tangles } from './self-intersections';
import { endsOf, findStretches, keepsStretches, totalLengthOf, type Stretch } from './stretches';
import { blendTrack } from './track';

/** How two contours are to be blended. */
export interface BlendOptions {
  /** For each direction that the second may run in, whether that is backwards. */
  directions: boolean[];
  /** By default, centre on centre with no rotation. */
  alignment?: Alignment;
}

/** Stretches that are less than this share of a contour are not worth a self-intersection. */
const MIN_SHARE_FOR_TANGLE = 0.2;

/** Of the stretches that run forwards, the longest that come in the same order on both contours. */
function orderedStretchesOf({ a, b }: ContourPair, tolerance: number): Stretch[] {
  const stretches = findStretches([a], [b], tolerance).filter(({ direction }) => direction > 0);
  const rangeOf = (stretch: Stretch, side: number): XY => {
    const [first, last] = endsOf(stretch, side);
    const offset = first - stretches[0].knots[0][side];
    const start = [a, b][side].closed ? offset - Math.floor(offset) : offset;
    return [start, start + last - first];
  };
  const precedes = (p: Stretch, q: Stretch): boolean =>
    [0, 1].every((side) => rangeOf(p, side)[1] <= rangeOf(q, side)[0] && rangeOf(q, side)[1] <= 1);
  const ordered: Stretch[] = [];
  for (const stretch of stretches) {
    if (ordered.every((other) => precedes(other, stretch) || precedes(stretch, other))) {
      ordered.push(stretch);
    }
  }
  return ordered;
}

/** The ends of stretches, as fractions that the lattice finds again. */
function constraintsOf({ a, b }: ContourPair, stretches: Stretch[]): Knot[] {
  const snap = ({ closed, vertexFractions }: MeasuredContour, fraction: number): number => {
    const wrapped = closed ? fraction - Math.floor(fraction) : fraction;
    const vertex =
      vertexFractions.find((each) => Math.abs(each - wrapped) < FRACTION_EPSILON) ?? wrapped;
    return closed ? vertex % 1 : vertex;
  };
  return stretches
    .flatMap(({ knots }) => [knots[0], knots[knots.length - 1]])
    .map(([p, q]) => [snap(a, p), snap(b, q)]);
}

/** The best blend of two contours in which the stretches that they share stay still. */
export function blendContours(
  from: Contour,
  to: Contour,
  options: BlendOptions,
  { tolerance }: MorphContext,
): Blend {
  const a = new MeasuredContour(from);
  const alignment = options.alignment ?? {
    from: massDistributionOf([from]),
    to: massDistributionOf([to]),
    angle: 0,
  };
  const candidates = options.directions.map((backwards): ContourPair => ({
    a,
    b: new MeasuredContour(backwards ? reverseContour(to) : to),
    alignment,
    constraints: [],
    unrotate: (xy) => xy,
  }));
  const free = findCorrespondence(candidates);
  if (from.closed !== to.closed) return free;

  const [{ pair, stretches }] = candidates
    .map((each) => ({ pair: each, stretches: orderedStretchesOf(each, tolerance) }))
    .sort((p, q) => totalLengthOf(q.stretches) - totalLengthOf(p.stretches));
  // A bar that grows keeps its corners best if its sides slide along themselves.
  if (!stretches.length || keepsStretches([blendTrack(free, false)], stretches, [a], tolerance)) {
    return free;
  }
  const pinned = searchLattice({
    ...pair,
    constraints: constraintsOf(pair, stretches),
    fixedRuns: stretches.map(({ knots }) => knots),
  })?.[0];
  if (!pinned) return free;
  const isMinor =
    totalLengthOf(stretches) < MIN_SHARE_FOR_TANGLE * Math.min(a.length, pair.b.length);
  return from.closed && isMinor && tangles(pinned) && !tangles(free) ? free : pinned;
}
