import { authoredAttribute, authoredChildNodes } from './authored';
import { findRecord } from './edit-record';
import { isElement, isSvgElement } from './elements';

/** A deep copy of an element as it is authored. It is in no document tree, so it is free to change. */
export function authoredClone<T extends Element>(source: T): T {
  const clone = source.ownerDocument.importNode(source, false);
  const record = findRecord(source);
  for (const name of record?.attributes?.keys() ?? []) {
    const value = authoredAttribute(source, name);
    if (value === null) clone.removeAttribute(name);
    else clone.setAttribute(name, value);
  }
  if (record?.styleText && isSvgElement(clone)) {
    clone.style.cssText = authoredAttribute(source, 'style') ?? '';
  }
  for (const child of authoredChildNodes(source)) {
    clone.append(isElement(child) ? authoredClone(child) : child.cloneNode());
  }
  return clone;
}
