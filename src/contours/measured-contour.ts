import { ArcLengthTable } from '../curve/arc-length-table';
import { inverseArcLength } from '../curve/inverse-arc-length';
import {
  hasLength,
  lineBetween,
  pointOn,
  subsegment,
  tangentOn,
  type Segment,
} from '../curve/segment';
import { addScaled, type XY } from '../curve/vector';
import type { Contour } from './contour';

/** Fractions of the length that differ by less than this are the same point. */
export const FRACTION_EPSILON = 1e-10;

/** A contour by arc length, or by fractions of that. On a closed one, fractions go on past 1. */
export class MeasuredContour {
  readonly closed: boolean;
  /** Each has a length, unless the whole contour is a point. */
  readonly segments: Segment[];
  readonly table: ArcLengthTable;
  readonly length: number;
  /** The fraction at which each segment starts, and then 1. */
  readonly vertexFractions: number[];

  /** `split` may cut each segment into several first, such as at its cusps. */
  constructor({ start, segments, closed }: Contour, split?: (segment: Segment) => Segment[]) {
    const drawn = segments.filter(hasLength);
    const pieces = split ? drawn.flatMap(split) : drawn;
    this.closed = closed;
    this.segments = pieces.length ? pieces : [lineBetween(start, start)];
    this.table = new ArcLengthTable(this.segments);
    this.length = this.table.total;
    this.vertexFractions = this.segments.map((_, i) => (i === 0 ? 0 : this.fractionAt(i, 0)));
    this.vertexFractions.push(1);
  }

  fractionAt(segment: number, t: number): number {
    return this.table.lengthAt({ segment, t }) / this.length;
  }

  #wrap(fraction: number): number {
    return this.closed ? fraction - Math.floor(fraction) : fraction;
  }

  pointAtFraction(fraction: number): XY {
    return this.table.pointAt(this.#wrap(fraction) * this.length);
  }

  /** The fractions of the vertices that lie strictly between two, which are at most a lap apart. */
  vertexFractionsBetween(from: number, to: number): number[] {
    const { vertexFractions } = this;
    const found: number[] = [];
    let lap = Math.floor(from);
    let i = this.table.positionAt((from - lap) * this.length).segment;
    while (lap + vertexFractions[i] < to - FRACTION_EPSILON) {
      if (lap + vertexFractions[i] > from + FRACTION_EPSILON) found.push(lap + vertexFractions[i]);
      i++;
      if (i === this.segments.length) {
        i = 0;
        lap++;
      }
    }
    return found;
  }

  /** What lies between two fractions that have no vertex between them. */
  segmentBetween(from: number, to: number): Segment {
    if (to - from < FRACTION_EPSILON) {
      return lineBetween(this.pointAtFraction(from), this.pointAtFraction(from));
    }
    const lap = Math.floor((from + to) / 2);
    const { segment } = this.table.positionAt(((from + to) / 2 - lap) * this.length);
    const parameterAt = (fraction: number): number => {
      if (fraction < this.vertexFractions[segment] + FRACTION_EPSILON) return 0;
      if (fraction > this.vertexFractions[segment + 1] - FRACTION_EPSILON) return 1;
      return this.table.positionAt(fraction * this.length).t;
    };
    return subsegment(this.segments[segment], parameterAt(from - lap), parameterAt(to - lap));
  }
}

/**
 * The point at a fraction of the length, for a contour that is asked thousands of times. Past its
 * ends it goes straight on. This is no method, so that only its users carry `inverseArcLength`.
 */
export function pointSamplerOf({ segments, table }: MeasuredContour): (fraction: number) => XY {
  const positionAt = inverseArcLength(segments, table);
  return (fraction) => {
    const length = fraction * table.total;
    const { segment, t } = positionAt(length);
    const point = pointOn(segments[segment], t);
    const beyond = length < 0 ? length : Math.max(length - table.total, 0);
    return beyond ? addScaled(point, tangentOn(segments[segment], t), beyond) : point;
  };
}
