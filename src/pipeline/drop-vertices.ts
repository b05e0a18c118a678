import { pointDistance } from '../curve/bezier';
import { clamp } from '../curve/vector';
import {
  CLOSE,
  forEachVerb,
  isSegmentVerb,
  MOVE,
  pointCountOf,
  QUAD,
} from '../path-data/path-data';
import { addPoint, addVerb, emptyLike, type Geometry } from './geometry';

/** The square of the distance from a point to the line segment between two others. */
function squaredDistanceToChord(xy: number[], point: number, from: number, to: number): number {
  const dx = xy[2 * to] - xy[2 * from];
  const dy = xy[2 * to + 1] - xy[2 * from + 1];
  const x = xy[2 * point] - xy[2 * from];
  const y = xy[2 * point + 1] - xy[2 * from + 1];
  const t = clamp((x * dx + y * dy) / (dx * dx + dy * dy) || 0);
  return (x - t * dx) ** 2 + (y - t * dy) ** 2;
}

/**
 * Marks the vertices to keep between two, by the method of Douglas and Peucker (1973). `ends` has the index of the
 * point at which each verb ends. A curve lies in the hull of its control points, so the bound is proved.
 */
function markVertices(
  xy: number[],
  ends: number[],
  first: number,
  last: number,
  tolerance: number,
  kept: boolean[],
): void {
  const spans = [first, last];
  while (spans.length) {
    const [from, to] = spans.splice(-2);
    if (to - from < 2) continue;
    let strays = false;
    let farthest = from + 1;
    let most = -1;
    for (let vertex = from + 1; vertex <= to; vertex++) {
      for (let point = ends[vertex - 1] + 1; point <= ends[vertex]; point++) {
        const squared = squaredDistanceToChord(xy, point, ends[from], ends[to]);
        strays ||= squared > tolerance * tolerance;
        if (point === ends[vertex] && vertex < to && squared > most) {
          [farthest, most] = [vertex, squared];
        }
      }
    }
    // A closed outline keeps a second vertex, or it would shrink to a point.
    if (!strays && pointDistance(xy, ends[from], ends[to]) > 0) continue;
    kept[farthest] = true;
    spans.push(from, farthest, farthest, to);
  }
}

/** Puts one straight edge in the place of each row of segments that keeps within `tolerance` of it. There must be no extras. */
export function dropVertices(geometry: Geometry, tolerance: number): Geometry {
  const { verbs, vertexKinds, xy, rest } = geometry;
  const ends: number[] = [];
  forEachVerb(geometry, (verb, first) => ends.push(first + pointCountOf(verb)));
  const kept = verbs.map((verb, i) => !isSegmentVerb(verb) || !isSegmentVerb(verbs[i + 1]));
  for (let i = 0, start = 0; i < verbs.length; i++) {
    if (verbs[i] === MOVE) start = i;
    else if (verbs[i] !== CLOSE && !isSegmentVerb(verbs[i + 1])) {
      markVertices(xy, ends, start, i, tolerance, kept);
    }
  }
  if (kept.every(Boolean)) return geometry;

  const result = emptyLike(geometry);
  for (let i = 0, previous = -1; i < verbs.length; i++) {
    if (!kept[i]) continue;
    const isJoined = previous < i - 1;
    addVerb(result, isJoined ? QUAD : verbs[i], vertexKinds[i]);
    if (isJoined) {
      const middleOf = (list: number[]): number[] =>
        [0, 1].map((axis) => (list[2 * ends[previous] + axis] + list[2 * ends[i] + axis]) / 2);
      result.xy.push(...middleOf(xy));
      if (rest) result.rest?.push(...middleOf(rest));
      result.offsets.push(0);
    }
    const count = isJoined ? 1 : pointCountOf(verbs[i]);
    for (let point = ends[i] - count + 1; point <= ends[i]; point++) {
      addPoint(result, geometry, point);
    }
    previous = i;
  }
  return result;
}
