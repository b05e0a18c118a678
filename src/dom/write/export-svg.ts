import { inlineDeclaration, liveElementOf } from '../read/authored';
import { findRecord } from '../read/edit-record';
import {
  computedProperty,
  computedStyle,
  isSvgElement,
  subtree,
  XLINK_NAMESPACE,
} from '../read/elements';
import { isMark } from '../read/marks';
import { isInitialValue, strongerOf, winningDeclaration } from '../read/properties';
import {
  APPEARANCE_PROPERTIES,
  INHERITED_PROPERTIES,
  isDrawingProperty,
  isInheritedProperty,
} from '../read/property-names';
import { hrefOf, IdResolver, localIdOf, URL_VALUE } from '../read/references';
import { StyleRules } from '../read/style-rules';
import { createSvgElement } from './elements';
import { nameIdsByContent } from './export-ids';

/** A name that XML takes with no prefix to declare. HTML also lets in `@click` and `inkscape:label`. */
const XML_NAME = /^(?!xmlns$)[a-z_][\w.-]*$/i;

/** The computed values of inherited properties that a file has anyway. */
const INHERITED_DEFAULTS = ['1', '1px', '4', '400', 'nonzero', 'butt', 'miter', 'visible'];

/** Whether a computed value may come from the page, by a way that no readable rule shows. */
function mayComeFromPage(
  rules: StyleRules,
  original: SVGElement,
  isTop: boolean,
  name: string,
  value: string,
): boolean {
  if (isTop) return !isInitialValue(value) && !INHERITED_DEFAULTS.includes(value);
  // A file has its own rules for what is displayed.
  if (name === 'display' || !rules.isUncertain(name)) return false;
  const { parentElement } = original;
  return !parentElement || value !== computedProperty(parentElement, name);
}

/** Writes to a copy the styles that the page gives its original, which a file of its own would lack. */
function inlineStyles(
  rules: StyleRules,
  original: SVGElement,
  copy: SVGElement,
  isTop: boolean,
): void {
  const matched = rules.match(original);
  const computed = computedStyle(original);
  const declared = [...matched, original]
    .flatMap(({ style }) => Array.from(style))
    .filter(isTop ? isInheritedProperty : isDrawingProperty);
  for (const name of new Set([
    ...(isTop ? INHERITED_PROPERTIES : APPEARANCE_PROPERTIES),
    ...declared,
  ])) {
    const css = strongerOf(winningDeclaration(matched, name), inlineDeclaration(original, name));
    const value = computed?.getPropertyValue(name) || css.value;
    // The path data of a bent path is in its attribute already.
    if (!value || name === 'd') continue;
    const usesVariable = original.getAttribute(name)?.includes('var(');
    if (css.value || usesVariable || mayComeFromPage(rules, original, isTop, name, value)) {
      copy.style.setProperty(name, value, css.priority);
    }
  }
}

/** The ids that an element's attributes refer to. */
function referencedIds(element: Element, near: Element): string[] {
  const urls = [...element.attributes].flatMap(({ value }) =>
    Array.from(value.matchAll(new RegExp(URL_VALUE, 'gi')), ([, url]) => url),
  );
  return [hrefOf(element), ...urls].map((url) => localIdOf(url, near) ?? '').filter(Boolean);
}

/** Takes out the attributes and the elements that HTML allows and XML does not. */
function dropInvalidNames(element: Element): void {
  for (const { name, value, namespaceURI } of [...element.attributes]) {
    if (namespaceURI || XML_NAME.test(name)) continue;
    element.removeAttribute(name);
    if (name === 'xlink:href') element.setAttributeNS(XLINK_NAMESPACE, name, value);
  }
  if (!XML_NAME.test(element.localName)) element.remove();
}

/** Takes out the marks that no style sheet of the file goes by. */
function dropMarks(root: Element): void {
  const css = Array.from(root.querySelectorAll('style'), ({ textContent }) => textContent).join();
  for (const element of subtree(root)) {
    for (const name of element.getAttributeNames()) {
      if (isMark(name) && !css.includes(name)) element.removeAttribute(name);
    }
  }
}

/**
 * An SVG as a standalone file, with the page's styles and the definitions that it borrows. `adjust` may
 * change the file before it is written.
 */
export function exportSvg(svg: SVGElement, adjust?: (root: SVGElement) => void): string {
  const rules = new StyleRules(svg);
  // This document has no window, so nothing in it loads or runs.
  const file = svg.ownerDocument.implementation.createDocument(null, null);
  const presentIds = new Set<string>();
  const wantedIds = new Set<string>();

  function copyIntoFile(element: SVGElement): SVGElement {
    const top = file.importNode(element, true);
    const originals = subtree(element);
    subtree(top).forEach((copy, i) => {
      const original = originals[i];
      if (isSvgElement(original) && isSvgElement(copy)) {
        inlineStyles(rules, original, copy, original === svg);
      }
      const savedHref = findRecord(original)?.savedHref;
      if (savedHref) copy.setAttribute('href', savedHref);
      presentIds.add(copy.id);
      for (const id of referencedIds(copy, svg)) wantedIds.add(id);
      dropInvalidNames(copy);
    });
    return top;
  }

  const root = copyIntoFile(svg);
  const ids = new IdResolver();
  // A set's iterator also visits what is added on the way.
  for (const id of wantedIds) {
    const borrowed = presentIds.has(id) ? undefined : ids.find(svg, id);
    if (borrowed) {
      root
        .appendChild(createSvgElement(root, 'defs'))
        .append(copyIntoFile(liveElementOf(borrowed)));
    }
  }
  adjust?.(root);
  dropMarks(root);
  nameIdsByContent(root);
  return root.outerHTML;
}
