// A canvas draws only whole texts. These are the ways to get one cluster out of it, best first.

import { isGecko } from '../../dom/read/engine';
import type { MeasuredRun, PlacedCluster } from '../measured-run';
import { CURSIVE } from '../scripts';
import type { Region, TextCanvas } from './text-canvas';
import { type Excerpt, INK_MARGIN } from './tracer';

/** The space that sets clusters apart, in ems. Half of it is enough for the swashes of a script font. */
export const WIDE_SPACING = 3;

/** Makes a letter take the form that it has next to another. */
const JOINER = '\u200d';

/** The Arabic letters that do not join the next one (Unicode's joining types R and U). */
const ENDS_UNJOINED =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u200c]\p{M}*$/u;

/** All the ink of a text. */
export function inkWindowOf(canvas: TextCanvas, text: string, rtl: boolean): Region {
  const { ink } = canvas.measure(text, rtl);
  return {
    left: ink.left - INK_MARGIN,
    top: ink.top - INK_MARGIN,
    right: ink.right + INK_MARGIN,
    bottom: ink.bottom + INK_MARGIN,
  };
}

/** Some neighbouring clusters, drawn together but far apart. There are none if spacing changes or skips a cluster. */
function spaceOut(
  run: MeasuredRun,
  clusters: PlacedCluster[],
  canvas: TextCanvas,
): [PlacedCluster, Excerpt][] {
  const { rtl } = run;
  const [first, last] = [clusters[0], clusters[clusters.length - 1]];
  const text = run.text.slice(Math.min(first.start, last.start), Math.max(first.end, last.end));
  // From the right, Firefox puts the space within a cluster of several characters.
  if (rtl && text.length > clusters.length && isGecko(canvas.page)) return [];
  const added = canvas.measure(text, rtl).width - (last.x + last.advance - first.x);
  if (Math.round(added / WIDE_SPACING) !== clusters.length) return [];
  const { top, bottom } = inkWindowOf(canvas, text, rtl);
  return clusters.map((cluster, i) => {
    const x = first.x - cluster.x - i * WIDE_SPACING;
    const [left, right] = [-WIDE_SPACING / 2, cluster.advance + WIDE_SPACING / 2];
    return [cluster, { canvas, text, rtl, x, window: { left, top, right, bottom } }];
  });
}

/** The run is drawn with wide letter spacing, so that each cluster keeps its context and stands by itself. */
export function spacedExcerpts(run: MeasuredRun, canvas: TextCanvas): Map<PlacedCluster, Excerpt> {
  const whole = spaceOut(run, run.clusters, canvas);
  if (whole.length) return new Map(whole);
  // Spacing takes Firefox's ligatures apart, so the stretches between them are drawn.
  const stretches: PlacedCluster[][] = [[]];
  for (const cluster of run.clusters) {
    if ((run.rtl ? /^[^]$/ : /^[^]\p{M}*$/u).test(cluster.cell.text)) {
      stretches[stretches.length - 1].push(cluster);
    } else stretches.push([]);
  }
  return new Map(stretches.flatMap((each) => (each.length ? spaceOut(run, each, canvas) : [])));
}

function joins(before: string, after: string): boolean {
  const isCursive = (letter = ''): boolean => /\p{L}/u.test(letter) && CURSIVE.test(letter);
  return (
    isCursive(before.replace(/\p{M}+$/u, '').at(-1)) &&
    !ENDS_UNJOINED.test(before) &&
    isCursive(after[0]) &&
    after[0] !== '\u0621'
  );
}

/** The cluster is drawn by itself. A letter of a joined script is told on which sides it joins. */
export function loneExcerpt(run: MeasuredRun, cluster: PlacedCluster, canvas: TextCanvas): Excerpt {
  const { rtl } = run;
  const [before, after] = [cluster.start, cluster.end].map((index) =>
    joins(run.text.slice(0, index), run.text.slice(index)) ? JOINER : '',
  );
  const text = before + cluster.cell.text + after;
  // Kerning changes a cell at the end that is read last.
  const x = rtl ? cluster.advance - canvas.measure(text, rtl).width : 0;
  const ink = inkWindowOf(canvas, text, rtl);
  return { canvas, text, rtl, x, window: { ...ink, left: ink.left + x, right: ink.right + x } };
}

/** The run is drawn as it is, and cut at the ends of a stretch of it. That cuts through ink that reaches past them. */
export function slicedExcerpt(
  run: MeasuredRun,
  first: PlacedCluster,
  last: PlacedCluster,
  canvas: TextCanvas,
): Excerpt {
  const { text, rtl, clusters } = run;
  const ink = inkWindowOf(canvas, text, rtl);
  const left = first === clusters[0] ? ink.left : first.x;
  const right = last === clusters.at(-1) ? ink.right : last.x + last.advance;
  const window = { ...ink, left: left - first.x, right: Math.max(right, left) - first.x };
  return { canvas, text, rtl, x: -first.x, window };
}
