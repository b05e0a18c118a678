import { computedStyle, isSVG, outermostOf, subtree } from '../read/elements';
import type { Scene } from '../read/scene';
import { matrixText, parseTransform } from '../read/transform-list';
import { cascade } from './style-sheets';

/** The properties that decide how SVG looks: those that are inherited, then all of them. */
export const INHERITED_STYLE_PROPERTIES =
  'fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order color visibility font-family font-size font-weight';
export const STYLE_PROPERTIES = `${INHERITED_STYLE_PROPERTIES} opacity display transform transform-origin filter mix-blend-mode vector-effect stop-color`;

/** The properties that are declared. A shorthand that holds `var()` has no longhands to go by. */
function namesIn(style: CSSStyleDeclaration): string[] {
  return [...Array.from(style), ...(style.cssText.match(/[\w-]+(?=:[^;]*var\()/g) ?? [])];
}

/** Plans the styles that make an element look as it did under the rules that it matched before. */
function pinRules(
  { sheets, edits }: Scene,
  element: SVGElement,
  before: CSSStyleDeclaration[],
): void {
  const after = sheets.match(element);
  if (after.length === before.length && after.every((style, i) => style === before[i])) return;
  const names = new Set([...before, ...after].flatMap(namesIn));
  for (const name of names) {
    const [was, wasImportant] = cascade([...before, element.style], name);
    const [is, isImportant] = cascade([...after, element.style], name);
    if (was === is) continue;
    // An attribute yields to the rules of states to come, such as `:hover`, as the old rule did.
    if (
      !is &&
      !wasImportant &&
      /^(fill|stroke|opacity|color$)/.test(name) &&
      !was.includes('var(')
    ) {
      edits.attribute(element, name, was);
      continue;
    }
    let attribute = element.getAttribute(name);
    if (attribute && name === 'transform') attribute = matrixText(parseTransform(attribute));
    if (attribute && /^(width|height|font-size)$/.test(name) && +attribute) attribute += 'px';
    const fallback = (name !== 'd' && attribute) || 'unset';
    edits.style(element, name, was || fallback, wasImportant || isImportant);
  }
}

/**
 * Makes the planned edits, and keeps the drawing's look. A new tag name, a lost id or a moved
 * sibling changes which selectors match, so whatever that would change is pinned inline.
 */
export function commitKeepingStyles(scene: Scene): void {
  const { edits, sheets, nodes, intendedRules } = scene;
  const names = STYLE_PROPERTIES.split(' ');
  const readLook = (element: Element): string[] => {
    const style = computedStyle(element);
    return style ? names.map((name) => style.getPropertyValue(name)) : [];
  };

  const snapshots: [Element, string[]][] = [];
  const tops = new Set(scene.roots.map(({ source }) => outermostOf(source)));
  for (const source of edits.affectsSelectors ? [...tops].flatMap(subtree) : []) {
    const element = nodes.get(source)?.element ?? source;
    intendedRules.set(element, sheets.match(source));
    if (sheets.hasUnreadableRules && nodes.has(source)) snapshots.push([element, readLook(source)]);
  }
  edits.commit();

  for (const [element, before] of intendedRules)
    if (isSVG(element)) pinRules(scene, element, before);
  edits.commit();

  // Rules that we could not read show only in what the browser computes.
  for (const [element, before] of snapshots) {
    readLook(element).forEach((value, i) => {
      if (!isSVG(element) || !before[i] || value === before[i]) return;
      if (!element.style.getPropertyValue(names[i])) {
        edits.style(element, names[i], before[i], 'important');
      }
    });
  }
  edits.commit();
  intendedRules.clear();
}
