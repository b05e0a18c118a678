import { endOf, hasLength, isLine, lineBetween, pointsOf, type Segment } from '../curve/segment';
import { distanceToLine, magnitude, type XY } from '../curve/vector';
import { closeContour, contourFromSegments, type Contour } from './contour';

/** A point is on a line if it is within this fraction of their coordinates, which is rounding. */
const ROUNDING_EPSILON = 1e-13;

/** Whether the points lie on the line from the first to the last, in order. */
function isStraight(points: XY[]): boolean {
  const [start, end] = [points[0], points[points.length - 1]];
  const epsilon = ROUNDING_EPSILON * (magnitude(start) + magnitude(end));
  // A cubic whose handles are anywhere on its chord never turns back.
  return points.every((p) => distanceToLine(p, start, end) <= epsilon);
}

/** The one line that two segments make, if they do. */
function mergeLines(a: Segment | undefined, b: Segment): Segment | undefined {
  if (!a || !isLine(a) || !isLine(b)) return undefined;
  return isStraight(pointsOf([...a, ...endOf(b)])) ? lineBetween(a, endOf(b)) : undefined;
}

/** The same contour with no empty segment, no straight curve, and no vertex inside a line. */
export function reduceContour(contour: Contour): Contour {
  const kept: Segment[] = [];
  for (const source of contour.segments.filter(hasLength)) {
    const segment = isStraight(pointsOf(source)) ? lineBetween(source, endOf(source)) : source;
    const merged = mergeLines(kept.at(-1), segment);
    if (merged) kept[kept.length - 1] = merged;
    else kept.push(segment);
  }
  // A dot is drawn, and stays.
  if (!kept.length) {
    const dot = closeContour({ ...contour, segments: [] });
    return contour.segments.length ? { ...dot, closed: contour.closed } : contour;
  }
  const seam = contour.closed && kept.length > 2 ? mergeLines(kept.at(-1), kept[0]) : undefined;
  return contourFromSegments(seam ? [...kept.slice(1, -1), seam] : kept, contour.closed);
}
