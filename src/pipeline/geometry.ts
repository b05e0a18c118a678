import { weigh } from '../curve/bezier';
import type { Outline } from '../path/data';

/** `[x, y, ...extras]`. y points down. */
export type Point = [x: number, y: number, ...extras: number[]];

/**
 * A list of points. Each has its own number of extras, and since `extras` is a plain array, the
 * objects and strings that some warp.js pages store there pass through too.
 */
export interface Points {
  xy: Float64Array;
  extras: number[];
  /** Point i has the extras from `offsets[i]` up to `offsets[i + 1]`. */
  offsets: Uint32Array;
}

/** The stored form of one path. */
export interface Geometry extends Outline, Points {
  verbs: Uint8Array;
  joints: Uint8Array;
  xy: Float64Array;
  /** Where each point lay in the artwork. Kept only if paint follows this path. */
  rest?: Float64Array;
}

/** The default of the `maxPoints` option. */
export const MAX_POINTS = 5e6;

export function checkCount(count: number, maxPoints: number, remedy: string): void {
  if (count > maxPoints) {
    throw new RangeError(`Warp: this needs more than maxPoints (${maxPoints}) points; ${remedy}`);
  }
}

export function countPoints(lists: readonly Points[]): number {
  return lists.reduce((sum, { xy }) => sum + xy.length / 2, 0);
}

export function blankPoints(count: number): Points {
  return { xy: new Float64Array(2 * count), extras: [], offsets: new Uint32Array(count + 1) };
}

export function toGeometry({ verbs, joints, xy }: Outline): Geometry {
  const points = blankPoints(xy.length / 2);
  points.xy.set(xy);
  return { ...points, verbs: new Uint8Array(verbs), joints: new Uint8Array(joints) };
}

/**
 * The weighted sum of the points from `first` on, as a new array. It has the extras that all of
 * those with any weight have; one that is not a number comes from the heaviest.
 */
export function blend({ xy, extras, offsets }: Points, first: number, weights: number[]): Point {
  const point: Point = [weigh(xy, first, weights, 0), weigh(xy, first, weights, 1)];
  if (offsets[first] === offsets[first + weights.length]) return point;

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
    point.push(sum);
  }
  return point;
}

/** Builds a geometry whose points are weighted sums of another's. */
export class GeometryBuilder {
  readonly #source: Geometry;
  readonly #verbs: number[] = [];
  readonly #joints: number[] = [];
  readonly #xy: number[] = [];
  readonly #rest: number[] = [];
  readonly #extras: number[] = [];
  readonly #offsets = [0];

  constructor(source: Geometry) {
    this.#source = source;
  }

  addVerb(verb: number, joint: number): void {
    this.#verbs.push(verb);
    this.#joints.push(joint);
  }

  /** Adds a weighted sum of the source's points from `first` on; by default, a copy of that one. */
  addPoint(first: number, weights = [1]): void {
    const { rest } = this.#source;
    const point = blend(this.#source, first, weights);
    this.#xy.push(point[0], point[1]);
    for (let i = 2; i < point.length; i++) this.#extras.push(point[i]);
    this.#offsets.push(this.#extras.length);
    if (rest) this.#rest.push(weigh(rest, first, weights, 0), weigh(rest, first, weights, 1));
  }

  build(): Geometry {
    return {
      ...toGeometry({ verbs: this.#verbs, joints: this.#joints, xy: this.#xy }),
      extras: this.#extras,
      offsets: new Uint32Array(this.#offsets),
      rest: this.#source.rest && new Float64Array(this.#rest),
    };
  }
}
