import { liveElementOf } from '../read/authored';
import { computedStyle } from '../read/elements';
import { declarationOf } from '../read/properties';
import type { SceneNode } from '../read/scene-node';
import type { Scene } from './scene';

/**
 * Plans to set a property: as an attribute if that is enough to win, and else in the inline style.
 * It goes on the node's element and its helper paths, unless `only` names one element.
 */
export function setProperty(
  { plan }: Scene,
  node: SceneNode,
  name: string,
  value: string,
  only?: SVGElement,
): void {
  const declared = declarationOf(node, name);
  const needsStyle =
    declared.value !== '' || node.cascade.isUncertain(name) || name === 'transform-box';
  const property =
    name === 'mask' && computedStyle(liveElementOf(node.source)) ? 'mask-image' : name;
  for (const element of only ? [only] : [node.element, ...node.helperPaths]) {
    if (needsStyle) plan.overrideStyle(element, property, value, declared.priority);
    else plan.overrideAttribute(element, name, value);
  }
}
