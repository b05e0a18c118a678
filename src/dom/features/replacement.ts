import {
  childrenOf,
  cloneWithoutIds,
  copyAttributes,
  createSvgElement,
  moveChildren,
  setOrRemoveAttribute,
  SHAPE_TAGS,
} from '../read/elements';
import type { SceneNode } from '../read/scene';
import { GEOMETRY_ATTRIBUTES } from '../read/shape-geometry';
import { inheritedValue, setStyle } from '../style/properties';

/** The children, other than drawn ones, that a copy takes along. */
const COPIED_CHILD_TAGS = /^(title|desc|set|animate.*)$/;

export const MARKER_PROPERTIES = ['marker-start', 'marker-mid', 'marker-end'];

function attributesOf(element: Element): Map<string, string> {
  return new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
}

/** Plans the swap. When it is undone, what the page changed on the stand-in goes to the original. */
function planSwap({ scene, source, element, isExpandedUse }: SceneNode): void {
  const replacement = scene.replacements.get(source) ?? { element };
  scene.replacements.set(source, replacement);
  scene.edits.plan(() => {
    const before = attributesOf(element);
    if (!isExpandedUse) moveChildren(source, element);
    source.replaceWith(element);
    return () => {
      const after = attributesOf(element);
      for (const name of new Set([...before.keys(), ...after.keys()])) {
        const value = after.get(name);
        if (value === before.get(name)) continue;
        if (name === 'd') replacement.d = value;
        else setOrRemoveAttribute(source, name, value ?? null);
      }
      if (!isExpandedUse) moveChildren(element, source);
      element.replaceWith(source);
    };
  });
}

/** The tag that draws a part once it can bend. */
function tagFor({ tag, isIgnored, isExpandedUse, parent, isCopy }: SceneNode): string {
  if (SHAPE_TAGS.test(tag) && !isIgnored) return 'path';
  // A clip may hold no group, so a `<use>` in one stays, and is pointed at its copy.
  if (isExpandedUse && parent?.tag !== 'clipPath') return 'g';
  return tag === 'symbol' && isCopy ? 'svg' : tag;
}

/** Gives a part the element that will draw it: a path for a shape, a group for a `<use>`, a copy. */
export function createReplacement(node: SceneNode): void {
  const { scene, source, isCopy } = node;
  const tag = tagFor(node);
  if (!isCopy && tag === node.tag) return;

  if (isCopy && /^(text|image)$/.test(tag)) {
    node.element = cloneWithoutIds(source);
  } else {
    const element =
      (!isCopy && scene.replacements.get(source)?.element) || createSvgElement(source, tag);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    const replaced = tag === 'path' ? GEOMETRY_ATTRIBUTES : /^(x|y|width|height|href|xlink:href)$/;
    copyAttributes(
      source,
      element,
      (tag === 'path' && !node.isIgnored) || tag === 'g' ? replaced : undefined,
    );
    if (isCopy) element.removeAttribute('id');
    if (isCopy || node.isExpandedUse) {
      for (const child of childrenOf(source)) {
        if (COPIED_CHILD_TAGS.test(child.localName))
          scene.edits.append(element, cloneWithoutIds(child));
      }
    }
    node.element = element;
  }
  if (isCopy) scene.intendedRules.set(node.element, node.rules);
  else planSwap(node);

  // Browsers draw no markers on these shapes, but would on their paths.
  if (tag === 'path' && /^(rect|circle|ellipse)$/.test(node.tag)) {
    for (const name of MARKER_PROPERTIES) {
      if (inheritedValue(node, name).includes('(')) setStyle(node, name, 'none');
    }
  }
}

/** Plans to add a second path, styled like a shape, just before or after it. */
export function addHelperPath(node: SceneNode, before: boolean): SVGElement {
  const { scene, source, element } = node;
  const helper = createSvgElement(source, 'path');
  copyAttributes(source, helper, GEOMETRY_ATTRIBUTES);
  helper.removeAttribute('id');
  scene.intendedRules.set(helper, node.rules);
  (node.helperPaths ??= []).push(helper);
  scene.edits.insert(helper, () => element[before ? 'before' : 'after'](helper));
  return helper;
}

/** Makes a plain element of ours, which no selector of the page is meant for. */
export function createPlain({ scene, source }: SceneNode, tag: string): SVGElement {
  const element = createSvgElement(source, tag);
  scene.intendedRules.set(element, []);
  return element;
}
