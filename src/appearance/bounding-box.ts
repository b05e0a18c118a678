// Outlines, markers and meshes make the bounding box of an element larger. So whatever is measured
// against that box is fixed to the box that the element had.

import { type Box, toBox, transformBox } from '../curve/extent';
import { IDENTITY, isIdentity, type Matrix, multiply } from '../curve/matrix';
import {
  boundingBox,
  isTransformAnimated,
  transformMatrix,
  usesOwnBox,
} from '../dom/read/coordinate-systems';
import { readBox, toPixels } from '../dom/read/lengths';
import { attributeOf, declarationOf, declaredValue, specifiedValue } from '../dom/read/properties';
import { URL_VALUE } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { matrixText } from '../dom/read/transform-list';
import { type Expansion, placeOf, within } from './expansion';
import { inheritFrom } from './paint';
import { createStandIn } from './stand-in';

/** The region of a mask or a filter that gives none, as shares of the box. */
const DEFAULT_REGION: Box = { x: -0.1, y: -0.1, width: 1.2, height: 1.2 };

/** Sets a property so that it outranks what the node declares for it. */
function override(node: SceneNode, element: SVGElement, name: string, value: string): void {
  const { value: declared, priority } = declarationOf(node, name);
  if (declared || !element.hasAttribute(name)) element.style.setProperty(name, value, priority);
  else element.setAttribute(name, value);
}

/** Puts one matrix in the place of all of a node's transform properties. */
export function setMatrix(node: SceneNode, element: SVGElement, matrix: Matrix): void {
  const neutral = {
    'transform-box': 'view-box',
    'transform-origin': '0 0',
    translate: 'none',
    rotate: 'none',
    scale: 'none',
  };
  if (!declarationOf(node, 'transform').value) element.setAttribute('transform', '');
  override(node, element, 'transform', matrixText(matrix));
  for (const [name, value] of Object.entries(neutral)) {
    if (declaredValue(node, name)) override(node, element, name, value);
  }
}

/** A user-space copy of a clip, a mask or a filter, unless it is one already. */
function fixedCopyOf(
  expansion: Expansion,
  resource: SVGElement,
  getBox: () => Box,
): SVGElement | undefined {
  const tag = resource.localName;
  const contentUnits = tag === 'clipPath' ? 'clipPathUnits' : 'maskContentUnits';
  const hasRelativeRegion =
    tag !== 'clipPath' && resource.getAttribute(`${tag}Units`) !== 'userSpaceOnUse';
  const hasRelativeContent = resource.getAttribute(contentUnits) === 'objectBoundingBox';
  if (!hasRelativeRegion && !hasRelativeContent) return undefined;

  const box = getBox();
  const units = [box.width, 0, 0, box.height, box.x, box.y];
  const node = expansion.tree.nodeOf(resource);
  const copy =
    tag === 'mask'
      ? copyMask(expansion, resource, hasRelativeContent ? units : IDENTITY)
      : expansion.clone(resource);
  if (hasRelativeRegion) {
    const shares = readBox(
      (name) => toPixels(node, attributeOf(node, name), () => 1) ?? DEFAULT_REGION[name],
    );
    for (const [name, value] of Object.entries(toBox(transformBox(units, shares)))) {
      copy.setAttribute(name, `${value}`);
    }
    copy.setAttribute(`${tag}Units`, 'userSpaceOnUse');
  }
  if (hasRelativeContent) copy.setAttribute(contentUnits, 'userSpaceOnUse');
  if (tag === 'clipPath') setMatrix(node, copy, multiply(transformMatrix(node), units));
  return copy;
}

/** A copy of a mask, with its content expanded and moved by `matrix`. */
function copyMask(expansion: Expansion, mask: SVGElement, matrix: Matrix): SVGElement {
  const content = expansion.contentOf(mask);
  const place = within(placeOf(content), matrix);
  const copy = createStandIn(expansion, content, 'mask', () => false);
  const children = content.children.map((child) => expansion.copy(child, place));
  copy.append(expansion.create('g', { transform: matrixText(matrix) }, children));
  return copy;
}

/** Fixes what `element`, which draws a node, measures against its box. New definitions go into `holder`. */
export function freezeBox(
  expansion: Expansion,
  node: SceneNode,
  element: SVGElement,
  holder: SVGElement,
): void {
  const isFixed =
    usesOwnBox(node) && !isTransformAnimated(node) && !isIdentity(transformMatrix(node));
  if (isFixed && !node.isExpandedUse) setMatrix(node, element, transformMatrix(node));

  for (const [name, tag] of [
    ['clip-path', 'clipPath'],
    ['mask', 'mask'],
    ['filter', 'filter'],
  ]) {
    const value = specifiedValue(node, name);
    const fixed = value.replace(new RegExp(URL_VALUE, 'gi'), (url, address: string) => {
      const resource = expansion.tree.ids.resolve(node.source, address);
      if (resource?.localName !== tag || expansion.openMasks.has(resource)) return url;
      expansion.openMasks.add(resource);
      const copy = fixedCopyOf(expansion, resource, () => boundingBox(node));
      expansion.openMasks.delete(resource);
      if (!copy) return url;
      if (tag === 'mask') inheritFrom(expansion, expansion.contentOf(resource), node, copy);
      holder.append(copy);
      return expansion.name(copy);
    });
    if (fixed !== value) override(node, element, name, fixed);
  }
}
