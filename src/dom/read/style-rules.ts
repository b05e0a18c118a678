import { groupBy } from '../../collections/group-by';
import { hasBrowser, matches, rootOf } from './elements';
import { attributeMark } from './marks';
import { parseSheet } from './parse-sheet';
import { namesOf } from './property-names';
import {
  classOrIdOf,
  type ComplexSelector,
  parseSelectorList,
  selectorTextOf,
  specificityOf,
  subjectOf,
  tagOf,
} from './selector';
import { readSheet, type SheetRule, sheetsOf } from './style-sheets';

/** The declarations of a rule that matches an element. */
export interface MatchedRule {
  readonly style: CSSStyleDeclaration;
  /** The rank of its cascade layer. Among normal declarations the highest wins. */
  readonly layer: number;
}

/** One selector of a style rule, which needs no outer rule to be matched. */
export interface FlatSelector {
  readonly text: string;
  /** A `.class`, an `#id` or a tag that its subject must have, or '', as a cheap test before matching. */
  readonly key: string;
  readonly complex: ComplexSelector;
  specificity?: number;
}

export interface StyleRule extends MatchedRule, SheetRule {
  readonly selectors: FlatSelector[];
}

/** What has been worked out from a rule, for as long as its text and its outer rule stay the same. */
const flattened = new WeakMap<object, { text: string; selectors: FlatSelector[] }>();
const declared = new WeakMap<CSSStyleDeclaration, string[]>();

/** The properties that are declared. */
export function namesIn(style: CSSStyleDeclaration): string[] {
  let names = declared.get(style);
  if (names?.length !== style.length) declared.set(style, (names = Array.from(style)));
  return names;
}

function keyOf(complex: ComplexSelector, outer: FlatSelector[]): string {
  const { simples } = subjectOf(complex);
  const inherited = simples.includes('&') && outer.length === 1 ? outer[0].key : '';
  return simples.map(classOrIdOf).find(Boolean) ?? (inherited || tagOf(simples[0]));
}

function selectorsOf({ rule, outer, scope }: SheetRule): FlatSelector[] {
  const outerSelectors = outer ? selectorsOf(outer) : [];
  const own = rule.selectorText;
  if (own === undefined) return outerSelectors;
  const parent = outer ? `:is(${outerSelectors.map(({ text }) => text)})` : ':scope';
  const text = `${parent} ${own}`;
  const known = flattened.get(rule);
  if (known?.text === text) return known.selectors;

  const selectors = parseSelectorList(own).map((complex) => {
    let flat = selectorTextOf(complex).replace(/(?<!\\)&/g, () => parent);
    if (scope !== undefined) {
      const scoped = flat.includes(':scope') ? flat : `:scope ${flat}`;
      flat = scoped.replaceAll(':scope', () => `:where(${scope})`);
    }
    const isNested = outer || scope !== undefined;
    return {
      text: flat,
      key: keyOf(complex, outerSelectors),
      complex: isNested ? parseSelectorList(flat)[0] : complex,
    };
  });
  flattened.set(rule, { text, selectors });
  return selectors;
}

/** Ranks layers as the cascade does: in the order of their naming, and each after those inside it. */
function rankLayers(layers: (readonly string[])[]): Map<string, number> {
  const inner = new Map<string, Set<string>>();
  for (const layer of layers) {
    layer.forEach((_, i) => {
      const parent = `${layer.slice(0, i)}`;
      inner.set(parent, (inner.get(parent) ?? new Set<string>()).add(`${layer.slice(0, i + 1)}`));
    });
  }
  const inOrder = (name: string): string[] => [
    ...[...(inner.get(name) ?? [])].flatMap(inOrder),
    name,
  ];
  return new Map(inOrder('').map((name, rank) => [name, rank]));
}

/** The classes and the id of an element, as selectors write them. */
export function keysOf(element: Element): string[] {
  const keys = Array.from(element.classList, (name) => `.${name}`);
  for (const id of [element.id, element.getAttribute(attributeMark('id'))]) {
    if (id) keys.push(`#${id}`);
  }
  return keys;
}

/**
 * The style rules that bear on a drawing, to tell what is declared for an element. That works where
 * nothing is computed, and gives values as they are written, with their percentages and `var()`.
 */
