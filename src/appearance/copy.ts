// What a `<use>`, a marker or a pattern draws may look different in each place, so each gets a copy.

import { isIdentity } from '../curve/matrix';
import {
  matrixToParent,
  transformMatrix,
  useOffset,
  usesOwnBox,
} from '../dom/read/coordinate-systems';
import { isNonPathTag, isShapeTag } from '../dom/read/elements';
import { attributeOf, inheritedValue, specifiedValue } from '../dom/read/properties';
import { MARKER_PROPERTIES, OFFSET_EFFECTS, USE_ATTRIBUTES } from '../dom/read/property-names';
import { urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { matrixText } from '../dom/read/transform-list';
import { isInnerViewport } from '../dom/read/viewport';
import { WRITE_HOOK, writeHookOf } from '../dom/read/write-hook';
import { freezeBox, setMatrix } from './bounding-box';
import { type Expansion, type Place, within } from './expansion';
import { markersOn } from './markers';
import { readPaints, setPresentation } from './paint';
import { expandShape } from './shape';
import { createStandIn } from './stand-in';

/** The group that takes the place of a `<use>`. `place` has the coordinates of its content. */
export function expandUse(expansion: Expansion, use: SceneNode, place: Place): SVGElement {
  const inContext = { ...place, context: readPaints(expansion, use, place) };
  const content = use.children.map((child) => expansion.copy(child, inContext));
  const group = createStandIn(expansion, use, 'g', (name) => USE_ATTRIBUTES.includes(name));
  const offset = useOffset(use);
  const hasEffect = OFFSET_EFFECTS.some((name) => urlIn(specifiedValue(use, name)));
  if (
    (usesOwnBox(use) && !isIdentity(transformMatrix(use))) ||
    (hasEffect && !isIdentity(offset))
  ) {
    group.append(...content);
    setMatrix(use, group, matrixToParent(use));
  } else if (isIdentity(offset)) {
    group.append(...content);
  } else {
    group.append(expansion.create('g', { transform: matrixText(offset) }, content));
  }
  freezeBox(expansion, use, group, group);
  return group;
}

function copyShape(expansion: Expansion, node: SceneNode, place: Place): SVGElement {
  const expanded = expandShape(expansion, node, place);
  if (expanded) return expanded;
  const copy = createStandIn(expansion, node, node.tag, () => false);
  // A marker is not drawn inside itself.
  markersOn(expansion, node, place).forEach((marker, i) => {
    if (!marker && urlIn(inheritedValue(node, MARKER_PROPERTIES[i]))) {
      setPresentation(copy, MARKER_PROPERTIES[i], 'none');
    }
  });
  const hook = writeHookOf(node.source);
  return hook ? Object.assign(copy, { [WRITE_HOOK]: hook }) : copy;
}

/** Draws a node anew, with its appearance expanded. `outer` has its parent's coordinates. */
export function copyNode(expansion: Expansion, node: SceneNode, outer: Place): SVGElement {
  const { source, tag, parent, rules } = node;
  const place = within(outer, matrixToParent(node));
  if (isShapeTag(tag)) return copyShape(expansion, node, place);
  if (isNonPathTag(tag)) return expansion.clone(source, rules);
  if (tag === 'use') return expandUse(expansion, node, place);

  const shapeCount = expansion.shapeCount;
  const copy = createStandIn(expansion, node, tag === 'symbol' ? 'svg' : tag, () => false);
  for (const name of isInnerViewport(node) && parent?.isExpandedUse ? ['width', 'height'] : []) {
    if (attributeOf(parent ?? node, name)) {
      copy.setAttribute(name, attributeOf(parent ?? node, name));
    }
  }
  copy.append(...node.children.map((child) => copyNode(expansion, child, place)));
  if (expansion.shapeCount > shapeCount) freezeBox(expansion, node, copy, copy);
  return copy;
}
