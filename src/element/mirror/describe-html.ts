// The HTML in a `<foreignObject>` does not bend. Its copy is a still picture of it, made of plain elements.

import { browserStyleOf, isElement, isText } from '../../dom/read/elements';
import { type Description, SOURCE_MARK } from './description';

/** The elements that are safe to copy as they are. Any other might load, play or run something. */
const KEPT_TAG = /^(br|img|table|thead|tbody|tr|td|th|ol|ul|li)$/;
const KEPT_ATTRIBUTES = ['src', 'colspan', 'rowspan', 'start'];

/** The properties that would start something of their own in the copy. */
const UNCOPIED_PROPERTY =
  /^(animation|transition|view-transition|-webkit-text-fill|pointer-events)/;

/** `addSource` gives the number by which a copy is known to stand for an element. */
export function describeHtml(
  node: Node,
  addSource: (element: Element) => number,
): Description['children'] {
  if (isText(node)) return [node.data];
  const computed = isElement(node) ? browserStyleOf(node) : undefined;
  if (!isElement(node) || !computed || computed.display === 'none') return [];
  const attributes: Record<string, string> = { [SOURCE_MARK]: `${addSource(node)}` };
  const isKept = KEPT_TAG.test(node.localName);
  for (const name of isKept ? KEPT_ATTRIBUTES : []) {
    const value = node.getAttribute(name);
    if (value !== null) attributes[name] = value;
  }
  const names = Array.from(computed).filter((name) => !UNCOPIED_PROPERTY.test(name));
  return [
    {
      tag: isKept ? node.localName : 'span',
      isHtml: true,
      attributes,
      style: Object.fromEntries(names.map((name) => [name, computed.getPropertyValue(name)])),
      children: [...node.childNodes].flatMap((child) => describeHtml(child, addSource)),
    },
  ];
}
