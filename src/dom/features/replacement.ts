// The elements that draw a node once it can bend: a path for a shape, a group for a `<use>`, a copy
// for what is reused, and helper paths beside them.

import { authoredChildren } from '../read/authored';
import { isNonPathTag, isShapeTag, isSvgElement } from '../read/elements';
import { paintOrderOf, type PaintLayer } from '../read/paint';
import { inheritedValue } from '../read/properties';
import { isGeometryAttribute, MARKER_PROPERTIES } from '../read/property-names';
import { urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import type { AttributeFilter } from '../write/copy-attributes';
import type { HelperSide } from '../write/edit-plan';
import { ownedClone, ownedElement, replacementFor, roleFor } from '../write/elements';
import type { Scene } from './scene';
import { setProperty } from './set-property';

/** The children, other than drawn ones, that a copy takes along. */
const COPIED_CHILD_TAGS = [
  'title',
  'desc',
  'set',
  'animate',
  'animateTransform',
  'animateMotion',
  'animateColor',
];

/** What a group that replaces a `<use>` has no need of. */
const USE_ATTRIBUTES = ['x', 'y', 'width', 'height', 'href', 'xlink:href'];

/** The shapes on which browsers draw markers. */
const MARKABLE_TAGS = ['path', 'line', 'polyline', 'polygon'];

export function isMarkable({ tag }: SceneNode): boolean {
  return MARKABLE_TAGS.includes(tag);
}

/** The tag that draws a node once it can bend. */
function tagFor({ tag, isIgnored, isExpandedUse, parent, isCopy }: SceneNode): string {
  if (isShapeTag(tag) && !isIgnored) return 'path';
  // A clip may hold no group, so a `<use>` in one stays, and is pointed at its copy.
  if (isExpandedUse && parent?.tag !== 'clipPath') return 'g';
  return tag === 'symbol' && isCopy ? 'svg' : tag;
}

/** Tells which of a node's attributes an element with `tag` does without. */
function omittedAttributes(node: SceneNode, tag: string, keepsId: boolean): AttributeFilter {
  return (name) => {
    if (name === 'id') return !keepsId;
    if (node.isExpandedUse) {
      return tag === 'g' ? USE_ATTRIBUTES.includes(name) : name === 'xlink:href';
    }
    return tag === 'path' && !node.isIgnored && isGeometryAttribute(name);
  };
}

/** Gives a copied node its element. It is made once for each `owner`, which is what the copy is for. */
export function createCopy(scene: Scene, node: SceneNode, owner: Element): void {
  const { source } = node;
  const { plan } = scene;
  if (isNonPathTag(node.tag)) {
    node.element = ownedClone(owner, 'copy', source);
  } else {
    const tag = tagFor(node);
    const parent = ownedElement(owner, roleFor('copy', source), tag);
    node.element = parent;
    plan.attributeCopies.push({
      element: parent,
      source,
      omits: omittedAttributes(node, tag, false),
    });
    for (const child of authoredChildren(source)) {
      if (isSvgElement(child) && COPIED_CHILD_TAGS.includes(child.localName)) {
        plan.children.push({ element: ownedClone(parent, 'child', child), parent });
      }
    }
  }
  scene.intendedRules.set(node.element, node.rules);
}

/** Gives a node in its own place the element that replaces it, if it needs one. */
export function createReplacement({ plan }: Scene, node: SceneNode): void {
  const { source } = node;
  const tag = tagFor(node);
  if (tag === node.tag) return;
  const element = replacementFor(source, tag);
  node.element = element;
  plan.attributeCopies.push({ element, source, omits: omittedAttributes(node, tag, true) });
  plan.replacements.push({ original: source, replacement: element });
}

/** Browsers draw no markers on a rectangle or an ellipse, but would on its path. */
export function suppressMarkers(scene: Scene, node: SceneNode): void {
  if (isMarkable(node)) return;
  for (const name of MARKER_PROPERTIES) {
    if (urlIn(inheritedValue(node, name))) setProperty(scene, node, name, 'none');
  }
}

/** A `<switch>` draws one child only. */
export function canHaveHelpers({ parent }: SceneNode): boolean {
  return parent?.tag !== 'switch';
}

/** A second path, styled like a shape, that paints one layer of it. */
export function createHelperPath(scene: Scene, node: SceneNode, layer: PaintLayer): SVGElement {
  const element = ownedElement(node.element, `${layer} helper`, 'path');
  const omits = omittedAttributes(node, 'path', false);
  scene.plan.attributeCopies.push({ element, source: node.source, omits });
  scene.intendedRules.set(element, node.rules);
  node.helperPaths.push(element);
  return element;
}

/** Plans to put helper paths beside the shape's own, which paints the stroke, in their `paint-order`. */
export function placeHelperPaths(
  { plan }: Scene,
  node: SceneNode,
  helpers: Partial<Record<PaintLayer, SVGElement>>,
): void {
  const order = paintOrderOf(node);
  const stroke = order.indexOf('stroke');
  const place = (layers: PaintLayer[], side: HelperSide): void => {
    let anchor = node.element;
    for (const element of layers.map((layer) => helpers[layer])) {
      if (!element) continue;
      plan.helpers.push({ element, anchor, side });
      anchor = element;
    }
  };
  place(order.slice(0, stroke).reverse(), 'before');
  place(order.slice(stroke + 1), 'after');
}

/** A plain element of ours, which no selector of the page is meant for. */
export function createPlainElement(
  scene: Scene,
  owner: SceneNode,
  role: string,
  tag: string,
): SVGElement {
  const element = ownedElement(owner.element, role, tag);
  scene.intendedRules.set(element, []);
  return element;
}
