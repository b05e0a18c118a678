// The document as the page has authored it: with the page's own changes, and without a Warp's.
// Reading through these functions lets a bound drawing be read again while it stays bound.

import { type Declaration, type EditRecord, findRecord } from './edit-record';
import { isElement, isSvgElement, SVG_NAMESPACE } from './elements';
import { STATE_MARK } from './marks';

/** The element that draws an authored one now: its replacement, or itself. */
export function liveElementOf(source: SVGElement): SVGElement {
  const record = findRecord(source);
  return record?.replacement && record.replacedBy === record.replacement
    ? record.replacement
    : source;
}

/** The authored element that one in the document stands for. */
export function authoredElementOf<T extends Element>(element: T): T | SVGElement {
  return findRecord(element)?.original ?? element;
}

export function isAdded(element: Element): boolean {
  return findRecord(element)?.isAdded === true;
}

/** The helper paths that stand beside a shape. */
export function helperPathsOf(shape: Element): SVGElement[] {
  const created = [...(findRecord(shape)?.created?.values() ?? [])];
  return created.filter((element) => findRecord(element)?.helperOf === shape && element.parentNode);
}

/** The element that holds an element's children now. */
export function containerOf(element: Element): Element {
  return findRecord(element)?.wrapper ?? element;
}

export function authoredChildNodes(source: Element): Node[] {
  const element = isSvgElement(source) ? liveElementOf(source) : source;
  const nodes: Node[] = [];
  const visit = (parent: Element): void => {
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (!isElement(child)) nodes.push(child);
      else if (child === containerOf(element)) visit(child);
      else if (!isAdded(child)) nodes.push(authoredElementOf(child));
    }
  };
  visit(element);
  return nodes;
}

export function authoredChildren(source: Element): Element[] {
  return authoredChildNodes(source).filter(isElement);
}

export function authoredSubtree(source: Element): Element[] {
  return [source, ...authoredChildren(source).flatMap(authoredSubtree)];
}

export function authoredParent(source: SVGElement): Element | null {
  const parent = liveElementOf(source).parentElement;
  const above = parent?.parentElement;
  if (above && containerOf(above) === parent) return above;
  return parent && authoredElementOf(parent);
}

/** Whether the element lies in no other's SVG coordinates. */
export function isOutermost(source: SVGElement): boolean {
  const parent = authoredParent(source);
  return !isSvgElement(parent) || parent.localName === 'foreignObject';
}

/** The `<svg>` that holds the element, or the top of a fragment that has none. */
export function outermostOf(source: SVGElement): SVGElement {
  const parent = authoredParent(source);
  return isSvgElement(parent) && !isOutermost(source) ? outermostOf(parent) : source;
}

export function inlineDeclaration({ style }: SVGElement, name: string): Declaration {
  return { value: style.getPropertyValue(name), priority: style.getPropertyPriority(name) };
}

/** A property of an element's inline style. */
export function authoredDeclaration(element: SVGElement, name: string): Declaration {
  const current = inlineDeclaration(element, name);
  const override = findRecord(element)?.styles?.get(name);
  return override?.holders && current.value === override.written.value ? override.before : current;
}

function authoredStyleText(element: Element, { styles, styleText }: EditRecord): string | null {
  const text = element.getAttribute('style');
  if (!styles || !styleText || !isSvgElement(element)) return text;
  if (text === styleText.written) return styleText.before;

  // The page has changed the style since, so our properties are taken out of a copy of it.
  const { style } = element.ownerDocument.createElementNS(SVG_NAMESPACE, 'g');
  // eslint-disable-next-line no-restricted-syntax -- the copy is in no page
  style.cssText = element.style.cssText;
  for (const name of styles.keys()) {
    const { value, priority } = authoredDeclaration(element, name);
    // eslint-disable-next-line no-restricted-syntax -- the copy is in no page
    style.setProperty(name, value, priority);
  }
  return style.cssText || null;
}

export function authoredAttribute(element: Element, name: string): string | null {
  const record = findRecord(element);
  if (record && name === 'style') return authoredStyleText(element, record);
  const current = element.getAttribute(name);
  const override = record?.attributes?.get(name);
  return override?.holders && current === override.written ? override.before : current;
}

export function authoredAttributes(element: Element): Map<string, string> {
  const attributes = new Map<string, string>();
  const overridden = findRecord(element)?.attributes?.keys() ?? [];
  for (const name of [...element.getAttributeNames(), ...overridden]) {
    const value = authoredAttribute(element, name);
    if (value !== null && name !== STATE_MARK) attributes.set(name, value);
  }
  return attributes;
}
