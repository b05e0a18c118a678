import type { Box } from '../../curve/extent';
import { applyMatrix, invert } from '../../curve/matrix';
import { rectPathData } from '../../path-data/basic-shapes';
import { encode } from '../../path-data/encode';
import { parse } from '../../path-data/parse';
import { LOSSLESS_DECIMALS } from '../../path-data/rounding';
import { attributeOf, declarationOf } from '../read/properties';
import type { AuthoredPath, SceneNode } from '../read/scene-node';
import { readPath } from '../read/shape-geometry';
import { viewportMatrix, viewportOf } from '../read/viewport';
import { assignId } from './definitions';
import { addPath, hidePathsSince } from './paths';
import { createPlainElement } from './replacement';
import type { Scene } from './scene';

/** The edge of a viewport, in the coordinates inside it. */
function viewportEdge(node: SceneNode, box: Box): AuthoredPath {
  const [{ verbs, xy }] = parse(rectPathData(box));
  const inside = applyMatrix(invert(viewportMatrix(node)), xy);
  return readPath(encode({ verbs, xy: inside }, LOSSLESS_DECIMALS));
}

/** Gives an inner viewport the size that its `<use>` sets, and swaps its implicit clip for one that bends. */
export function bindViewport(scene: Scene, node: SceneNode): void {
  const { plan, settings } = scene;
  const { element, parent } = node;
  if (parent?.isExpandedUse) {
    for (const name of ['width', 'height']) {
      const size = attributeOf(parent, name);
      if (size) plan.overrideAttribute(element, name, size);
    }
  }
  const declared = declarationOf(node, 'overflow');
  const overflow = declared.value || attributeOf(node, 'overflow');
  if (/visible|auto/.test(overflow) || node.isIgnored || settings.isLocal) return;
  const box = viewportOf(node);
  if (box.width <= 0 || box.height <= 0) return;

  const wrapper = createPlainElement(scene, node, 'viewport', 'g');
  const clip = createPlainElement(scene, node, 'viewport clip', 'clipPath');
  const edge = createPlainElement(scene, node, 'viewport edge', 'path');
  const pathIndex = addPath(scene, node, edge, viewportEdge(node, box), false);
  hidePathsSince(scene, pathIndex);
  node.clipsAndMasks.push({ ...node, tag: 'clipPath', children: [], clipsAndMasks: [], pathIndex });

  plan.wrappers.push({ element, wrapper });
  plan.definitions.push({ element: clip, parent: element }, { element: edge, parent: clip });
  plan.overrideAttribute(wrapper, 'clip-path', `url(#${assignId(scene, clip)})`);
  // Browsers hide the overflow by a rule of their own, which only a style outranks everywhere.
  plan.overrideStyle(element, 'overflow', 'visible', declared.priority);
}
