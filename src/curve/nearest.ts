import type { SegmentPosition } from './arc-length-table';
import { norm } from './bezier';
import { findRoots, type Polynomial } from './roots';
import { endOf, isLine, pointOn, polynomialOf, type Segment } from './segment';
import { distance, projectOntoLine, type PointLike } from './vector';

/** The global minimum: it is at an end, or at a root of (B − point) · B′, and all are tried. */
export function nearestOn(segment: Segment, point: PointLike): [t: number, distance: number] {
  if (isLine(segment)) {
    const t = projectOntoLine(point, segment, endOf(segment));
    return [t, distance(pointOn(segment, t), point)];
  }
  const slope: Polynomial = new Array<number>(segment.length - 2).fill(0);
  for (let axis = 0; axis < 2; axis++) {
    const p = polynomialOf(segment, axis);
    p[0] -= point[axis];
    for (let i = 0; i < p.length; i++) {
      for (let k = 1; k < p.length; k++) slope[i + k - 1] += p[i] * k * p[k];
    }
  }
  let best: [number, number] = [0, distance(segment, point)];
  for (const t of [1, ...findRoots(slope)]) {
    const candidate = distance(pointOn(segment, t), point);
    if (candidate < best[1]) best = [t, candidate];
  }
  return best;
}

/** The distance, along one axis, from `value` to the range of a segment's control points. */
function distanceToRange(segment: Segment, axis: number, value: number): number {
  let min = Infinity;
  let max = -Infinity;
  for (let i = axis; i < segment.length; i += 2) {
    if (segment[i] < min) min = segment[i];
    if (segment[i] > max) max = segment[i];
  }
  return Math.max(min - value, value - max, 0);
}

/**
 * The nearest position on a list of segments, of which the first of equals wins. The nearest vertex
 * rules nearly all of them out, so for one question this is quicker than building a tree.
 */
export function nearestAmong(
  segments: Segment[],
  point: PointLike,
): [SegmentPosition, distance: number] {
  const position = { segment: 0, t: 0 };
  let minDistance = Infinity;
  let maxDistance = Infinity;
  for (const segment of segments) maxDistance = Math.min(maxDistance, distance(segment, point));
  for (let i = 0; i < segments.length; i++) {
    const across = distanceToRange(segments[i], 0, point[0]);
    if (
      across > maxDistance ||
      norm(across, distanceToRange(segments[i], 1, point[1])) > maxDistance
    ) {
      continue;
    }
    const [t, distance] = nearestOn(segments[i], point);
    if (distance >= minDistance) continue;
    position.segment = i;
    position.t = t;
    minDistance = distance;
    maxDistance = Math.min(maxDistance, distance);
  }
  return [position, minDistance];
}
