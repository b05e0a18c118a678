import { toFigure, type Figure } from '../contours/contour';
import { closest } from '../contours/monotone-pieces';
import {
  addScaled,
  angleBetween,
  directionAt,
  distance,
  perpendicular,
  subtract,
  type XY,
} from '../curve/vector';
import { massOf, type Mass } from './mass-distribution';
import type { Part } from './subpaths';

/** How one shape lies to another. */
export interface Pose {
  from: Mass;
  to: Mass;
  /** In degrees. */
  angle: number;
}

/** Symmetries of up to this order are told apart. */
const HIGHEST_ORDER = 36;
/** Shapes are alike if their outlines are this share of their radius apart, in the root mean square… */
const ALIKE = 0.04;
/** …and copies, but for rounding, at this. */
const COPIES = 0.002;
/** A larger turn must bring them this many times closer than a smaller one. */
const GAIN = 3;
/** The points at which the distance is measured, each way. */
const PROBES = 24;

export function turned(vector: XY, angle: number): XY {
  const [cos, sin] = directionAt(angle);
  return addScaled(addScaled([0, 0], vector, cos), perpendicular(vector), sin);
}

/** Where a point of the one shape is when that lies on the other. */
export function carry({ from, to, angle }: Pose, point: XY): XY {
  return addScaled(
    to.center,
    turned(subtract(point, from.center), angle),
    from.radius && to.radius / from.radius,
  );
}

/** Σ w r² (z / r)ᵏ for each order k, as complex numbers. A turn by θ multiplies each by exp(ikθ). */
function harmonicsOf({ center, radius, points }: Mass): XY[] {
  const sums = Array.from({ length: HIGHEST_ORDER }, (): XY => [0, 0]);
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

/** The turns that could lay one shape on the other: those that align their strongest harmonic. */
function anglesOf(from: Mass, to: Mass): number[] {
  const [a, b] = [from, to].map(harmonicsOf);
  const strengths = a.map((value, i) => Math.min(distance(value, [0, 0]), distance(b[i], [0, 0])));
  const best = strengths.indexOf(Math.max(...strengths));
  const order = best + 1;
  const base = angleBetween(a[best], b[best]);
  return Array.from({ length: order }, (_, i) => (((base + 360 * i) / order + 540) % 360) - 180);
}

/** The sum of the squared distances from some points of one shape, in a pose, to the other. It stops at `limit`. */
function missOf(pose: Pose, onto: Figure, limit: number): number {
  const { points } = pose.from;
  let sum = 0;
  for (let i = 0, weight = 0, taken = 0; i < points.length && sum <= limit; i += 3) {
    weight += points[i + 2] * PROBES;
    if (weight < taken + 0.5) continue;
    const count = Math.floor(weight + 0.5) - taken;
    sum +=
      count * (closest(onto, carry(pose, [points[i], points[i + 1]]))[2] / pose.to.radius) ** 2;
    taken += count;
  }
  return sum;
}

/**
 * How the parts `from` lie to the parts `to`, and whether they are alike so. The angle is the
 * least that makes them alike, with their pinned points together; 0, if none does.
 */
export function poseOf(
  from: Part[],
  to: Part[],
  pinned: XY[][],
  mayTurn: boolean,
): [pose: Pose, alike: boolean] {
  const [a, b] = [from, to].map((parts) => parts.map(({ contour }) => contour));
  const still = {
    from: from.length === 1 ? from[0].mass : massOf(a),
    to: to.length === 1 ? to[0].mass : massOf(b),
    angle: 0,
  };
  const figures = [toFigure(a), toFigure(b)];
  if (
    !mayTurn ||
    !still.from.radius ||
    !still.to.radius ||
    figures.some(({ segments }) => !segments.length)
  ) {
    return [still, false];
  }

  const asked = pinned.map(([p, q]) =>
    angleBetween(subtract(p, still.from.center), subtract(q, still.to.center)),
  );
  const angles = [0, ...asked.slice(0, 4), ...anglesOf(still.from, still.to)].sort(
    (p, q) => Math.abs(p) - Math.abs(q),
  );
  let best: Pose | undefined;
  let limit = 2 * PROBES * ALIKE ** 2;
  for (const angle of angles) {
    const pose = { ...still, angle };
    let miss = pinned.reduce(
      (sum, [p, q]) => sum + (distance(carry(pose, p), q) / still.to.radius) ** 2,
      0,
    );
    miss += missOf(pose, figures[1], limit - miss);
    miss += missOf({ from: still.to, to: still.from, angle: -angle }, figures[0], limit - miss);
    if (miss > limit) continue;
    best = pose;
    limit = miss / GAIN ** 2;
    if (miss < 2 * PROBES * COPIES ** 2) break;
  }
  return [best ?? still, Boolean(best)];
}
