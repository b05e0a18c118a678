import { toContourSet, type ContourSet } from '../contours/contour';
import { nearestPiece } from '../contours/monotone-pieces';
import {
  addScaled,
  angleBetween,
  distance,
  divideOrZero,
  magnitude,
  rotateVector,
  subtract,
  type XY,
} from '../curve/vector';
import { massDistributionOf, type MassDistribution } from './mass-distribution';
import type { Subpath } from './subpaths';

/** The similarity transform that lays one path on another: centre on centre, radius to radius. */
export interface Alignment {
  from: MassDistribution;
  to: MassDistribution;
  /** In degrees. */
  angle: number;
}

/** How alike two paths are, once they are aligned. */
export type Likeness = 'copy' | 'similar' | 'unlike';

/** Symmetries of up to this order are told apart. */
const MAX_SYMMETRY_ORDER = 36;
/**
 * Paths are similar if their contours are this fraction of their radius apart, in the root mean
 * square…
 */
const MAX_SIMILAR_ERROR = 0.04;
/** …and copies, but for rounding, at this. */
const MAX_COPY_ERROR = 0.002;
/** A larger rotation must bring them this many times closer than a smaller one. */
const MIN_IMPROVEMENT = 3;
/** A path whose harmonics are all weaker than this is round, and has no axes of its own. */
const MIN_HARMONIC = 2e-3;
/** The points at which the distance is measured, each way. */
const PROBE_COUNT = 24;

/** Where a point of the one path is when that lies on the other. */
export function applyAlignment({ from, to, angle }: Alignment, point: XY): XY {
  return addScaled(
    to.center,
    rotateVector(subtract(point, from.center), angle),
    divideOrZero(to.radius, from.radius),
  );
}

/**
 * Σ w r² (z / r)ᵏ for each order k, as complex numbers. A rotation by θ multiplies each by
 * exp(ikθ).
 */
function harmonicsOf({ center, radius, points }: MassDistribution): XY[] {
  const sums = Array.from({ length: MAX_SYMMETRY_ORDER }, (): XY => [0, 0]);
  for (let i = 0; i < points.length; i += 3) {
    const r = distance([points[i], points[i + 1]], center) || 1;
    const cos = (points[i] - center[0]) / r;
    const sin = (points[i + 1] - center[1]) / r;
    let x = points[i + 2] * (r / radius) ** 2;
    let y = 0;
    for (const sum of sums) {
      const next = x * cos - y * sin;
      y = x * sin + y * cos;
      x = next;
      sum[0] += x;
      sum[1] += y;
    }
  }
  return sums;
}

/**
 * The rotations that could lay one path on the other: those that align their strongest harmonic.
 */
function candidateAnglesOf(from: MassDistribution, to: MassDistribution): number[] {
  const [a, b] = [from, to].map(harmonicsOf);
  const strengths = a.map((value, i) => Math.min(magnitude(value), magnitude(b[i])));
  const best = strengths.indexOf(Math.max(...strengths));
  const order = best + 1;
  const base = angleBetween(a[best], b[best]);
  return Array.from({ length: order }, (_, i) => wrapDegrees((base + 360 * i) / order));
}

/** The directions of the axes that a path could be symmetric about: those of its strongest harmonic. */
export function candidateAxesOf(mass: MassDistribution): number[] {
  const harmonics = harmonicsOf(mass);
  const strengths = harmonics.map(magnitude);
  const order = strengths.indexOf(Math.max(...strengths)) + 1;
  if (strengths[order - 1] < MIN_HARMONIC) return [];
  const base = angleBetween([1, 0], harmonics[order - 1]);
  return Array.from({ length: order }, (_, i) => (base + 180 * i) / order);
}

/** The same angle, from -180 to 180. */
function wrapDegrees(angle: number): number {
  return ((angle + 540) % 360) - 180;
}

/**
 * The sum of the squared distances from some points of one path, once aligned, to the other. It
 * stops at `limit`.
 */
function squaredErrorOf(alignment: Alignment, onto: ContourSet, limit: number): number {
  const { points } = alignment.from;
  let sum = 0;
  for (let i = 0, weight = 0, taken = 0; i < points.length && sum <= limit; i += 3) {
    weight += points[i + 2] * PROBE_COUNT;
    if (weight < taken + 0.5) continue;
    const count = Math.floor(weight + 0.5) - taken;
    const [, , separation] = nearestPiece(
      onto,
      applyAlignment(alignment, [points[i], points[i + 1]]),
    );
    sum += count * (separation / alignment.to.radius) ** 2;
    taken += count;
  }
  return sum;
}

/** Lays some subpaths on others without a rotation. */
export function unrotatedAlignmentOf(from: Subpath[], to: Subpath[]): Alignment {
  const massOf = (subpaths: Subpath[]): MassDistribution =>
    subpaths.length === 1
      ? subpaths[0].mass
      : massDistributionOf(subpaths.map(({ contour }) => contour));
  return { from: massOf(from), to: massOf(to), angle: 0 };
}

/**
 * The alignment of the subpaths `from` with the subpaths `to`, and how alike they are in it.
 * The angle is the least that makes them similar, with each pair of `requiredPoints` together; 0,
 * if none does.
 */
export function findAlignment(
  from: Subpath[],
  to: Subpath[],
  requiredPoints: XY[][],
  mayRotate: boolean,
): [alignment: Alignment, likeness: Likeness] {
  const unrotated = unrotatedAlignmentOf(from, to);
  const contourSets = [from, to].map((subpaths) =>
    toContourSet(subpaths.map(({ contour }) => contour)),
  );
  if (
    !unrotated.from.radius ||
    !unrotated.to.radius ||
    contourSets.some(({ segments }) => !segments.length)
  ) {
    return [unrotated, 'unlike'];
  }

  const requiredAngles = requiredPoints.map(([p, q]) =>
    angleBetween(subtract(p, unrotated.from.center), subtract(q, unrotated.to.center)),
  );
  const turns = mayRotate
    ? [...requiredAngles.slice(0, 4), ...candidateAnglesOf(unrotated.from, unrotated.to)]
    : [];
  const angles = [0, ...turns].sort((p, q) => Math.abs(p) - Math.abs(q));
  let best: Alignment | undefined;
  let limit = 2 * PROBE_COUNT * MAX_SIMILAR_ERROR ** 2;
  for (const angle of angles) {
    const alignment = { ...unrotated, angle };
    let error = requiredPoints.reduce(
      (sum, [p, q]) => sum + (distance(applyAlignment(alignment, p), q) / unrotated.to.radius) ** 2,
      0,
    );
    error += squaredErrorOf(alignment, contourSets[1], limit - error);
    error += squaredErrorOf(
      { from: unrotated.to, to: unrotated.from, angle: -angle },
      contourSets[0],
      limit - error,
    );
    if (error > limit) continue;
    best = alignment;
    limit = error / MIN_IMPROVEMENT ** 2;
    if (error < 2 * PROBE_COUNT * MAX_COPY_ERROR ** 2) return [alignment, 'copy'];
  }
  return best ? [best, 'similar'] : [unrotated, 'unlike'];
}
