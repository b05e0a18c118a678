// Writes other selectors into a style sheet, and puts the authored ones back.

import { isElement, isSvgElement, isText } from '../read/elements';
import { constructSheet } from '../read/parse-sheet';
import { readSheet, type SheetRule } from '../read/style-sheets';

/** Gives the new text of a selector, from its authored text and those of the rules round it. */
export type Rewrite = (selector: string, context: { outer: string[]; isScoped: boolean }) => string;

/** What a text was, what it was asked to become, and how the browser then wrote it. */
interface TextEdit {
  authored: string;
  requested: string;
  written: string;
}

/** A browser drops an import from a sheet that it is given as text, and loads a font in it again. */
const BOUND_TO_SHEET = /@(import|font-face)/i;

/** A browser writes no value for the parts of a shorthand with `var()` that a later longhand splits up. */
const LOST_VALUE = /: (!important)?;/;

/**
 * Holds the edits of a sheet: its `<style>` if that is part of a drawing, and else the sheet itself.
 * The sheet of a `<style>` is made anew whenever the element moves.
 */
export function ownerOf(sheet: CSSStyleSheet): CSSStyleSheet | Element {
  const { ownerNode } = sheet;
  return isElement(ownerNode) && isSvgElement(ownerNode) ? ownerNode : sheet;
}

function rewriteRules(
  rules: SheetRule[],
  edits: Map<SheetRule['rule'], TextEdit>,
  rewrite: Rewrite,
): void {
  const authoredOf = ({ rule }: SheetRule): string => {
    const edit = edits.get(rule);
    const current = rule.selectorText ?? '';
    return edit?.written === current ? edit.authored : current;
  };
  const outerOf = ({ outer }: SheetRule): string[] =>
    outer ? [authoredOf(outer), ...outerOf(outer)] : [];

  for (const entry of rules) {
    const { rule, scope } = entry;
    const authored = authoredOf(entry);
    if (!authored) continue;
    const requested = rewrite(authored, { outer: outerOf(entry), isScoped: scope !== undefined });
    const edit = edits.get(rule);
    const current = edit && edit.written === rule.selectorText ? edit.requested : authored;
    if (requested === current) continue;
    rule.selectorText = requested;
    edits.set(rule, { authored, requested, written: rule.selectorText });
  }
}

/** The selectors that have been changed in one sheet. */
export class SelectorEdits {
  readonly #rules = new Map<SheetRule['rule'], TextEdit>();
  #text?: TextEdit & { node: Text };
  /** Whether a content security policy lets in only the authored text. */
  #isTextRefused = false;

  /** With `keepsText`, the text of a `<style>` stays as it is, unless it has been changed before. */
  rewrite(
    sheet: CSSStyleSheet,
    view: Document['defaultView'],
    rewrite: Rewrite,
    keepsText: boolean,
  ): void {
    const owner = ownerOf(sheet);
    const changesText = !keepsText || this.#text !== undefined;
    if (isElement(owner) && changesText && this.#rewriteText(owner, rewrite)) return;
    const current = isElement(owner) ? (sheetOf(owner) ?? sheet) : sheet;
    rewriteRules(readSheet(current, view).rules, this.#rules, rewrite);
  }

  /** Leaves alone what the page has changed since. */
  undo(): void {
    for (const [rule, { authored, written }] of this.#rules) {
      if (rule.selectorText === written) rule.selectorText = authored;
    }
    const text = this.#text;
    if (text && text.node.data === text.written) text.node.data = text.authored;
    this.#rules.clear();
    this.#text = undefined;
  }

  /**
   * Changes the text of a drawing's own `<style>`, so that the drawing stays right when it is moved,
   * cloned or saved.
   *
   * @returns whether that was possible
   */
  #rewriteText(style: Element, rewrite: Rewrite): boolean {
    const [node, ...others] = [...style.childNodes]
      .filter(isText)
      .filter(({ data }) => data.trim());
    if (!node || others.length || this.#isTextRefused || BOUND_TO_SHEET.test(node.data)) {
      return false;
    }
    const authored = this.#text?.written === node.data ? this.#text.authored : node.data;
    const copy = constructSheet(style, authored);
    if (!copy) return false;

    const edits = new Map<SheetRule['rule'], TextEdit>();
    rewriteRules(readSheet(copy, style.ownerDocument.defaultView).rules, edits, rewrite);
    const written = edits.size
      ? Array.from(copy.cssRules, ({ cssText }) => cssText).join('\n')
      : authored;
    if (edits.size && LOST_VALUE.test(written)) return false;
    if (written === node.data) return true;
    node.data = written;
    this.#text = { node, authored, requested: written, written };
    this.#isTextRefused = !sheetOf(style);
    if (this.#isTextRefused) this.undo();
    return !this.#isTextRefused;
  }
}

function sheetOf(style: Element & Partial<LinkStyle>): CSSStyleSheet | null | undefined {
  return style.sheet;
}
