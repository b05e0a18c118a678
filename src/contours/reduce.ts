import { endOf, lineBetween, pointsOf, sizeOf, type Segment } from '../curve/segment';
import { distance, distanceToLine, type XY } from '../curve/vector';
import { chain, closeUp, type Contour } from './contour';

/** A point is on a line if it is within this share of their coordinates, which is rounding. */
const ROUNDING = 1e-13;

/** Whether the points lie on the line from the first to the last, in order. */
function runsStraight(points: XY[]): boolean {
  const [start, end] = [points[0], points[points.length - 1]];
  const slack = ROUNDING * (distance(start, [0, 0]) + distance(end, [0, 0]));
  // A cubic whose handles are anywhere on its chord never turns back.
  return points.every((p) => distanceToLine(p, start, end) <= slack);
}

/** The one line that two segments make, if they do. */
function oneLine(a: Segment | undefined, b: Segment): Segment | undefined {
  const inLine = a?.length === 4 && b.length === 4 && runsStraight(pointsOf([...a, ...endOf(b)]));
  return inLine ? lineBetween(a, endOf(b)) : undefined;
}

/** The same outline with no empty segment, no straight curve, and no vertex inside a line. */
export function reduceContour(contour: Contour): Contour {
  const kept: Segment[] = [];
  for (const source of contour.segments.filter(sizeOf)) {
    const segment = runsStraight(pointsOf(source)) ? lineBetween(source, endOf(source)) : source;
    const merged = oneLine(kept.at(-1), segment);
    if (merged) kept[kept.length - 1] = merged;
    else kept.push(segment);
  }
  // A dot is drawn, and stays.
  if (!kept.length) {
    const dot = closeUp({ ...contour, segments: [] });
    return contour.segments.length ? { ...dot, closed: contour.closed } : contour;
  }
  const seam = contour.closed && kept.length > 2 && oneLine(kept.at(-1), kept[0]);
  return chain(seam ? [...kept.slice(1, -1), seam] : kept, contour.closed);
}
