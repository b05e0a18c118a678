import { odometer } from './arc-length';
import { degreeOf, pointOn, sizeOf, type Segment } from './segment';
import { clamp, type XY } from './vector';

/** A place on a list of segments. */
export interface Place {
  segment: number;
  t: number;
}

/** The index of the last of `count` rising lengths that is not past `length`; 0, if all are. */
export function lastUpTo(length: number, lengths: number[], count: number): number {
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
  readonly #owners: number[] = [];
  readonly #starts: number[] = [];
  readonly #before: number[] = [];

  constructor(segments: Segment[]) {
    this.#segments = segments;
    const add = (start: number, length: number): void => {
      if (!length) return;
      this.#owners.push(this.#firstSpans.length - 1);
      this.#starts.push(start);
      this.#before.push(this.total);
      this.total += length;
    };
    for (const points of segments) {
      this.#firstSpans.push(this.#owners.length);
      if (points.length === 4) add(0, sizeOf(points));
      else odometer.load(points, 0, degreeOf(points)).measure(add);
    }
    this.#firstSpans.push(this.#owners.length);
    this.#before.push(this.total);
  }

  /** The length up to a place. */
  lengthAt({ segment, t }: Place): number {
    let span = this.#firstSpans[segment];
    const end = this.#firstSpans[segment + 1];
    if (t === 1 || span === end) return this.#before[end];
    while (span + 1 < end && this.#starts[span + 1] <= t) span++;
    const points = this.#segments[segment];
    if (points.length === 4) return this.#before[span] + t * sizeOf(points);
    return (
      this.#before[span] + odometer.load(points, 0, degreeOf(points)).between(this.#starts[span], t)
    );
  }

  pointAt(length: number): XY {
    const { segment, t } = this.placeAt(length);
    return pointOn(this.#segments[segment], t);
  }

  /** The place at a length, which is clamped. A vertex belongs to the next segment that has length. */
  placeAt(length: number): Place {
    const before = this.#before;
    const owners = this.#owners;
    if (!owners.length) return { segment: 0, t: 0 };
    const span = lastUpTo(length, before, owners.length);
    const segment = owners[span];
    if (length >= this.total) return { segment, t: 1 };
    const points = this.#segments[segment];
    const whole = before[span + 1] - before[span];
    const rest = clamp(length - before[span], 0, whole);
    if (points.length === 4) return { segment, t: rest && rest / whole };
    odometer.load(points, 0, degreeOf(points));
    const start = this.#starts[span];
    const end = owners[span + 1] === segment ? this.#starts[span + 1] : 1;
    return { segment, t: odometer.seek(start, end, rest, whole) };
  }
}

export function comparePlaces(a: Place, b: Place): number {
  return a.segment - b.segment || a.t - b.t;
}
