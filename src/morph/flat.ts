import {
  contourFromSegments,
  contoursToPathData,
  extentOfContours,
  type Contour,
} from '../contours/contour';
import { transformContours } from '../contours/crop';
import { extrema } from '../curve/bezier';
import { alignXAxis, applyMatrix, invert } from '../curve/matrix';
import { signedAreaAbout } from '../curve/moments';
import { degreeOf, pointsOf, startOf, subsegment } from '../curve/segment';
import {
  clamp,
  distance,
  distanceToLine,
  divideOrZero,
  dot,
  lerp,
  normalize,
  subtract,
  type XY,
} from '../curve/vector';
import type { PathData } from '../path-data/path-data';
import { blendThrough, type Blend } from './blend';

/** A contour is flat if it is thinner than this share of its length. */
const MAX_THICKNESS = 1e-4;

/** The two ends of a closed contour that goes along one line and back; nothing, if it does not. */
function spanOfFlat(contour: Contour): XY[] | undefined {
  const { segments, closed } = contour;
  const points = segments.flatMap(pointsOf);
  const farthestFrom = (origin: XY): XY =>
    points.reduce((best, point) =>
      distance(point, origin) > distance(best, origin) ? point : best,
    );
  if (!closed || !points.length) return undefined;
  const start = farthestFrom(points[0]);
  const end = farthestFrom(start);
  const limit = MAX_THICKNESS * distance(start, end);
  const isFlat = limit > 0 && points.every((point) => distanceToLine(point, start, end) <= limit);
  if (!isFlat) return undefined;
  // A curve does not reach its control points.
  const fromLine = alignXAxis(normalize(subtract(end, start)), start);
  const [min, , max] = extentOfContours(transformContours([contour], invert(fromLine)));
  return pointsOf(applyMatrix(fromLine, [min, 0, max, 0]));
}

/** A contour, and the same commands pressed straight on to a line so that they cover it twice. */
function pressOnto([start, end]: XY[], contour: Contour): [pressed: PathData, whole: PathData] {
  const direction = normalize(subtract(end, start));
  const toLine = invert(alignXAxis(direction));
  // Once it is split where it turns back, the contour's vertices span all of it.
  const pieces = contour.segments.flatMap((segment) => {
    const turns = extrema(applyMatrix(toLine, segment), 0, degreeOf(segment), 0);
    const cuts = [0, ...turns.filter((t) => t > 1e-6 && t < 1 - 1e-6).sort((p, q) => p - q), 1];
    return cuts.slice(1).map((cut, i) => subsegment(segment, cuts[i], cut));
  });
  const along = pieces.map((piece) => dot(startOf(piece), direction));
  const min = along.reduce((p, q) => Math.min(p, q));
  const max = along.reduce((p, q) => Math.max(p, q));
  const first = along.indexOf(min);
  const whole = contoursToPathData([
    contourFromSegments([...pieces.slice(first), ...pieces.slice(0, first)]),
  ]);
  const shares = pointsOf(whole.xy).map((point) =>
    clamp(divideOrZero(dot(point, direction) - min, max - min)),
  );
  // An overhang starts as a point, so that the line is run once each way and no more.
  const turn = shares.indexOf(shares.reduce((p, q) => Math.max(p, q)));
  for (let i = 1; i < shares.length; i++) {
    shares[i] = (i <= turn ? Math.max : Math.min)(shares[i], shares[i - 1]);
  }
  const xy = shares.flatMap((share) => lerp(start, end, share));
  return [{ verbs: whole.verbs, xy }, whole];
}

/** The blend in which a closed contour of no area grows straight out of itself, if one is flat. */
export function blendFlat(from: Contour, to: Contour): Blend | undefined {
  const [spanA, spanB] = [from, to].map(spanOfFlat);
  if (spanA && !spanB && enclosesArea(to)) return blendThrough(...pressOnto(spanA, to));
  if (!spanB || spanA || !enclosesArea(from)) return undefined;
  const [pressed, whole] = pressOnto(spanB, from);
  return blendThrough(whole, pressed);
}

function enclosesArea({ segments, start, closed }: Contour): boolean {
  return closed && signedAreaAbout(segments, start) !== 0;
}
