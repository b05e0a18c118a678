// The slices of a pie, a ring or a gauge keep their order, and sweep round their centre.

import { verticesOf } from '../../contours/contour';
import { angleNear, cross, distance, subtract } from '../../curve/vector';
import { clockwiseContourOf } from '../plan-cuts';
import { readSubpath, type Subpath } from '../subpaths';
import { otherEnd, type MorphEnd } from '../track';
import { matchesOf, pairInOrder, type ChartMatch, type ChartPart } from './chart-part';
import {
  angleOf,
  CIRCLE_TOLERANCE,
  innerRadiusOf,
  plainSector,
  readSector,
  sweepTrack,
  type Sector,
} from './sector';

interface Slice<Part = ChartPart> extends Sector {
  part: Part;
  /** The index of the part in its chart. */
  index: number;
}

/** Angles that differ by less than this many degrees are the same. */
const ANGLE_TOLERANCE = 1;

/** Slices are neighbours across a gap of up to this many degrees, which holds their rounded corners too. */
const MAX_GAP = 30;

const TWELVE_O_CLOCK = -90;

function isSameAngle(a: number, b: number): boolean {
  return Math.abs(angleNear(a, b) - b) < ANGLE_TOLERANCE;
}

function isWhole({ sweep }: Sector): boolean {
  return Math.abs(sweep) > 360 - ANGLE_TOLERANCE / 100;
}

function middleOf({ start, sweep }: Sector): number {
  return start + sweep / 2;
}

function haveSameRim(a: Sector, b: Sector): boolean {
  return (
    distance(a.center, b.center) + Math.abs(a.radius - b.radius) <= 4 * CIRCLE_TOLERANCE * a.radius
  );
}

/** Whether a subpath is a sector that is less than a whole circle. */
export function isSlice(subpath: Subpath): boolean {
  return !!readSector(clockwiseContourOf(subpath))?.edges.length;
}

/** Reads a part as a sector. A whole disc or ring is cut open where it starts. */
function sectorOf({ contours }: ChartPart): Sector | undefined {
  if (contours.length > 2) return undefined;
  const [sector, hole] = contours.map((contour) =>
    readSector(contour.closed ? clockwiseContourOf(readSubpath(contour, 0)) : contour),
  );
  if (!sector || !isWhole(sector)) return contours.length === 1 ? sector : undefined;
  if (contours.length === 1) return plainSector(sector, 0, sector.start, 360);
  const isRing =
    hole && isWhole(hole) && distance(hole.center, sector.center) < CIRCLE_TOLERANCE * hole.radius;
  return isRing ? plainSector(sector, hole.radius, sector.start, 360) : undefined;
}

/** A slice of the value 0 is a line from the rim of `model` towards its centre. */
function emptySectorOf({ contour, contours }: ChartPart, model: Sector): Sector | undefined {
  const { center, radius } = model;
  if (!contour.closed || contours.length > 1 || !model.edges.length) return undefined;
  const vertices = verticesOf(contour).sort((p, q) => distance(q, center) - distance(p, center));
  const [outer, inner] = [vertices[0], vertices[vertices.length - 1]];
  const slack = CIRCLE_TOLERANCE * radius;
  const isRadial = vertices.every(
    (vertex) => Math.abs(cross(subtract(vertex, center), subtract(outer, center))) < slack * radius,
  );
  const innerRadius = distance(inner, center);
  const isEmpty =
    isRadial && Math.abs(distance(outer, center) - radius) < slack && innerRadius < radius - slack;
  return isEmpty ? plainSector(model, innerRadius, angleOf(outer, center), 0) : undefined;
}

/** The slices of both charts. A circle or a line is one only if it has the rim of a true slice. */
function slicesOf<Part extends ChartPart>(charts: Part[][]): Slice<Part>[][] {
  const sectors = new Map(charts.flat().map((part) => [part, sectorOf(part)]));
  const models: Sector[] = [];
  for (const sector of sectors.values()) {
    if (!sector || isWhole(sector) || models.some((each) => haveSameRim(each, sector))) continue;
    models.push(sector);
  }
  return charts.map((parts) =>
    parts.flatMap((part, index) => {
      const sector =
        sectors.get(part) ?? models.map((model) => emptySectorOf(part, model)).find(Boolean);
      const counts =
        sector &&
        (!isWhole(sector) || models.some((each) => each.edges.length && haveSameRim(each, sector)));
      return counts ? { ...sector, part, index } : [];
    }),
  );
}

/** Whether two slices can be the same one. A bare arc may be any curve, and so must keep its circle. */
function canSweep(a: Slice, b: Slice): boolean {
  if (a.edges.length !== b.edges.length) return false;
  return a.edges.length > 0 || haveSameRim(a, b);
}

/** The starts of two slices, counted so that neither passes the angle `origin` on its way. */
function startsFrom(origin: number, slices: Sector[]): number[] {
  const middles = slices.map((slice) => angleNear(middleOf(slice), origin + 180));
  return slices.map(({ sweep }, i) => {
    // An empty slice at the origin may be the first or the last.
    const isAtOrigin = Math.abs(middles[i] - origin - 180) > 180 - ANGLE_TOLERANCE;
    return (isAtOrigin ? angleNear(middles[i], middles[1 - i]) : middles[i]) - sweep / 2;
  });
}

