import { norm } from './bezier';
import { nearestOn } from './nearest';
import { chordErrorOf, derivativeOn, endOf, pointOn, type Segment, subsegment } from './segment';
import { clamp, cross, distance, dot, lerp, projectOntoLine, subtract, type XY } from './vector';

/** Where two segments meet: at `t` on the first and `u` on the second. */
export interface SegmentIntersection {
  t: number;
  u: number;
  point: XY;
  /** It is an end of one of the two, and `point` is that end exactly. */
  atVertex?: boolean;
  /** It is an end of an overlap, along which the two coincide. */
  overlapping?: boolean;
}

/**
 * No symmetry of a drawing puts a third crossing at this fraction of the way between two others.
 */
export const OFF_CENTRE = 0.382;

/** The farthest that the control points reach in the direction (x, y). */
function reachOf(segment: Segment, x: number, y: number): number {
  let max = -Infinity;
  for (let i = 0; i < segment.length; i += 2) {
    const along = segment[i] * x + segment[i + 1] * y;
    if (along > max) max = along;
  }
  return max;
}

/**
 * The distance between two segments in the direction (x, y); negative if their projections overlap.
 */
function separationAlong(a: Segment, b: Segment, x: number, y: number): number {
  return -Math.min(reachOf(a, -x, -y) + reachOf(b, x, y), reachOf(b, -x, -y) + reachOf(a, x, y));
}

/** Whether `b` is clear of the box that lies along the chord of `a`. */
function isSeparated(a: Segment, b: Segment, epsilon: number): boolean {
  const dx = a[a.length - 2] - a[0];
  const dy = a[a.length - 1] - a[1];
  const length = norm(dx, dy);
  // Any direction serves for a chord of no length.
  const x = length ? dx / length : 1;
  const y = length ? dy / length : 0;
  return separationAlong(a, b, -y, x) > epsilon || separationAlong(a, b, x, y) > epsilon;
}

/**
 * Halves the two until they are apart or as good as lines, and reports where those come closest.
 */
function findCandidates(
  a: Segment,
  b: Segment,
  epsilon: number,
  report: (t: number, u: number) => void,
): void {
  const visit = (p: Segment, t: number, dt: number, q: Segment, u: number, du: number): void => {
    if (isSeparated(p, q, epsilon) || isSeparated(q, p, epsilon)) return;
    const [errorP, errorQ] = [chordErrorOf(p), chordErrorOf(q)];
    if (Math.max(errorP, errorQ) > epsilon / 4) {
      for (const half of [0, 0.5]) {
        if (errorP > errorQ) {
          visit(subsegment(p, half, half + 0.5), t + half * dt, dt / 2, q, u, du);
        } else visit(p, t, dt, subsegment(q, half, half + 0.5), u + half * du, du / 2);
      }
      return;
    }
    const [endP, endQ] = [endOf(p), endOf(q)];
    const edge = subtract(endQ, q);
    const crossing = clamp(cross(subtract(q, p), edge) / cross(subtract(endP, p), edge) || 0);
    const alongQ = projectOntoLine(lerp(p, endP, crossing), q, endQ);
    const onQ = lerp(q, endQ, alongQ);
    const alongP = projectOntoLine(onQ, p, endP);
    if (distance(lerp(p, endP, alongP), onQ) <= epsilon) report(t + alongP * dt, u + alongQ * du);
  };
  visit(a, 0, 1, b, 0, 1);
}

/**
 * Newton's method from (t, u) to where the two cross, or with `tangency` to where they are
 * parallel: at a tangency that is well conditioned, and the crossing is not. Nothing, if it leads
 * away.
 */
function refineByNewton(
  a: Segment,
  b: Segment,
  start: XY,
  tangency: boolean,
  epsilon: number,
): XY | undefined {
  let [t, u] = start;
  for (let step = 0, change = 1; step < 40 && change > 1e-14; step++) {
    const difference = subtract(pointOn(a, t), pointOn(b, u));
    const [va, vb] = [derivativeOn(a, t), derivativeOn(b, u)];
    const [f, ft, fu] = [dot(difference, va), dot(va, va), -dot(vb, va)];
    const [g, gt, gu] = tangency
      ? [cross(va, vb), cross(derivativeOn(a, t, 2), vb), cross(va, derivativeOn(b, u, 2))]
      : [cross(va, difference), 0, -cross(va, vb)];
    const determinant = ft * gu - fu * gt;
    const du = (g * ft - f * gt) / determinant;
    t -= (f * gu - g * fu) / determinant;
    u -= du;
    change = Math.abs(du);
    if (!(Math.abs(t - start[0]) + Math.abs(u - start[1]) < 0.05)) return undefined;
  }
  t = clamp(t);
  u = clamp(u);
  return distance(pointOn(a, t), pointOn(b, u)) <= epsilon ? [t, u] : undefined;
}

/** The ends of `a` that lie on `b`, with `t` on `a`. */
function endsOn(a: Segment, b: Segment, epsilon: number): SegmentIntersection[] {
  const found: SegmentIntersection[] = [];
  for (const t of [0, 1]) {
    const point = pointOn(a, t);
    if (isSeparated(point, b, epsilon) || isSeparated(b, point, epsilon)) {
      continue;
    }
    const end = [0, 1].find((u) => distance(pointOn(b, u), point) <= epsilon);
    const [u, separation] = end === undefined ? nearestOn(b, point) : [end, 0];
    if (separation <= epsilon) found.push({ t, u, point, atVertex: true });
  }
  return found;
}

/**
 * Every point at which two segments come within `epsilon` of each other, once: crossings,
 * tangencies, and the two ends of an overlap. Each segment must be monotone in x and in y.
 */
export function intersectSegments(a: Segment, b: Segment, epsilon: number): SegmentIntersection[] {
  const ends = [
    ...endsOn(a, b, epsilon),
    ...endsOn(b, a, epsilon).map((end) => ({ ...end, t: end.u, u: end.t })),
  ].sort((one, other) => one.u - other.u);
  const overlapsAt = (u: number, other: number, fraction: number): boolean =>
    nearestOn(a, pointOn(b, u + fraction * (other - u)))[1] <= 2 * epsilon;

  const [first, last] = [ends[0], ends[ends.length - 1]];
  const found = ends.slice(0, 1);
  if (first && distance(first.point, last.point) > 4 * epsilon) {
    found.push(last);
    if ([0.13, OFF_CENTRE, 0.59, 0.83].every((fraction) => overlapsAt(first.u, last.u, fraction))) {
      return found.map((end) => ({ ...end, overlapping: true }));
    }
    found.push(...ends.slice(1, -1));
  }
  // Monotone segments that stand side by side, as neighbours in a path do, meet only at their ends.
  if (first && Math.max(separationAlong(a, b, 1, 0), separationAlong(a, b, 0, 1)) >= 0) {
    return found;
  }

  findCandidates(a, b, epsilon, (...start) => {
    if (found.some(({ u }) => overlapsAt(u, start[1], OFF_CENTRE))) return;
    const [t, u] =
      refineByNewton(a, b, start, true, epsilon) ??
      refineByNewton(a, b, start, false, epsilon) ??
      start;
    // The shorter of the two has the more exact point.
    const point = distance(a, endOf(a)) < distance(b, endOf(b)) ? pointOn(a, t) : pointOn(b, u);
    found.push({ t, u, point });
  });
  return found;
}
