import {
  childrenOf,
  cloneWithoutIds,
  copyAttributes,
  create,
  moveChildren,
  put,
  SHAPE,
} from '../read/elements';
import type { Part } from '../read/scene';
import { GEOMETRY } from '../read/shape-geometry';
import { inherited, setStyle } from '../style/properties';

/** The children, other than drawn ones, that a copy takes along. */
const BELONGINGS = /^(title|desc|set|animate.*)$/;

export const MARKERS = ['marker-start', 'marker-mid', 'marker-end'];

function attributesOf(element: Element): Map<string, string> {
  return new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
}

/** Plans the swap. When it is undone, what the page changed on the stand-in goes to the original. */
function planSwap({ scene, source, element, expanded }: Part): void {
  const standIn = scene.standIns.get(source) ?? { element };
  scene.standIns.set(source, standIn);
  scene.edits.plan(() => {
    const before = attributesOf(element);
    if (!expanded) moveChildren(source, element);
    source.replaceWith(element);
    return () => {
      const after = attributesOf(element);
      for (const name of new Set([...before.keys(), ...after.keys()])) {
        const value = after.get(name);
        if (value === before.get(name)) continue;
        if (name === 'd') standIn.d = value;
        else put(source, name, value ?? null);
      }
      if (!expanded) moveChildren(element, source);
      element.replaceWith(source);
    };
  });
}

/** The tag that draws a part once it can bend. */
function tagFor({ tag, ignored, expanded, parent, copy }: Part): string {
  if (SHAPE.test(tag) && !ignored) return 'path';
  // A clip may hold no group, so a `<use>` in one stays, and is pointed at its copy.
  if (expanded && parent?.tag !== 'clipPath') return 'g';
  return tag === 'symbol' && copy ? 'svg' : tag;
}

/** Gives a part the element that will draw it: a path for a shape, a group for a `<use>`, a copy. */
export function dress(part: Part): void {
  const { scene, source, copy } = part;
  const tag = tagFor(part);
  if (!copy && tag === part.tag) return;

  if (copy && /^(text|image)$/.test(tag)) {
    part.element = cloneWithoutIds(source);
  } else {
    const element = (!copy && scene.standIns.get(source)?.element) || create(source, tag);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    const replaced = tag === 'path' ? GEOMETRY : /^(x|y|width|height|href|xlink:href)$/;
    copyAttributes(
      source,
      element,
      (tag === 'path' && !part.ignored) || tag === 'g' ? replaced : undefined,
    );
    if (copy) element.removeAttribute('id');
    if (copy || part.expanded) {
      for (const child of childrenOf(source)) {
        if (BELONGINGS.test(child.localName)) scene.edits.append(element, cloneWithoutIds(child));
      }
    }
    part.element = element;
  }
  if (copy) scene.looks.set(part.element, part.rules);
  else planSwap(part);

  // Browsers draw no markers on these shapes, but would on their paths.
  if (tag === 'path' && /^(rect|circle|ellipse)$/.test(part.tag)) {
    for (const name of MARKERS) {
      if (inherited(part, name).includes('(')) setStyle(part, name, 'none');
    }
  }
}

/** Plans to add a second path, styled like a shape, just before or after it. */
export function addTwin(part: Part, before: boolean): SVGElement {
  const { scene, source, element } = part;
  const twin = create(source, 'path');
  copyAttributes(source, twin, GEOMETRY);
  twin.removeAttribute('id');
  scene.looks.set(twin, part.rules);
  (part.twins ??= []).push(twin);
  scene.edits.insert(twin, () => element[before ? 'before' : 'after'](twin));
  return twin;
}

/** Makes a plain element of ours, which no selector of the page is meant for. */
export function createPlain({ scene, source }: Part, tag: string): SVGElement {
  const element = create(source, tag);
  scene.looks.set(element, []);
  return element;
}
