// `match: 'place'`: the parts of a chart move as they would if its data changed.
//
// `slices.ts` sweeps the slices of a pie, each of which is a `sector.ts`. The other parts find their
// partners in `pair-by-place.ts`. `bars.ts` moves the bars that grow from the baseline or cross it, and
// `blend-by-place.ts` blends lines, areas and all other bars.

import { largerSide } from '../../curve/extent';
import type { Subpath } from '../subpaths';
import { withBarTracks } from './bars';
import { matchesOf, type ChartMatch, type ChartPart } from './chart-part';
import { columnToleranceOf } from './columns';
import { pairByPlace } from './pair-by-place';
import { isSlice, matchSlices } from './slices';

/** A subpath is empty if its area is less than this share of the square on its longer side. */
const MAX_EMPTY_AREA = 1e-4;

/** The children that only lie along a subpath's edge: parts of the value 0, and the slices beside a slice. */
export function falseHolesOf(parent: Subpath): Subpath[] {
  return parent.children.filter(
    (child) =>
      Math.abs(child.area) <= MAX_EMPTY_AREA * largerSide(child.extent) ** 2 ||
      (isSlice(child) && isSlice(parent)),
  );
}

/** What becomes of each part of two charts. */
export function planChart<Part extends ChartPart>(
  from: Part[],
  to: Part[],
  tolerance: number,
): ChartMatch<Part>[] {
  const sorted = [from, to].map((parts) =>
    [...parts].sort((p, q) => p.firstVertex - q.firstVertex),
  );
  const slices = matchSlices(sorted);
  const swept = new Set(slices.flatMap((match) => [match.from, match.to]));
  const [a, b] = sorted.map((parts) => parts.filter((each) => !swept.has(each)));
  const partners = pairByPlace(a, b, tolerance, (p, q) => p.series === q.series);
  return [
    ...slices,
    ...withBarTracks(matchesOf(a, b, partners), columnToleranceOf([...a, ...b], tolerance)),
  ];
}
