import { memoize } from '../../collections/memoize';
import type { Scene } from '../features/scene';
import { isDecidingProperty, signatureOf } from '../features/style-signature';
import { isDrawingTag } from '../read/elements';
import { computedValue } from '../read/properties';
import { type SceneNode, standaloneNode } from '../read/scene-node';
import { type FlatSelector, namesIn, type StyleRule, type StyleRules } from '../read/style-rules';
import { liveSvgsOf } from '../style/stand-ins';
import { changedMatches, matchesOfRule, type RuleMatches } from './rule-matches';

/** The rules that can change a signature in a drawing with these classes and ids. */
export function decidingRules({ all }: StyleRules, keys: Set<string>): StyleRule[] {
  const mayMatch = ({ key }: FlatSelector): boolean => !key || keys.has(key) || isDrawingTag(key);
  return all.filter(
    ({ selectors, style }) => selectors.some(mayMatch) && namesIn(style).some(isDecidingProperty),
  );
}

/** Tells whether the rules that match a bound drawing have changed in a way that needs a new reading. */
export class StyleChanges {
  readonly #scene: Scene;
  readonly #svgs: SVGElement[];
  /** The elements that each deciding rule matched at the last look, if there has been one. */
  #matches: RuleMatches | undefined;
  #fromPage: string;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#svgs = liveSvgsOf(scene);
    this.#fromPage = JSON.stringify(this.#svgs.map((svg) => this.#takenFromPage(svg)));
  }

  /** Whether a signature has changed. `rules` are the page's as they are now, rewritten. */
  needsReading(rules: StyleRules, deciding: StyleRule[]): boolean {
    const changed = this.#changedElements(rules, deciding);
    const fromPage = JSON.stringify(this.#svgs.map((svg) => this.#inheritedFromPage(svg)));
    if (fromPage !== this.#fromPage) for (const svg of this.#svgs) changed.add(svg);
    this.#fromPage = fromPage;
    if (!changed.size) return false;

    const rematch = memoize((node: SceneNode): SceneNode => ({
      ...node,
      parent: node.parent && rematch(node.parent),
      rules: rules.match(node.element),
      inheritedFromPage: node.parent
        ? undefined
        : Object.fromEntries(this.#inheritedFromPage(node.element)),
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

  /** The deciding values that the reading has taken from the page round an SVG. */
  #takenFromPage(svg: SVGElement): [name: string, value: string][] {
    const taken = this.#scene.tree.findNode(svg)?.inheritedFromPage ?? {};
    return Object.entries(taken).filter(([name]) => isDecidingProperty(name));
  }

  /** The same values as they are now. */
  #inheritedFromPage(svg: SVGElement): [name: string, value: string][] {
    const node = standaloneNode(svg);
    return this.#takenFromPage(svg).map(([name]) => [name, computedValue(node, name)]);
  }

  /** The elements that may have gained or lost a deciding rule since the last look. */
  #changedElements(rules: StyleRules, deciding: StyleRule[]): Set<Element> {
    const before = this.#matches;
    this.#matches = new Map(
      deciding.map((rule) => [
        rule.style,
        rules.isActive(rule) ? matchesOfRule(rule, this.#svgs) : [],
      ]),
    );
    if (!before) return new Set(rules.isEmpty && this.#scene.tree.rules.isEmpty ? [] : this.#svgs);
    return changedMatches(before, this.#matches);
  }
}
