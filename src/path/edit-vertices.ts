import { checkChoice, checkOptions } from '../checks/arguments';
import { checkBoolean, checkPoint } from '../checks/geometry';
import {
  contourFromPoints,
  contourFromSegments,
  contourSetOf,
  contoursToPath,
  replaceSegments,
  type Contour,
} from '../contours/contour';
import {
  controlLengthOf,
  derivativeOn,
  elevate,
  endOf,
  isLine,
  lineBetween,
  pointOn,
  pointsOf,
  startOf,
  subsegment,
  withEnds,
  type Segment,
} from '../curve/segment';
import {
  addScaled,
  distance,
  lerp,
  magnitude,
  normalize,
  subtract,
  type PointLike,
  type XY,
} from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import { ensureSegments, resolveLocation, type Location } from './location';
import { resolveVertex } from './segments-and-vertices';

/** The options of {@link moveHandle}. */
export interface MoveHandleOptions {
  /**
   * Also turns the opposite handle, so that the path has no corner at the vertex. The opposite
   * handle keeps its length.
   *
   * @defaultValue `false`
   */
  smooth?: boolean;
}

/**
 * Changes the contour that has a vertex. `change` gets a copy of its segments, and the indices of
 * those that reach and leave the vertex. At an open end one of the two is out of range.
 */
function editAt(
  path: PathLike,
  vertex: number,
  change: (segments: Segment[], before: number, after: number, closed: boolean) => Contour[],
): Path {
  const contourSet = contourSetOf(path);
  const [at, index] = resolveVertex(contourSet, vertex);
  const { segments, closed } = contourSet.contours[at];
  const before = closed && index === 0 ? segments.length - 1 : index - 1;
  const changed = change([...segments], before, index, closed);
  return contoursToPath(
    contourSet.contours.flatMap((contour, i) => (i === at ? changed : contour)),
  );
}

/**
 * Adds a vertex at a location, without changing the shape of the path.
 *
 * If there is already a vertex at that location, nothing is added.
 *
 * @example
 * ```js
 * insertVertex('M0 0H10', 0.5); // M0 0L5 0L10 0
 * ```
 */
export function insertVertex(path: PathLike, location: Location): Path {
  const contourSet = contourSetOf(path);
  const { segment, t } = resolveLocation(ensureSegments(contourSet), location);
  const splits = (each: Segment): boolean =>
    each === contourSet.segments[segment] && t > 1e-12 && t < 1 - 1e-12;
  return replaceSegments(contourSet, (each) =>
    splits(each) ? [subsegment(each, 0, t), subsegment(each, t, 1)] : [each],
  );
}

/**
 * One segment for two, with their outer tangents. If they are two parts of one curve, it is that.
 */
function mergeSegments(first: Segment, second: Segment): Segment {
  if (isLine(first) && isLine(second)) return lineBetween(first, endOf(second));
  const [a, b, c, vertex] = pointsOf(elevate(first));
  const [, d, e, f] = pointsOf(elevate(second));
  const withScaledHandles = (start: number, end: number): Segment =>
    [a, lerp(a, b, start), lerp(f, e, end), f].flat();
  const size = controlLengthOf(first) + controlLengthOf(second);
  // The two parts of a curve tell where it was cut by their handles there, or at a cusp by their
  // third derivatives.
  const jerks = [first, second].map((each) => Math.cbrt(magnitude(derivativeOn(each, 0, 3))));
  for (const [before, after] of [[distance(c, vertex), distance(vertex, d)], jerks]) {
    const t = before / (before + after);
    const whole = withScaledHandles(1 / t, 1 / (1 - t));
    if (distance(pointOn(whole, t), vertex) < 1e-9 * size) return whole;
  }
  // Handles grow with the curve, but that of a short part would fly off.
  const [start, end] = [first, second].map((each) =>
    Math.min(size / controlLengthOf(each) || 1, 2),
  );
  return withScaledHandles(start, end);
}

