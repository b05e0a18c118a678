import { blossom, weightedSum } from '../curve/bezier';
import { forEachVerb, LINE, MOVE } from '../path-data/path-data';
import type { Blend } from './blend';

/** The morph is looked at in this many steps. */
const TIME_STEPS = 8;

/** A curve is read as this many chords. */
const CHORDS_PER_CURVE = 4;

/** Edges are ruled out in groups of this many. */
const EDGES_PER_GROUP = 8;

/** The places where a morph crosses itself. */
export interface SelfIntersections {
  /** At how many of the steps it does. */
  steps: number;
  /** For each crossing, the two verbs. */
  crossings: number[];
}

/**
 * Its sign tells on which side of the edge that starts at `xy[a]` the point at `xy[point]` lies.
 */
function sideOf(xy: Float64Array, a: number, point: number): number {
  return (
    (xy[a + 2] - xy[a]) * (xy[point + 1] - xy[a + 1]) -
    (xy[a + 3] - xy[a + 1]) * (xy[point] - xy[a])
  );
}

/** Adds the pairs of edges of a polyline that cross. */
function findCrossings(
  xy: Float64Array,
  closed: boolean,
  found: (i: number, j: number) => void,
): void {
  const edges = xy.length / 2 - 1;
  const boxes: number[] = [];
  for (let first = 0; first < edges; first += EDGES_PER_GROUP) {
    for (let axis = 0; axis < 2; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let i = first; i <= Math.min(first + EDGES_PER_GROUP, edges); i++) {
        min = Math.min(min, xy[2 * i + axis]);
        max = Math.max(max, xy[2 * i + axis]);
      }
      boxes.push(min, max);
    }
  }
  for (let p = 0; p < boxes.length; p += 4) {
    for (let q = p; q < boxes.length; q += 4) {
      if (
        boxes[p] > boxes[q + 1] ||
        boxes[q] > boxes[p + 1] ||
        boxes[p + 2] > boxes[q + 3] ||
        boxes[q + 2] > boxes[p + 3]
      ) {
        continue;
      }
      for (let i = (p / 4) * EDGES_PER_GROUP; i < (p / 4 + 1) * EDGES_PER_GROUP; i++) {
        const end = Math.min((q / 4 + 1) * EDGES_PER_GROUP, closed && i === 0 ? edges - 1 : edges);
        for (let j = Math.max((q / 4) * EDGES_PER_GROUP, i + 2); j < end; j++) {
          if (sideOf(xy, 2 * i, 2 * j) * sideOf(xy, 2 * i, 2 * j + 2) >= 0) continue;
          if (sideOf(xy, 2 * j, 2 * i) * sideOf(xy, 2 * j, 2 * i + 2) < 0) found(i, j);
        }
      }
    }
  }
}

export function selfIntersectionsOf(blend: Blend, closed: boolean): SelfIntersections {
  const sources = [blend.from, blend.to, blend.bow];
  const [from, to, bow] = sources.map((xy) => xy.slice(0, 2));
  const verbByEdge: number[] = [];
  forEachVerb(blend, (verb, first, index) => {
    if (verb === MOVE) return;
    const chords = verb === LINE ? 1 : CHORDS_PER_CURVE;
    for (let i = 1; i <= chords; i++) {
      const weights = blossom(verb, i / chords);
      for (let axis = 0; axis < 2; axis++) {
        from.push(weightedSum(sources[0], first, weights, axis));
        to.push(weightedSum(sources[1], first, weights, axis));
        bow.push(weightedSum(sources[2], first, weights, axis));
      }
      verbByEdge.push(index);
    }
  });

  const xy = new Float64Array(from.length);
  const crossings: number[] = [];
  let steps = 0;
  for (let step = 1; step < TIME_STEPS; step++) {
    const t = step / TIME_STEPS;
    for (let i = 0; i < xy.length; i++) {
      xy[i] = from[i] + t * (to[i] - from[i] + 4 * (1 - t) * bow[i]);
    }
    const before = crossings.length;
    findCrossings(xy, closed, (i, j) => crossings.push(verbByEdge[i], verbByEdge[j]));
    if (crossings.length > before) steps++;
  }
  return { steps, crossings };
}

/** Whether a closed blend crosses itself on its way. */
export function tangles(blend: Blend): boolean {
  return selfIntersectionsOf(blend, true).steps > 0;
}
