// Every change to the document is made in this folder, and can be undone.
//
// The features describe what they need in an `EditPlan`. An `EditLog` applies it, through
// `overrides.ts` for attributes and styles and `placement.ts` for the tree. `frame-writer.ts` then
// writes each frame to the attributes that the log holds, and `export-svg.ts` saves the result.

import { containerOf } from '../read/authored';
import type { Edit } from '../read/edit-record';
import { copyAttributes, copyChangesBack } from './copy-attributes';
import { EditPlan } from './edit-plan';
import { attributeOverride, styleOverride, writeAttribute, writeStyle } from './overrides';
import {
  placeBeside,
  placeInOrder,
  placeInside,
  placeReplacement,
  placeWrapper,
} from './placement';

/**
 * The edits that hold for one target. Applying a plan does only what is not done yet, and undoes
 * what the last plan had and this one lacks. Several logs can hold the same edit.
 */
export class EditLog {
  #held = new Set<Edit>();
  /** What was held before the plan that is being applied, and has not been asked for again. */
  #stale = new Set<Edit>();
  #replacements: EditPlan['replacements'] = [];

  /** Makes the plan's edits the only ones that this log holds. */
  apply(plan: EditPlan): void {
    this.#stale = this.#held;
    this.#held = new Set();
    this.#replacements = plan.replacements;
    for (const { element, source, omits } of plan.attributeCopies) {
      copyAttributes(source, element, omits);
    }
    this.#override(plan);
    this.#place(plan);
    for (const edit of [...this.#stale].reverse()) {
      // While it undoes itself, the edit must still count as made.
      if (edit.holders === 1) edit.undo();
      if (--edit.holders === 0) edit.forget?.();
    }
    this.#stale.clear();
  }

  /** Passes what the page has changed on the replacements to their originals, for those to be read. */
  copyChangesBack(): void {
    for (const { original, replacement } of this.#replacements) {
      copyChangesBack(replacement, original);
    }
  }

  /** Undoes all the edits. */
  release(): void {
    this.apply(new EditPlan());
  }

  #hold(edit: Edit): void {
    if (this.#held.has(edit)) return;
    this.#held.add(edit);
    if (!this.#stale.delete(edit)) edit.holders++;
  }

  #override({ attributes, styles, frameAttributes, styledPaths }: EditPlan): void {
    for (const [element, values] of attributes) {
      for (const [name, value] of values) {
        const override = attributeOverride(element, name);
        this.#hold(override);
        writeAttribute(override, value);
      }
    }
    for (const [element, declarations] of styles) {
      for (const [name, declaration] of declarations) {
        const override = styleOverride(element, name);
        this.#hold(override);
        writeStyle(override, declaration);
      }
    }
    for (const { element, name } of frameAttributes) this.#hold(attributeOverride(element, name));
    for (const element of styledPaths.keys()) this.#hold(styleOverride(element, 'd'));
  }

  #place({ replacements, wrappers, children, definitions, helpers }: EditPlan): void {
    for (const { original, replacement } of replacements) {
      this.#hold(placeReplacement(original, replacement));
    }
    for (const { element, wrapper } of wrappers) this.#hold(placeWrapper(element, wrapper));
    const lastChildren = new Map<Element, Element>();
    for (const { element, parent } of children) {
      this.#hold(placeInOrder(element, containerOf(parent), lastChildren.get(parent)));
      lastChildren.set(parent, element);
    }
    for (const { element, parent } of definitions) this.#hold(placeInside(element, parent));
    for (const { element, anchor, side } of helpers) this.#hold(placeBeside(element, anchor, side));
  }
}
