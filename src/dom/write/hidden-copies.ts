// Copies of a drawing in which to measure styles. They are in the page for the length of one call,
// so they are never painted, hovered or focused.

import { authoredAttributes } from '../read/authored';
import { isFragment, isSvgElement, rootOf } from '../read/elements';
import { isStyleBlocked } from './copy-attributes';
import { createSvgElement } from './elements';

/** A copy of one of these would load, run or style something, so an empty element takes its place. */
const INERT_TAGS = [
  'style',
  'script',
  'link',
  'foreignObject',
  'feImage',
  'set',
  'animate',
  'animateTransform',
  'animateMotion',
];

const OUT_OF_SIGHT =
  'display:block;position:fixed;top:0;left:0;width:100vw;height:0;overflow:hidden;contain:strict';

/** An element that selectors take for one with this tag and these attributes. */
function createLookalike(
  element: Element,
  attributes: Map<string, string>,
): SVGElement | HTMLElement {
  const { localName, ownerDocument } = element;
  // Creating a custom element would run the page's code.
  const copy = isSvgElement(element)
    ? createSvgElement(element, INERT_TAGS.includes(localName) ? 'metadata' : localName)
    : ownerDocument.createElement(localName.includes('-') ? 'div' : localName);
  for (const [name, value] of attributes) {
    if (name === 'style') copy.style.cssText = isStyleBlocked(element) ? '' : value;
    else if (/^(?!on|href$|is$|autofocus$)[a-z_][\w-]*$/i.test(name)) {
      copy.setAttribute(name, value);
    }
  }
  return copy;
}

/** Copies a tree, and notes the copy of each element in `copies`. */
export function createLookalikeTree(
  element: Element,
  view: { childrenOf(parent: Element): Element[]; attributesOf(of: Element): Map<string, string> },
  copies: Map<Element, SVGElement | HTMLElement>,
): Element {
  const copy = createLookalike(element, view.attributesOf(element));
  copies.set(element, copy);
  for (const child of copy.localName === 'metadata' ? [] : view.childrenOf(element)) {
    copy.append(createLookalikeTree(child, view, copies));
  }
  return copy;
}

function inAncestors(copy: Element, element: Element): Element {
  const parent = element.parentElement;
  if (!parent || parent === element.ownerDocument.documentElement) return copy;
  const outer = createLookalike(parent, authoredAttributes(parent));
  outer.append(copy);
  return inAncestors(outer, parent);
}

/** Calls `measure` while the copies of an SVG are in its page, each under copies of its ancestors. */
export function withHiddenCopies(svg: SVGElement, copies: Element[], measure: () => void): void {
  const root = rootOf(svg);
  const holder = svg.ownerDocument.createElement('div');
  holder.style.cssText = OUT_OF_SIGHT;
  holder.append(...copies.map((copy) => inAncestors(copy, svg)));
  (isFragment(root) ? root : svg.ownerDocument.documentElement).append(holder);
  try {
    for (const animation of holder.getAnimations({ subtree: true })) animation.cancel();
    measure();
  } finally {
    holder.remove();
  }
}

/** Gives a copy a value, as an attribute or else in its inline style with a priority. */
export function tryValue(
  copy: SVGElement | HTMLElement,
  name: string,
  value: string,
  priority?: string,
): void {
  if (priority === undefined) copy.setAttribute(name, value);
  else copy.style.setProperty(name, value, priority);
  for (const animation of copy.getAnimations({ subtree: true })) animation.cancel();
}
