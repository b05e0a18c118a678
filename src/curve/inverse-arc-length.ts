import { lastUpTo, type ArcLengthTable, type Place } from './arc-length-table';
import { derivativeOn, type Segment } from './segment';
import { clamp, dot } from './vector';

/** A stretch of a segment over which t is a quintic in the length. */
interface Cell {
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

/** A place is within this share of the whole length from where it should be. Estimated, at two points a cell. */
const ACCURACY = 1e-11;

/** Halving ends here, which only a standstill at a cell's end comes near. */
const SHORTEST_SPAN = 2 ** -20;

function parameterIn({ t, span, terms }: Cell, x: number): number {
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
  // Beside a standstill these have no bound, and even speed is the better guess.
  const terms = [a, 4 * a + c / 2, d / 2 - 4 * b, -b];
  return terms.every((term) => Math.abs(term) < 4) ? terms : [0, 0, 0, 0];
}

/**
 * A quicker `placeAt` for a table that is asked thousands of times: it solves nothing, and looks up
 * a smooth curve of t by length.
 */
export function inverseArcLength(
  segments: Segment[],
  table: ArcLengthTable,
): (length: number) => Place {
  const cells: Cell[] = [];

  function cover(segment: number, t: number, span: number): void {
    const lengthAt = (u: number): number => table.lengthAt({ segment, t: u });
    const before = lengthAt(t);
    const length = lengthAt(t + span) - before;
    const terms = termsOf(segments[segment], t, span, length);
    const cell = { segment, before, length, t, span, terms };
    const strays = (share: number): boolean =>
      Math.abs(lengthAt(parameterIn(cell, share)) - before - share * length) >
      ACCURACY * table.total;
    if (span > SHORTEST_SPAN && (strays(0.3) || strays(0.6))) {
      cover(segment, t, span / 2);
      cover(segment, t + span / 2, span / 2);
    } else cells.push(cell);
  }

  segments.forEach((_, segment) => cover(segment, 0, 1));
  const starts = cells.map(({ before }) => before);
  let index = 0;
  return (length) => {
    // Neighbouring points of a drawing mostly fall in the same cell.
    if (!(length >= starts[index] && length < starts[index + 1])) {
      index = lastUpTo(length, starts, starts.length);
    }
    const cell = cells[index];
    const share = (length - cell.before) / cell.length;
    return { segment: cell.segment, t: parameterIn(cell, clamp(share || 0)) };
  };
}
