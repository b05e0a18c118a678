import { checkList, checkNumber } from '../checks/geometry';
import type { SegmentPosition } from '../curve/arc-length-table';
import { type Contour, hasSegments } from './contour';
import { MeasuredContour } from './measured-contour';
import { sliceRanges, wholeRangeOf } from './slice';

/** The dashes of a stroke. */
export interface DashPattern {
  /** An even number of lengths, dashes and gaps in turn, whose sum is above 0. */
  lengths: number[];
  offset: number;
}

/** A dash that misses an end of its contour by this fraction of the length does so by rounding. */
const END_EPSILON = 1e-12;

/** The pattern that SVG makes of lengths of 0 or more. It is nothing if the stroke is solid. */
export function toDashPattern(lengths: number[], offset: number): DashPattern | undefined {
  if (!lengths.some(Boolean)) return undefined;
  return { lengths: lengths.length % 2 ? [...lengths, ...lengths] : lengths, offset };
}

export function checkDashPattern(dashArray: unknown, dashOffset: unknown): DashPattern | undefined {
  const lengths = checkList('dashArray', dashArray, (name, value) => checkNumber(name, value, 0));
  return toDashPattern(lengths, checkNumber('dashOffset', dashOffset));
}

/** 0, and then the sum of the lengths up to each one. */
function runningSums(lengths: number[]): number[] {
  const sums = [0];
  lengths.forEach((length, i) => sums.push(sums[i] + length));
  return sums;
}

/**
 * Gives the length along a contour at which each entry of the endless pattern starts. Entry 0 is
 * the first dash, and the entries of the period before it are negative. Each place is worked out
 * from that dash, so rounding does not build up, and a huge gap does not swallow the offset.
 */
function entryStartsOf({ lengths, offset }: DashPattern): (entry: number) => number {
  const count = lengths.length;
  const [ahead, behind] = [runningSums(lengths), runningSums([...lengths].reverse())];
  const period = ahead[count];
  const origin = 0 - (offset % period);
  return (entry) =>
    entry < 0
      ? origin - behind[-entry]
      : origin + Math.floor(entry / count) * period + ahead[entry % count];
}

/** The first dash from `low` on that passes a test. All later ones pass too, as `high` does. */
function firstDashWhere(test: (dash: number) => boolean, low: number, high: number): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Cuts contours into dashes, as SVG's "dash positions" algorithm does. The dashes are counted before
 * any is made, and the result is nothing if there are more than `maxDashes`.
 */
export function dashContours(
  contours: Contour[],
  pattern: DashPattern,
  maxDashes: number,
): Contour[] | undefined {
  const startOfEntry = entryStartsOf(pattern);
  const startOfDash = (dash: number): number => startOfEntry(2 * dash);
  const endOfDash = (dash: number): number => startOfEntry(2 * dash + 1);
  const perPeriod = pattern.lengths.length / 2;

  const plans = contours.filter(hasSegments).map((contour) => {
    const measured = new MeasuredContour(contour);
    const { length } = measured;
    const epsilon = END_EPSILON * length;
    // A dash that ends at the start is left out, unless it has no length. So is one that starts at
    // the end, unless the contour has no length.
    const hasBegun = (dash: number): boolean =>
      endOfDash(dash) > epsilon || startOfDash(dash) >= -epsilon;
    const isPastEnd = (dash: number): boolean =>
      length ? startOfDash(dash) >= length - epsilon : startOfDash(dash) > 0;
    const first = firstDashWhere(hasBegun, -perPeriod, perPeriod);
    const count = firstDashWhere(isPastEnd, first, first + (length ? maxDashes + 1 : 1)) - first;
    return { measured, epsilon, first, count };
  });
  if (plans.reduce((sum, { count }) => sum + count, 0) > maxDashes) return undefined;

  return plans.flatMap(({ measured, epsilon, first, count }) => {
    const [start, end] = wholeRangeOf(measured.segments);
    const positionAt = (length: number): SegmentPosition => {
      if (length <= epsilon) return start;
      return length >= measured.length - epsilon ? end : measured.table.positionAt(length);
    };
    return sliceRanges(
      measured,
      Array.from({ length: count }, (_, i) => [
        positionAt(startOfDash(first + i)),
        positionAt(endOfDash(first + i)),
      ]),
    );
  });
}

/** As `dashContours`, for a public function: too many dashes are refused. */
export function applyDashPattern(
  contours: Contour[],
  pattern: DashPattern,
  maxDashes: number,
): Contour[] {
  const dashes = dashContours(contours, pattern, maxDashes);
  if (dashes) return dashes;
  throw new RangeError(
    `Warp: dashArray makes more than ${maxDashes} dashes. Use longer dashes or gaps.`,
  );
}
