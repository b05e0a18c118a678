import { createSvgElement } from '../../dom/write/elements';

/** An element that is to be made, as plain data. Two that draw the same compare equal as JSON. */
export interface Description {
  tag: string;
  /** Whether it is HTML, inside a `<foreignObject>`. */
  isHtml?: boolean;
  attributes: Record<string, string>;
  style: Record<string, string>;
  children: (Description | string)[];
}

/** All that is needed to make one part of a mirror. */
export interface Blueprint {
  element: Description;
  /** The part's own copies of all that it refers to. Their ids are `placeholderId`s. */
  definitions: Description[];
  /** The styles that bending does not depend on, so that they change without a new copy. */
  surface: Record<string, string>;
  /** The values that it inherits from the host, and is made for. */
  inherited?: string[];
  /** The page's elements, by the numbers in `SOURCE_MARK`. */
  sources: Element[];
  /** The ids that it refers to, each with the element that had it. */
  references: Map<string, Element | undefined>;
  /** Whether it holds a computed value, which may follow from the style of an ancestor. */
  readsComputed: boolean;
  /** Whether its children are left out, to be parts of their own. */
  isContainer: boolean;
  hasText: boolean;
  hasImages: boolean;
}

/** Tells which of a part's sources an element is a copy of. Whatever replaces the element keeps it. */
export const SOURCE_MARK = 'data-warp-source';

/** Is on a copy that waits, unseen, for its fonts or its pictures. */
export const LOADING_MARK = 'data-warp-loading';

/** Is on an old copy that stays, hidden, for the sake of a pointer. */
export const DISCARDED_MARK = 'data-warp-discarded';

const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

const PLACEHOLDER = /warp-placeholder-(\d+)/g;

/** Stands for the id of a definition. Each copy of a part gets new ids, since two may be in the page at once. */
export function placeholderId(index: number): string {
  return `warp-placeholder-${index}`;
}

/** What must stay the same for a part's copy to be kept. */
export function keyOfBlueprint({ element, definitions, surface, inherited }: Blueprint): string {
  return JSON.stringify([element, definitions, 'fill' in surface, inherited]);
}

/** Makes the elements of some descriptions. `ids` take the places of the placeholders. */
export function createDescribed(
  near: Element,
  descriptions: Description[],
  ids: string[],
): SVGElement[] {
  const page = near.ownerDocument;
  const withIds = (value: string): string =>
    ids.length ? value.replace(PLACEHOLDER, (text, index) => ids[index] ?? text) : value;
  function fill<T extends SVGElement | HTMLElement>(
    element: T,
    { attributes, style, children }: Description,
  ): T {
    for (const name in attributes) {
      if (name === 'xml:space') element.setAttributeNS(XML_NAMESPACE, name, attributes[name]);
      else element.setAttribute(name, withIds(attributes[name]));
    }
    for (const name in style) element.style.setProperty(name, withIds(style[name]));
    for (const child of children) element.append(typeof child === 'string' ? child : create(child));
    return element;
  }
  const create = (child: Description): Element =>
    fill(
      child.isHtml
        ? page.createElementNS(XHTML_NAMESPACE, child.tag)
        : createSvgElement(near, child.tag),
      child,
    );
  return descriptions.map((each) => fill(createSvgElement(near, each.tag), each));
}

/** Gives an element these inline styles in the place of those that it had from `before`. */
export function updateStyles(
  { style }: SVGElement | HTMLElement,
  styles: Record<string, string>,
  before: Record<string, string> = {},
): void {
  for (const name in before) if (!(name in styles)) style.removeProperty(name);
  for (const name in styles) {
    if (styles[name] !== before[name]) style.setProperty(name, styles[name]);
  }
}

export function emptyBlueprint(): Blueprint {
  return {
    element: { tag: 'g', attributes: {}, style: {}, children: [] },
    definitions: [],
    surface: {},
    sources: [],
    references: new Map(),
    readsComputed: false,
    isContainer: false,
    hasText: false,
    hasImages: false,
  };
}
