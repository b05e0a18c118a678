import type { Outline } from '../path/data';
import { parse } from '../path/parse';
import { attributeLength, DIAGONAL, propertyLength, X, Y } from './lengths';
import type { Part } from './scene';
import { declared, own } from './style';

/** The attributes that a shape's path data takes the place of. */
export const GEOMETRY = /^([cr]?[xy]|[xy][12]|r|width|height|points|d)$/;

/** Radii of which one may stand for both. */
function radiiOf(part: Part): number[] {
  const [rx, ry] = ['rx', 'ry'].map((name, axis) => {
    const radius = propertyLength(part, name, axis) ?? -1;
    return radius < 0 ? undefined : radius;
  });
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

/** The path that SVG 2 gives for each shape: where it starts and how it runs decide its dashes. */
function pathDataOf(part: Part): string {
  const { tag, source } = part;
  const length = (name: string, axis: number): number => propertyLength(part, name, axis) ?? 0;

  if (tag === 'path') {
    if (!declared(part, 'd')[0]) return source.getAttribute('d') ?? '';
    return /["'](.*)["']/s.exec(own(part, 'd'))?.[1] ?? '';
  }
  if (tag === 'line') {
    const ends = ['x1', 'y1', 'x2', 'y2'].map((name, i) => attributeLength(part, name, i & 1) ?? 0);
    return `M${ends}`;
  }
  if (tag === 'polyline' || tag === 'polygon') {
    // A letter is a fault in a list of points, and must not be taken for a command.
    const points = source
      .getAttribute('points')
      ?.trim()
      .replace(/[a-df-z]/gi, '!');
    return points ? `M${points}` : '';
  }
  if (tag === 'rect') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name, i) =>
      length(name, i & 1),
    );
    if (width <= 0 || height <= 0) return '';
    const [right, bottom] = [x + width, y + height];
    const [rx, ry] = radiiOf(part).map((radius, i) => Math.min(radius, (i ? height : width) / 2));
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
  const [x, y] = [length('cx', X), length('cy', Y)];
  const r = length('r', DIAGONAL);
  const [rx, ry] = tag === 'circle' ? [r, r] : radiiOf(part);
  if (rx <= 0 || ry <= 0) return '';
  const stops = [
    [x, y + ry],
    [x - rx, y],
    [x, y - ry],
    [x + rx, y],
  ];
  return `M${stops[3]}${stops.map((stop) => `A${rx} ${ry} 0 0 1 ${stop}`).join('')}Z`;
}

/** A shape's path data in its own coordinates, that data parsed, and the offset of any fault. */
export function dataOf(part: Part): [d: string, outline: Outline, fault: number] {
  if (part.data) return part.data;
  const edited = part.copy ? undefined : part.scene.standIns.get(part.source)?.d;
  const d = edited ?? pathDataOf(part);
  const [outline, fault] = parse(d);
  // A polygon is closed even if its points break off.
  const closes = part.tag === 'polygon' && edited === undefined && outline.xy.length > 0;
  const closed = closes ? `M${outline.xy}Z` : d;
  part.data = [closed, closes ? parse(closed)[0] : outline, fault];
  return part.data;
}
