import {
  basicShapePathData,
  ellipseOf,
  ellipsePath,
  ellipsePathData,
  type ReadLength,
} from '../../path-data/basic-shapes';
import { parse } from '../../path-data/parse';
import { authoredAttribute } from './authored';
import { findRecord } from './edit-record';
import { attributeLength, propertyLength } from './lengths';
import { attributeOf, declarationOf, specifiedValue } from './properties';
import type { AuthoredPath, SceneNode } from './scene-node';

/** The data in a CSS `path("…")`. */
export function dataInCssPath(value: string): string {
  return /["'](.*)["']/s.exec(value)?.[1] ?? '';
}

export function readPath(d: string): AuthoredPath {
  const [parsed, errorOffset] = parse(d);
  return { d, parsed, isBroken: errorOffset >= 0 };
}

/** The path that a shape's attributes and styles give. */
export function readShape(node: SceneNode): AuthoredPath {
  const { tag } = node;
  if (tag === 'path') {
    const isStyled = declarationOf(node, 'd').value !== '';
    return readPath(
      isStyled
        ? dataInCssPath(specifiedValue(node, 'd'))
        : (authoredAttribute(node.source, 'd') ?? ''),
    );
  }
  const readLength = tag === 'line' ? attributeLength : propertyLength;
  const read: ReadLength = (name, direction) => readLength(node, name, direction);
  const ellipse = (tag === 'circle' || tag === 'ellipse') && ellipseOf(tag, read);
  if (ellipse) {
    return { d: ellipsePathData(...ellipse), parsed: ellipsePath(...ellipse), isBroken: false };
  }
  const path = readPath(basicShapePathData(tag, attributeOf(node, 'points'), read));
  // A polygon is closed even if its points break off.
  const { xy } = path.parsed;
  return tag === 'polygon' && xy.length
    ? { ...readPath(`M${xy}Z`), isBroken: path.isBroken }
    : path;
}

/** A shape's path. Data that the page has written to the shape's replacement takes the place of its own. */
export function authoredPathOf(node: SceneNode): AuthoredPath {
  if (!node.authoredPath) {
    const replacement = node.isCopy ? undefined : findRecord(node.source)?.replacement;
    const edited = replacement ? authoredAttribute(replacement, 'd') : null;
    node.authoredPath = edited === null ? readShape(node) : readPath(edited);
  }
  return node.authoredPath;
}
