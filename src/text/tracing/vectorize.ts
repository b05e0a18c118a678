import { fitCubic, fitLine } from '../../curve/fit-points';
import { degreeOf, type Segment } from '../../curve/segment';
import { angleBetween, distanceToLine, normalize, subtract, type XY } from '../../curve/vector';
import { CLOSE, MOVE, type PathData, segmentVerbFor } from '../../path-data/path-data';
import { stretchesOf } from './corners';
import { edgesIn } from './marching-squares';

/** How many pixels a segment may stray from the traced points. */
const TOLERANCE = 0.4;

/** A tangent is read over this many points to each side, which evens out the pixels' noise. */
const REACH = 5;

/** One point in this many is enough to fit a cubic to. */
const STRIDE = 4;

/** An edge of no more points is a speck, such as a notch leaves where it is thinner than a pixel. */
const SPECK = 12;

/** A cubic that turns further than this, in degrees, hardly ever fits a letter. */
const MAX_TURN = 135;

/** A quick test that spares most of the fits that would fail. */
function mayBeOneCubic(points: XY[]): boolean {
  const step = Math.max(points.length >> 3, 2 * REACH);
  let turn = 0;
  for (let i = step; i + step < points.length; i += step) {
    const [before, after] = [i, i + step].map((k) => subtract(points[k], points[k - step]));
    turn += Math.abs(angleBetween(before, after));
  }
  return turn < MAX_TURN;
}

/** Fits lines and cubics to a stretch of points. A tangent points into it; at a corner there is none. */
function fit(points: XY[], leave?: XY, arrive?: XY): Segment[] {
  const last = points.length - 1;
  const way = (from: number, to: number): XY => normalize(subtract(points[to], points[from]));
  if (last < STRIDE) return [[...points[0], ...points[last]]];
  const reach = Math.min(last, 2 * REACH);
  // A line in place of a smooth stretch would leave kinks, so it must go from corner to corner.
  const segment =
    (!leave && !arrive && fitLine(points, TOLERANCE)) ||
    (mayBeOneCubic(points) &&
      fitCubic(
        points.filter((_, i) => i % STRIDE === 0 || i === last),
        leave ?? way(0, reach),
        arrive ?? way(last, last - reach),
        TOLERANCE,
      ));
  if (segment) return [segment];

  // Splitting within the middle half bounds the depth.
  let [middle, most] = [last >> 1, 0];
  for (let i = last >> 2; i < 0.75 * last; i++) {
    const distance = distanceToLine(points[i], points[0], points[last]);
    if (distance > most) [middle, most] = [i, distance];
  }
  const near = Math.min(REACH, middle, last - middle);
  return [
    ...fit(points.slice(0, middle + 1), leave, way(middle + near, middle - near)),
    ...fit(points.slice(middle), way(middle - near, middle + near), arrive),
  ];
}

/** Fits a closed edge that has no corner. */
function fitLoop(points: XY[]): Segment[] {
  const [before, after] = [points[points.length - REACH], points[REACH]];
  return fit(
    [...points, points[0]],
    normalize(subtract(after, before)),
    normalize(subtract(before, after)),
  );
}

/** The ink of an antialiased picture as closed lines and cubics, in pixels. Its border must be empty. */
export function vectorize(picture: ImageData): PathData {
  const data: PathData = { verbs: [], xy: [] };
  for (const points of edgesIn(picture).filter(({ length }) => length > SPECK)) {
    const stretches = stretchesOf(points);
    const segments = stretches.length ? stretches.flatMap((each) => fit(each)) : fitLoop(points);
    data.verbs.push(MOVE, ...segments.map(degreeOf).map(segmentVerbFor), CLOSE);
    data.xy.push(...segments.flatMap((segment, i) => segment.slice(i && 2)));
  }
  return data;
}