/** The angle that the slices are laid out from: one that none of them covers. */
function findOrigin(pairs: Sector[][]): number | undefined {
  const slices = pairs.flat().filter((slice) => !isWhole(slice));
  const covers = (slice: Sector, angle: number): boolean =>
    Math.abs(angleNear(angle, middleOf(slice)) - middleOf(slice)) <
    Math.abs(slice.sweep) / 2 - ANGLE_TOLERANCE;
  const [a, b] = pairs[0] ?? [];
  const sharedStart = a && isSameAngle(a.start, b.start) ? [a.start] : [];
  return [...sharedStart, TWELVE_O_CLOCK, ...slices.map(({ start }) => start)].find(
    (angle) => !slices.some((slice) => covers(slice, angle)),
  );
}

/** Counts the angles of partners so that going evenly from one to the other is the right way round. */
function alignAngles(pairs: Sector[][]): number | undefined {
  for (const [a, b] of pairs) {
    // A bare arc may be written from either end.
    const isBackwards = a.sweep * b.sweep < 0;
    if (isBackwards && !isSameAngle(a.start, b.start)) {
      b.start += b.sweep;
      b.sweep = -b.sweep;
    }
  }
  const origin = findOrigin(pairs);
  for (const [a, b] of pairs) {
    const whole = [a, b].find(isWhole);
    if (whole) whole.start = origin ?? (whole === a ? b : a).start;
    const staysPut = isSameAngle(a.start, b.start);
    [a.start, b.start] =
      origin === undefined || (staysPut && !a.edges.length)
        ? [a.start, angleNear(b.start, a.start)]
        : startsFrom(origin, [a, b]);
  }
  return origin;
}

/** Gives the slices that only one `end` has a partner of no angle, between those of their neighbours. */
function addEmptyPartners(matches: ChartMatch<Sector>[], end: MorphEnd): void {
  const ordered = matches
    .flatMap((match) => (match[end] ? { match, slice: match[end] } : []))
    .sort((p, q) => middleOf(p.slice) - middleOf(q.slice));
  const partnerAt = otherEnd(end);
  const emptyAt = (start: number, model: Sector): Sector =>
    plainSector(model, innerRadiusOf(model), start, 0);
  for (const step of [1, -1]) {
    const list = step > 0 ? ordered : [...ordered].reverse();
    list.forEach(({ match, slice }, i) => {
      const partner = list[i - 1]?.match[partnerAt];
      if (match[partnerAt] || !partner) return;
      const neighbour = list[i - 1].slice;
      const gap =
        Math.abs(middleOf(slice) - middleOf(neighbour)) - (slice.sweep + neighbour.sweep) / 2;
      if (!haveSameRim(slice, neighbour) || Math.abs(gap) > MAX_GAP) return;
      match[partnerAt] = emptyAt(partner.start + (step > 0 ? partner.sweep : 0), partner);
    });
  }
  // A pie with nothing to start from unfolds from its first slice.
  for (const { match, slice } of ordered) {
    const first = ordered.find((each) => haveSameRim(each.slice, slice))?.slice ?? slice;
    match[partnerAt] ??= emptyAt(first.start, slice);
  }
}

/** The tracks of those parts of two charts that are slices. */
export function matchSlices<Part extends ChartPart>(charts: Part[][]): ChartMatch<Part>[] {
  const [a, b] = slicesOf(charts);
  // Slices whose other chart is of another kind morph into its parts.
  if ((!a.length && charts[0].length) || (!b.length && charts[1].length)) return [];
  const isSameLength = charts[0].length === charts[1].length;
  const sharesSeries = a.some((p) => b.some((q) => p.part.series === q.part.series));
  const partners = pairInOrder(a, b, [
    // A slice that is too thin to be read must not shift those after it.
    (p, q) =>
      isSameLength && p.index === q.index && canSweep(p, q) && p.part.series === q.part.series,
    (p, q) => canSweep(p, q) && haveSameRim(p, q) && p.part.series === q.part.series,
    (p, q) => canSweep(p, q) && p.part.series === q.part.series,
    // New colours for all are no new series.
    (p, q) => !sharesSeries && canSweep(p, q),
  ]);
  const matches = matchesOf(a, b, partners).filter(({ from, to }) => {
    const slices = [from, to].flatMap((each) => each ?? []);
    return !slices.every(isWhole) && (slices.length > 1 || slices[0].edges.length > 0);
  });
  const pairs = matches.flatMap(({ from, to }) => (from && to ? [[from, to]] : []));
  const origin = alignAngles(pairs) ?? TWELVE_O_CLOCK;
  for (const { from, to } of matches) {
    const lone = from && to ? undefined : (from ?? to);
    if (lone) lone.start = angleNear(middleOf(lone), origin + 180) - lone.sweep / 2;
  }
  const sectors: ChartMatch<Sector>[] = matches.map((match) => ({ ...match }));
  addEmptyPartners(sectors, 'from');
  addEmptyPartners(sectors, 'to');
  return sectors.map(({ from, to }, i) => ({
    from: matches[i].from?.part,
    to: matches[i].to?.part,
    track: from && to && sweepTrack(from, to),
  }));
}
