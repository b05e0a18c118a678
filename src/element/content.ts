import { browserStyleOf, isElement, isSvgElement, isText } from '../dom/read/elements';

/** What a host holds, sorted by how it is drawn. */
export interface Content {
  /** The outermost SVGs that are laid out. */
  svgs: SVGElement[];
  /** The texts that have words in them, and the `<img>` elements. */
  flow: (Text | Element)[];
  /** The HTML elements that draw something which cannot be copied. */
  unsupported: Element[];
  /** The host, and the elements that slots and shadow trees bring into it. */
  scopes: Element[];
}

const UNSUPPORTED_TAG = /^(canvas|video|iframe|object|embed|input|select|textarea|progress|meter)$/;

export function isSlot(element: Element): element is HTMLSlotElement {
  return 'assignedNodes' in element;
}

function hasGeneratedContent(element: Element): boolean {
  const view = element.ownerDocument.defaultView;
  return ['::before', '::after'].some(
    (pseudo) =>
      !/^(none|normal|"")$/.test(view?.getComputedStyle(element, pseudo).content ?? 'none'),
  );
}

export function findContent(host: Element): Content {
  const content: Content = { svgs: [], flow: [], unsupported: [], scopes: [host] };
  function visit(node: Node): void {
    if (isText(node) && node.data.trim()) content.flow.push(node);
    if (!isElement(node) || browserStyleOf(node).display === 'none') return;
    const assigned = isSlot(node) ? node.assignedNodes() : [];
    if (isSvgElement(node)) {
      if (node.localName === 'svg' && node.clientWidth && node.clientHeight) {
        content.svgs.push(node);
      }
    } else if (node.localName === 'img') content.flow.push(node);
    else if (UNSUPPORTED_TAG.test(node.localName)) content.unsupported.push(node);
    else {
      if (hasGeneratedContent(node)) content.unsupported.push(node);
      const inner = [...(node.shadowRoot?.childNodes ?? [])];
      // The shadow tree of another `<warp-svg>` holds copies of what is bent here already.
      const drawn = inner.length && node.localName !== host.localName ? inner : assigned;
      (drawn.length ? drawn : [...node.childNodes]).forEach(visit);
      content.scopes.push(...drawn.filter(isElement).filter((each) => !host.contains(each)));
    }
  }
  host.childNodes.forEach(visit);
  return content;
}
