import { checkOptions } from '../checks/arguments';
import { checkBoolean, checkList } from '../checks/geometry';
import {
  closeContour,
  contourFromPoints,
  contourFromSegments,
  contourSetOf,
  contoursToPath,
  endsAt,
  joinContours,
  reverseContour,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { comparePositions, type SegmentPosition } from '../curve/arc-length-table';
import { pointOn, subsegment } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { ensureSegments, resolveLocation, type Location } from './location';

/** The options of {@link trim}. */
export interface TrimOptions {
  /**
   * If `from` comes after `to`, the result runs forwards to the end of the path and continues from
   * its start. Without this option, the result runs backwards.
   *
   * @defaultValue `false`
   */
  wrap?: boolean;
}

const START = { segment: 0, t: 0 };

function endPositionOf({ segments }: ContourSet): SegmentPosition {
  return { segment: segments.length - 1, t: 1 };
}

/** What lies between two positions that are in order; the point there, if nothing does. */
function sliceBetween(
  { segments, contourBySegment }: ContourSet,
  from: SegmentPosition,
  to: SegmentPosition,
): Contour[] {
  const slices: Contour[] = [];
  let current: Contour | undefined;
  let wholeSegments = 0;
  for (let i = from.segment; i <= to.segment; i++) {
    const t = i > from.segment ? 0 : from.t;
    const u = i < to.segment ? 1 : to.t;
    if (t === u) continue;
    const piece = subsegment(segments[i], t, u);
    if (contourBySegment[i] === current) {
      slices[slices.length - 1].segments.push(piece);
    } else {
      slices.push(contourFromSegments([piece]));
      current = contourBySegment[i];
      wholeSegments = 0;
    }
    if (t === 0 && u === 1) wholeSegments++;
    if (wholeSegments === current.segments.length) {
      slices[slices.length - 1].closed = current.closed;
    }
  }
  return slices.length ? slices : [contourFromPoints([pointOn(segments[from.segment], from.t)])];
}

function contoursOfAll(paths: readonly PathLike[]): Contour[][] {
  return checkList('paths', paths, (name, path) => contourSetOf(path, name).contours);
}

/**
 * Reverses the direction of a path. Every subpath is reversed, and so is their order.
 *
 * @example
 * ```js
 * reverse('M0 0H10V10'); // M10 10L10 0L0 0
 * ```
 */
export function reverse(path: PathLike): Path {
  return contoursToPath(contourSetOf(path).contours.map(reverseContour).reverse());
}

/**
 * Returns the part of a path between two locations.
 *
 * If `from` comes after `to`, the result runs backwards, unless you pass `{ wrap: true }`.
 *
 * @example
 * ```js
 * trim('M0 0H10', 0.2, 0.5); // M2 0L5 0
 * trim('M0 0H10V10H0Z', 0.875, 0.125, { wrap: true }); // M0 5L0 0L5 0
 * ```
 */
export function trim(
  path: PathLike,
  from: Location,
  to: Location,
  options: TrimOptions = {},
): Path {
  const given = contourSetOf(path);
  checkOptions(options, ['wrap']);
  const wrap = checkBoolean('wrap', options.wrap);
  if (!given.contours.length) return contoursToPath([]);
  const contourSet = ensureSegments(given);
  // By length alone, a dot at either end would be left out.
  const start = from === 0 ? START : resolveLocation(contourSet, from, 'from');
  const end = to === 1 ? endPositionOf(contourSet) : resolveLocation(contourSet, to, 'to');
  if (comparePositions(start, end) <= 0) {
    return contoursToPath(sliceBetween(contourSet, start, end));
  }
  if (!wrap) {
    return contoursToPath(sliceBetween(contourSet, end, start).map(reverseContour).reverse());
  }
  const tail = sliceBetween(contourSet, start, endPositionOf(contourSet));
  const head = sliceBetween(contourSet, START, end);
  return contoursToPath(
    endsAt(tail[tail.length - 1], head[0].start) ? joinContours([tail, head]) : [...tail, ...head],
  );
}

/**
 * Cuts a path at a list of locations, and returns the parts in order along the path.
 *
 * There is always one more part than there are locations. A part can be a single point.
 *
 * @example
 * ```js
 * split('M0 0H10', [0.5]).map(String); // ['M0 0L5 0', 'M5 0L10 0']
 * ```
 */
export function split(path: PathLike, locations: readonly Location[]): Path[] {
  const given = contourSetOf(path);
  const list = checkList('locations', locations, (_, location) => location);
  if (!given.contours.length) return [contoursToPath([]), ...list.map(() => contoursToPath([]))];
  const contourSet = ensureSegments(given);
  const positions = list.map((location, i) =>
    resolveLocation(contourSet, location, `locations[${i}]`),
  );
  const boundaries = [START, ...positions.sort(comparePositions), endPositionOf(contourSet)];
  return boundaries
    .slice(1)
    .map((boundary, i) => contoursToPath(sliceBetween(contourSet, boundaries[i], boundary)));
}

/**
 * Connects the end of each path to the start of the next path.
 *
 * A straight line is added where the two points are not the same.
 *
 * @example
 * ```js
 * join(['M0 0H10', 'M10 5H0']); // M0 0L10 0L10 5L0 5
 * ```
 */
export function join(paths: readonly PathLike[]): Path {
  return contoursToPath(joinContours(contoursOfAll(paths)));
}

/**
 * Puts the subpaths of several paths into one path, without connecting them.
 *
 * @example
 * ```js
 * merge(['M0 0H10', 'M10 5H0']); // M0 0L10 0M10 5L0 5
 * ```
 */
export function merge(paths: readonly PathLike[]): Path {
  return contoursToPath(contoursOfAll(paths).flat());
}

/**
 * Closes every subpath of a path.
 *
 * @example
 * ```js
 * close('M0 0H10V10'); // M0 0L10 0L10 10Z
 * ```
 */
export function close(path: PathLike): Path {
  return contoursToPath(contourSetOf(path).contours.map(closeContour));
}
