import { checkNumber } from '../checks/geometry';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import {
  contourFromSegments,
  contourSetOf,
  contoursToPath,
  lastPointOf,
  type Contour,
} from '../contours/contour';
import { splitAtStationaryPoints } from '../contours/cusps';
import { fitFillet, type Corner, type Fillet } from '../contours/fillet';
import { MeasuredContour } from '../contours/measured-contour';
import { sliceContour } from '../contours/slice';
import { segmentsWithoutSlivers } from '../contours/slivers';
import { arcToCubics } from '../curve/arc';
import { endOf, isLine, turnBetween, type Segment } from '../curve/segment';
import type { XY } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';

/** Two lines that turn by fewer degrees than this are in line. */
const MIN_LINE_TURN = 1e-6;

/** The rounded numbers of a file leave kinks of up to this many degrees in a smooth curve. */
const MIN_CURVE_TURN = 1;

/** If the arcs leave less than this fraction of a side, they have used it up. */
const MIN_REMAINDER = 1e-7;

/** A segment below this fraction of the radius may be a sliver, and no side of the shape. */
const MAX_SLIVER_PER_RADIUS = 0.01;

function isCorner(before: Segment, after: Segment): boolean {
  const minTurn = isLine(before) && isLine(after) ? MIN_LINE_TURN : MIN_CURVE_TURN;
  return Math.abs(turnBetween(before, after)) > minTurn;
}

/** The smooth stretches between the corners of a contour. There are none if it has no corner. */
function sidesOf(contour: Contour, radius: number): MeasuredContour[] {
  const drawn = segmentsWithoutSlivers(contour, MAX_SLIVER_PER_RADIUS * radius);
  const segments = drawn.flatMap(splitAtStationaryPoints);
  const sides: Segment[][] = [];
  segments.forEach((segment, i) => {
    if (i === 0 || isCorner(segments[i - 1], segment)) sides.push([]);
    sides[sides.length - 1].push(segment);
  });
  const startsAtCorner =
    contour.closed && sides.length > 0 && isCorner(segments[segments.length - 1], segments[0]);
  if (sides.length < 2 && !startsAtCorner) return [];
  if (contour.closed && !startsAtCorner) sides[0] = [...(sides.pop() ?? []), ...sides[0]];
  return sides.map((side) => new MeasuredContour(contourFromSegments(side)));
}

/**
 * The fillet at the end of each side. Two corners share the side between them so that their radii
 * are equal. The tightest corners go first, and leave what they cannot use to their neighbours.
 */
function filletsOf(
  sides: MeasuredContour[],
  closed: boolean,
  radius: number,
): (Fillet | undefined)[] {
  const count = sides.length;
  const corners = (closed ? sides : sides.slice(0, -1)).map((before, i): Corner => ({
    before,
    after: sides[(i + 1) % count],
  }));
  // The only corner of a closed contour has the same side before and after it.
  const share = count === 1 ? 0.5 : 1;
  const fillets = corners.map((corner) =>
    fitFillet(corner, radius, [share * corner.before.length, share * corner.after.length]),
  );
  const isSettled = corners.map(() => false);

  /** How much of the side before (`end` 0) or after (1) a corner is its own. */
  const roomOf = (i: number, end: number, own: Fillet): number => {
    const { length } = sides[(i + end) % count];
    const neighbour = (i + (end ? 1 : count - 1)) % count;
    const other = fillets[neighbour];
    if (!other) return length;
    if (isSettled[neighbour]) return length - other.setbacks[1 - end];
    const weight = own.setbacks[end] / own.radius;
    return (length * weight) / (weight + other.setbacks[1 - end] / other.radius);
  };
  const queue = fillets.flatMap((own, i) => {
    if (!own) return [];
    const scales = own.setbacks.map((setback, end) => roomOf(i, end, own) / setback);
    return { i, own, expectedRadius: own.radius * Math.min(1, ...scales) };
  });
  for (const { i, own } of queue.sort((a, b) => a.expectedRadius - b.expectedRadius)) {
    const [back, ahead] = [roomOf(i, 0, own), roomOf(i, 1, own)];
    if (own.setbacks[0] > back || own.setbacks[1] > ahead) {
      fillets[i] = fitFillet(corners[i], own.radius, [back, ahead]);
    }
    isSettled[i] = true;
  }
  return fillets;
}

/** What is left of a side between its two arcs. That may be only a point. */
function shortenSide({ segments, table, length }: MeasuredContour, from = 0, back = 0): Contour {
  const isUsedUp = length - from - back < MIN_REMAINDER * length;
  if (isUsedUp) return { start: table.pointAt(back ? from : length), segments: [], closed: false };
  return sliceContour(segments, [table.positionAt(from), table.positionAt(length - back)]);
}

function arcBetween(from: XY, to: XY, fillet: Fillet, tolerance?: number): Segment[] {
  const { radius, clockwise } = fillet;
  const [pieces] = arcToCubics(
    ...from,
    [radius, radius, 0, 0, Number(clockwise), ...to],
    tolerance,
  );
  return pieces.map((piece, i) => [...(i ? endOf(pieces[i - 1]) : from), ...piece]);
}

function roundContour(contour: Contour, radius: number, tolerance?: number): Contour {
  const sides = sidesOf(contour, radius);
  const fillets = filletsOf(sides, contour.closed, radius);
  if (!fillets.some(Boolean)) return contour;
  const count = sides.length;
  const remainders = sides.map((side, i) =>
    shortenSide(side, fillets[(i + count - 1) % count]?.setbacks[1], fillets[i]?.setbacks[0]),
  );
  const segments = remainders.flatMap((remainder, i) => {
    const fillet = fillets[i];
    if (!fillet) return remainder.segments;
    const next = remainders[(i + 1) % count];
    return [
      ...remainder.segments,
      ...arcBetween(lastPointOf(remainder), next.start, fillet, tolerance),
    ];
  });
  return { start: remainders[0].start, segments, closed: contour.closed };
}

/**
 * Replaces each corner of a path with an arc of a circle that is tangent to both sides.
 *
 * The sides may be lines or curves, and the corner may point inwards or outwards.
 *
 * - Where the sides are too short for `radius`, a corner gets the largest radius that fits. Two
 *   corners share the side between them, and the other corners keep the full radius.
 * - A cusp is also a corner. A vertex at which a curve turns by 1 degree or less counts as smooth,
 *   and does not change.
 * - The ends of an open subpath do not change. Neither does a point where the path goes straight
 *   back along itself, because no circle fits there.
 * - A file with rounded numbers often has a tiny segment at a corner, such as the line that closes
 *   a subpath. Such a segment does not count as a side if it is shorter than both 1% of the radius
 *   and 0.1% of the subpath.
 *
 * @example
 * ```js
 * const rounded = roundCorners('M0 0H10V10', 2);
 * stringify(rounded, { precision: 1 }); // 'M0 0L8 0C9.1 0 10 0.9 10 2L10 10'
 * ```
 */
export function roundCorners(path: PathLike, radius: number, options: ToleranceOptions = {}): Path {
  const { contours } = contourSetOf(path);
  checkNumber('radius', radius, 0);
  const tolerance = checkToleranceOptions(options);
  return contoursToPath(
    radius ? contours.map((contour) => roundContour(contour, radius, tolerance)) : contours,
  );
}
