import { X, Y } from '../path-data/basic-shapes';
import type { Frame } from '../pipeline/frame';
import type { Scene } from './features/scene';
import { fittedViewBox, freezePercentages } from './features/view-box';
import { findRecord, recordOf } from './read/edit-record';
import { innerSide } from './read/lengths';
import { outermostNodeOf } from './read/scene-node';
import { EditLog } from './write/edit-log';
import { EditPlan } from './write/edit-plan';

/** The `viewBox` attributes that `fitViewBox` has set for one Warp. */
export class FittedViewBoxes {
  readonly #edits = new EditLog();
  readonly #viewBoxes = new Map<SVGElement, string>();
  /** The SVGs that this Warp was the first to fit. */
  readonly #measured: SVGElement[] = [];

  fit(scene: Scene, frame: Frame, padding: number): void {
    this.#forgetOverwritten();
    for (const root of scene.roots) {
      const svg = outermostNodeOf(root);
      const viewBox = fittedViewBox(root, frame, padding);
      if (!viewBox || svg.tag !== 'svg') continue;
      const record = recordOf(svg.source);
      if (!record.sizeBeforeFit) {
        record.sizeBeforeFit = [innerSide(svg, X), innerSide(svg, Y)];
        this.#measured.push(svg.source);
      }
      this.#viewBoxes.set(svg.source, viewBox);
    }
    this.#write(scene);
  }

  /** Keeps what is fitted true for a new reading of the drawing. */
  apply(scene: Scene): void {
    this.#forgetOverwritten();
    this.#write(scene);
  }

  release(): void {
    this.#edits.release();
    for (const svg of this.#measured.splice(0)) recordOf(svg).sizeBeforeFit = undefined;
    this.#viewBoxes.clear();
  }

  /** A `viewBox` that has been set since stays as it is. */
  #forgetOverwritten(): void {
    for (const [svg, viewBox] of this.#viewBoxes) {
      if (svg.getAttribute('viewBox') !== viewBox) this.#viewBoxes.delete(svg);
    }
  }

  #write({ roots }: Scene): void {
    const plan = new EditPlan();
    for (const root of roots) {
      if (findRecord(outermostNodeOf(root).source)?.sizeBeforeFit) freezePercentages(plan, root);
    }
    for (const [svg, viewBox] of this.#viewBoxes) plan.overrideAttribute(svg, 'viewBox', viewBox);
    this.#edits.apply(plan);
  }
}
