// A path as lists of segments: the form that measuring, cutting and stroking work on.
//
// This file converts between that and the flat form of `path-data/`. `measured-contour.ts` adds arc
// length. `monotone-pieces.ts` indexes the segments for the searches of `intersect.ts` and
// `fill-rule.ts`. `reduce.ts` drops needless segments without loss, and `simplify.ts` within a
// tolerance, keeping what `detect-corners.ts` finds. `stroker.ts` draws the edges of a stroke,
// between the cusps that `cusps.ts` finds. `slice.ts` takes parts out of a contour, `dash.ts` picks
// the parts that a dash pattern paints, and `fillet.ts` fits an arc into a corner, once
// `slivers.ts` has cleared it of the tiny segments that rounding leaves.

import { throwArgumentError } from '../checks/arguments';
import { memoize } from '../collections/memoize';
import type { Extent } from '../curve/extent';
import {
  controlLengthOf,
  degreeOf,
  endOf,
  hasLength,
  lineBetween,
  reversePoints,
  startOf,
  totalControlLengthOf,
  type Segment,
} from '../curve/segment';
import { distance, magnitude, type XY } from '../curve/vector';
import { extentOf } from '../path-data/bounds';
import {
  CLOSE,
  forEachVerb,
  LINE,
  MOVE,
  segmentVerbFor,
  type PathData,
  type Verb,
} from '../path-data/path-data';
import type { Path } from '../path-data/path-interface';
import { makePath, pathDataOf } from '../path-data/stored-path';

/** A subpath, segment by segment. If it is closed, its last segment ends at `start`. */
export interface Contour {
  start: XY;
  segments: Segment[];
  closed: boolean;
}

/** A whole path as contours. Nothing in it is ever changed. */
export interface ContourSet {
  contours: Contour[];
  /** The segments of all the contours, in order. */
  segments: Segment[];
  /** For each segment, its contour. */
  contourBySegment: Contour[];
}

/** Relative commands that return to a point miss it by about this fraction of their coordinates. */
const COINCIDENCE_EPSILON = 1e-13;

export function lastPointOf({ start, segments }: Contour): XY {
  return segments.length ? endOf(segments[segments.length - 1]) : start;
}

/** The ends of its segments, in order. The start of a closed contour comes once. */
export function verticesOf({ start, segments, closed }: Contour): XY[] {
  const ends = (closed ? segments.slice(0, -1) : segments).map(endOf);
  return [[...start], ...ends];
}

/** The number of its `verticesOf`. */
export function vertexCountOf({ segments, closed }: Contour): number {
  return closed ? segments.length : segments.length + 1;
}

/** Whether it has a segment. A lone move has none, and draws nothing. */
export function hasSegments({ segments }: Contour): boolean {
  return segments.length > 0;
}

/** Whether a contour ends at `point`, but for rounding. */
export function endsAt(contour: Contour, point: XY): boolean {
  const size = magnitude(point) + controlLengthOf(contour.segments.at(-1) ?? point);
  return distance(lastPointOf(contour), point) <= COINCIDENCE_EPSILON * size;
}

/** Leads a contour that is being built on to `point`: by a line, unless it is there already. */
function extendTo(contour: Contour, point: XY): void {
  const { segments } = contour;
  const last = segments.length - 1;
  if (!endsAt(contour, point)) segments.push(lineBetween(lastPointOf(contour), point));
  else if (last >= 0) segments[last] = [...segments[last].slice(0, -2), ...point];
}

/** The contour with its closing edge. A closed point has one segment of no length: it is a dot. */
export function closeContour({ start, segments }: Contour): Contour {
  const closed = { start, segments: [...segments], closed: true };
  extendTo(closed, start);
  if (!segments.length) closed.segments.push(lineBetween(start, start));
  return closed;
}

/** A contour of segments that follow each other. There must be one. */
export function contourFromSegments(segments: Segment[], closed = false): Contour {
  return { start: startOf(segments[0]), segments, closed };
}

/** A contour of lines through one point or more. */
export function contourFromPoints(points: XY[], closed = false): Contour {
  const segments = points.slice(1).map((point, i) => lineBetween(points[i], point));
  const contour = { start: points[0], segments, closed: false };
  return closed ? closeContour(contour) : contour;
}

export function reverseContour(contour: Contour): Contour {
  const segments = contour.segments.map(reversePoints).reverse();
  return { start: lastPointOf(contour), segments, closed: contour.closed };
}

