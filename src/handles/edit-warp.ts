// This folder lets a user edit a spec by dragging.
//
// `controls.ts` works out the handles and the guides of a spec as plain data (`handle.ts`), with one
// `…-controls.ts` file for each family of warps. `overlay.ts` draws them, `gestures.ts` reads the
// pointer and the keyboard, and `editor.ts` ties these together.

import { checkOptions, throwArgumentError } from '../checks/arguments';
import { checkFunction, checkPoint } from '../checks/geometry';
import type { PointLike } from '../curve/vector';
import { isElement } from '../dom/read/elements';
import { checkSpecs } from '../transformers/specs/from-spec';
import type { Specs } from '../transformers/specs/spec-types';
import { Editor, type EditTarget, type EditWarpOptions } from './editor';

/** The handles over a drawing, as {@link editWarp} returns them. */
export interface WarpEditor {
  /**
   * The current spec, which includes its `version`. Each edit creates a new object.
   *
   * Set it to draw another spec, for example to undo an edit. That does not call `onInput` or
   * `onChange`. Setting it throws an error if the spec is not valid, or if the editor has been
   * destroyed.
   */
  spec: Specs;
  /**
   * Adds a pin to a `pins` spec, or an anchor to a `StretchTransform` spec, as a double-click does.
   * It calls `onInput` and `onChange`. It does nothing if the spec has no pins or anchors to add
   * to.
   *
   * @param point - Where to add it, in the units of the drawing. By default, it is added where
   * there is most room.
   *
   * @example
   * ```js
   * import { editWarp } from 'warpline/handles';
   *
   * const editor = editWarp(warp, { type: 'pins', from: [[0, 0]], to: [[0, 0]] });
   * editor.addPin([50, 20]);
   * ```
   */
  addPin(point?: PointLike): void;
  /**
   * Removes the handles. The drawing stays bent.
   *
   * @example
   * ```js
   * import { editWarp } from 'warpline/handles';
   *
   * const editor = editWarp(warp, { type: 'preset', name: 'arc' });
   * editor.destroy();
   * ```
   */
  destroy(): void;
}

/**
 * Bends a drawing by a spec, and shows handles with which the user can change that spec. The
 * handles work with a mouse, a pen, several fingers and the keyboard.
 *
 * If the user drags a handle to a place that cannot be drawn, such as one where the corners of a
 * perspective cross, the handle stays at the last valid place.
 *
 * @param warp - A `Warp`, or any other object that has the members of {@link EditTarget}.
 * @param spec - The warp to start with. This object is never changed.
 * @param options - The functions to call when the user edits the spec.
 * @returns An editor, with which you can read or set the spec, and remove the handles.
 * @throws A `TypeError` or a `RangeError` if an argument is wrong, and an `Error` if the drawing is
 * not in an HTML page.
 *
 * @example
 * ```js
 * import { Warp } from 'warpline';
 * import { editWarp } from 'warpline/handles';
 *
 * editWarp(
 *   new Warp('#logo'),
 *   { type: 'preset', name: 'arc' },
 *   { onChange: (spec) => localStorage.setItem('warp', JSON.stringify(spec)) },
 * );
 * ```
 */
export function editWarp(warp: EditTarget, spec: Specs, options: EditWarpOptions = {}): WarpEditor {
  const { element, bounds, deform, fromClient } = Object(warp);
  if (
    !isElement(element) ||
    [bounds, deform, fromClient].some((each) => typeof each !== 'function')
  ) {
    throwArgumentError('warp', 'a Warp', warp);
  }
  checkSpecs(spec);
  checkOptions(options, ['onInput', 'onChange']);
  for (const name of ['onInput', 'onChange'] as const) {
    if (options[name] !== undefined) checkFunction(name, options[name]);
  }
  const editor = new Editor(warp, spec, options);
  return {
    get spec() {
      return editor.spec;
    },
    set spec(next) {
      checkSpecs(next);
      editor.setSpec(next);
    },
    addPin: (point) => editor.addPin(point === undefined ? point : checkPoint('point', point)),
    destroy: () => editor.destroy(),
  };
}
