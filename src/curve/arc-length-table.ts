import { arcLengthIntegrator } from './arc-length';
import { controlLengthOf, degreeOf, isLine, pointOn, type Segment } from './segment';
import { clamp, type XY } from './vector';

/** A position on a list of segments. */
export interface SegmentPosition {
  segment: number;
  t: number;
}

/** The index of the last of `count` rising lengths that is not past `length`; 0, if all are. */
export function lastIndexAtMost(length: number, lengths: number[], count: number): number {
  let index = 0;
  for (let end = count; end - index > 1;) {
    const middle = (index + end) >> 1;
    if (lengths[middle] <= length) index = middle;
    else end = middle;
  }
  return index;
}

/** Arc length along a list of segments, and back. It is kept as spans that each have a length. */
export class ArcLengthTable {
  total = 0;
  readonly #segments: Segment[];
  /** For each segment, its first span. One more entry ends the list. */
  readonly #firstSpans: number[] = [];
  /** For each span: its segment, the t at which it starts, and the length before it. */
  readonly #spanSegments: number[] = [];
  readonly #spanStarts: number[] = [];
  readonly #lengthsBefore: number[] = [];

  constructor(segments: Segment[]) {
    this.#segments = segments;
    const addSpan = (start: number, length: number): void => {
      if (!length) return;
      this.#spanSegments.push(this.#firstSpans.length - 1);
      this.#spanStarts.push(start);
      this.#lengthsBefore.push(this.total);
      this.total += length;
    };
    for (const points of segments) {
      this.#firstSpans.push(this.#spanSegments.length);
      if (isLine(points)) addSpan(0, controlLengthOf(points));
      else arcLengthIntegrator.load(points, 0, degreeOf(points)).totalLength(addSpan);
    }
    this.#firstSpans.push(this.#spanSegments.length);
    this.#lengthsBefore.push(this.total);
  }

  /** The length up to a position. */
  lengthAt({ segment, t }: SegmentPosition): number {
    let span = this.#firstSpans[segment];
    const end = this.#firstSpans[segment + 1];
    if (t === 1 || span === end) return this.#lengthsBefore[end];
    while (span + 1 < end && this.#spanStarts[span + 1] <= t) span++;
    const points = this.#segments[segment];
    if (isLine(points)) return this.#lengthsBefore[span] + t * controlLengthOf(points);
    return (
      this.#lengthsBefore[span] +
      arcLengthIntegrator.load(points, 0, degreeOf(points)).lengthBetween(this.#spanStarts[span], t)
    );
  }

  pointAt(length: number): XY {
    const { segment, t } = this.positionAt(length);
    return pointOn(this.#segments[segment], t);
  }

  /**
   * The position at a length, which is clamped. A vertex belongs to the next segment that has
   * length.
   */
  positionAt(length: number): SegmentPosition {
    const lengthsBefore = this.#lengthsBefore;
    const spanSegments = this.#spanSegments;
    if (!spanSegments.length) return { segment: 0, t: 0 };
    const span = lastIndexAtMost(length, lengthsBefore, spanSegments.length);
    const segment = spanSegments[span];
    if (length >= this.total) return { segment, t: 1 };
    const points = this.#segments[segment];
    const spanLength = lengthsBefore[span + 1] - lengthsBefore[span];
    const rest = clamp(length - lengthsBefore[span], 0, spanLength);
    if (isLine(points)) return { segment, t: rest / spanLength };
    arcLengthIntegrator.load(points, 0, degreeOf(points));
    const start = this.#spanStarts[span];
    const end = spanSegments[span + 1] === segment ? this.#spanStarts[span + 1] : 1;
    return { segment, t: arcLengthIntegrator.parameterAt(start, end, rest, spanLength) };
  }
}

export function comparePositions(a: SegmentPosition, b: SegmentPosition): number {
  return a.segment - b.segment || a.t - b.t;
}
