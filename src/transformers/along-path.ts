import { checkChoice, checkOptions, throwArgumentError } from '../checks/arguments';
import { checkBox, checkNumber } from '../checks/geometry';
import { singleContourOf } from '../contours/contour';
import { splitAtStationaryPoints } from '../contours/cusps';
import { MeasuredContour } from '../contours/measured-contour';
import type { Box } from '../curve/extent';
import { inverseArcLength } from '../curve/inverse-arc-length';
import { pointOn, tangentOn } from '../curve/segment';
import {
  addScaled,
  angleBetween,
  clamp,
  directionAt,
  perpendicular,
  RADIANS_PER_DEGREE,
  scaleBy,
  subtract,
  type XY,
} from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { movedTo, type Bend } from './move-point';

/** The options of {@link alongPath}. */
export interface AlongPathOptions {
  /**
   * With `'stretch'`, the drawing becomes as long as the spine. With `'keep'`, it keeps its width.
   *
   * @defaultValue `'stretch'`
   */
  fit?: 'stretch' | 'keep';
  /**
   * The distance along the spine at which the drawing starts.
   *
   * @defaultValue 0
   */
  offset?: number;
}

/** A corner of the spine, across which the normal is led from one side to the other. */
interface SpineCorner {
  /** The length along the spine. */
  at: number;
  /** What is added to the normal there, before it and after it, to make both the miter. */
  before: XY;
  after: XY;
  /** The length over which that would fade out, if no other corner were near. */
  fadeLength: number;
}

/** A miter is at most this many times as long as the normal. */
const MITER_LIMIT = 2;

function cornerOf(arriving: XY, leaving: XY, at: number, height: number): SpineCorner {
  const half = angleBetween(arriving, leaving) / 2;
  const [cos, sin] = directionAt(half);
  const [from, to] = [perpendicular(arriving), perpendicular(leaving)];
  const length = Math.min(1 / Math.abs(cos), MITER_LIMIT);
  const miter = addScaled(scaleBy(from, length * cos), arriving, -length * sin);
  // The inner edge folds unless the fade takes the height times tan(half), or more.
  const fadeLength =
    2 * height * clamp(Math.abs(Math.tan(half * RADIANS_PER_DEGREE)), 0.5, MITER_LIMIT);
  return { at, before: subtract(miter, from), after: subtract(miter, to), fadeLength };
}

/** For each segment, the corners before and after its smooth run. An open end is one too. */
function cornersAround(
  { segments, table, length, closed }: MeasuredContour,
  height: number,
): SpineCorner[][] {
  const last = segments.length - 1;
  const [start, end] = [tangentOn(segments[0], 0), tangentOn(segments[last], 1)];
  const afterEnd = closed ? start : end;
  let pair = [cornerOf(closed ? end : start, start, 0, height)];
  return segments.map((points, segment) => {
    const current = pair;
    const arriving = tangentOn(points, 1);
    const leaving = segment < last ? tangentOn(segments[segment + 1], 0) : afterEnd;
    if (segment === last || Math.abs(angleBetween(arriving, leaving)) > 1e-6) {
      const at = segment < last ? table.lengthAt({ segment, t: 1 }) : length;
      pair = [cornerOf(arriving, leaving, at, height)];
      current.push(pair[0]);
    }
    return current;
  });
}

/** From 1 at a corner to 0. It ends smoothly if there is room, and at the next corner if not. */
function fade(distance: number, fadeLength: number, room: number): number {
  const rest = clamp(1 - distance / Math.min(fadeLength, room));
  if (rest === 0) return 0;
  return rest * (1 - (1 - rest) * clamp(room / fadeLength - 1));
}

/**
 * Creates a transformer that bends a drawing along a path, called the spine. The horizontal centre
 * line of the box is placed on the spine, evenly by length.
 *
 * The drawing continues in a straight line past the ends of an open spine, and wraps around a
 * closed spine. At a corner it gets a miter join. If the spine has several subpaths, straight lines
 * join them. Where the radius of a bend is less than half the height of the box, the inner side of
 * the drawing folds over itself.
 *
 * @param box - The part of the drawing to place on the spine, usually `warp.bounds()`.
 * @param spine - Path data or a `Path`.
 * @param options - How long the drawing becomes, and where it starts.
 * @throws `RangeError` if the spine has no length.
 *
 * @example
 * ```js
 * import { alongPath } from 'warpline';
 *
 * warp.deform(alongPath(warp.bounds(), 'M0 80Q100 0 200 80', { fit: 'keep' }));
 * ```
 */
export function alongPath(box: Box, spine: PathLike, options: AlongPathOptions = {}): Bend {
  const { x, y, width, height } = checkBox('box', box);
  const contour = singleContourOf(spine, 'spine');
  checkOptions(options, ['fit', 'offset']);
  const stretch = checkChoice('fit', options.fit ?? 'stretch', ['stretch', 'keep']) === 'stretch';
  const measured = new MeasuredContour(contour, splitAtStationaryPoints);
  const { segments, table, length } = measured;
  if (!length) throwArgumentError('spine', 'a path with some length', String(spine), RangeError);
  const start = checkNumber('offset', options.offset ?? 0) + (stretch && !width ? length / 2 : 0);
  const rate = stretch && width ? length / width : 1;
  const corners = cornersAround(measured, height || length / 20);
  const positionAt = inverseArcLength(segments, table);

  return (point) => {
    let along = start + (point[0] - x) * rate;
    if (contour.closed) along -= Math.floor(along / length) * length;
    const within = clamp(along, 0, length);
    const { segment, t } = positionAt(within);
    const on = pointOn(segments[segment], t);
    const tangent = tangentOn(segments[segment], t);

    const behind = corners[segment][0];
    const ahead = corners[segment][1];
    const room = ahead.at - behind.at;
    const leaving = fade(within - behind.at, behind.fadeLength, room);
    const arriving = fade(ahead.at - within, ahead.fadeLength, room);
    const normalX = -tangent[1] + leaving * behind.after[0] + arriving * ahead.before[0];
    const normalY = tangent[0] + leaving * behind.after[1] + arriving * ahead.before[1];
    const beyond = along - within;
    const aside = point[1] - y - height / 2;
    return movedTo(
      point,
      on[0] + beyond * tangent[0] + aside * normalX,
      on[1] + beyond * tangent[1] + aside * normalY,
    );
  };
}
