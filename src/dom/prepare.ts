// What the add-ons share that put bendable elements in the place of rigid ones.
import { throwArgumentError } from '../checks/arguments';
import { computedStyle, copyAttributes, createSvgElement, isSVG } from './read/elements';
import type { Skipped } from './read/scene';

/** What came of preparing a document. */
export interface Prepared {
  /** Puts the original elements back. Call it after `destroy()`, or follow it with `refresh()`. */
  restore(): void;
  /** What was left as it is, and why. */
  skipped: Skipped[];
}

/** The properties that act on an element as a whole. */
const EFFECTS = [
  'opacity',
  'filter',
  'clip-path',
  'mask-image',
  'mix-blend-mode',
  'transform',
  'transform-box',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
  'display',
  'visibility',
];

/** The SVG elements with a tag in or at a root, but for those that are marked to be left alone. */
export function findAll<T extends SVGElement>(root: Element | Document | string, tag: string): T[] {
  const top = typeof root === 'string' ? globalThis.document?.querySelector(root) : root;
  if (!top?.querySelectorAll) {
    throwArgumentError('root', 'an element, a document, or a selector that matches', root);
  }
  const own = 'localName' in top && top.localName === tag ? [top] : [];
  return [...own, ...top.querySelectorAll(tag)].filter(
    (element): element is T => isSVG(element) && !element.closest('[data-warp=ignore]'),
  );
}

export function computedProperty(element: Element, name: string): string {
  return computedStyle(element)?.getPropertyValue(name) ?? '';
}

export function computedProperties(element: Element, names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, computedProperty(element, name)]));
}

/** The element that a computed `url(#id)` or an `href` names, in the tree that `from` is in. */
export function referredTo(from: Element, reference: string): Element | null {
  const id = /#([^")]+)/.exec(reference)?.[1];
  // What has a computed style lies in a document or a shadow root.
  const root = from.getRootNode() as Document | ShadowRoot;
  return id ? root.getElementById(id) : null;
}

/** Sets inline what an element would not have by itself, so that the rest still follows the page. */
export function pinProperties(element: SVGElement, styles: Record<string, string>): void {
  const now = computedProperties(element, Object.keys(styles));
  for (const name in styles) {
    if (now[name] !== styles[name]) element.style.setProperty(name, styles[name]);
  }
}

/** An element with the attributes of `original`, but for those that `except` matches, and its title. */
export function createReplacementFor(
  original: SVGElement,
  tag: string,
  except: RegExp,
): SVGElement {
  const replacement = createSvgElement(original, tag);
  copyAttributes(original, replacement, except);
  for (const child of original.querySelectorAll(':scope > title, :scope > desc')) {
    replacement.append(child.cloneNode(true));
  }
  return replacement;
}

/** For each element that is swapped out: how many calls want it so, and the way back for each. */
const swaps = new WeakMap<Element, { holders: number; release: () => void }>();

/** Puts a stand-in in an element's place with the same effects, and gives the way back. */
export function swap(original: SVGElement, replacement: SVGElement): () => void {
  const styles = computedProperties(original, EFFECTS);
  // A transform attribute is computed with fewer digits than it has.
  if (original.hasAttribute('transform')) delete styles.transform;
  original.replaceWith(replacement);
  pinProperties(replacement, styles);
  const shared = {
    holders: 1,
    release(): void {
      if (--shared.holders) return;
      swaps.delete(original);
      replacement.replaceWith(original);
    },
  };
  swaps.set(original, shared);
  return shared.release;
}

/**
 * Calls may overlap, as an effect's do in React's strict mode. If another has swapped an element out
 * since this one found it, the two share the stand-in until both have restored.
 */
export function joinSwap(original: Element, undos: (() => void)[]): boolean {
  const shared = original.isConnected ? undefined : swaps.get(original);
  if (!shared) return false;
  shared.holders++;
  undos.push(shared.release);
  return true;
}

export function prepared(undos: (() => void)[], skipped: Skipped[]): Prepared {
  return {
    restore() {
      while (undos.length) undos.pop()?.();
    },
    skipped,
  };
}

/** Makes an SVG element with attributes. */
export function build(
  beside: Element,
  tag: string,
  attributes: Record<string, string | number>,
): SVGElement {
  const element = createSvgElement(beside, tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  return element;
}

/** An id that no other document's has either, so that saved drawings can share a page. */
export function uniqueId(): string {
  return `warp-${Math.random().toString(36).slice(2, 10)}`;
}
