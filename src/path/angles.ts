import { memoize } from '../collections/memoize';
import {
  closeContour,
  contourSetOf,
  toContourSet,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { windingAt } from '../contours/monotone-pieces';
import { signedAreaAbout } from '../curve/moments';
import { controlLengthOf, hasLength, tangentOn, type Segment } from '../curve/segment';
import { addScaled, angleBetween } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { resolveVertex } from './segments-and-vertices';

/** A contour as it is filled. It is kept, since a caller asks for one vertex after another. */
const closedRingOf = /* @__PURE__ */ memoize(
  (contour: Contour): [ring: ContourSet, clockwise: boolean] => {
    const ring = closeContour(contour);
    return [toContourSet([ring]), signedAreaAbout(ring.segments, ring.start) >= 0];
  },
);

/** The first segment that has any length, from `index` on round a ring, by steps of `step`. */
function firstWithLength(segments: Segment[], index: number, step: number): Segment | undefined {
  for (let i = 0; i < segments.length; i++) {
    const segment = segments.at((index + step * i) % segments.length);
    if (segment && hasLength(segment)) return segment;
  }
  return undefined;
}

/**
 * Returns the inside angle at a vertex, from 0 to 360 degrees.
 *
 * The angle is measured on the inside of the vertex's own subpath. It is 180 where the outline is
 * smooth. An open subpath is treated as if it were closed.
 *
 * @param vertex - An index into {@link vertices}. A negative index counts from the end.
 *
 * @example
 * ```js
 * innerAngle('M0 0H10V10H0Z', 1); // 90
 * ```
 */
export function innerAngle(path: PathLike, vertex: number): number {
  const contourSet = contourSetOf(path);
  const [contour, index] = resolveVertex(contourSet, vertex);
  const [ring, clockwise] = closedRingOf(contourSet.contours[contour]);
  const before = firstWithLength(ring.segments, index - 1, -1);
  const after = firstWithLength(ring.segments, index, 1);
  if (!before || !after) return 180;
  const arriving = tangentOn(before, 1);
  const turn = angleBetween(arriving, tangentOn(after, 0));
  if (Math.abs(turn) > 180 - 1e-9) {
    // Past the tip of a notch lies the fill, and past that of a spike nothing.
    return windingAt(ring, addScaled(after, arriving, 1e-6 * controlLengthOf(after))) ? 360 : 0;
  }
  return clockwise ? 180 - turn : 180 + turn;
}

/**
 * Returns whether the {@link innerAngle} at a vertex is less than 180 degrees.
 *
 * @example
 * ```js
 * isConvexAt('M0 0H10V10H0Z', 1); // true
 * ```
 */
export function isConvexAt(path: PathLike, vertex: number): boolean {
  return innerAngle(path, vertex) < 180 - 1e-9;
}
