import { groupBy } from '../../collections/group-by';
import type { Subpath } from '../subpaths';

/** Groups parts that have the same range on one axis. On the y axis, the columns are rows. */
export function columnsOf<Part extends Subpath>(
  parts: Part[],
  axis: number,
  tolerance: number,
): Part[][] {
  const groupBySide = (list: Part[], side: number): Part[][] => {
    let first = -Infinity;
    const sorted = [...list].sort((p, q) => p.extent[side] - q.extent[side]);
    const groups = groupBy(sorted, ({ extent }) => {
      if (extent[side] - first > tolerance) first = extent[side];
      return first;
    });
    return [...groups.values()];
  };
  return groupBySide(parts, axis).flatMap((group) => groupBySide(group, axis + 2));
}

/** Whether columns stand beside each other. Bars that only happen to have the same height make rows that do not. */
export function areMostlyApart(columns: Subpath[][], axis: number, tolerance: number): boolean {
  const overlaps = columns.filter(
    ([{ extent }], i) => i > 0 && extent[axis] < columns[i - 1][0].extent[axis + 2] - tolerance,
  );
  return 2 * overlaps.length < columns.length;
}

/** A tolerance that tells the columns of a dense chart apart: at most a tenth of the usual thickness. */
export function columnToleranceOf(parts: Subpath[], tolerance: number): number {
  const thicknesses = parts
    .map(({ extent: [left, top, right, bottom] }) => Math.min(right - left, bottom - top))
    .filter((thickness) => thickness > 0)
    .sort((p, q) => p - q);
  return Math.min(tolerance, (thicknesses[thicknesses.length >> 1] ?? Infinity) / 10);
}
