// What the add-ons share that put bendable elements in the place of rigid ones.

import { throwArgumentError } from '../checks/arguments';
import { animationsIn, propertiesOf } from './read/animations';
import { containerOf, isAdded, liveElementOf } from './read/authored';
import { authoredClone } from './read/authored-clone';
import { findRecord } from './read/edit-record';
import { childrenOf, computedProperties, isSvgElement } from './read/elements';
import { isOverridden } from './read/properties';
import { EFFECT_PROPERTIES, TRANSFORM_PROPERTIES } from './read/property-names';
import type { Skipped } from './read/skipped';
import { IGNORE_MARKER } from './read/tree';
import { copyAttributes } from './write/copy-attributes';
import { createSvgElement } from './write/elements';
import { setAuthoredProperty } from './write/overrides';
import { swapBack, swapOut } from './write/swap';

/** The result of a function that prepares a drawing for warping, such as `outlineText`. */
export interface Prepared {
  /**
   * Puts the original elements back. You can call it before or after a warp's `destroy()`. If you
   * keep using the warp, call its `refresh()` afterwards.
   *
   * @example
   * ```js
   * import { expandAppearance } from 'warpline/appearance';
   *
   * const prepared = await expandAppearance(svg);
   * prepared.restore();
   * ```
   */
  restore(): void;
  /** The elements that could not be prepared, each with the reason. */
  skipped: Skipped[];
}

/** Takes back one change. */
export type Undo = () => void;

/** The properties that a replacement must have as its original did. */
const CARRIED_PROPERTIES = /* @__PURE__ */ EFFECT_PROPERTIES.concat(
  TRANSFORM_PROPERTIES,
  'visibility',
);

function isInCopy(element: Element | null): boolean {
  return element !== null && (isCopy(element) || isInCopy(element.parentElement));
}

/** Whether a Warp has added the element to draw or to define something, and not to hold authored ones. */
function isCopy(element: Element): boolean {
  return (
    isAdded(element) && (!element.parentElement || containerOf(element.parentElement) !== element)
  );
}

export function findRoot(root: Element | Document | string): Element | Document {
  const top = typeof root === 'string' ? globalThis.document?.querySelector(root) : root;
  if (!top?.querySelectorAll) {
    throwArgumentError(
      'root',
      'an element, a document, or a selector that matches an element',
      root,
    );
  }
  return top;
}

/** The authored SVG elements with a tag in or at a root, but for those that are marked to be left alone. */
export function findAll<T extends SVGElement>(root: Element | Document | string, tag: string): T[] {
  const top = findRoot(root);
  const own = 'localName' in top && top.localName === tag ? [top] : [];
  return [...own, ...top.querySelectorAll(tag)].filter(
    (element): element is T =>
      isSvgElement(element) && !element.closest(IGNORE_MARKER) && !isInCopy(element),
  );
}

/** Sets inline what an element would not have by itself, so that the rest still follows the page. */
export function pinProperties(element: SVGElement, styles: Record<string, string>): void {
  const current = computedProperties(element, Object.keys(styles));
  for (const name in styles) {
    if (current[name] !== styles[name]) setAuthoredProperty(element, name, styles[name]);
  }
}

/** An element with the title of `original`, and with its attributes but for those that are omitted. */
export function createReplacementFor(
  original: SVGElement,
  tag: string,
  omitted: string[],
): SVGElement {
  const titles = childrenOf(original).filter(
    ({ localName }) => localName === 'title' || localName === 'desc',
  );
  const replacement = createSvgElement(original, tag, {}, titles.map(authoredClone));
  copyAttributes(original, replacement, (name) => omitted.includes(name));
  return replacement;
}

/** For each element that is swapped out: how many calls want it so, and the way back for each. */
const swaps = new WeakMap<Element, { holders: number; release: Undo }>();

/** Puts a replacement in an element's place, with the same effects. */
export function swap(original: SVGElement, replacement: SVGElement): Undo {
  const animated = animationsIn(original).flatMap(({ effect }) => propertiesOf(effect));
  // A transform attribute is computed with fewer digits than it has. What a Warp or an animation has set is not to stay.
  const isCarried = (name: string): boolean =>
    !(name === 'transform' && original.hasAttribute(name)) &&
    !isOverridden(original, name) &&
    !animated.includes(name);
  const styles = computedProperties(original, CARRIED_PROPERTIES.filter(isCarried));
  const undo = swapShared(original, replacement);
  pinProperties(replacement, styles);
  return undo;
}

/** Puts a replacement in an element's place, so that another call can join in. `onUndo` follows the swap back. */
export function swapShared(
  original: SVGElement,
  replacement: SVGElement,
  onUndo?: () => void,
): Undo {
  const live = liveElementOf(original);
  if (live !== original) findRecord(live)?.placement?.undo();
  swapOut(original, replacement);
  const shared = {
    holders: 1,
    release(): void {
      if (--shared.holders) return;
      swaps.delete(original);
      swapBack(original);
      onUndo?.();
    },
  };
  swaps.set(original, shared);
  return shared.release;
}

/**
 * Calls may overlap, as an effect's do in React's strict mode. If another has swapped an element out
 * since this one found it, the two share the replacement until both have restored.
 */
export function joinSwap(original: Element, undos: Undo[]): boolean {
  const shared = original.parentNode ? undefined : swaps.get(original);
  if (!shared) return false;
  shared.holders++;
  undos.push(shared.release);
  return true;
}

export function createPrepared(undos: Undo[], skipped: Skipped[]): Prepared {
  return {
    restore() {
      while (undos.length) undos.pop()?.();
    },
    skipped,
  };
}
