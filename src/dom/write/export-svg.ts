import {
  computedStyle,
  createSvgElement,
  hrefOf,
  isSVG,
  subtree,
  XLINK_NAMESPACE,
} from '../read/elements';
import { findById, localIdOf, URL_VALUE } from '../read/references';
import type { Scene } from '../read/scene';
import { INHERITED_STYLE_PROPERTIES, STYLE_PROPERTIES } from '../style/pin-styles';
import { INITIAL } from '../style/properties';
import { cascade, StyleRules } from '../style/style-sheets';

/** A name that XML takes with no prefix to declare. HTML also lets in `@click` and `inkscape:label`. */
const PLAIN_NAME = /^(?!xmlns$)[a-z_][\w.-]*$/i;

/** The families of properties that bear on a drawing: those that are inherited, then all of them. */
const INHERITED = /^(fill|stroke|marker|font|text-anchor|letter|word|dominant|shape-r|writing)/;
const DRAWING =
  /^(fill|stroke|marker|font|text|letter|word|dominant|shape-r|writing|stop|flood|clip|mask|transf|transl|rotate|scale|[cr]?[xy]$|r$)/;

/** Computed values that a file has anyway. */
const DEFAULT = /^(1|1px|4|400|nonzero|butt|miter|visible)$/;

/** Writes to a copy the styles that the page gives its original, which a file of its own would lack. */
function inlineStyles(
  sheets: StyleRules,
  original: SVGElement,
  copy: SVGElement,
  isTop: boolean,
): void {
  const rules = [...sheets.match(original), original.style];
  const computed = computedStyle(original);
  const ruled = rules
    .flatMap((style) => Array.from(style))
    .filter((name) => (isTop ? INHERITED : DRAWING).test(name));
  for (const name of new Set([
    ...(isTop ? INHERITED_STYLE_PROPERTIES : STYLE_PROPERTIES).split(' '),
    ...ruled,
  ])) {
    const [css, priority] = cascade(rules, name);
    const attribute = original.getAttribute(name);
    const value = computed?.getPropertyValue(name) || css;
    const parent = original.parentElement;
    const above = !isTop && parent ? computedStyle(parent)?.getPropertyValue(name) : '';
    const unseen =
      (isTop || sheets.hasUnreadableRules) &&
      value !== above &&
      !(isTop && INITIAL.test(value)) &&
      !(isTop && DEFAULT.test(value));

    if (value && (css || attribute?.includes('var(') || (unseen && name !== 'display'))) {
      copy.style.setProperty(name, value, priority);
    }
  }
}

/** An SVG as a standalone file, with the page's styles and the definitions that it borrows. */
export function serialize(scene: Scene, svg: SVGElement): string {
  const sheets = new StyleRules(svg);
  // This document has no window, so nothing in it loads or runs.
  const file = svg.ownerDocument.implementation.createDocument(null, null);
  const present = new Set<string>();
  const wanted = new Set<string>();

  function take(original: SVGElement): SVGElement {
    const top = file.importNode(original, true);
    const originals = subtree(original);
    subtree(top).forEach((copy, i) => {
      const from = originals[i];
      if (isSVG(from) && isSVG(copy)) inlineStyles(sheets, from, copy, from === svg);
      present.add(copy.id);
      wanted.add(localIdOf(hrefOf(copy), svg) ?? '');
      for (const { name, value, namespaceURI } of [...copy.attributes]) {
        for (const [, url] of value.matchAll(new RegExp(URL_VALUE, 'gi'))) {
          wanted.add(localIdOf(url, svg) ?? '');
        }
        if (namespaceURI || PLAIN_NAME.test(name)) continue;
        copy.removeAttribute(name);
        if (name === 'xlink:href') copy.setAttributeNS(XLINK_NAMESPACE, name, value);
      }
      if (!PLAIN_NAME.test(copy.localName)) copy.remove();
    });
    return top;
  }

  const root = take(svg);
  scene.ids.clear();
  // A set's iterator also visits what `take` adds on the way.
  for (const id of wanted) {
    const borrowed = present.has(id) ? undefined : findById(scene, svg, id);
    if (borrowed) root.appendChild(createSvgElement(root, 'defs')).append(take(borrowed));
  }
  scene.ids.clear();
  return root.outerHTML;
}
