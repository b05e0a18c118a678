import type { StyleRules } from '../dom/read/style-rules';
import { SharedSheets } from '../dom/style/shared-sheets';
import { noSubstitutions } from '../dom/style/substitutions';
import { markStates } from '../dom/write/carry-states';
import { currentRulesFor, forgetRules, type PageStyles } from './mirror/page-styles';

/**
 * The pointer is over a copy, so the browser gives `:hover` and `:active` to no element of the page. These
 * get a mark instead, and the page's selectors are rewritten to take the mark for the state.
 */
export class HoverStates {
  readonly #host: Element;
  readonly #styles: PageStyles;
  readonly #sheets = new SharedSheets();
  /** What the selectors have been rewritten for, and whether any needed it. */
  #rewritten: { rules: StyleRules; keyCount: number; needsMarks: boolean } | undefined;
  #isMarked = false;

  constructor(host: Element, styles: PageStyles) {
    this.#host = host;
    this.#styles = styles;
  }

  /** Gives the states to these elements, and takes them from all others. */
  set(elements: Element[], isActive: boolean): void {
    const marked = elements.length && this.#rewrite() ? elements : [];
    if (marked.length || this.#isMarked) {
      markStates(this.#host.ownerDocument, marked, isActive ? 'hover active' : 'hover');
    }
    this.#isMarked = marked.length > 0;
  }

  release(): void {
    this.set([], false);
    this.#sheets.release();
    if (this.#rewritten?.needsMarks) forgetRules(this.#host);
  }

  /** @returns whether any selector goes by the marks */
  #rewrite(): boolean {
    const { keys } = this.#styles;
    const known = this.#rewritten;
    if (known?.rules === currentRulesFor(this.#host) && known.keyCount === keys.size) {
      return known.needsMarks;
    }
    const substitutions = { ...noSubstitutions(), states: new Set(['hover', 'active']), keys };
    const { hasRewritten } = this.#sheets.rewrite(this.#host, substitutions, true);
    if (hasRewritten) forgetRules(this.#host);
    this.#rewritten = {
      rules: currentRulesFor(this.#host),
      keyCount: keys.size,
      needsMarks: hasRewritten,
    };
    return hasRewritten;
  }
}
