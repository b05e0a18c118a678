/** What a percentage is of. */
export const X = 0;
export const Y = 1;
export const DIAGONAL = 2;

/** The absolute units of length. */
export const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
};

/** One of a shape's lengths in user units; nothing, if it is not set. */
export type ReadLength = (name: string, axis: number) => number | undefined;

/** Radii of which one may stand for both. */
function radiiOf(read: ReadLength): number[] {
  const [rx, ry] = ['rx', 'ry'].map((name, axis) => {
    const radius = read(name, axis) ?? -1;
    return radius < 0 ? undefined : radius;
  });
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

/** An ellipse that starts on the right and runs clockwise. */
export function ellipsePathData(x: number, y: number, rx: number, ry: number): string {
  const stops = [
    [x, y + ry],
    [x - rx, y],
    [x, y - ry],
    [x + rx, y],
  ];
  return `M${stops[3]}${stops.map((stop) => `A${rx} ${ry} 0 0 1 ${stop}`).join('')}Z`;
}

/**
 * The path that SVG 2 gives for a basic shape: where it starts and how it runs decide its dashes.
 * That of a polygon lacks its close, which must follow even if its `points` break off.
 */
export function basicShapePathData(tag: string, points: string | null, read: ReadLength): string {
  const length = (name: string, axis: number): number => read(name, axis) ?? 0;
  if (tag === 'line') return `M${['x1', 'y1', 'x2', 'y2'].map((name, i) => length(name, i & 1))}`;
  if (tag === 'polyline' || tag === 'polygon') {
    // A letter is a fault in a list of points, and must not be taken for a command.
    const list = points?.trim().replace(/[a-df-z]/gi, '!');
    return list ? `M${list}` : '';
  }
  if (tag === 'rect') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name, i) =>
      length(name, i & 1),
    );
    if (width <= 0 || height <= 0) return '';
    const [right, bottom] = [x + width, y + height];
    const [rx, ry] = radiiOf(read).map((radius, i) => Math.min(radius, (i ? height : width) / 2));
    if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
    const arc = `A${rx} ${ry} 0 0 1 `;
    const h = (to: number): string => (2 * rx < width ? `H${to}` : '');
    const v = (to: number): string => (2 * ry < height ? `V${to}` : '');
    return (
      `M${x + rx} ${y}${h(right - rx)}${arc}${right} ${y + ry}` +
      `${v(bottom - ry)}${arc}${right - rx} ${bottom}` +
      `${h(x + rx)}${arc}${x} ${bottom - ry}${v(y + ry)}${arc}${x + rx} ${y}Z`
    );
  }
  const r = length('r', DIAGONAL);
  const [rx, ry] = tag === 'circle' ? [r, r] : radiiOf(read);
  return rx > 0 && ry > 0 ? ellipsePathData(length('cx', X), length('cy', Y), rx, ry) : '';
}
