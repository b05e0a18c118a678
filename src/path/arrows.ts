import { checkChoice, checkOptions, throwArgumentError } from '../checks/arguments';
import { checkBox, checkList, checkNumber } from '../checks/geometry';
import { contourFromPoints, contourFromSegments, contoursToPath } from '../contours/contour';
import { axisAt } from '../curve/bezier';
import { distanceBetweenExtents, padExtent, type Extent } from '../curve/extent';
import {
  addScaled,
  directionAt,
  distance,
  dot,
  lerp,
  perpendicular,
  subtract,
  type XY,
} from '../curve/vector';
import type { Path } from '../path-data/path-interface';

/** One of the four sides of a box. */
export type Side = 'top' | 'right' | 'bottom' | 'left';

/** The options of {@link getArrow} and {@link getBoxToBoxArrow}. */
export interface ArrowOptions {
  /**
   * The arrow starts twice this distance away from the first box. Between two points that are close
   * together, the padding shrinks so that it fits.
   *
   * @defaultValue 0
   */
  padStart?: number;
  /**
   * The arrow ends twice this distance away from the second box. If you draw a head with
   * {@link arrowPath}, set this to its `headSize`. It shrinks in the same way as `padStart`.
   *
   * @defaultValue 0
   */
  padEnd?: number;
  /**
   * The minimum distance between each end of the curve and its control point. The distance can be
   * shorter if the boxes are less than 100 units apart.
   *
   * @defaultValue 50
   */
  controlPointStretch?: number;
  /**
   * The sides of the first box at which the arrow may start. An empty list allows all sides.
   *
   * @defaultValue All four sides
   */
  allowedStartSides?: readonly Side[];
  /**
   * The sides of the second box at which the arrow may end. An empty list allows all sides.
   *
   * @defaultValue All four sides
   */
  allowedEndSides?: readonly Side[];
}

/**
 * An arrow as ten numbers: the four points of a cubic curve, the angle at its end, and the angle at
 * its start. The angles are in degrees, and both point into the boxes.
 */
export type Arrow = [
  startX: number,
  startY: number,
  control1X: number,
  control1Y: number,
  control2X: number,
  control2Y: number,
  endX: number,
  endY: number,
  endAngle: number,
  startAngle: number,
];

const SIDES: Side[] = ['top', 'right', 'bottom', 'left'];

/** An arrow keeps this far from the other box, unless it runs straight across the gap. */
const MARGIN = 15;

/** Boxes that are this far apart leave room for handles of the usual length. */
const WELL_APART = 100;

/** Where an arrow may meet a box. */
interface Port {
  point: XY;
  /** Points out of the box. */
  normal: XY;
  angle: number;
}

function centerOf(extent: Extent): XY {
  return lerp(extent, extent.slice(2), 0.5);
}

function isPoint(extent: Extent): boolean {
  return distance(extent, extent.slice(2)) === 0;
}

function isInside([x, y]: XY, [left, top, right, bottom]: Extent): boolean {
  return x > left && x < right && y > top && y < bottom;
}

function portsOf(
  box: Extent,
  other: Extent,
  name: string,
  allowed: unknown,
  padding: number,
): Port[] {
  const given = checkList(name, allowed ?? [], (item, side) =>
    checkChoice<unknown>(item, side, SIDES),
  );
  const ports = (given.length ? given : SIDES).map((side): Port => {
    const index = SIDES.findIndex((each) => each === side);
    const angle = (90 * (index + 1)) % 360;
    const normal = directionAt(angle + 180);
    // An extent starts with its left side, and so lists each side one later than `SIDES` does.
    const inExtent = (index + 1) % 4;
    const middle = centerOf(box);
    middle[axisAt(inExtent)] = box[inExtent];
    return { point: addScaled(middle, normal, 2 * padding), normal, angle };
  });
  // Where sides fall together, as all do on a point, the one that best faces the other box is used.
  const toward = subtract(centerOf(other), centerOf(box));
  const facing = (port: Port): number => dot(port.normal, toward);
  return ports.filter(
    (port) =>
      !ports.some((each) => !distance(each.point, port.point) && facing(each) > facing(port)),
  );
}

/** Whether two ports look at each other across a gap. */
function faceEachOther(start: Port, end: Port): boolean {
  return (
    dot(start.normal, end.normal) < 0 && dot(subtract(end.point, start.point), start.normal) >= 0
  );
}

