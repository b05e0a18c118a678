import { sheetsOf } from '../read/style-sheets';
import { ownerOf, type Rewrite, SelectorEdits } from '../write/selector-edits';
import { SelectorRewriter } from './rewrite-selector';
import { addSubstitutions, noSubstitutions, type Substitutions } from './substitutions';

const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('warpline.sharedSheet');

/** A sheet serves every drawing that it styles, so it is rewritten for all of them at once. */
interface SharedSheet {
  readonly holders: Set<object>;
  readonly substitutions: Substitutions;
  readonly edits: SelectorEdits;
}

type SheetOwner = (CSSStyleSheet | Element) & { [SHARED]?: SharedSheet };

/** The sheets that are rewritten for one target. The last target to let go of a sheet restores it. */
export class SharedSheets {
  /** Stands for this object in a sheet, which must not keep a drawing from being collected. */
  readonly #token = {};
  #held = new Set<SheetOwner>();

  /**
   * @param keepsText whether no node of the page may change, not even the text of a drawing's `<style>`
   * @returns a rewriter that tells what these substitutions alone have needed
   */
  rewrite(near: Element, substitutions: Substitutions, keepsText = false): SelectorRewriter {
    const own = new SelectorRewriter(substitutions);
    const stale = this.#held;
    this.#held = new Set();
    for (const sheet of sheetsOf(near)) {
      const owner: SheetOwner = ownerOf(sheet);
      const shared = (owner[SHARED] ??= {
        holders: new Set(),
        substitutions: noSubstitutions(),
        edits: new SelectorEdits(),
      });
      const isAlone = !shared.holders.size;
      shared.holders.add(this.#token);
      this.#held.add(owner);
      stale.delete(owner);
      addSubstitutions(shared.substitutions, substitutions);
      const all = new SelectorRewriter(shared.substitutions);
      const rewrite: Rewrite = (selector, context) => {
        if (isAlone) return own.rewrite(selector, context);
        const rewritten = all.rewrite(selector, context);
        if (rewritten !== selector) own.rewrite(selector, context);
        return rewritten;
      };
      shared.edits.rewrite(sheet, near.ownerDocument.defaultView, rewrite, keepsText);
    }
    this.#letGo(stale);
    return own;
  }

  release(): void {
    this.#letGo(this.#held);
    this.#held.clear();
  }

  #letGo(owners: Set<SheetOwner>): void {
    for (const owner of owners) {
      const shared = owner[SHARED];
      shared?.holders.delete(this.#token);
      if (!shared || shared.holders.size) continue;
      shared.edits.undo();
      owner[SHARED] = undefined;
    }
  }
}
