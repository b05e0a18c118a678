// Most of a drawing's style is left to the browser. Some of it decides how a node is bound: its
// geometry, what it refers to, and whether an open path is filled and stroked. A node's signature
// sums that up, so that a change to it can be told from all the changes that need nothing from us.

import { CLOSE, MOVE } from '../../path-data/path-data';
import { isShapeTag } from '../read/elements';
import { isInvisiblePaint, type PaintName } from '../read/paint';
import { declarationOf, declaredValue, isOverridden } from '../read/properties';
import {
  GEOMETRY_PROPERTIES,
  GROUP_EFFECTS,
  MARKER_PROPERTIES,
  TRANSFORM_PROPERTIES,
} from '../read/property-names';
import { urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { authoredPathOf } from '../read/shape-geometry';

const REFERENCE_PROPERTIES = /* @__PURE__ */ MARKER_PROPERTIES.concat(
  'clip-path',
  'mask',
  'filter',
);

/** The inherited properties in a signature. */
export const DECIDING_INHERITED = /* @__PURE__ */ MARKER_PROPERTIES.concat(
  'fill',
  'stroke',
  'paint-order',
);

/** Whether a declaration can change a signature. */
export function isDecidingProperty(name: string): boolean {
  return (
    name.startsWith('--') ||
    name === 'mask-image' ||
    [
      DECIDING_INHERITED,
      REFERENCE_PROPERTIES,
      GEOMETRY_PROPERTIES,
      TRANSFORM_PROPERTIES,
      GROUP_EFFECTS,
    ].some((names) => names.includes(name))
  );
}

function declaredInherited(node: SceneNode, name: string): string {
  const value = declaredValue(node, name);
  if (value && value !== 'inherit' && value !== 'unset') return value;
  return node.parent
    ? declaredInherited(node.parent, name)
    : (node.inheritedFromPage?.[name] ?? '');
}

function paintSignature(node: SceneNode, name: PaintName): string {
  const value = declaredInherited(node, name);
  if (urlIn(value) || value.startsWith('context-')) return value;
  const { verbs } = authoredPathOf(node).parsed;
  const isOpen = verbs.some((verb, i) => verb !== CLOSE && (verbs[i + 1] ?? MOVE) === MOVE);
  if (!isOpen) return '';
  return value === '' || isInvisiblePaint(value) ? value : 'color';
}

/** It goes by the rules that the node matched when it was read, and by its attributes as they are now. */
export function signatureOf(node: SceneNode): string {
  const { element, tag } = node;
  const isFrozen = TRANSFORM_PROPERTIES.some((name) => isOverridden(element, name));
  const values = [
    ...REFERENCE_PROPERTIES.map((name) =>
      urlIn(name.startsWith('marker') ? declaredInherited(node, name) : declaredValue(node, name)),
    ),
    ...(isFrozen ? TRANSFORM_PROPERTIES.map((name) => declaredValue(node, name)) : []),
  ];
  if (isShapeTag(tag)) {
    const paints = [paintSignature(node, 'fill'), paintSignature(node, 'stroke')];
    values.push(...paints);
    if (node.helperPaths.length) values.push(declaredInherited(node, 'paint-order'));
    if (paints.every((paint) => paint && !isInvisiblePaint(paint))) {
      values.push(...GROUP_EFFECTS.map((name) => declaredValue(node, name)));
    }
    for (const name of GEOMETRY_PROPERTIES) {
      if (declarationOf(node, name).value) values.push(name, declaredValue(node, name));
    }
  }
  return values.join();
}
