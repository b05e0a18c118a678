// Bars stand on a baseline. A new one grows from it, or from the bar below it in its stack, and one
// that changes its sign passes through it.

import { groupBy } from '../../collections/group-by';
import { contoursToPathData } from '../../contours/contour';
import { transformContours } from '../../contours/crop';
import { axisAt } from '../../curve/bezier';
import { applyMatrix, type Matrix } from '../../curve/matrix';
import { readSubpath } from '../subpaths';
import {
  blendTrack,
  emptyPathData,
  otherEnd,
  progressFrom,
  type MorphEnd,
  type Track,
} from '../track';
import { blendByPlace } from './blend-by-place';
import type { ChartMatch, ChartPart } from './chart-part';
import { columnsOf } from './columns';

/** The sides of an extent, as its indices, in the order in which charts stand on them. */
const BASELINE_SIDES = [3, 0, 1, 2];

/** A baseline is looked for at the sides of this many bars. */
const CANDIDATE_COUNT = 16;

interface Baseline {
  /** The axis along which the bars grow, and the line's coordinate on it. */
  axis: number;
  level: number;
  /** The columns that stand on it, with the bars of both charts. */
  columns: ChartPart[][];
}

/** The line that the largest share of the columns stands on, if that is more than half. */
function findBaseline(bars: ChartPart[], tolerance: number): Baseline | undefined {
  const columnsByAxis = [1, 0].map((across) => columnsOf(bars, across, tolerance));
  const candidates = BASELINE_SIDES.flatMap((side) =>
    bars.slice(0, CANDIDATE_COUNT).flatMap((first) => {
      const [axis, level] = [axisAt(side), first.extent[side]];
      const touches = ({ extent }: ChartPart): boolean =>
        [axis, axis + 2].some((each) => Math.abs(extent[each] - level) <= tolerance);
      const columns = columnsByAxis[axis].filter((column) => column.some(touches));
      const share = columns.length / columnsByAxis[axis].length;
      return share > 0.5 && bars.filter(touches).length > 1 ? { axis, level, columns, share } : [];
    }),
  );
  // A line between the bars of a stack has bars on both sides, which a baseline seldom has.
  const sideCountOf = (line: Baseline): number =>
    new Set(bars.map((bar) => sideOf(bar, line, tolerance)).filter(Boolean)).size;
  return candidates.sort(
    (p, q) =>
      q.share - p.share || p.columns.length - q.columns.length || sideCountOf(p) - sideCountOf(q),
  )[0];
}

/** How far the middle of a bar is from the baseline, with a sign. */
function offsetOf({ extent }: ChartPart, { axis, level }: Baseline): number {
  return (extent[axis] + extent[axis + 2]) / 2 - level;
}

/** 1 or -1 for a bar that lies wholly on one side of the baseline, and 0 for any other. */
function sideOf({ extent }: ChartPart, { axis, level }: Baseline, tolerance: number): number {
  return Number(extent[axis + 2] > level + tolerance) - Number(extent[axis] < level - tolerance);
}

function growthTrack(bar: ChartPart, axis: number, base: number, collapsedAt: MorphEnd): Track {
  const { verbs, xy } = contoursToPathData(bar.contours);
  return {
    at(t) {
      const progress = progressFrom(collapsedAt, t);
      if (progress < 0) return emptyPathData();
      return {
        verbs: [...verbs],
        xy: xy.map((value, i) => (axisAt(i) === axis ? base + progress * (value - base) : value)),
      };
    },
  };
}

/** Where a bar that only one `end` has starts: on the partner of the bar below it, or on the baseline. */
function baseOf(
  bar: ChartPart,
  end: MorphEnd,
  column: ChartMatch<ChartPart>[],
  baseline: Baseline,
): number {
  const offset = offsetOf(bar, baseline);
  let [base, highest] = [baseline.level, 0];
  for (const { [end]: neighbour, [otherEnd(end)]: partner } of column) {
    if (!neighbour || !partner) continue;
    const height = offsetOf(neighbour, baseline) / offset;
    if (height <= highest || height >= 1) continue;
    highest = height;
    base = partner.extent[baseline.axis + (offset > 0 ? 2 : 0)];
  }
  return base;
}

/** A bar that changes sides is blended with the mirror image of its partner, so that its foot stays. */
function crossingTrack(
  from: ChartPart,
  to: ChartPart,
  { axis, level }: Baseline,
): Track | undefined {
  const mirror: Matrix = axis ? [1, 0, 0, -1, 0, 2 * level] : [-1, 0, 0, 1, 2 * level, 0];
  const blend = blendByPlace(from, readSubpath(transformContours([to.contour], mirror)[0], 0));
  return blend && blendTrack({ ...blend, to: applyMatrix(mirror, blend.to) }, true);
}

/** Gives tracks to the bars that have no partner, and to those that cross the baseline. */
export function withBarTracks<Part extends ChartPart>(
  matches: ChartMatch<Part>[],
  tolerance: number,
): ChartMatch<Part>[] {
  const isBar = (part?: Part): part is Part => !!part?.contour.closed && part.contours.length === 1;
  const bars = matches.flatMap(({ from, to }) => [from, to].filter(isBar));
  const baseline = findBaseline(bars, tolerance);
  if (!baseline) return matches;
  const columnByBar = new Map<ChartPart | undefined, ChartPart[]>(
    baseline.columns.flatMap((column) => column.map((bar) => [bar, column])),
  );
  const matchesAt = {
    from: groupBy(matches, ({ from }) => columnByBar.get(from)),
    to: groupBy(matches, ({ to }) => columnByBar.get(to)),
  };
  const trackOf = ({ from, to }: ChartMatch<Part>): Track | undefined => {
    const [bar, end] = from ? [from, 'from' as const] : [to, 'to' as const];
    if (!bar || [from, to].some((each) => each && !columnByBar.has(each))) return undefined;
    if (from && to) {
      const crosses = sideOf(from, baseline, tolerance) * sideOf(to, baseline, tolerance) < 0;
      return crosses ? crossingTrack(from, to, baseline) : undefined;
    }
    const column = matchesAt[end].get(columnByBar.get(bar)) ?? [];
    return growthTrack(bar, baseline.axis, baseOf(bar, end, column, baseline), otherEnd(end));
  };
  return matches.map((match) => ({ ...match, track: trackOf(match) }));
}
