import { parseSheet } from './parse-sheet';
import type { Cascade } from './scene-node';

/** One selector of a style rule. */
interface Rule {
  selector: string;
  /** A class or id that its subject must have, as a cheap test before `matches`. */
  needs: string;
  weight: number;
  style: CSSStyleDeclaration;
}

/** Specificity as one number. The arguments of `:is()` and `:not()` add up, which may overrate. */
function specificity(selector: string): number {
  const plain = selector
    .replace(/\\.|:where\([^)]*\)|:(is|not|has)\b/g, '')
    .replace(/\[.*?\]/g, '.a');
  const count = (pattern: RegExp): number => plain.split(pattern).length - 1;
  return 1e4 * count(/#/) + 100 * count(/[.:]/) + count(/(?:^|[\s>+~(,])[a-z]/i);
}

/**
 * The style rules that bear on a drawing. Matching them ourselves works where nothing is computed,
 * and gives values as written (`currentColor`, `var()`), which stay live when they are pinned.
 */
export class StyleRules implements Cascade {
  readonly #rules: Rule[] = [];
  readonly #view: Document['defaultView'];
  /** Whether some rules are beyond us (another origin's, layers, containers): ask the browser too. */
  hasUnreadableRules = false;

  constructor(target: Element) {
    const { ownerDocument } = target;
    this.#view = ownerDocument.defaultView;
    const root = target.getRootNode() as Element | Document | ShadowRoot;
    const scope = 'styleSheets' in root ? root : ownerDocument;
    const sheets: (CSSStyleSheet | null)[] = [
      ...scope.styleSheets,
      ...(scope.adoptedStyleSheets ?? []),
    ];
    for (const sheet of sheets) this.#read(() => sheet);
    // WebKit does not list the sheets of a document that has no window.
    for (const style of root.querySelectorAll('style')) {
      if (!sheets.includes(style.sheet)) this.#read(() => parseSheet(style));
    }
    this.#rules.sort((a, b) => a.weight - b.weight);
  }

  isUncertain(): boolean {
    return this.hasUnreadableRules;
  }

  get isEmpty(): boolean {
    return !this.#rules.length;
  }

  /** The declarations that apply to an element, the weakest first. */
  match(element: Element): CSSStyleDeclaration[] {
    if (this.isEmpty) return [];
    const names = `${element.id} ${element.getAttribute('class')}`;
    const matched = this.#rules.filter(({ selector, needs }) => {
      try {
        return names.includes(needs) && element.matches(selector);
      } catch {
        return false;
      }
    });
    return matched.map(({ style }) => style);
  }

  #applies(media?: MediaList | null): boolean | undefined {
    const text = media?.mediaText;
    return !text || text === 'all' || this.#view?.matchMedia?.(text).matches;
  }

  #read(open: () => CSSStyleSheet | null | undefined, base = 0): void {
    try {
      const sheet = open();
      if (sheet && !sheet.disabled && this.#applies(sheet.media)) this.#add(sheet.cssRules, base);
    } catch {
      this.hasUnreadableRules = true;
    }
  }

  /** `outer` is the selector of the rule that these are nested in. */
  #add(rules: CSSRuleList, base: number, outer = ''): void {
    // Told apart by their fields, since the classes belong to a window that there may not be.
    type AnyRule = Partial<CSSStyleRule & CSSImportRule & CSSSupportsRule>;
    for (const rule of rules as Iterable<AnyRule>) {
      const { style, cssRules, media, conditionText } = rule;
      const selectorText =
        rule.selectorText?.replaceAll('&', outer ? `:is(${outer})` : '&') ?? outer;
      if (selectorText && style) {
        for (const [selector] of selectorText.matchAll(
          /(?:\\.|\((?:\(.*?\)|.)*?\)|\[.*?\]|[^,])+/g,
        )) {
          const needs = /[.#]([\w-]+)[\w:.#-]*$/.exec(selector)?.[1] ?? '';
          this.#rules.push({ selector, needs, style, weight: base + specificity(selector) });
        }
        if (cssRules?.length) this.#add(cssRules, base, selectorText);
      } else if (rule.styleSheet) {
        if (this.#applies(media)) this.#read(() => rule.styleSheet, base);
      } else if (cssRules && media) {
        if (this.#applies(media)) this.#add(cssRules, base, outer);
      } else if (cssRules && conditionText && !('containerName' in rule)) {
        if (this.#view?.CSS?.supports(conditionText)) this.#add(cssRules, base, outer);
      } else if (cssRules && !('findRule' in rule)) {
        this.hasUnreadableRules = true;
        if ('name' in rule) this.#add(cssRules, base - 1e7, outer);
      }
    }
  }
}
