import { weightedSum } from '../curve/bezier';
import { applyMatrix, IDENTITY } from '../curve/matrix';
import type { AnnotatedPath, Verb, VertexKind } from '../path-data/path-data';

/**
 * A point, as `[x, y, ...extras]`. The y axis points down. The extras are any further values that a
 * transformer has stored with the point.
 */
export type Point = [x: number, y: number, ...extras: number[]];

/**
 * A list of points. Each has its own number of extras, and since `extras` is a plain array, the
 * objects and strings that some warp.js pages store there pass through too.
 */
export interface Points {
  xy: number[];
  extras: number[];
  /** Point i has the extras from `offsets[i]` up to `offsets[i + 1]`. */
  offsets: number[];
}

/** The stored form of one path. */
export interface Geometry extends AnnotatedPath, Points {
  /** Where each point lay in the artwork. Kept only if paint follows this path. */
  rest?: number[];
}

export function countPoints(lists: readonly Points[]): number {
  return lists.reduce((sum, { xy }) => sum + xy.length / 2, 0);
}

export function emptyPoints(): Points {
  return { xy: [], extras: [], offsets: [0] };
}

/** Stores an outline, moved by `matrix`. */
export function toGeometry({ verbs, vertexKinds, xy }: AnnotatedPath, matrix = IDENTITY): Geometry {
  const offsets = new Array<number>(xy.length / 2 + 1).fill(0);
  return {
    verbs,
    vertexKinds,
    xy: matrix === IDENTITY ? xy : applyMatrix(matrix, xy),
    extras: [],
    offsets,
    rest: undefined,
  };
}

/** The weights of a copy. */
const COPY_WEIGHTS = [1];

/** The weighted sum of the points from `first` on, as a new array. */
export function weightedPoint(points: Points, first: number, weights: number[]): Point {
  const point: Point = [
    weightedSum(points.xy, first, weights, 0),
    weightedSum(points.xy, first, weights, 1),
  ];
  if (points.extras.length) appendWeightedExtras(points, first, weights, point);
  return point;
}

/**
 * Appends the weighted sum of the extras that all the points with any weight have. One that is not
 * a number comes from the heaviest point.
 */
function appendWeightedExtras(
  { extras, offsets }: Points,
  first: number,
  weights: number[],
  to: number[],
): void {
  let count = Infinity;
  let heaviest = 0;
  weights.forEach((weight, i) => {
    if (weight) count = Math.min(count, offsets[first + i + 1] - offsets[first + i]);
    if (weight > weights[heaviest]) heaviest = i;
  });
  for (let k = 0; k < count; k++) {
    const base = extras[offsets[first + heaviest] + k];
    let sum = base;
    for (let i = 0; i < weights.length && typeof base === 'number'; i++) {
      const value = weights[i] ? extras[offsets[first + i] + k] : base;
      if (value !== base && typeof value === 'number') sum += weights[i] * (value - base);
    }
    to.push(sum);
  }
}

/** A geometry with nothing in it yet, to be built from the points of `source`. */
export function emptyLike({ rest }: Geometry): Geometry {
  return { verbs: [], vertexKinds: [], xy: [], extras: [], offsets: [0], rest: rest && [] };
}

export function addVerb({ verbs, vertexKinds }: Geometry, verb: Verb, kind: VertexKind): void {
  verbs.push(verb);
  vertexKinds.push(kind);
}

/** Adds a weighted sum of the source's points from `first` on; by default, a copy of that one. */
export function addPoint(
  to: Geometry,
  source: Geometry,
  first: number,
  weights = COPY_WEIGHTS,
): void {
  const { xy, rest } = source;
  // Firefox is slow to push more than one value at a time.
  to.xy.push(weightedSum(xy, first, weights, 0));
  to.xy.push(weightedSum(xy, first, weights, 1));
  if (rest) {
    to.rest?.push(weightedSum(rest, first, weights, 0), weightedSum(rest, first, weights, 1));
  }
  if (source.extras.length) appendWeightedExtras(source, first, weights, to.extras);
  to.offsets.push(to.extras.length);
}
