import {
  authoredAttribute,
  authoredElementOf,
  isAdded,
  liveElementOf,
  outermostOf,
} from './authored';
import { isElement, isSvgElement, rootOf, XLINK_NAMESPACE } from './elements';

/** A CSS `url()`. Its first group is the address. */
export const URL_VALUE = /url\(\s*["']?([^"')]*?)["']?\s*\)/i;

/** The address in the first `url()` of a CSS value, or '' if there is none. */
export function urlIn(value: string): string {
  return URL_VALUE.exec(value)?.[1] ?? '';
}

export function hrefOf(element: Element): string {
  const href =
    authoredAttribute(element, 'href') ??
    element.getAttributeNS(XLINK_NAMESPACE, 'href') ??
    element.getAttribute('xlink:href');
  return href?.trim() ?? '';
}

/** The id that a URL names in this document, or nothing if it leads elsewhere. */
export function localIdOf(url: string, { ownerDocument }: Element): string | undefined {
  const [address, id] = url.split('#');
  if (address && address !== ownerDocument.URL.split('#')[0]) return undefined;
  try {
    return id && decodeURIComponent(id);
  } catch {
    return id;
  }
}

/** Finds authored elements by id. It reads each tree once, so it must not outlive a change of ids. */
export class IdResolver {
  readonly #indices = new Map<ParentNode, Map<string, Element>>();

  #indexOf(scope: ParentNode): Map<string, Element> {
    let index = this.#indices.get(scope);
    if (index) return index;
    index = new Map();
    const elements = [...(isElement(scope) ? [scope] : []), ...scope.querySelectorAll('[id]')];
    // The first of two with one id wins, and one of ours wins over none of the page's.
    const inOrder = [...elements.filter((each) => !isAdded(each)), ...elements.filter(isAdded)];
    for (const element of inOrder) {
      const id = authoredAttribute(element, 'id');
      if (id && !index.has(id)) index.set(id, authoredElementOf(element));
    }
    this.#indices.set(scope, index);
    return index;
  }

  /**
   * Finds an id, first in the SVG that asks: a page may hold one file twice, and each copy means
   * its own elements. A detached SVG may use a sprite of the page that it is bound for.
   */
  find(from: SVGElement, id: string): SVGElement | undefined {
    const outermost = liveElementOf(outermostOf(from));
    const scopes: ParentNode[] = [outermost, rootOf(outermost)];
    if (!outermost.isConnected) scopes.push(from.ownerDocument);
    for (const scope of scopes) {
      const found = this.#indexOf(scope).get(id);
      if (isSvgElement(found)) return found;
    }
    return undefined;
  }

  /** Lets go of what has been read. */
  clear(): void {
    this.#indices.clear();
  }

  /** The element that a URL leads to. One in another file is never fetched. */
  resolve(from: SVGElement, url: string): SVGElement | undefined {
    const id = localIdOf(url, from);
    return id ? this.find(from, id) : undefined;
  }
}

/** A gradient or a pattern, followed by those that it takes its missing attributes and content from. */
export function templateChainOf(ids: IdResolver, server: SVGElement): SVGElement[] {
  const kindOf = ({ localName }: Element): string => localName.replace(/^(linear|radial)/, '');
  const chain = [server];
  for (;;) {
    const template = ids.resolve(server, hrefOf(chain[chain.length - 1]));
    // A gradient takes from gradients only, and a pattern from patterns.
    if (!template || chain.includes(template) || kindOf(template) !== kindOf(server)) return chain;
    chain.push(template);
  }
}

/** An attribute of the first in a template chain that has it, or ''. */
export function templateAttribute(chain: SVGElement[], name: string): string {
  return chain.map((link) => authoredAttribute(link, name)).find(Boolean) ?? '';
}
