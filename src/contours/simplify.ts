import { fitCubic, fitLine } from '../curve/fit-points';
import { chordCountFor, pointOn, type Segment } from '../curve/segment';
import type { XY } from '../curve/vector';
import { contourFromSegments, type Contour } from './contour';
import { jointsOf } from './detect-corners';

/** The fraction of the tolerance that is spent on reading curves as polylines. */
const FLATTENING_FRACTION = 1 / 16;

/** The most chords that one curve is read as, which bounds the time. */
const MAX_CHORDS = 1000;

/**
 * In noise a short fit may fail where a longer one holds, so this many failures are passed over.
 */
const MAX_MISSES = 2;

/**
 * The most segments, up to `limit`, that `fit` takes as one, and that one. It doubles, then halves.
 */
function longestFit(
  limit: number,
  fit: (count: number) => Segment | undefined,
): [count: number, segment?: Segment] {
  let best: Segment | undefined;
  let bestCount = 1;
  let failedCount = limit + 1;
  let misses = 0;
  while (failedCount - bestCount > 1) {
    const doubling = failedCount > limit;
    const count = doubling
      ? Math.min(2 * bestCount * 2 ** misses, limit)
      : (bestCount + failedCount) >> 1;
    const segment = fit(count);
    if (segment) {
      best = segment;
      bestCount = count;
      misses = 0;
    } else if (doubling && count < limit && misses < MAX_MISSES) {
      misses++;
    } else {
      failedCount = count;
    }
  }
  return [bestCount, best];
}

/**
 * Replaces each run of segments that one line or cubic can stand for. The vertices that are left
 * are the contour's own, and there are never more of them. It must have no empty segment.
 */
export function simplifyContour(contour: Contour, tolerance: number): Contour {
  const { segments } = contour;
  if (segments.length < 2) return contour;
  const joints = jointsOf(contour, tolerance);

  const points = [contour.start];
  const firstPoints = [0];
  for (const segment of segments) {
    const chords = Math.min(chordCountFor(segment, FLATTENING_FRACTION * tolerance), MAX_CHORDS);
    for (let i = 1; i <= chords; i++) points.push(pointOn(segment, i / chords));
    firstPoints.push(points.length - 1);
  }
  const allowed = (1 - 2 * FLATTENING_FRACTION) * tolerance;

  const kept: Segment[] = [];
  for (let i = 0, nextFixed = 0; i < segments.length;) {
    while (nextFixed <= i || (nextFixed < segments.length && !joints[nextFixed].fixed)) nextFixed++;
    const run = (count: number): XY[] => points.slice(firstPoints[i], firstPoints[i + count] + 1);
    // A line in place of a smooth run would leave kinks, so it must go from corner to corner.
    const mayBeLine = joints[i].corner && joints[nextFixed].corner && nextFixed > i + 1;
    const line = mayBeLine ? fitLine(run(nextFixed - i), allowed) : undefined;
    const [count, segment = segments[i]] = line
      ? [nextFixed - i, line]
      : longestFit(nextFixed - i, (n) =>
          fitCubic(run(n), joints[i].ahead, joints[i + n].back, allowed),
        );
    kept.push(segment);
    i += count;
  }
  return contourFromSegments(kept, contour.closed);
}
