import { QUARTER_ERROR } from '../curve/arc';
import type { Box } from '../curve/extent';
import type { XY } from '../curve/vector';
import { type AnnotatedPath, CLOSE, CUBIC, MOVE } from './path-data';

export const X = 0;
export const Y = 1;
export const DIAGONAL = 2;

export type Axis = typeof X | typeof Y;

/** The measure of the viewport that a percentage refers to. */
export type Direction = Axis | typeof DIAGONAL;

/** One of a shape's lengths in user units, or nothing if it is not set. */
export type ReadLength = (name: string, direction: Direction) => number | undefined;

/** Radii of which one may stand for both. A negative one counts as not set. */
function radiiOf(read: ReadLength): XY {
  const [rx, ry] = [read('rx', X), read('ry', Y)].map((radius) =>
    radius !== undefined && radius >= 0 ? radius : undefined,
  );
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

/** An ellipse that starts on the right and runs clockwise. */
export function ellipsePathData(x: number, y: number, rx: number, ry: number): string {
  const arc = `A${rx} ${ry} 0 0 1 `;
  const right = `${x + rx},${y}`;
  return `M${right}${arc}${x},${y + ry}${arc}${x - rx},${y}${arc}${x},${y - ry}${arc}${right}Z`;
}

/** The length of the handles of a cubic that stands for a quarter of the unit circle. */
const QUARTER_HANDLE = 0.5522847498307933;

/** What parsing `ellipsePathData` gives. Drawings have thousands of circles, and this is many times as quick. */
export function ellipsePath(x: number, y: number, rx: number, ry: number): AnnotatedPath {
  const dx = QUARTER_HANDLE * rx;
  const dy = QUARTER_HANDLE * ry;
  const [left, top, right, bottom] = [x - rx, y - ry, x + rx, y + ry];
  return {
    verbs: [MOVE, CUBIC, CUBIC, CUBIC, CUBIC, CLOSE],
    vertexKinds: ['corner', 'corner', 'corner', 'corner', 'corner', 'corner'],
    // prettier-ignore
    xy: [
      right, y,
      right, y + dy, x + dx, bottom, x, bottom,
      x - dx, bottom, left, y + dy, left, y,
      left, y - dy, x - dx, top, x, top,
      x + dx, top, right, y - dy, right, y,
    ],
    arcError: QUARTER_ERROR * Math.max(rx, ry),
  };
}

/** The centre and the radii of a `<circle>` or an `<ellipse>`, unless it has no area. */
export function ellipseOf(
  tag: string,
  read: ReadLength,
): [x: number, y: number, rx: number, ry: number] | undefined {
  const radius = tag === 'circle' ? (read('r', DIAGONAL) ?? 0) : undefined;
  const [rx, ry] = radius === undefined ? radiiOf(read) : [radius, radius];
  return rx > 0 && ry > 0 ? [read('cx', X) ?? 0, read('cy', Y) ?? 0, rx, ry] : undefined;
}

/** A rectangle that runs clockwise from its top left. One with no area has no data. */
export function rectPathData({ x, y, width, height }: Box, radii: XY = [0, 0]): string {
  if (width <= 0 || height <= 0) return '';
  const right = x + width;
  const bottom = y + height;
  const rx = Math.min(radii[0], width / 2);
  const ry = Math.min(radii[1], height / 2);
  if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  const arc = `A${rx} ${ry} 0 0 1 `;
  const horizontal = (to: number): string => (2 * rx < width ? `H${to}` : '');
  const vertical = (to: number): string => (2 * ry < height ? `V${to}` : '');
  return (
    `M${x + rx} ${y}${horizontal(right - rx)}${arc}${right} ${y + ry}` +
    `${vertical(bottom - ry)}${arc}${right - rx} ${bottom}` +
    `${horizontal(x + rx)}${arc}${x} ${bottom - ry}${vertical(y + ry)}${arc}${x + rx} ${y}Z`
  );
}

/**
 * The path that SVG 2 gives for a basic shape: where it starts and how it runs decide its dashes.
 * That of a polygon lacks its close, which must follow even if its `points` break off.
 */
export function basicShapePathData(tag: string, points: string, read: ReadLength): string {
  const length = (name: string, direction: Direction): number => read(name, direction) ?? 0;
  if (tag === 'line') {
    return `M${length('x1', X)} ${length('y1', Y)} ${length('x2', X)} ${length('y2', Y)}`;
  }
  if (tag === 'polyline' || tag === 'polygon') {
    // A letter is an error in a list of points, and must not be taken for a command.
    return points ? `M${points.replace(/[a-df-z]/gi, '!')}` : '';
  }
  if (tag === 'rect') {
    const box = {
      x: length('x', X),
      y: length('y', Y),
      width: length('width', X),
      height: length('height', Y),
    };
    return rectPathData(box, radiiOf(read));
  }
  const ellipse = ellipseOf(tag, read);
  return ellipse ? ellipsePathData(...ellipse) : '';
}