function connectBoxes(from: Extent, to: Extent, options: ArrowOptions): Arrow {
  checkOptions(options, [
    'padStart',
    'padEnd',
    'controlPointStretch',
    'allowedStartSides',
    'allowedEndSides',
  ]);
  const padStart = checkNumber('padStart', options.padStart ?? 0);
  const padEnd = checkNumber('padEnd', options.padEnd ?? 0);
  const preferredHandleLength = checkNumber(
    'controlPointStretch',
    options.controlPointStretch ?? 50,
  );
  // Points have no other side to go round by, so their padding gives way.
  const room = Math.max(...subtract(to, from).map(Math.abs));
  const crowded = isPoint(from) && isPoint(to) && 2 * (padStart + padEnd) > 0.9 * room;
  const fraction = crowded ? (0.45 * room) / (padStart + padEnd) : 1;
  const starts = portsOf(
    from,
    to,
    'allowedStartSides',
    options.allowedStartSides,
    fraction * padStart,
  );
  const ends = portsOf(to, from, 'allowedEndSides', options.allowedEndSides, fraction * padEnd);

  const pairs = starts.flatMap((start) => ends.map((end) => [start, end]));
  const clearBy = (margin: number): Port[][] =>
    pairs.filter(([start, end]) => {
      const room = faceEachOther(start, end) ? 0 : margin;
      return (
        !isInside(start.point, padExtent(to, room)) && !isInside(end.point, padExtent(from, room))
      );
    });
  const lengthOf = ([start, end]: Port[]): number => distance(start.point, end.point);
  const candidates = [clearBy(MARGIN), clearBy(0)].find((list) => list.length > 0) ?? pairs;
  const [start, end] = candidates.reduce((best, pair) =>
    lengthOf(pair) < lengthOf(best) ? pair : best,
  );

  let minHandleLength = preferredHandleLength;
  if (distanceBetweenExtents(from, to) < WELL_APART) {
    const room = faceEachOther(start, end) ? 0 : lengthOf([start, end]) / 2;
    minHandleLength = Math.min(minHandleLength, room);
  }
  const control = ({ point, normal }: Port, other: Port): XY =>
    addScaled(
      point,
      normal,
      Math.max(minHandleLength, dot(subtract(other.point, point), normal) / 2),
    );
  return [
    ...start.point,
    ...control(start, end),
    ...control(end, start),
    ...end.point,
    end.angle,
    start.angle,
  ];
}

function extentFrom(name: string, x: number, y: number, width: number, height: number): Extent {
  const box = checkBox(name, { x, y, width, height });
  return [box.x, box.y, box.x + box.width, box.y + box.height];
}

/**
 * Returns an S-shaped arrow between the nearest sides of two boxes.
 *
 * Each box is given as four numbers: x, y, width and height. Pass the result to {@link arrowPath}
 * to draw it.
 *
 * @example
 * ```js
 * getBoxToBoxArrow(0, 0, 20, 20, 220, 0, 20, 20); // [20, 10, 120, 10, 120, 10, 220, 10, 0, 180]
 * ```
 */
export function getBoxToBoxArrow(
  x0: number,
  y0: number,
  w0: number,
  h0: number,
  x1: number,
  y1: number,
  w1: number,
  h1: number,
  options: ArrowOptions = {},
): Arrow {
  return connectBoxes(
    extentFrom('start', x0, y0, w0, h0),
    extentFrom('end', x1, y1, w1, h1),
    options,
  );
}

/**
 * Returns an S-shaped arrow from the point (x0, y0) to the point (x1, y1).
 *
 * Each end of the arrow is horizontal or vertical, whichever points more directly at the other
 * point. Pass the result to {@link arrowPath} to draw it.
 *
 * @example
 * ```js
 * getArrow(0, 0, 200, 50); // [0, 0, 100, 0, 100, 50, 200, 50, 0, 180]
 * ```
 */
export function getArrow(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options?: ArrowOptions,
): Arrow {
  return getBoxToBoxArrow(x0, y0, 0, 0, x1, y1, 0, 0, options);
}

/**
 * Turns an arrow into a path with two subpaths: the curve to stroke, and the head to fill.
 *
 * The head is a triangle that starts at the end of the curve. If the arrow's `padEnd` equals
 * `headSize`, the tip of the head touches the box.
 *
 * @param arrow - The result of {@link getArrow} or {@link getBoxToBoxArrow}.
 * @param options - The head is twice as long and as wide as `headSize`, which is 6 by default. If
 *   `headSize` is 0, there is no head.
 *
 * @example
 * ```js
 * const [curve, head] = subpaths(arrowPath(getArrow(0, 0, 200, 50, { padEnd: 6 })));
 * String(head); // 'M188 44L200 50L188 56Z'
 * ```
 */
export function arrowPath(arrow: readonly number[], options: { headSize?: number } = {}): Path {
  const numbers = checkList('arrow', arrow, checkNumber);
  if (numbers.length !== 10) {
    throwArgumentError('arrow', 'the ten numbers that getArrow or getBoxToBoxArrow returns', arrow);
  }
  checkOptions(options, ['headSize']);
  const size = checkNumber('headSize', options.headSize ?? 6, 0);
  const end = numbers.slice(6, 8);
  const ahead = directionAt(numbers[8]);
  const across = perpendicular(ahead);
  const head = contourFromPoints(
    [addScaled(end, across, -size), addScaled(end, ahead, 2 * size), addScaled(end, across, size)],
    true,
  );
  return contoursToPath([contourFromSegments([numbers.slice(0, 8)]), ...(size ? [head] : [])]);
}
