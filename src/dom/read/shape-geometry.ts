import type { Outline } from '../../path-data/path-data';
import { parse } from '../../path-data/parse';
import { shapeData } from '../../path-data/basic-shapes';
import { attributeLength, propertyLength } from './lengths';
import type { Part } from './scene';
import { declared, own } from '../style/properties';

/** The attributes that a shape's path data takes the place of. */
export const GEOMETRY = /^([cr]?[xy]|[xy][12]|r|width|height|points|d)$/;

function pathDataOf(part: Part): string {
  const { tag, source } = part;
  if (tag === 'path') {
    if (!declared(part, 'd')[0]) return source.getAttribute('d') ?? '';
    return /["'](.*)["']/s.exec(own(part, 'd'))?.[1] ?? '';
  }
  const read = tag === 'line' ? attributeLength : propertyLength;
  return shapeData(tag, source.getAttribute('points'), (name, axis) => read(part, name, axis));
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
