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

/** The options of `trim`. */
export interface TrimOptions {
  /** If `from` is the later, goes on through the end and the start, and not backwards. */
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

/** The same outline, run from its end to its start. */
export function reverse(path: PathLike): Path {
  return contoursToPath(contourSetOf(path).contours.map(reverseContour).reverse());
}

/**
 * The part between two locations. It runs backwards if `from` is the later, unless it may `wrap`.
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

/** The n + 1 parts that n locations leave, in order along the path. A part may be a lone point. */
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

/** Connects the end of each path to the start of the next, by a line where they are apart. */
export function join(paths: readonly PathLike[]): Path {
  return contoursToPath(joinContours(contoursOfAll(paths)));
}

/** One path that has the subpaths of them all. */
export function merge(paths: readonly PathLike[]): Path {
  return contoursToPath(contoursOfAll(paths).flat());
}

/** Closes every subpath. */
export function close(path: PathLike): Path {
  return contoursToPath(contourSetOf(path).contours.map(closeContour));
}
