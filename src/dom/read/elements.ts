export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const CDATA_SECTION_NODE = 4;
const DOCUMENT_FRAGMENT_NODE = 11;

export const SHAPE_TAGS = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];
const CONTAINER_TAGS = ['svg', 'g', 'a', 'switch'];
/** What is drawn but has no path to bend. */
const NON_PATH_TAGS = ['text', 'image', 'foreignObject'];

/** The tags that an element of a drawing can have, in lower case. */
const DRAWING_TAGS =
  /^(path|rect|circle|ellipse|line|poly(line|gon)|svg|g|a|switch|use|symbol|text|tspan|textpath|image|foreignobject|defs|clippath|mask|filter|fe[a-z]+|pattern|stop|\w+gradient)$/;

export function isDrawingTag(tag: string): boolean {
  return DRAWING_TAGS.test(tag);
}

export function isShapeTag(tag: string): boolean {
  return SHAPE_TAGS.includes(tag);
}

/** Whether browsers draw markers on a shape. */
export function isMarkableTag(tag: string): boolean {
  return ['path', 'line', 'polyline', 'polygon'].includes(tag);
}

export function isNonPathTag(tag: string): boolean {
  return NON_PATH_TAGS.includes(tag);
}

export function isElement(value: unknown): value is Element {
  return (
    typeof value === 'object' &&
    value !== null &&
    'nodeType' in value &&
    value.nodeType === ELEMENT_NODE
  );
}

export function isText(node: Node): node is Text {
  return node.nodeType === TEXT_NODE || node.nodeType === CDATA_SECTION_NODE;
}

export function isFragment(node: Node | undefined): node is DocumentFragment {
  return node?.nodeType === DOCUMENT_FRAGMENT_NODE;
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return isFragment(node) && 'host' in node;
}

/** Whether an element matches a pseudo-class, which this browser may not know. */
export function isInState(element: Element, state: string): boolean {
  return matches(element, `:${state}`);
}

/** A selector that this browser or jsdom does not know matches nothing. */
export function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

export function isSvgElement(element: Element | null | undefined): element is SVGElement {
  return element?.namespaceURI === SVG_NAMESPACE;
}

/** Whether an element is of a kind that a browser draws where it stands. */
export function isGraphicsElement(element: Element): element is SVGElement {
  const tag = element.localName;
  return (
    isSvgElement(element) &&
    (isShapeTag(tag) || CONTAINER_TAGS.includes(tag) || isNonPathTag(tag) || tag === 'use')
  );
}

/** The document or shadow root that an element is in, or else the top of its detached tree. */
export function rootOf(element: Element): Document | DocumentFragment | Element {
  const root = element.getRootNode();
  return isElement(root) || isFragment(root) ? root : element.ownerDocument;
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

/** Whether an element's document has a window that draws, as that of jsdom does not. */
export function hasBrowser({ ownerDocument }: Element): boolean {
  return ownerDocument.defaultView?.SVGAnimatedLength !== undefined;
}

/** The element's style as a browser has computed it. jsdom, which lays nothing out, has none. */
export function computedStyle(element: Element): CSSStyleDeclaration | undefined {
  const isInPage = element.isConnected && 'ownerSVGElement' in element && hasBrowser(element);
  return isInPage ? element.ownerDocument.defaultView?.getComputedStyle(element) : undefined;
}

/** One property of `computedStyle`, or '' if there is none. */
export function computedProperty(element: Element, name: string): string {
  return computedStyle(element)?.getPropertyValue(name) ?? '';
}

export function computedProperties(
  element: Element,
  names: readonly string[],
): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, computedProperty(element, name)]));
}

/** The computed style of any element, for code that runs only in a browser. */
export function browserStyleOf(element: Element): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element);
}
