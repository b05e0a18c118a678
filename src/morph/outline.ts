import { turnRound, type Contour } from '../contours/contour';
import { ArcLengthTable } from '../curve/arc-length-table';
import { lineBetween, sizeOf, slice, tangentOn, type Segment } from '../curve/segment';
import { angleBetween, type XY } from '../curve/vector';

/** Shares of the length that differ by less than this are the same place. */
export const SAME = 1e-10;

/** A contour by the share of its length. On a closed one, shares go on past 1. */
export class Outline {
  readonly closed: boolean;
  readonly length: number;
  /** Each has a length, unless the whole contour is a point. */
  readonly segments: Segment[];
  /** The share at which each segment starts, and then 1. */
  readonly stops: number[];
  /** The degrees by which it turns at the start of each segment. */
  readonly turns: number[];
  readonly #source: Contour;
  readonly #backwards: boolean;
  readonly #table: ArcLengthTable;

  constructor(source: Contour, backwards: boolean) {
    const { start, segments, closed } = backwards ? turnRound(source) : source;
    const long = segments.filter(sizeOf);
    this.closed = closed;
    this.segments = long.length ? long : [lineBetween(start, start)];
    this.#source = source;
    this.#backwards = backwards;
    this.#table = new ArcLengthTable(this.segments);
    this.length = this.#table.total;
    this.stops = [
      ...this.segments.map(
        (_, segment) => segment && this.#table.lengthAt({ segment, t: 0 }) / this.length,
      ),
      1,
    ];
    this.turns = long.map((points, i) =>
      i || closed ? angleBetween(tangentOn(long.at(i - 1) ?? points, 1), tangentOn(points, 0)) : 0,
    );
  }

  /** The share at one of the source's vertices. */
  shareOf(vertex: number): number {
    const before = this.#source.segments.slice(0, vertex).filter(sizeOf).length;
    const share =
      this.stops[this.#backwards && this.length ? this.segments.length - before : before];
    return this.closed ? share % 1 : share;
  }

  shareAt(segment: number, t: number): number {
    return this.#table.lengthAt({ segment, t }) / this.length;
  }

  #wrap(share: number): number {
    return this.closed ? share - Math.floor(share) : share;
  }

  pointAt(share: number): XY {
    return this.#table.pointAt(this.#wrap(share) * this.length);
  }

  /** The shares of the vertices that lie strictly between two, which are at most a lap apart. */
  stopsBetween(from: number, to: number): number[] {
    const { stops } = this;
    const found: number[] = [];
    let lap = Math.floor(from);
    for (
      let i = this.#table.placeAt((from - lap) * this.length).segment;
      lap + stops[i] < to - SAME;
    ) {
      if (lap + stops[i] > from + SAME) found.push(lap + stops[i]);
      if (++i === this.segments.length) [i, lap] = [0, lap + 1];
    }
    return found;
  }

  /** What lies between two shares that have no vertex between them. */
  piece(from: number, to: number): Segment {
    if (to - from < SAME) return lineBetween(this.pointAt(from), this.pointAt(from));
    const lap = Math.floor((from + to) / 2);
    const { segment } = this.#table.placeAt(((from + to) / 2 - lap) * this.length);
    const parameterAt = (share: number): number => {
      if (share < this.stops[segment] + SAME) return 0;
      return share > this.stops[segment + 1] - SAME
        ? 1
        : this.#table.placeAt(share * this.length).t;
    };
    return slice(this.segments[segment], parameterAt(from - lap), parameterAt(to - lap));
  }
}
