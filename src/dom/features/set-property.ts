import { liveElementOf } from '../read/authored';
import { computedStyle } from '../read/elements';
import { declarationOf, rememberComputedValue } from '../read/properties';
import type { SceneNode } from '../read/scene-node';
import type { Scene } from './scene';

/** The properties that we set and that have no attribute. */
const STYLE_ONLY_PROPERTIES = ['transform-box', 'translate', 'rotate', 'scale', 'offset-path'];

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
  rememberComputedValue(node, name);
  const declared = declarationOf(node, name);
  const needsStyle =
    declared.value !== '' || node.cascade.isUncertain(name) || STYLE_ONLY_PROPERTIES.includes(name);
  const property =
    name === 'mask' && computedStyle(liveElementOf(node.source)) ? 'mask-image' : name;
  for (const element of only ? [only] : [node.element, ...node.helperPaths]) {
    if (needsStyle) plan.overrideStyle(element, property, value, declared.priority);
    else plan.overrideAttribute(element, name, value);
  }
}

/** Plans to keep one of a shape's paths from painting what another does, whatever rule or animation comes. */
export function suppressProperty(
  scene: Scene,
  node: SceneNode,
  name: string,
  value: string,
  element: SVGElement,
): void {
  const { tree, plan } = scene;
  const isContested =
    tree.isLive && (tree.rules.mayDeclare(name) || tree.animationState(node.source, name));
  if (!isContested) {
    setProperty(scene, node, name, value, element);
    return;
  }
  rememberComputedValue(node, name);
  plan.overrideStyle(element, name, value, 'important');
}
