import { reverseContour, type Contour } from '../contours/contour';
import { ArcLengthTable } from '../curve/arc-length-table';
import {
  controlLengthOf,
  lineBetween,
  subsegment,
  tangentOn,
  type Segment,
} from '../curve/segment';
import { angleBetween, type XY } from '../curve/vector';

/** Fractions of the length that differ by less than this are the same place. */
export const FRACTION_EPSILON = 1e-10;

/** A contour by the fraction of its length. On a closed one, fractions go on past 1. */
export class Outline {
  readonly closed: boolean;
  readonly length: number;
  /** Each has a length, unless the whole contour is a point. */
  readonly segments: Segment[];
  /** The fraction at which each segment starts, and then 1. */
  readonly vertexFractions: number[];
  /** The degrees by which it turns at the start of each segment. */
  readonly turns: number[];
  readonly #source: Contour;
  readonly #backwards: boolean;
  readonly #table: ArcLengthTable;

  constructor(source: Contour, backwards: boolean) {
    const { start, segments, closed } = backwards ? reverseContour(source) : source;
    const long = segments.filter(controlLengthOf);
    this.closed = closed;
    this.segments = long.length ? long : [lineBetween(start, start)];
    this.#source = source;
    this.#backwards = backwards;
    this.#table = new ArcLengthTable(this.segments);
    this.length = this.#table.total;
    this.vertexFractions = [
      ...this.segments.map(
        (_, segment) => segment && this.#table.lengthAt({ segment, t: 0 }) / this.length,
      ),
      1,
    ];
    this.turns = long.map((points, i) =>
      i || closed ? angleBetween(tangentOn(long.at(i - 1) ?? points, 1), tangentOn(points, 0)) : 0,
    );
  }

  /** The fraction at one of the source's vertices. */
  fractionAtVertex(vertex: number): number {
    const before = this.#source.segments.slice(0, vertex).filter(controlLengthOf).length;
    const fraction =
      this.vertexFractions[this.#backwards && this.length ? this.segments.length - before : before];
    return this.closed ? fraction % 1 : fraction;
  }

  fractionAt(segment: number, t: number): number {
    return this.#table.lengthAt({ segment, t }) / this.length;
  }

  #wrap(fraction: number): number {
    return this.closed ? fraction - Math.floor(fraction) : fraction;
  }

  pointAtFraction(fraction: number): XY {
    return this.#table.pointAt(this.#wrap(fraction) * this.length);
  }

  /** The fractions of the vertices that lie strictly between two, which are at most a lap apart. */
  vertexFractionsBetween(from: number, to: number): number[] {
    const { vertexFractions } = this;
    const found: number[] = [];
    let lap = Math.floor(from);
    for (
      let i = this.#table.positionAt((from - lap) * this.length).segment;
      lap + vertexFractions[i] < to - FRACTION_EPSILON;
    ) {
      if (lap + vertexFractions[i] > from + FRACTION_EPSILON) found.push(lap + vertexFractions[i]);
      if (++i === this.segments.length) [i, lap] = [0, lap + 1];
    }
    return found;
  }

  /** What lies between two fractions that have no vertex between them. */
  segmentBetween(from: number, to: number): Segment {
    if (to - from < FRACTION_EPSILON)
      return lineBetween(this.pointAtFraction(from), this.pointAtFraction(from));
    const lap = Math.floor((from + to) / 2);
    const { segment } = this.#table.positionAt(((from + to) / 2 - lap) * this.length);
    const parameterAt = (fraction: number): number => {
      if (fraction < this.vertexFractions[segment] + FRACTION_EPSILON) return 0;
      return fraction > this.vertexFractions[segment + 1] - FRACTION_EPSILON
        ? 1
        : this.#table.positionAt(fraction * this.length).t;
    };
    return subsegment(this.segments[segment], parameterAt(from - lap), parameterAt(to - lap));
  }
}
