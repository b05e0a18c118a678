import { memoize } from '../../collections/memoize';
import type { Scene } from '../features/scene';
import { isDecidingProperty, signatureOf } from '../features/style-signature';
import { authoredElementOf } from '../read/authored';
import { computedValue } from '../read/properties';
import { type SceneNode, standaloneNode } from '../read/scene-node';
import { namesIn, type StyleRule, StyleRules } from '../read/style-rules';
import { keysIn, liveSvgsOf } from '../style/stand-ins';

/** Tells whether the rules that match a bound drawing have changed in a way that needs a new reading. */
export class StyleChanges {
  readonly #scene: Scene;
  readonly #svgs: SVGElement[];
  rules: StyleRules;
  /** The rules that can change a signature in this drawing. */
  #deciding: StyleRule[] = [];
  /** The elements that each of them matched at the last look. */
  #matches = new Map<CSSStyleDeclaration, Element[]>();
  #fromPage: string;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#svgs = liveSvgsOf(scene);
    this.rules = this.readRules();
    this.#changedElements();
    this.#fromPage = JSON.stringify(this.#svgs.map((svg) => this.#inheritedFromPage(svg)));
  }

  /** The media queries on which the deciding rules depend. */
  get mediaQueries(): Set<string> {
    return new Set(this.#deciding.flatMap(({ media }) => media));
  }

  /** Whether a deciding rule applies only as the browser sees fit, as in `@container`. */
  get hasUncertainRules(): boolean {
    return this.#deciding.some(({ applies }) => applies === 'maybe');
  }

  /** Reads the sheets again, and the classes of the drawing. */
  readRules(): StyleRules {
    this.rules = new StyleRules(this.#svgs[0]);
    const keys = new Set(this.rules.isEmpty ? [] : ['', ...keysIn(this.#svgs)]);
    this.#deciding = this.rules.all.filter(
      ({ selectors, style }) =>
        selectors.some(({ key }) => keys.has(key)) && namesIn(style).some(isDecidingProperty),
    );
    return this.rules;
  }

  /** Whether a signature has changed. */
  needsReading(): boolean {
    const changed = this.#changedElements();
    const fromPage = JSON.stringify(this.#svgs.map((svg) => this.#inheritedFromPage(svg)));
    if (fromPage !== this.#fromPage) for (const svg of this.#svgs) changed.add(svg);
    this.#fromPage = fromPage;
    if (!changed.size) return false;

    const rematch = memoize((node: SceneNode): SceneNode => ({
      ...node,
      parent: node.parent && rematch(node.parent),
      rules: this.rules.match(node.element),
      inheritedFromPage: node.parent ? undefined : this.#inheritedFromPage(node.element),
    }));
    const isInChanged = (node: SceneNode | undefined): boolean =>
      node !== undefined && (changed.has(node.element) || isInChanged(node.parent));
    const differs = (node: SceneNode): boolean =>
      !node.isIgnored &&
      ((isInChanged(node) && signatureOf(node) !== signatureOf(rematch(node))) ||
        node.children.some(differs) ||
        node.clipsAndMasks.some(({ children }) => children.some(differs)));
    return this.#scene.roots.some(differs);
  }

  /** The present values of what the reading has taken from the page round an SVG. */
  #inheritedFromPage(svg: SVGElement): Record<string, string> {
    const read = this.#scene.tree.findNode(authoredElementOf(svg))?.inheritedFromPage ?? {};
    const names = Object.keys(read).filter(isDecidingProperty);
    const node = standaloneNode(authoredElementOf(svg));
    return Object.fromEntries(names.map((name) => [name, computedValue(node, name)]));
  }

  /** The elements that have gained or lost a deciding rule since the last look. */
  #changedElements(): Set<Element> {
    const before = this.#matches;
    this.#matches = new Map(this.#deciding.map((rule) => [rule.style, this.#matchesOf(rule)]));
    const changed = new Set<Element>();
    for (const style of new Set([...before.keys(), ...this.#matches.keys()])) {
      const [old, now] = [before.get(style) ?? [], this.#matches.get(style) ?? []];
      if (old.length === now.length && old.every((element, i) => element === now[i])) continue;
      const lost = new Set(old);
      for (const element of now) if (!lost.delete(element)) changed.add(element);
      for (const element of lost) changed.add(element);
    }
    return changed;
  }

  #matchesOf(rule: StyleRule): Element[] {
    if (!this.rules.isActive(rule)) return [];
    // `:is()` passes over a selector that cannot be used here, such as one with a namespace.
    const selector = `:is(${rule.selectors.map(({ text }) => text)})`;
    return this.#svgs.flatMap((svg) => [
      ...(svg.matches(selector) ? [svg] : []),
      ...svg.querySelectorAll(selector),
    ]);
  }
}
