import { authoredChildren } from '../dom/read/authored';
import { authoredClone } from '../dom/read/authored-clone';
import type { SceneNode } from '../dom/read/scene-node';
import { type AttributeFilter, copyAttributes, isHandler } from '../dom/write/copy-attributes';
import { cloneWithoutIds, createSvgElement } from '../dom/write/elements';
import type { Expansion } from './expansion';

/** An element with a node's attributes, title and SMIL animations. A copy of a node has no id. */
export function createStandIn(
  expansion: Expansion,
  node: SceneNode,
  tag: string,
  omits: AttributeFilter,
): SVGElement {
  const { source, isCopy, rules } = node;
  const element = expansion.adopt(createSvgElement(source, tag), rules);
  // The original hears the events of its replacement, so its handlers stay with it.
  const lacks = (name: string): boolean =>
    omits(name) || (isCopy ? name === 'id' : isHandler(element, name));
  copyAttributes(source, element, lacks);
  expansion.standIns.set(element, { node, omits: lacks });
  const isCarried = (child: Element): boolean =>
    ['title', 'desc'].includes(child.localName) ||
    expansion.tree.animations.smilOf(source).some((each) => each === child);
  element.append(
    ...authoredChildren(source)
      .filter(isCarried)
      .map(isCopy ? cloneWithoutIds : authoredClone),
  );
  return element;
}
