export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export const SHAPE_TAGS = /^(path|rect|circle|ellipse|line|polyline|polygon)$/;
export const CONTAINER_TAGS = /^(svg|g|a|switch)$/;

export function isSVG(node: Element | null | undefined): node is SVGElement {
  return node?.namespaceURI === SVG_NAMESPACE;
}

/** Whether the element lies in no other's SVG coordinates. */
export function isOutermost({ parentElement }: Element): boolean {
  return !isSVG(parentElement) || parentElement.localName === 'foreignObject';
}

/** The `<svg>` that holds the element, or the top of a fragment that has none. */
export function outermostOf(element: SVGElement): SVGElement {
  let top = element;
  while (!isOutermost(top) && isSVG(top.parentElement)) top = top.parentElement;
  return top;
}

/** The element and all below it, in document order. */
export function subtree(element: Element): Element[] {
  return [element, ...element.querySelectorAll('*')];
}

export function childrenOf(element: Element): Element[] {
  const children = [];
  // jsdom takes quadratic time to iterate over `children`.
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}

export function createSvgElement(beside: Element, tag: string): SVGElement {
  return beside.ownerDocument.createElementNS(SVG_NAMESPACE, tag);
}

/** Sets an attribute, or removes it if the value is null. */
export function setOrRemoveAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Copies attributes as nodes, which holds for names that `setAttribute` refuses, like `@click`. */
export function copyAttributes(from: SVGElement, to: SVGElement, except?: RegExp): void {
  for (const attribute of from.attributes) {
    if (!except?.test(attribute.localName)) to.setAttributeNodeNS(attribute.cloneNode() as Attr);
  }
  // A content security policy lets styles in through the object model only.
  if (from.style.length && !to.style.length) to.style.cssText = from.style.cssText;
}

/** A deep copy that doubles no id. */
export function cloneWithoutIds<T extends Element>(element: T): T {
  const clone = element.ownerDocument.importNode(element, true);
  for (const each of subtree(clone)) each.removeAttribute('id');
  return clone;
}

/** The element's style as a browser has computed it. jsdom, which lays nothing out, has none. */
export function computedStyle(element: Element): CSSStyleDeclaration | undefined {
  const view = element.ownerDocument.defaultView;
  return element.isConnected && 'ownerSVGElement' in element && view?.SVGAnimatedLength
    ? view.getComputedStyle(element)
    : undefined;
}

export function moveChildren(from: Element, to: Element): void {
  while (from.firstChild) to.append(from.firstChild);
}

export function hrefOf(element: Element): string {
  const href =
    element.getAttribute('href') ??
    element.getAttributeNS(XLINK_NAMESPACE, 'href') ??
    element.getAttribute('xlink:href');
  return href?.trim() ?? '';
}

export function isElement(value: unknown): value is Element {
  return typeof value === 'object' && !!value && 'nodeType' in value && value.nodeType === 1;
}
