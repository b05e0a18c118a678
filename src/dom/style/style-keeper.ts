// This folder keeps the page's CSS true for a bound drawing, whose elements have other tags, lack
// ids and have new siblings.
//
// In a browser's page the browser goes on running the cascade. `stand-ins.ts` lists the elements that
// differ and marks them, `rewrite-selector.ts` makes a selector go by those marks, and
// `shared-sheets.ts` does that to each sheet. What a sheet from another origin does is measured by
// `probe.ts`. Where no browser runs the cascade, `pin-styles.ts` writes its result on the elements.

import { computedStyle } from '../read/elements';
import { sheetsOf } from '../read/style-sheets';
import { EditLog } from '../write/edit-log';
import { EditPlan } from '../write/edit-plan';
import { applyWithPins } from './pin-styles';
import { type Probe, probeUnreadableSheets } from './probe';
import { SharedSheets } from './shared-sheets';
import { liveSvgsOf, planMarks, standInsOf, type StyledScene, substitutionsOf } from './stand-ins';

/** Keeps the styles of one target as they would be without its edits. */
export class StyleKeeper {
  readonly #sheets = new SharedSheets();
  readonly #marks = new EditLog();
  readonly #pins = new EditLog();
  #probe: Probe | undefined;
  /** The reading whose edits are made, and whether a browser was running the cascade for it. */
  #applied?: { scene: StyledScene; isLive: boolean };

  /** Whether a value from an unreadable sheet is written on an element, and so may go out of date. */
  get hasProbedPins(): boolean {
    return this.#probe?.pins.affectsSelectors ?? false;
  }

  /** Applies a scene's plan to `edits`, and keeps the styles. */
  apply(scene: StyledScene, edits: EditLog): void {
    const { isLive, rules } = scene.tree;
    this.#applied = { scene, isLive };
    if (!isLive) {
      this.#unmark();
      this.#probe = undefined;
      applyWithPins(scene, edits, this.#pins);
      return;
    }
    edits.apply(scene.plan);
    this.sync();
    const needsProbe = rules.hasUnreadableRules && scene.plan.affectsTree;
    this.#probe = needsProbe ? probeUnreadableSheets(scene, this.#pins, this.#probe) : undefined;
    if (!needsProbe) this.#pins.release();
  }

  /** Brings the selectors and the marks up to date with the sheets and the classes that there are now. */
  sync(): void {
    if (!this.#applied) return;
    const { scene, isLive } = this.#applied;
    const svgs = liveSvgsOf(scene).filter(computedStyle);
    if (!svgs.length) return;
    if (!isLive) this.#pins.release();
    // The path data is all that changes in a drawing of plain paths.
    const isPlain = !scene.plan.affectsSelectors && !scene.tree.rules.selectedAttributes.has('d');
    if (isPlain || !sheetsOf(svgs[0]).length) {
      this.#unmark();
      return;
    }
    const standIns = standInsOf(scene);
    const rewriter = this.#sheets.rewrite(svgs[0], substitutionsOf(standIns, svgs));
    this.#marks.apply(
      rewriter.hasRewritten ? planMarks(standIns, rewriter.usedAttributes) : new EditPlan(),
    );
  }

  release(): void {
    this.#pins.release();
    this.#unmark();
    this.#applied = this.#probe = undefined;
  }

  #unmark(): void {
    this.#marks.release();
    this.#sheets.release();
  }
}