export class StyleRules {
  readonly all: StyleRule[];
  /** Whether a sheet is from another origin, and so shows only in what the browser computes. */
  readonly hasUnreadableRules: boolean;
  readonly #view: Document['defaultView'];
  readonly #keyframes: CSSStyleDeclaration[];
  /** The selectors of the rules that apply now, by their keys. */
  #index?: Map<string, { rule: StyleRule; selector: FlatSelector; order: number }[]>;
  #declaredNames?: Set<string>;
  #selectedAttributes?: Set<string>;
  readonly #uncertainNames: Set<string>;

  constructor(target: Element, sheets = sheetsOf(target)) {
    const view = target.ownerDocument.defaultView;
    // Outside a browser's page, a `<style>` may have no sheet. In one, a policy has then blocked it.
    for (const style of target.isConnected && hasBrowser(target)
      ? []
      : rootOf(target).querySelectorAll('style')) {
      const sheet = style.sheet && sheets.includes(style.sheet) ? null : parseSheet(style);
      if (sheet) sheets.push(sheet);
    }
    const contents = sheets.map((sheet) => readSheet(sheet, view));
    const ranks = rankLayers(contents.flatMap(({ layers }) => layers));
    this.#view = view;
    this.hasUnreadableRules = contents.some(({ isUnreadable }) => isUnreadable);
    this.#keyframes = contents.flatMap(({ keyframes }) => keyframes);
    this.all = contents
      .flatMap(({ rules }) => rules)
      .filter(({ applies }) => applies !== 'no')
      .map((entry) => ({
        ...entry,
        style: entry.rule.style,
        layer: ranks.get(`${entry.layerName}`) ?? 0,
        selectors: selectorsOf(entry),
      }));
    this.#uncertainNames = new Set(
      this.all.flatMap(({ applies, style }) => (applies === 'maybe' ? namesIn(style) : [])),
    );
  }

  get isEmpty(): boolean {
    return !this.all.length;
  }

  /** The names of the attributes that selectors go by. */
  get selectedAttributes(): Set<string> {
    const namesOfRule = ({ selectors }: StyleRule): string[] =>
      selectors.flatMap(({ text }) => text.match(/(?<=\[)[\w-]+/g) ?? []);
    return (this.#selectedAttributes ??= new Set([
      'class',
      'id',
      ...this.all.flatMap(namesOfRule),
    ]));
  }

  /** Whether there is any rule that `match` does not know. */
  get hasUncertainRules(): boolean {
    return this.hasUnreadableRules || this.#uncertainNames.size > 0;
  }

  /** Whether a rule that `match` does not know may set a property, so that the browser must be asked. */
  isUncertain(name: string): boolean {
    const names = this.#uncertainNames;
    return (
      this.hasUnreadableRules || (names.size > 0 && namesOf(name).some((each) => names.has(each)))
    );
  }

  /** Whether any rule or keyframe may set a property, on any element and at any time. */
  mayDeclare(name: string): boolean {
    const styles = (): CSSStyleDeclaration[] => [
      ...this.all.map(({ style }) => style),
      ...this.#keyframes,
    ];
    this.#declaredNames ??= new Set(styles().flatMap(namesIn));
    return this.hasUnreadableRules || this.#declaredNames.has(name);
  }

  /** Whether the media queries of a rule hold now. */
  isActive({ media }: StyleRule): boolean {
    return media.every((query) => this.#view?.matchMedia?.(query).matches);
  }

  /** The rules that apply to an element, the weakest first. */
  match(element: Element): MatchedRule[] {
    if (this.isEmpty) return [];
    const index = (this.#index ??= groupBy(
      this.all.flatMap((rule, order) =>
        rule.applies === 'yes' ? rule.selectors.map((selector) => ({ rule, selector, order })) : [],
      ),
      ({ selector }) => selector.key,
    ));
    const weigh = (selector: FlatSelector): number =>
      (selector.specificity ??= specificityOf(selector.complex));
    return ['', element.localName.toLowerCase(), ...keysOf(element)]
      .flatMap((key) => index.get(key) ?? [])
      .filter(({ rule, selector }) => matches(element, selector.text) && this.isActive(rule))
      .sort(
        (a, b) =>
          a.rule.layer - b.rule.layer || weigh(a.selector) - weigh(b.selector) || a.order - b.order,
      )
      .map(({ rule }) => rule);
  }
}
