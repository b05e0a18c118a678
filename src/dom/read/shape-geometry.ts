import { basicShapePathData } from '../../path-data/basic-shapes';
import { parse } from '../../path-data/parse';
import type { AnnotatedPath } from '../../path-data/path-data';
import { declaredValue, specifiedValue } from '../style/properties';
import { attributeLength, propertyLength } from './lengths';
import type { SceneNode } from './scene';

/** The attributes that a shape's path data takes the place of. */
export const GEOMETRY_ATTRIBUTES = /^([cr]?[xy]|[xy][12]|r|width|height|points|d)$/;

function pathDataOf(node: SceneNode): string {
  const { tag, source } = node;
  if (tag === 'path') {
    if (!declaredValue(node, 'd')[0]) return source.getAttribute('d') ?? '';
    return /["'](.*)["']/s.exec(specifiedValue(node, 'd'))?.[1] ?? '';
  }
  const read = tag === 'line' ? attributeLength : propertyLength;
  return basicShapePathData(tag, source.getAttribute('points'), (name, axis) =>
    read(node, name, axis),
  );
}

/** A shape's path data in its own coordinates, that data parsed, and the offset of any fault. */
export function authoredPathOf(
  node: SceneNode,
): [d: string, outline: AnnotatedPath, fault: number] {
  if (node.data) return node.data;
  const edited = node.isCopy ? undefined : node.scene.replacements.get(node.source)?.d;
  const d = edited ?? pathDataOf(node);
  const [outline, fault] = parse(d);
  // A polygon is closed even if its points break off.
  const closes = node.tag === 'polygon' && edited === undefined && outline.xy.length > 0;
  const closed = closes ? `M${outline.xy}Z` : d;
  node.data = [closed, closes ? parse(closed)[0] : outline, fault];
  return node.data;
}
