import { changedMatches, matchesOfRule, type RuleMatches } from '../../dom/live/rule-matches';
import { flatAncestorsOf } from '../../dom/live/watch-page';
import { sheetStateOf } from '../../dom/live/watch-styles';
import { browserStyleOf, rootOf, subtree } from '../../dom/read/elements';
import { keysOf, namesIn, type StyleRule, StyleRules } from '../../dom/read/style-rules';
import {
  INHERITED_SHAPE_PROPERTIES,
  INHERITED_TEXT_PROPERTIES,
  isCopiedProperty,
} from './copied-properties';

const VARIABLE_NAME = /(?<=var\(\s*)--[\w-]+/g;

/** The rules of each document and shadow root, which all the elements in it share. */
const sharedRules = new WeakMap<Node, { state: unknown[]; rules: StyleRules }>();

export function currentRulesFor(host: Element): StyleRules {
  const state = sheetStateOf(host);
  const known = sharedRules.get(rootOf(host));
  const isSame =
    known?.state.length === state.length && state.every((each, i) => each === known.state[i]);
  if (known && isSame) return known.rules;
  const rules = new StyleRules(host);
  sharedRules.set(rootOf(host), { state, rules });
  return rules;
}

/** Has the rules round an element read again, after a change to their selectors. */
export function forgetRules(host: Element): void {
  sharedRules.delete(rootOf(host));
}

export function variablesIn(value: string): string[] {
  return value.includes('var(') ? (value.match(VARIABLE_NAME) ?? []) : [];
}

/** What may look different since the last check. */
export interface Restyled {
  /** The elements that have gained or lost a rule. */
  elements: Set<Element>;
  /** `'inherited'` if values from above the host have changed, and `'all'` if any rule may have. */
  scope: 'elements' | 'inherited' | 'all';
}

/** Knows which rules of the page bear on the content of a host, and notices when that changes. */
export class PageStyles {
  rules: StyleRules;
  /** Every tag, `.class` and `#id` that the content has had. */
  readonly keys = new Set<string>(['']);
  /** The rules that may match in the content, and that set something that is copied. */
  relevant: StyleRule[] = [];
  readonly #host: Element;
  readonly #root: Node;
  /** The number of keys for which `relevant` holds. */
  #keyCount = 0;
  #matches: RuleMatches = new Map();
  /** The values on the host of the inherited properties, and of the variables that the content uses. */
  readonly #inherited = new Map<string, string>();
  #surroundings = '';

  constructor(host: Element) {
    this.#host = host;
    this.#root = rootOf(host);
    this.rules = currentRulesFor(host);
    for (const name of [...INHERITED_SHAPE_PROPERTIES, ...INHERITED_TEXT_PROPERTIES]) {
      this.watch(name);
    }
    this.noteKeysIn(host);
  }

  get hasNewSheets(): boolean {
    return currentRulesFor(this.#host) !== this.rules;
  }

  /** The rules that apply to an element of the content, which may lie in a shadow tree of its own. */
  rulesFor(element: Element): StyleRules {
    return rootOf(element) === this.#root ? this.rules : currentRulesFor(element);
  }

  /** The value of a watched property on the host. */
  inheritedValue(name: string): string | undefined {
    return this.#inherited.get(name);
  }

  noteKeysOf(element: Element): void {
    this.keys.add(element.localName.toLowerCase());
    for (const key of keysOf(element)) this.keys.add(key);
  }

  noteKeysIn(top: Element): void {
    for (const element of subtree(top)) this.noteKeysOf(element);
  }

  /** From now on, a change of this property on the host counts as a change of style. */
  watch(name: string): void {
    if (!this.#inherited.has(name)) {
      this.#inherited.set(name, browserStyleOf(this.#host).getPropertyValue(name));
    }
  }

  isWatched(name: string): boolean {
    return this.#inherited.has(name);
  }

  /** `scopes` are the elements that hold the content. */
  check(scopes: Element[]): Restyled {
    const rules = currentRulesFor(this.#host);
    const hasNewRules = rules !== this.rules;
    this.rules = rules;
    if (hasNewRules || this.keys.size !== this.#keyCount) {
      this.#keyCount = this.keys.size;
      this.relevant = rules.all.filter(
        ({ selectors, style }) =>
          selectors.some(({ key }) => this.keys.has(key)) &&
          namesIn(style).some((name) => name.startsWith('--') || isCopiedProperty(name)),
      );
    }
    const elements = this.#changedElements(scopes);
    const hasNewValues = this.#readInherited();
    const isUnsure = this.#readSurroundings();
    if (hasNewRules || isUnsure) return { elements, scope: 'all' };
    return { elements, scope: hasNewValues ? 'inherited' : 'elements' };
  }

  #changedElements(scopes: Element[]): Set<Element> {
    const before = this.#matches;
    this.#matches = new Map(
      this.relevant.map((rule) => [
        rule.style,
        this.rules.isActive(rule) ? matchesOfRule(rule, scopes) : [],
      ]),
    );
    return changedMatches(before, this.#matches);
  }

  /** @returns whether any has changed */
  #readInherited(): boolean {
    const style = browserStyleOf(this.#host);
    let hasChanged = false;
    for (const [name, before] of this.#inherited) {
      const value = style.getPropertyValue(name);
      hasChanged ||= value !== before;
      this.#inherited.set(name, value);
    }
    return hasChanged;
  }

  /**
   * Reads what a rule may go by when only the browser can tell whether it applies: one from another
   * origin, or one in `@container`.
   *
   * @returns whether that has changed
   */
  #readSurroundings(): boolean {
    const { rules, relevant } = this;
    if (!rules.hasUnreadableRules && relevant.every(({ applies }) => applies === 'yes')) {
      return false;
    }
    const view = this.#host.ownerDocument.defaultView;
    const ancestors = flatAncestorsOf(this.#host).map((element) => [
      [...element.attributes].flatMap(({ name, value }) =>
        name === 'style' || (element === this.#host && name !== 'class') ? [] : value,
      ),
      element.matches(':hover'),
      element.matches(':focus-within'),
      element.clientWidth,
    ]);
    const before = this.#surroundings;
    this.#surroundings = JSON.stringify([
      ancestors,
      view?.matchMedia('(prefers-color-scheme: dark)').matches,
    ]);
    return before !== this.#surroundings;
  }
}
