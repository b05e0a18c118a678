import { checkChoice, checkOptions } from '../checks/arguments';
import {
  closeAllContours,
  contourSetOf,
  contoursToPath,
  hasSegments,
  toContourSet,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { checkFillRule, isFilledAt, isOnEdge, type FillRule } from '../contours/fill-rule';
import { forEachIntersection, MIN_OVERLAP_EPSILONS } from '../contours/intersect';
import { MeasuredContour } from '../contours/measured-contour';
import { epsilonOf, positionOnPiece } from '../contours/monotone-pieces';
import { sliceRanges, wholeRangeOf, type PositionRange } from '../contours/slice';
import { comparePositions } from '../curve/arc-length-table';
import { OFF_CENTRE } from '../curve/intersect';
import type { XY } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';

/** The options of {@link clipLines}. */
export interface ClipLinesOptions {
  /**
   * Whether to keep the parts that are inside the shape, or the rest of the path.
   *
   * @defaultValue `'inside'`
   */
  keep?: 'inside' | 'outside';
  /**
   * The rule that decides which areas of the shape are inside it.
   *
   * @defaultValue `'nonzero'`
   */
  fillRule?: FillRule;
}

type Region = 'inside' | 'outside' | 'edge';

/** A part of a contour that stays in one region. */
interface Run {
  range: PositionRange;
  region: Region;
  length: number;
}

function regionAt(shape: ContourSet, point: XY, fillRule: FillRule): Region {
  if (isOnEdge(shape, point)) return 'edge';
  return isFilledAt(shape, point, fillRule) ? 'inside' : 'outside';
}

/** Adds a run to a list, or makes the last one longer if that is in the same region. */
function appendRun(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  if (last?.region !== run.region) {
    runs.push(run);
    return;
  }
  last.range = [last.range[0], run.range[1]];
  last.length += run.length;
}

/** Cuts a contour where it meets the shape. Between two cuts, one point speaks for all. */
function runsOf(measured: MeasuredContour, shape: ContourSet, fillRule: FillRule): Run[] {
  const { segments, table } = measured;
  const cuts = [...wholeRangeOf(segments)];
  let epsilon = 0;
  const lines = toContourSet([{ start: table.pointAt(0), segments, closed: false }]);
  forEachIntersection(shape, lines, ({ u }, onShape, onLine) => {
    cuts.push(positionOnPiece(onLine, u));
    epsilon = Math.max(epsilon, epsilonOf(onShape, onLine));
  });
  const lengths = cuts.sort(comparePositions).map((cut) => table.lengthAt(cut));

  const runs: Run[] = [];
  for (let i = 1; i < cuts.length; i++) {
    const length = lengths[i] - lengths[i - 1];
    const point = table.pointAt(lengths[i - 1] + OFF_CENTRE * length);
    // Two cuts that are as good as one are on the edge, even if rounding puts the point beside it.
    const region = epsilon && length <= 4 * epsilon ? 'edge' : regionAt(shape, point, fillRule);
    appendRun(runs, { range: [cuts[i - 1], cuts[i]], region, length });
  }

  // A crossing or a touch stays on the edge for a moment. That moment belongs to its neighbour.
  const isMoment = ({ region, length }: Run): boolean =>
    region === 'edge' && length <= MIN_OVERLAP_EPSILONS * epsilon;
  const merged: Run[] = [];
  runs.forEach((run, i) => {
    const { region } = isMoment(run) ? (runs[i - 1] ?? runs[i + 1] ?? run) : run;
    appendRun(merged, { ...run, region: region === 'edge' ? 'inside' : region });
  });
  return merged;
}

/**
 * Keeps the parts of a path's lines and curves that lie inside a shape, or outside it.
 *
 * The path is not treated as an area. To cut an area, use {@link intersect}.
 *
 * - Open subpaths of the shape are filled as if they were closed.
 * - The parts keep their direction.
 * - A part that runs along the edge of the shape counts as inside. A path that only touches the
 *   edge is not cut there.
 * - A closed subpath stays closed if all of it is kept. A part that runs through the start of a
 *   closed subpath is one piece.
 *
 * @example
 * ```js
 * clipLines('M-5 5H15', 'M0 0H10V10H0Z'); // M0 5L10 5
 * ```
 */
export function clipLines(path: PathLike, shape: PathLike, options: ClipLinesOptions = {}): Path {
  const { contours } = contourSetOf(path);
  const solid = closeAllContours(contourSetOf(shape, 'shape'));
  checkOptions(options, ['keep', 'fillRule']);
  const keep = checkChoice('keep', options.keep ?? 'inside', ['inside', 'outside']);
  const fillRule = checkFillRule(options.fillRule);

  const clipContour = (contour: Contour): Contour[] => {
    const measured = new MeasuredContour(contour);
    const runs = runsOf(measured, solid, fillRule);
    const kept = runs.filter(({ region }) => region === keep).map(({ range }) => range);
    return kept.length === runs.length ? [contour] : sliceRanges(measured, kept);
  };
  return contoursToPath(contours.filter(hasSegments).flatMap(clipContour));
}
