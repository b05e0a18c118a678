import { fitCubic, fitLine } from '../curve/fit-points';
import { chordCountFor, pointOn, type Segment } from '../curve/segment';
import type { XY } from '../curve/vector';
import { contourFromSegments, type Contour } from './contour';
import { jointsOf } from './detect-corners';

/** The fraction of the tolerance that is spent on reading curves as polylines. */
const FLATTENING_FRACTION = 1 / 16;

/** The most segments, up to `limit`, that `fit` takes as one, and that one. It doubles, then halves. */
function longestFit(
  limit: number,
  fit: (count: number) => Segment | undefined,
): [number, Segment?] {
  let best: [number, Segment?] = [1];
  for (let failed = limit + 1, misses = 0; failed - best[0] > 1;) {
    const count =
      failed > limit ? Math.min(2 * best[0] * 2 ** misses, limit) : (best[0] + failed) >> 1;
    const segment = fit(count);
    if (segment) [best, misses] = [[count, segment], 0];
    // In noise a short fit may fail where a longer one holds.
    else if (failed > limit && count < limit && misses < 2) misses++;
    else failed = count;
  }
  return best;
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
    const chords = Math.min(chordCountFor(segment, FLATTENING_FRACTION * tolerance), 1000);
    for (let i = 1; i <= chords; i++) points.push(pointOn(segment, i / chords));
    firstPoints.push(points.length - 1);
  }
  const allowed = (1 - 2 * FLATTENING_FRACTION) * tolerance;

  const kept: Segment[] = [];
  for (let i = 0, stop = 0; i < segments.length;) {
    while (stop <= i || (stop < segments.length && !joints[stop].fixed)) stop++;
    const run = (count: number): XY[] => points.slice(firstPoints[i], firstPoints[i + count] + 1);
    // A line in place of a smooth run would leave kinks, so it must go from corner to corner.
    const line =
      joints[i].corner && joints[stop].corner && stop > i + 1 && fitLine(run(stop - i), allowed);
    const [count, segment = segments[i]] = line
      ? [stop - i, line]
      : longestFit(stop - i, (n) => fitCubic(run(n), joints[i].ahead, joints[i + n].back, allowed));
    kept.push(segment);
    i += count;
  }
  return contourFromSegments(kept, contour.closed);
}
