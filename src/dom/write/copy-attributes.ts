import { authoredAttributes } from '../read/authored';
import { recordOf } from '../read/edit-record';
import { hasBrowser } from '../read/elements';
import { setAuthoredAttribute } from './overrides';

/** Tells which of an element's attributes the one that stands for it does without. */
export type AttributeFilter = (name: string) => boolean;

/** The names that `setAttribute` takes everywhere, and that have no namespace. */
const PLAIN_NAME = /^[a-z_][\w-]*$/i;

/** Whether an attribute is an event handler, such as `onclick`. */
export function isHandler(element: Element, name: string): boolean {
  return name.startsWith('on') && name in element;
}

/** Whether a content security policy keeps a `style` attribute from having any effect. */
export function isStyleBlocked(element: Element & Partial<ElementCSSInlineStyle>): boolean {
  return element.style?.length === 0 && hasBrowser(element);
}

function copyAttribute(from: Element, to: SVGElement, name: string, value: string): void {
  // A handler's text may not be set under Trusted Types, and a content security policy blocks it.
  if (isHandler(to, name)) {
    Reflect.set(to, name, Reflect.get(from, name));
    return;
  }
  if (name === 'style' && isStyleBlocked(from)) return;
  // A node can be copied whatever its name, such as `@click` or `xlink:href`.
  const node = PLAIN_NAME.test(name) ? null : from.getAttributeNode(name);
  if (node) to.setAttributeNodeNS(to.ownerDocument.importNode(node));
  else setAuthoredAttribute(to, name, value);
}

/** Gives `to` the authored attributes of `from`. Called again, it passes on only what has changed. */
export function copyAttributes(from: SVGElement, to: SVGElement, omits: AttributeFilter): void {
  const copied = (recordOf(to).copiedAttributes ??= new Map<string, string>());
  recordOf(to).copiedFrom = from;
  const wanted = authoredAttributes(from);
  for (const name of copied.keys()) {
    if (wanted.has(name) && !omits(name)) continue;
    setAuthoredAttribute(to, name, null);
    copied.delete(name);
  }
  for (const [name, value] of wanted) {
    if (omits(name) || copied.get(name) === value) continue;
    copyAttribute(from, to, name, value);
    copied.set(name, value);
  }
}

/** Passes what the page has changed on a replacement to its original. Its path data stays with it. */
export function copyChangesBack(replacement: SVGElement, original: SVGElement): void {
  const copied = (recordOf(replacement).copiedAttributes ??= new Map<string, string>());
  const current = authoredAttributes(replacement);
  current.delete('d');
  for (const name of copied.keys()) {
    const wasNotCopied =
      isHandler(original, name) || (name === 'style' && isStyleBlocked(original));
    if (current.has(name) || wasNotCopied) continue;
    setAuthoredAttribute(original, name, null);
    copied.delete(name);
  }
  for (const [name, value] of current) {
    if (copied.get(name) === value) continue;
    copyAttribute(replacement, original, name, value);
    copied.set(name, value);
  }
}