/**
 * Removes a vertex, and joins the two segments that met there into one.
 *
 * If the two segments are parts of one curve, the result is that curve. So this function undoes
 * {@link insertVertex}.
 *
 * @param vertex - An index into {@link vertices}. A negative index counts from the end.
 *
 * @example
 * ```js
 * removeVertex('M0 0H10V10', 1); // M0 0L10 10
 * ```
 */
export function removeVertex(path: PathLike, vertex: number): Path {
  return editAt(path, vertex, (segments, before, after, closed) => {
    const [first, second] = [segments[before], segments[after]];
    if (first === second) return [];
    if (first && second) segments[before] = mergeSegments(first, second);
    segments.splice(second ? after : before, 1);
    if (segments.length) return [contourFromSegments(segments, closed)];
    return [contourFromPoints([first ? startOf(first) : endOf(second)])];
  });
}

/**
 * Moves a vertex to a point. Its handles (the control points next to it) move with it.
 *
 * @param vertex - An index into {@link vertices}. A negative index counts from the end.
 *
 * @example
 * ```js
 * moveVertex('M0 0H10V10', 1, [12, 2]); // M0 0L12 2L10 10
 * ```
 */
export function moveVertex(path: PathLike, vertex: number, point: PointLike): Path {
  const target = checkPoint('point', point);
  return editAt(path, vertex, (segments, before, after, closed) => {
    if (!segments.length) return [contourFromPoints([target])];
    const moved = segments.map((segment, i) => {
      if (i !== before && i !== after) return segment;
      // The control point of a quadratic serves both its ends, so it cannot follow one.
      const movable = isLine(segment) ? segment : elevate(segment);
      return withEnds(
        movable,
        i === after ? target : movable,
        i === before ? target : endOf(movable),
      );
    });
    return [contourFromSegments(moved, closed)];
  });
}

/**
 * Moves a handle of a vertex to a point. A handle is the control point next to the vertex.
 *
 * If the segment is a line or a quadratic curve, it becomes a cubic curve.
 *
 * @param vertex - An index into {@link vertices}. A negative index counts from the end.
 * @param side - Use `'in'` for the segment that arrives at the vertex, and `'out'` for the segment
 *   that leaves it.
 * @throws `RangeError` if the vertex is an end of an open subpath and has no segment on that side.
 *
 * @example
 * ```js
 * moveHandle('M0 0C0 5 10 5 10 0', 0, 'out', [2, 8]); // M0 0C2 8 10 5 10 0
 * ```
 */
export function moveHandle(
  path: PathLike,
  vertex: number,
  side: 'in' | 'out',
  point: PointLike,
  options: MoveHandleOptions = {},
): Path {
  const out = checkChoice('side', side, ['in', 'out']) === 'out';
  const target = checkPoint('point', point);
  checkOptions(options, ['smooth']);
  const smooth = checkBoolean('smooth', options.smooth);
  return editAt(path, vertex, (segments, before, after, closed) => {
    /** Sets the handle that leaves the vertex, or the one that reaches it, and gives the vertex. */
    const setHandle = (leaves: boolean, move: (handle: XY) => XY): XY => {
      const index = leaves ? after : before;
      const points = pointsOf(elevate(segments[index]));
      points[leaves ? 1 : 2] = move(points[leaves ? 1 : 2]);
      segments[index] = points.flat();
      return points[leaves ? 0 : 3];
    };
    if (!segments[out ? after : before]) {
      throw new RangeError(
        `Warp: side cannot be "${side}" here, because the vertex is an end of an open subpath and has no segment on that side.`,
      );
    }
    const node = setHandle(out, () => target);
    if (smooth && segments[out ? before : after] && distance(node, target)) {
      setHandle(!out, (handle) =>
        addScaled(node, normalize(subtract(node, target)), distance(node, handle)),
      );
    }
    return [contourFromSegments(segments, closed)];
  });
}
