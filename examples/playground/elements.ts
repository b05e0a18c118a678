/** The element of index.html that has an id. */
export function byId<T extends Element>(id: string, Kind: new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof Kind) return element;
  throw new Error(`The page has no ${Kind.name} with the id "${id}"`);
}

/** Makes an element. Children that are strings stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const SVG = 'http://www.w3.org/2000/svg';

export function makeSVG<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}
