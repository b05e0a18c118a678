// The elements that draw a node once it can bend: a path for a shape, a group for a `<use>`, a copy
// for what is reused, and helper paths beside them.

import { authoredChildren } from '../read/authored';
import { recordOf } from '../read/edit-record';
import { isMarkableTag, isNonPathTag, isShapeTag, isSvgElement } from '../read/elements';
import { type PaintLayer, paintOrderOf } from '../read/paint';
import { inheritedValue } from '../read/properties';
import { isGeometryAttribute, MARKER_PROPERTIES, USE_ATTRIBUTES } from '../read/property-names';
import { urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { type AttributeFilter, isHandler } from '../write/copy-attributes';
import type { EditPlan, HelperSide } from '../write/edit-plan';
import { ownedClone, ownedElement, replacementFor, roleFor } from '../write/elements';
import type { Scene } from './scene';
import { suppressProperty } from './set-property';

/** What makes a shape one thing to a keyboard or a screen reader, and so is not for its helper paths. */
const SHAPE_ONLY_ATTRIBUTE = /^(tabindex|autofocus|role|aria-.*)$/;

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

/** Plans to give an element copies of a node's SMIL animations, and of its children with some tags. */
function copyChildren(
  { plan, tree }: Scene,
  { source }: SceneNode,
  parent: SVGElement,
  tags: string[],
): void {
  const children = authoredChildren(source)
    .filter(isSvgElement)
    .filter(({ localName }) => tags.includes(localName));
  for (const child of children) {
    plan.children.push({ element: ownedClone(parent, 'child', child), parent });
  }
  for (const animation of tree.animations.smilOf(source)) copyAnimation(plan, animation, parent);
}

/** Plans to have a copy of a SMIL element animate another element. */
export function copyAnimation(
  plan: EditPlan,
  animation: SVGElement,
  parent: SVGElement,
): SVGElement {
  // With no address, an animation acts on its parent.
  const element = ownedClone(parent, 'child', animation, ['href', 'xlink:href']);
  plan.children.push({ element, parent });
  return element;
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
    copyChildren(scene, node, parent, ['title', 'desc']);
  }
  scene.addedElements.set(node.element, node);
}

/** Gives a node in its own place the element that replaces it, if it needs one. */
export function createReplacement({ plan }: Scene, node: SceneNode): void {
  const { source } = node;
  const tag = tagFor(node);
  if (tag === node.tag) return;
  const element = replacementFor(source, tag);
  node.element = element;
  const omitted = omittedAttributes(node, tag, true);
  // The original hears the events, so its handlers stay with it.
  const omits = (name: string): boolean => omitted(name) || isHandler(element, name);
  plan.attributeCopies.push({ element, source, omits });
  plan.replacements.push({ original: source, replacement: element });
}

/** Browsers draw no markers on a rectangle or an ellipse, but would on its path. */
export function suppressMarkers(scene: Scene, node: SceneNode): void {
  if (isMarkableTag(node.tag)) return;
  for (const name of MARKER_PROPERTIES) {
    if (urlIn(inheritedValue(node, name))) {
      suppressProperty(scene, node, name, 'none', node.element);
    }
  }
}

/** A `<switch>` draws one child only. */
export function canHaveHelpers({ parent }: SceneNode): boolean {
  return parent?.tag !== 'switch';
}

/** A second path, styled like a shape, that paints one layer of it. */
export function createHelperPath(scene: Scene, node: SceneNode, layer: PaintLayer): SVGElement {
  const element = ownedElement(node.element, `${layer} helper`, 'path');
  const omitted = omittedAttributes(node, 'path', false);
  const omits = (name: string): boolean =>
    omitted(name) || SHAPE_ONLY_ATTRIBUTE.test(name) || isHandler(element, name);
  recordOf(element).helperOf = node.element;
  scene.plan.attributeCopies.push({ element, source: node.source, omits });
  scene.addedElements.set(element, node);
  copyChildren(scene, node, element, ['title']);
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
  scene.addedElements.set(element, undefined);
  return element;
}
