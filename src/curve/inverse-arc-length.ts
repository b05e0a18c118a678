import { lastIndexAtMost, type ArcLengthTable, type SegmentPosition } from './arc-length-table';
import { derivativeOn, type Segment } from './segment';
import { clamp, dot } from './vector';

/** A span of a segment over which t is a quintic in the length. */
interface QuinticSpan {
  segment: number;
  /** The lengths at its start and across it. */
  before: number;
  length: number;
  /** The same in t. */
  t: number;
  span: number;
  /** The four terms by which it departs from even speed. */
  terms: number[];
}

/**
 * A position is within this fraction of the whole length from where it should be. Estimated, at two
 * points a span.
 */
const ACCURACY = 1e-11;

/** Halving ends here, which only a stationary point at a span's end comes near. */
const MIN_SPAN = 2 ** -20;

function parameterIn({ t, span, terms }: QuinticSpan, x: number): number {
  const r = 1 - x;
  return (
    t +
    span *
      x *
      (1 + r * (r * r * (terms[0] * r + terms[1] * x) + x * x * (terms[2] * r + terms[3] * x)))
  );
}

/** Hermite's quintic, which has the slope and the curvature of t by length at both ends. */
function termsOf(points: Segment, t: number, span: number, length: number): number[] {
  const [[a, c], [b, d]] = [t, t + span].map((u) => {
    const velocity = derivativeOn(points, u);
    const squared = dot(velocity, velocity);
    const growth = dot(velocity, derivativeOn(points, u, 2));
    return [length / span / Math.sqrt(squared) - 1, (-growth * (length / squared) ** 2) / span];
  });
  // Beside a stationary point these have no bound, and even speed is the better guess.
  const terms = [a, 4 * a + c / 2, d / 2 - 4 * b, -b];
  return terms.every((term) => Math.abs(term) < 4) ? terms : [0, 0, 0, 0];
}

/**
 * A quicker `positionAt` for a table that is asked thousands of times: it solves nothing, and looks
 * up a smooth curve of t by length.
 */
export function inverseArcLength(
  segments: Segment[],
  table: ArcLengthTable,
): (length: number) => SegmentPosition {
  const quintics: QuinticSpan[] = [];

  function approximate(segment: number, t: number, span: number): void {
    const lengthAt = (u: number): number => table.lengthAt({ segment, t: u });
    const before = lengthAt(t);
    const length = lengthAt(t + span) - before;
    const terms = termsOf(segments[segment], t, span, length);
    const quintic = { segment, before, length, t, span, terms };
    const isInaccurateAt = (fraction: number): boolean =>
      Math.abs(lengthAt(parameterIn(quintic, fraction)) - before - fraction * length) >
      ACCURACY * table.total;
    if (span > MIN_SPAN && (isInaccurateAt(0.3) || isInaccurateAt(0.6))) {
      approximate(segment, t, span / 2);
      approximate(segment, t + span / 2, span / 2);
    } else quintics.push(quintic);
  }

  segments.forEach((_, segment) => approximate(segment, 0, 1));
  const starts = quintics.map(({ before }) => before);
  let index = 0;
  return (length) => {
    // Neighbouring points of a drawing mostly fall in the same span.
    if (!(length >= starts[index] && length < starts[index + 1])) {
      index = lastIndexAtMost(length, starts, starts.length);
    }
    const quintic = quintics[index];
    const fraction = (length - quintic.before) / quintic.length;
    return { segment: quintic.segment, t: parameterIn(quintic, clamp(fraction || 0)) };
  };
}
