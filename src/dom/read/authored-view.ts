import { authoredSubtree, liveElementOf, outermostOf } from './authored';
import { authoredClone } from './authored-clone';
import { findRecord } from './edit-record';
import { childrenOf, subtree } from './elements';

/** Gives a copy of an element ancestors and siblings like those of the element, with nothing in them. */
function surround(copy: Element, element: Element, inert: Document): void {
  const parent = element.parentElement;
  if (!parent) {
    if (element === element.ownerDocument.documentElement) inert.documentElement.replaceWith(copy);
    return;
  }
  const parentCopy = inert.importNode(parent, false);
  parentCopy.append(
    ...childrenOf(parent).map((child) =>
      child === element ? copy : inert.importNode(child, false),
    ),
  );
  surround(parentCopy, parent, inert);
}

/**
 * Lets a selector be matched as it would be in the authored document. A bound drawing has other
 * tags and further elements, so the matching is done on a copy of it, where nothing loads or runs.
 */
export class AuthoredView {
  readonly #elements = new Map<Element, Element>();

  /** The element to match in the place of an authored one. */
  elementFor(source: SVGElement): Element {
    if (!this.#elements.has(source)) this.#add(outermostOf(source));
    return this.#elements.get(source) ?? source;
  }

  #add(outermost: SVGElement): void {
    const live = liveElementOf(outermost);
    const sources = authoredSubtree(outermost);
    let copies = sources;
    if (subtree(live).some(findRecord)) {
      const inert = outermost.ownerDocument.implementation.createHTMLDocument();
      const copy = inert.adoptNode(authoredClone(outermost));
      surround(copy, live, inert);
      copies = subtree(copy);
    }
    sources.forEach((source, i) => this.#elements.set(source, copies[i]));
  }
}