export function toContourSet(contours: Contour[]): ContourSet {
  const contourSet: ContourSet = { contours, segments: [], contourBySegment: [] };
  for (const contour of contours) {
    for (const segment of contour.segments) {
      contourSet.segments.push(segment);
      contourSet.contourBySegment.push(contour);
    }
  }
  return contourSet;
}

/** The contour set as it is filled: every contour closed. */
export const closeAllContours = /* @__PURE__ */ memoize((contourSet: ContourSet) =>
  contourSet.contours.every(({ closed }) => closed)
    ? contourSet
    : toContourSet(contourSet.contours.map(closeContour)),
);

const readContourSet = /* @__PURE__ */ memoize((data: PathData): ContourSet => {
  const { xy } = data;
  const contours: Contour[] = [];
  forEachVerb(data, (verb, first) => {
    const at = 2 * first;
    const last = contours.length - 1;
    if (verb === MOVE) {
      contours.push({ start: [xy[at + 2], xy[at + 3]], segments: [], closed: false });
    } else if (verb === CLOSE) {
      contours[last] = closeContour(contours[last]);
    } else {
      contours[last].segments.push(xy.slice(at, at + 2 * verb + 2));
    }
  });
  return toContourSet(contours);
});

export function contoursOf(data: PathData): Contour[] {
  return readContourSet(data).contours;
}

/** Checks a path argument, and gives its segments. */
export function contourSetOf(path: unknown, name?: string): ContourSet {
  return readContourSet(pathDataOf(path, name));
}

export function contoursToPathData(contours: Contour[]): PathData {
  const verbs: Verb[] = [];
  const xy: number[] = [];
  for (const { start, segments, closed } of contours) {
    verbs.push(MOVE);
    xy.push(start[0], start[1]);
    segments.forEach((segment, i) => {
      const verb = segmentVerbFor(degreeOf(segment));
      // The close draws the last line by itself, be that a real edge or the only segment of a dot.
      const isClosingLine = closed && verb === LINE && i === segments.length - 1;
      if (isClosingLine && (i === 0 || hasLength(segment))) return;
      verbs.push(verb);
      for (let k = 2; k < segment.length; k++) xy.push(segment[k]);
    });
    if (closed) verbs.push(CLOSE);
  }
  return { verbs, xy };
}

export function contoursToPath(contours: Contour[]): Path {
  return makePath(contoursToPathData(contours));
}

/** The exact extent of what the contours draw. */
export function extentOfContours(contours: Contour[]): Extent {
  return extentOf(contoursToPathData(contours));
}

/** Replaces each segment by any number of others that run between the same ends. */
export function replaceSegments(
  contourSet: ContourSet,
  replace: (segment: Segment) => Segment[],
): Path {
  return contoursToPath(
    contourSet.contours.map((contour) => ({
      ...contour,
      segments: contour.segments.flatMap(replace),
    })),
  );
}

/**
 * Leads the last contour of each list on into the first of the next, by a line if they are apart.
 */
export function joinContours(lists: Contour[][]): Contour[] {
  const joined: Contour[] = [];
  for (const list of lists) {
    list.forEach((contour, i) => {
      const last = joined.at(-1);
      if (i > 0 || !last) {
        joined.push({ ...contour, segments: [...contour.segments] });
        return;
      }
      const count = last.segments.length;
      extendTo(last, contour.start);
      // A closed contour stays so only if the other adds no more than a point of its own.
      if (last.segments.length > count) last.closed = false;
      else if (contour.segments.length) last.closed = contour.closed && count === 0;
      for (const segment of contour.segments) last.segments.push(segment);
    });
  }
  return joined;
}

/**
 * Whether a contour is closed, or comes back to its start as nearly as a file's rounding lets it.
 */
export function isEffectivelyClosed(contour: Contour): boolean {
  const length = totalControlLengthOf(contour.segments);
  return contour.closed || distance(contour.start, lastPointOf(contour)) < length / 2000;
}

/** A path argument as one unbroken contour: its subpaths are joined by lines. */
export function singleContourOf(path: unknown, name: string): Contour {
  const { contours } = contourSetOf(path, name);
  const drawn = contours.filter(hasSegments);
  const [contour] = joinContours((drawn.length ? drawn : contours).map((each) => [each]));
  return (
    contour ?? throwArgumentError(name, 'a path with at least one point', String(path), RangeError)
  );
}
