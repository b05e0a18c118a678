// Making elements. They are in no document until `edit-log.ts` or `swap.ts` puts them there.

import { authoredClone } from '../read/authored-clone';
import { findRecord, recordOf } from '../read/edit-record';
import { subtree, SVG_NAMESPACE } from '../read/elements';
import type { IdResolver } from '../read/references';

const COUNTERS: unique symbol = /* @__PURE__ */ Symbol.for('warpline.counters');

/** The next number of a series. All bundles share the counts, since drawings move between documents. */
function nextNumber(series: 'id' | 'serial'): number {
  const shared: typeof globalThis & { [COUNTERS]?: Record<typeof series, number> } = globalThis;
  const counters = (shared[COUNTERS] ??= { id: 0, serial: 0 });
  return ++counters[series];
}

/** The start of every generated id. A number follows it. */
export const ID_PREFIX = 'warp-';

/** Makes an SVG element for the document that `near` is in. */
export function createSvgElement(
  near: Element,
  tag: string,
  attributes: Record<string, string | number> = {},
  children: Node[] = [],
): SVGElement {
  const element = near.ownerDocument.createElementNS(SVG_NAMESPACE, tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  if (children.length) element.append(...children);
  return element;
}

/** An id that nothing near `from` has. */
export function generateId(ids: IdResolver, from: SVGElement): string {
  for (;;) {
    const id = `${ID_PREFIX}${nextNumber('id')}`;
    if (!ids.find(from, id)) return id;
  }
}

export function isGeneratedId(id: string): boolean {
  return new RegExp(`^${ID_PREFIX}\\d+$`).test(id);
}

/** A deep copy of an authored element that doubles no id. */
export function cloneWithoutIds<T extends Element>(source: T): T {
  const clone = authoredClone(source);
  for (const each of subtree(clone)) each.removeAttribute('id');
  return clone;
}

/** The role of an element that is made for its owner from `source`. */
export function roleFor(kind: string, source: Element): string {
  const record = recordOf(source);
  record.serial ??= nextNumber('serial');
  return `${kind} ${record.serial}`;
}

function adopt(owner: Element, role: string, element: SVGElement): SVGElement {
  const created = (recordOf(owner).created ??= new Map());
  created.set(role, element);
  const record = recordOf(element);
  record.isAdded = true;
  record.leaveOwner = () => {
    if (created.get(role) === element) created.delete(role);
  };
  return element;
}

/**
 * The element that plays a role for its owner. It is the same one each time that the drawing is
 * read, so `refresh()` and a second Warp find it in its place, with its id.
 */
export function ownedElement(owner: Element, role: string, tag: string): SVGElement {
  const known = findRecord(owner)?.created?.get(role);
  return known?.localName === tag ? known : adopt(owner, role, createSvgElement(owner, tag));
}

/** As `ownedElement`, for a deep copy of `source` less some attributes. It is made anew once the source has changed. */
export function ownedClone(
  owner: Element,
  kind: string,
  source: SVGElement,
  omitted: string[] = [],
): SVGElement {
  const role = roleFor(kind, source);
  const clone = cloneWithoutIds(source);
  for (const name of omitted) clone.removeAttribute(name);
  const markup = clone.outerHTML;
  const known = findRecord(owner)?.created?.get(role);
  if (known && recordOf(known).clonedMarkup === markup) return known;
  Object.assign(recordOf(clone), { clonedFrom: source, clonedMarkup: markup });
  return adopt(owner, role, clone);
}

/** The path or group that replaces a shape or a `<use>`. It too is the same each time. */
export function replacementFor(source: SVGElement, tag: string): SVGElement {
  const record = recordOf(source);
  record.replacement ??= createSvgElement(source, tag);
  return record.replacement;
}

/** Sets those of some attributes that differ, so that the browser has nothing to do for the others. */
export function setChangedAttributes(
  element: Element,
  attributes: Record<string, string | number>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}
