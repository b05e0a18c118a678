import { nearestOn } from './nearest';
import { bulgeOf, derivativeOn, endOf, pointOn, slice, type Segment } from './segment';
import {
  clamp,
  cross,
  distance,
  dot,
  lerp,
  normalize,
  projectOntoLine,
  subtract,
  type XY,
} from './vector';

/** Where two segments meet: at `t` on the first and `u` on the second. */
export interface Contact {
  t: number;
  u: number;
  point: XY;
  /** It is an end of one of the two, and `point` is that end exactly. */
  vertex?: boolean;
  /** It is an end of a stretch that the two share. */
  shared?: boolean;
}

/** No symmetry of a drawing puts a third crossing at this share of the way between two others. */
export const OFF_CENTRE = 0.382;

/** The range that the control points cover in the direction (x, y). */
function shadowOf(segment: Segment, x: number, y: number): XY {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < segment.length; i += 2) {
    const along = segment[i] * x + segment[i + 1] * y;
    if (along < min) min = along;
    if (along > max) max = along;
  }
  return [min, max];
}

/** The room between two segments in the direction (x, y); negative if their shadows overlap. */
function roomBetween(a: Segment, b: Segment, x: number, y: number): number {
  const first = shadowOf(a, x, y);
  const second = shadowOf(b, x, y);
  return Math.max(first[0] - second[1], second[0] - first[1]);
}

/** Whether `b` is clear of the box that lies along the chord of `a`. */
function isClear(a: Segment, b: Segment, slack: number): boolean {
  const chord = normalize(subtract(endOf(a), a));
  const x = chord[0] || (chord[1] ? 0 : 1);
  const y = chord[1];
  return roomBetween(a, b, -y, x) > slack || roomBetween(a, b, x, y) > slack;
}

/** Halves the two until they are apart or as good as lines, and reports where those come closest. */
function narrow(
  a: Segment,
  b: Segment,
  slack: number,
  report: (t: number, u: number) => void,
): void {
  const visit = (p: Segment, t: number, dt: number, q: Segment, u: number, du: number): void => {
    if (isClear(p, q, slack) || isClear(q, p, slack)) return;
    const [bulgeP, bulgeQ] = [bulgeOf(p), bulgeOf(q)];
    if (Math.max(bulgeP, bulgeQ) > slack / 4) {
      for (const half of [0, 0.5]) {
        if (bulgeP > bulgeQ) visit(slice(p, half, half + 0.5), t + half * dt, dt / 2, q, u, du);
        else visit(p, t, dt, slice(q, half, half + 0.5), u + half * du, du / 2);
      }
      return;
    }
    const [endP, endQ] = [endOf(p), endOf(q)];
    const edge = subtract(endQ, q);
    const meeting = clamp(cross(subtract(q, p), edge) / cross(subtract(endP, p), edge) || 0);
    const alongQ = projectOntoLine(lerp(p, endP, meeting), q, endQ);
    const onQ = lerp(q, endQ, alongQ);
    const alongP = projectOntoLine(onQ, p, endP);
    if (distance(lerp(p, endP, alongP), onQ) <= slack) report(t + alongP * dt, u + alongQ * du);
  };
  visit(a, 0, 1, b, 0, 1);
}

/**
 * Newton's method from (t, u) to where the two cross, or with `touch` to where they are parallel:
 * at a tangency that is well conditioned, and the crossing is not. Nothing, if it leads away.
 */
function polish(a: Segment, b: Segment, start: XY, touch: boolean, slack: number): XY | undefined {
  let [t, u] = start;
  for (let step = 0, change = 1; step < 40 && change > 1e-14; step++) {
    const apart = subtract(pointOn(a, t), pointOn(b, u));
    const [va, vb] = [derivativeOn(a, t), derivativeOn(b, u)];
    const [f, ft, fu] = [dot(apart, va), dot(va, va), -dot(vb, va)];
    const [g, gt, gu] = touch
      ? [cross(va, vb), cross(derivativeOn(a, t, 2), vb), cross(va, derivativeOn(b, u, 2))]
      : [cross(va, apart), 0, -cross(va, vb)];
    const determinant = ft * gu - fu * gt;
    const du = (g * ft - f * gt) / determinant;
    t -= (f * gu - g * fu) / determinant;
    u -= du;
    change = Math.abs(du);
    if (!(Math.abs(t - start[0]) + Math.abs(u - start[1]) < 0.05)) return undefined;
  }
  [t, u] = [clamp(t), clamp(u)];
  return distance(pointOn(a, t), pointOn(b, u)) <= slack ? [t, u] : undefined;
}

/** The ends of `a` that lie on `b`, with `t` on `a`. */
function endsOn(a: Segment, b: Segment, slack: number): Contact[] {
  const found: Contact[] = [];
  for (const t of [0, 1]) {
    const point = pointOn(a, t);
    if (roomBetween(point, b, 1, 0) > slack || roomBetween(point, b, 0, 1) > slack) continue;
    const end = [0, 1].find((u) => distance(pointOn(b, u), point) <= slack);
    const [u, separation] = end === undefined ? nearestOn(b, point) : [end, 0];
    if (separation <= slack) found.push({ t, u, point, vertex: true });
  }
  return found;
}

/**
 * Every place at which two segments come within `slack` of each other, once: crossings, tangencies,
 * and the two ends of a shared stretch. Each segment must be monotone in x and in y.
 */
export function contactsOf(a: Segment, b: Segment, slack: number): Contact[] {
  const ends = [
    ...endsOn(a, b, slack),
    ...endsOn(b, a, slack).map((end) => ({ ...end, t: end.u, u: end.t })),
  ].sort((one, other) => one.u - other.u);
  const follows = (u: number, other: number, share: number): boolean =>
    nearestOn(a, pointOn(b, u + share * (other - u)))[1] <= 2 * slack;

  const [first, last] = [ends[0], ends[ends.length - 1]];
  const found = ends.slice(0, 1);
  if (first && distance(first.point, last.point) > 4 * slack) {
    found.push(last);
    if ([0.13, OFF_CENTRE, 0.59, 0.83].every((share) => follows(first.u, last.u, share))) {
      return found.map((end) => ({ ...end, shared: true }));
    }
    found.push(...ends.slice(1, -1));
  }
  // Monotone segments that stand side by side, as neighbours in a path do, meet only at their ends.
  if (first && Math.max(roomBetween(a, b, 1, 0), roomBetween(a, b, 0, 1)) >= 0) return found;

  narrow(a, b, slack, (...start) => {
    if (found.some(({ u }) => follows(u, start[1], OFF_CENTRE))) return;
    const [t, u] = polish(a, b, start, true, slack) ?? polish(a, b, start, false, slack) ?? start;
    // The shorter of the two has the more exact point.
    const point = distance(a, endOf(a)) < distance(b, endOf(b)) ? pointOn(a, t) : pointOn(b, u);
    found.push({ t, u, point });
  });
  return found;
}
