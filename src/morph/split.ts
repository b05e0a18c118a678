// Cuts one outline into a piece for each of several others.

import { closeContour, extentOfContours, toContourSet, type Contour } from '../contours/contour';
import { transformContours } from '../contours/crop';
import { MeasuredContour } from '../contours/measured-contour';
import { windingAt } from '../contours/monotone-pieces';
import { alignXAxis, invert } from '../curve/matrix';
import { signedAreaAbout } from '../curve/moments';
import { lineBetween, type Segment } from '../curve/segment';
import { directionAt, dot, lerp, perpendicular, scaleBy, type XY } from '../curve/vector';
import { massDistributionOf } from './mass-distribution';
import { fractionsOnLine, sliceFractions } from './slice-fractions';
import type { Symmetry } from './symmetry';

/** Closed contours that run clockwise, and the lines along which they were cut. */
export interface Pieces {
  contours: Contour[];
  seams: Segment[];
}

/** The directions in which gaps between the parts are looked for. */
const DIRECTION_COUNT = 24;
/** A gap may be ragged, so that its rows overlap by this share of the narrower one. */
const MAX_ROW_OVERLAP = 0.3;

/** Cuts a closed contour along the chord between two fractions. The first piece runs from the first to the second. */
function cutAlongChord(contour: MeasuredContour, from: number, to: number): Pieces {
  const end = to < from ? to + 1 : to;
  const arcs = [sliceFractions(contour, from, end), sliceFractions(contour, end, from + 1)];
  return { contours: arcs.map(closeContour), seams: [lineBetween(arcs[0].start, arcs[1].start)] };
}

function areaOf({ segments, start }: Contour): number {
  return signedAreaAbout(segments, start);
}

/** How far some contours reach along a direction. */
function rangeAlong(direction: XY, contours: Contour[]): XY {
  const [min, , max] = extentOfContours(transformContours(contours, invert(alignXAxis(direction))));
  return [min, max];
}

/** Parts that gaps divide into rows, and the middles of those gaps along `normal`. */
interface Rows {
  normal: XY;
  rows: Contour[][];
  middles: number[];
  narrowest: number;
}

function rowsAlong(normal: XY, parts: Contour[]): Rows {
  const sorted = parts
    .map((part) => ({ part, range: rangeAlong(normal, [part]) }))
    .sort((p, q) => p.range[0] - q.range[0]);
  const found: Rows = { normal, rows: [], middles: [], narrowest: Infinity };
  let reach = -Infinity;
  let rowStart = 0;
  for (const { part, range } of sorted) {
    const isNewRow =
      reach - range[0] <= MAX_ROW_OVERLAP * Math.min(range[1] - range[0], reach - rowStart);
    if (isNewRow && found.rows.length) {
      found.middles.push((reach + range[0]) / 2);
      found.narrowest = Math.min(found.narrowest, range[0] - reach);
    }
    if (isNewRow || !found.rows.length) {
      found.rows.push([]);
      rowStart = range[0];
    }
    found.rows[found.rows.length - 1].push(part);
    reach = Math.max(reach, range[1]);
  }
  return found;
}

/** Cuts a contour across `normal` at `level`. The first piece is on the lower side. */
function cutAcross(contour: Contour, normal: XY, level: number, share: number): Pieces | undefined {
  const measured = new MeasuredContour(contour);
  const along = perpendicular(normal);
  const fill = toContourSet([contour]);
  const crossings = fractionsOnLine(measured, scaleBy(normal, level), along, 1e-9 * measured.length)
    .map((fraction) => ({ fraction, point: measured.pointAtFraction(fraction) }))
    .sort((p, q) => dot(p.point, along) - dot(q.point, along));
  const cuts = crossings.slice(1).flatMap((end, i) => {
    const start = crossings[i];
    if (!windingAt(fill, lerp(start.point, end.point, 0.5))) return [];
    const cut = cutAlongChord(measured, start.fraction, end.fraction);
    const [first, second] = cut.contours.map((piece) =>
      dot(massDistributionOf([piece]).center, normal),
    );
    if (first > second) cut.contours.reverse();
    return cut.contours.every((piece) => areaOf(piece) > 1e-3 * areaOf(contour)) ? [cut] : [];
  });
  // A line may pass through a concave contour several times.
  const missOf = ({ contours }: Pieces): number =>
    Math.abs(areaOf(contours[0]) / areaOf(contour) - share);
  return cuts.sort((p, q) => missOf(p) - missOf(q))[0];
}

/** Cuts a contour as gaps divide the parts. The pieces come in the order of the parts. */
export function splitLikeGaps(
  contour: Contour,
  parts: Contour[],
  symmetry?: Symmetry,
): Pieces | undefined {
  if (parts.length === 1) return { contours: [contour], seams: [] };
  const angles = symmetry
    ? symmetry.axes.flatMap((axis) => [axis, axis + 90])
    : Array.from({ length: DIRECTION_COUNT }, (_, i) => (180 * i) / DIRECTION_COUNT);
  const [best] = angles
    .map((angle) => rowsAlong(directionAt(angle), parts))
    .filter(({ rows }) => rows.length > 1)
    .sort((p, q) => q.narrowest - p.narrowest);
  if (!best) return undefined;

  const { normal, rows, middles } = best;
  const [[ownMin, ownMax], [min, max]] = [[contour], parts].map((each) => rangeAlong(normal, each));
  const totalAreaOf = (list: Contour[]): number =>
    list.reduce((sum, each) => sum + areaOf(each), 0);
  const pieceByPart = new Map<Contour, Contour>();
  const seams: Segment[] = [];
  let rest = contour;
  for (const [i, row] of rows.entries()) {
    const level = ownMin + ((middles[i] - min) / (max - min)) * (ownMax - ownMin);
    const share = totalAreaOf(row) / totalAreaOf(rows.slice(i).flat());
    const cut =
      i < middles.length ? cutAcross(rest, normal, level, share) : { contours: [rest], seams: [] };
    const inner = cut && splitLikeGaps(cut.contours[0], row, symmetry);
    if (!inner) return undefined;
    row.forEach((part, k) => pieceByPart.set(part, inner.contours[k]));
    seams.push(...cut.seams, ...inner.seams);
    rest = cut.contours[1];
  }
  return { contours: parts.flatMap((part) => pieceByPart.get(part) ?? []), seams };
}
