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

/** The handles over a drawing. */
export interface WarpEditor {
  /** The spec as it is now. Setting it draws the new one, and calls no callback. */
  spec: Specs;
  /**
   * Adds a pin or an anchor as the user would, if the spec has those.
   *
   * @param point where, in the drawing's units. By default where there is most room.
   */
  addPin(point?: PointLike): void;
  /** Removes the handles. The drawing stays bent. */
  destroy(): void;
}

/**
 * Bends a drawing by a spec, and shows handles with which the user edits it.
 *
 * @example
 * editWarp(warp, { type: 'preset', name: 'arc' }, { onChange: (spec) => save(JSON.stringify(spec)) });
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
