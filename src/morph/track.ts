import { contoursOf, vertexCountOf } from '../contours/contour';
import { applyMatrix, IDENTITY } from '../curve/matrix';
import { reversePoints, type Segment } from '../curve/segment';
import { appendPath } from '../path-data/append';
import { CLOSE, LINE, MOVE, pointCountOf, type PathData, type Verb } from '../path-data/path-data';
import type { Blend } from './blend';
import { rotationMatrixAt, type Rotation } from './rotation';

/** An end of a morph: t is 0 at `from`, and 1 at `to`. */
export type MorphEnd = 'from' | 'to';

/** One part of a morph, as a function of time. */
export interface Track {
  /** The result is new, and the caller may change it. */
  at(t: number): PathData;
  /** Its two ends with the same commands, if `at(0)` and `at(1)` are not that. */
  matchedEnds?(): PathData[];
}

export function otherEnd(end: MorphEnd): MorphEnd {
  return end === 'from' ? 'to' : 'from';
}

/** How far t is from one end: 0 there, and 1 at the other end. */
export function progressFrom(end: MorphEnd, t: number): number {
  return end === 'from' ? t : 1 - t;
}

export function emptyPathData(): PathData {
  return { verbs: [], xy: [] };
}

export function concatPathData(parts: PathData[]): PathData {
  if (parts.length === 1) return parts[0];
  const whole = emptyPathData();
  for (const part of parts) appendPath(whole, part, IDENTITY);
  return whole;
}

/** The points of a blend at t. Past the ends, they go straight on. */
export function blendAt({ verbs, from, to, bow }: Blend, t: number): PathData {
  const bowWeight = Math.max(4 * t * (1 - t), 0);
  const xy: number[] = [];
  for (let i = 0; i < from.length; i++) {
    xy.push(from[i] + t * (to[i] - from[i]) + bowWeight * bow[i]);
  }
  return { verbs: [...verbs], xy };
}

/** Gives a `Z` to one subpath that ends at its start. The `Z` draws a last line by itself. */
export function closeSubpath(data: PathData): PathData {
  if (data.verbs.at(-1) === LINE) {
    data.verbs.pop();
    data.xy.length -= 2;
  }
  data.verbs.push(CLOSE);
  return data;
}

/** With a `rotation`, the blend is in the coordinates that rotate. */
export function blendTrack(blend: Blend, hasClose: boolean, rotation?: Rotation): Track {
  return {
    at(t) {
      const data = blendAt(blend, t);
      if (rotation) data.xy = applyMatrix(rotationMatrixAt(rotation, t), data.xy);
      return hasClose ? closeSubpath(data) : data;
    },
  };
}

/** One subpath from open ones that follow each other. Empty ones are left out. */
export function joinSubpaths(parts: PathData[]): PathData {
  const joined = emptyPathData();
  for (const { verbs, xy } of parts) {
    const skipped = joined.verbs.length ? 1 : 0;
    appendPath(joined, { verbs: verbs.slice(skipped), xy: xy.slice(2 * skipped) }, IDENTITY);
  }
  return joined;
}

/** One subpath, run from its end to its start. */
export function reversePathData(data: PathData): PathData {
  const { verbs, xy } = data;
  if (!verbs.length) return data;
  const isClosed = verbs.at(-1) === CLOSE;
  const drawn = verbs.slice(1, isClosed ? -1 : undefined).reverse();
  return { verbs: isClosed ? [MOVE, ...drawn, CLOSE] : [MOVE, ...drawn], xy: reversePoints(xy) };
}

/** The segments of one subpath that has no `Z`. */
export function segmentsOfSubpath(data: PathData): Segment[] {
  return contoursOf(data)[0].segments;
}

export function matchedEndsOf(track: Track): PathData[] {
  return track.matchedEnds?.() ?? [track.at(0), track.at(1)];
}

/** The same track, with something done to each of its frames. */
export function mapTrack(track: Track, change: (data: PathData) => PathData): Track {
  return { at: (t) => change(track.at(t)), matchedEnds: () => matchedEndsOf(track).map(change) };
}

export function frameOf(tracks: Track[], t: number): PathData {
  return concatPathData(tracks.map((track) => track.at(t)));
}

export function countVertices(data: PathData): number {
  return contoursOf(data).reduce((sum, contour) => sum + vertexCountOf(contour), 0);
}

/**
 * Repeats the start of the last closed subpath until there are `count` vertices. All frames of a morph
 * have the same number, so that a program can follow each vertex through them.
 */
export function padVertices(data: PathData, count: number): PathData {
  const own = countVertices(data);
  if (!own || own >= count) return data;
  const verbAt = data.verbs.lastIndexOf(MOVE) + 1;
  const xyAt =
    2 * data.verbs.slice(0, verbAt).reduce<number>((sum, verb) => sum + pointCountOf(verb), 0);
  const lines = new Array<Verb>(count - own).fill(LINE);
  const start = data.xy.slice(xyAt - 2, xyAt);
  return {
    verbs: [...data.verbs.slice(0, verbAt), ...lines, ...data.verbs.slice(verbAt)],
    xy: [...data.xy.slice(0, xyAt), ...lines.flatMap(() => start), ...data.xy.slice(xyAt)],
  };
}
