import { addScaled, clamp, directionAt } from '../curve/vector';
import { letterSpacingOf } from './font-style';
import { type Cell, cellAround, LENGTH_ADJUSTED } from './letters';
import type { ProbedLine, TextProbe } from './probe';
import type { TextRun } from './runs';
import type { Cluster } from './shaped';

/** A cluster of a run, on a plain line and on the page. */
export interface PlacedCluster extends Cluster {
  /** Its left end on a plain line, in ems from the left end of the run. */
  x: number;
  cell: Cell;
}

/** A run with its clusters, from left to right. */
export interface MeasuredRun extends TextRun {
  clusters: PlacedCluster[];
  /** In ems. */
  width: number;
  /** How much `lengthAdjust` has widened the glyphs. */
  stretch: number;
  /** The largest difference between a cluster's width and the room that it has on the page, in ems. */
  misfit: number;
}

function clustersOf({ letters, rtl }: TextRun, line: ProbedLine): PlacedCluster[] {
  const probed = line.letters;
  const groups: number[][] = [];
  probed.forEach(({ startsCluster, width, text }, i) => {
    // A mark, a joiner or the like belongs to the cluster before it.
    const standsAlone = width ? !/\p{M}/u.test(text) : /\p{L}/u.test(text);
    if (!i || (startsCluster && standsAlone)) groups.push([]);
    groups[groups.length - 1].push(i);
  });
  let end = 0;
  const clusters = groups.map((group): PlacedCluster => {
    const { origin, width, text } = cellAround(group.map((i) => probed[i]));
    const start = end;
    end += text.length;
    const cell = cellAround(group.map((i) => letters[i]));
    return { start, end, advance: width, x: origin[0], cell };
  });
  if (rtl) clusters.reverse();
  const [{ x: origin }] = clusters;
  return clusters.map((cluster, i) => {
    // WebKit gives each letter the width that it has alone, but the right place.
    const right = clusters[i + 1]?.x ?? origin + line.width;
    const advance = cluster.advance > 0 && !rtl ? right - cluster.x : cluster.advance;
    return { ...cluster, x: cluster.x - origin, advance };
  });
}

export function isVisible({ cell }: PlacedCluster): boolean {
  return cell.isDrawn && /\S/.test(cell.text);
}

function stretchOf({ style, letters }: TextRun, visible: PlacedCluster[]): number {
  if (!letters[0].owner.closest(LENGTH_ADJUSTED)) return 1;
  let [drawn, natural] = [0, 0];
  for (const { cell, advance } of visible) {
    drawn += cell.width;
    natural += advance * style.size + letterSpacingOf(cell.owner);
  }
  return drawn / natural || 1;
}

/** Finds the clusters of a run, and compares them with the page. */
export function measureRun(run: TextRun, probe: TextProbe): MeasuredRun | undefined {
  const line = probe.layOut(run);
  if (!line) return undefined;
  const clusters = clustersOf(run, line);
  const visible = clusters.filter(isVisible);
  const stretch = stretchOf(run, visible);
  const { size } = run.style;
  const misfits = visible.map(({ cell, advance }) => {
    const extra = cell.width / stretch - advance * size;
    // Joined letters get no spacing, and the letters of a ligature may each get it.
    const spacing = letterSpacingOf(cell.owner);
    const count = spacing ? clamp(Math.round(extra / spacing), 0, cell.text.length) : 0;
    return Math.abs(extra - count * spacing) / size;
  });
  // From the right, Firefox puts the spacing at the left of a glyph, and Chromium at its right.
  for (const { cell, advance } of run.rtl && probe.isGecko ? clusters : []) {
    const spacing = Math.abs(letterSpacingOf(cell.owner)) && cell.width - advance * size * stretch;
    cell.origin = addScaled(cell.origin, directionAt(cell.angle), spacing);
  }
  const { x, advance } = clusters[clusters.length - 1];
  return { ...run, clusters, width: x + advance, stretch, misfit: Math.max(0, ...misfits) };
}
