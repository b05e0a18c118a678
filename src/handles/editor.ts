import type { Box } from '../curve/extent';
import { applyMatrix, invert, type Matrix, multiply, translation } from '../curve/matrix';
import { pointsOf } from '../curve/segment';
import { addScaled, type PointLike, scaleBy, subtract, type XY } from '../curve/vector';
import { watchPlacement } from '../dom/live/watch-page';
import { outermostOf } from '../dom/read/authored';
import { isSvgElement } from '../dom/read/elements';
import type { ClientPoint } from '../dom/screen';
import type { Transformer } from '../pipeline/transform';
import { fromSpec } from '../transformers/specs/from-spec';
import { toStoredSpecs } from '../transformers/specs/spec';
import { specBoxOf } from '../transformers/specs/spec-box';
import type { Specs } from '../transformers/specs/spec-types';
import { controlsOf, freePointAmong } from './controls';
import { type HandleActions, listenForGestures } from './gestures';
import type { Controls } from './handle';
import { Overlay } from './overlay';

/**
 * The members that `editWarp` needs from a drawing. A `Warp` has all of them. Write your own object
 * to edit something else, such as a drawing on a canvas.
 */
export interface EditTarget {
  /**
   * The element of the drawing. The handles are inserted after its `<svg>`. If it contains no
   * `<svg>`, they are inserted into the element.
   */
  readonly element: Element;
  /**
   * Returns the box that the positions in the spec are relative to.
   *
   * @example
   * ```js
   * const bounds = () => ({ x: 0, y: 0, width: canvas.width, height: canvas.height });
   * ```
   */
  bounds(): Box;
  /**
   * Draws the original drawing, bent by the transformer. It is called on each step of an edit.
   *
   * @example
   * ```js
   * import { warpPath } from 'warpline';
   *
   * function deform(transformer) {
   *   const context = canvas.getContext('2d');
   *   context?.clearRect(0, 0, canvas.width, canvas.height);
   *   context?.fill(new Path2D(warpPath('M50 50H250V100H50Z', transformer)));
   * }
   * ```
   */
  deform(transformer: Transformer): void;
  /**
   * Converts a position in the window to the units of the box.
   *
   * @example
   * ```js
   * function fromClient({ clientX, clientY }) {
   *   const { left, top } = canvas.getBoundingClientRect();
   *   return [clientX - left, clientY - top];
   * }
   * ```
   */
  fromClient(point: ClientPoint): PointLike;
}

/** The options of `editWarp`. */
export interface EditWarpOptions {
  /**
   * This function is called with the new spec on each step of an edit, after the drawing has
   * changed. If Escape cancels a drag, it is called with the spec from before the drag.
   *
   * @example
   * ```js
   * import { editWarp } from 'warpline/handles';
   *
   * editWarp(warp, { type: 'preset', name: 'arc' }, { onInput: (spec) => console.log(spec) });
   * ```
   */
  onInput?(spec: Specs): void;
  /**
   * This function is called with the new spec once for each edit, when the user releases the handle
   * or the key. It is not called if the spec is the same as before.
   *
   * @example
   * ```js
   * import { editWarp } from 'warpline/handles';
   *
   * editWarp(warp, { type: 'preset', name: 'arc' }, { onChange: (spec) => console.log(spec) });
   * ```
   */
  onChange?(spec: Specs): void;
}

/** The pixels that an arrow key moves a point, and how many such steps it makes with Shift. */
const KEY_STEP = 4;
const LARGE_STEP_COUNT = 6;

/** The pixels between the points from which the drawing's place in the window is worked out. */
const PROBE_DISTANCE = 100;

/** Holds a spec, and keeps its drawing and its handles in step with it. */
export class Editor {
  /** Is told when the user takes hold of a handle, and when the last one is let go. */
  onHold?: (isHeld: boolean) => void;
  /** If there is one, it takes a cancelled drag back in the editor's place. */
  onCancel?: () => void;
  readonly #target: EditTarget;
  readonly #options: EditWarpOptions;
  readonly #overlay: Overlay;
  readonly #controller = new AbortController();
  #spec: Specs;
  /** The spec from before the edit that is under way. */
  #before: Specs | undefined;
  #box: Box;
  #controls: Controls<Specs>;
  #toClient: Matrix | undefined;

  /** `spec` has been checked. */
  constructor(target: EditTarget, spec: Specs, options: EditWarpOptions) {
    const { signal } = this.#controller;
    this.#target = target;
    this.#options = options;
    this.#spec = toStoredSpecs(spec);
    this.#box = specBoxOf(target.bounds());
    this.#controls = controlsOf(this.#spec, this.#box);
    this.#overlay = new Overlay(target.element);
    try {
      this.#draw(this.#spec);
    } catch (error) {
      this.destroy();
      throw error;
    }
    listenForGestures(this.#overlay, this.#actions, signal);
    const addPinAt = (event: Event): void => {
      if (isClientPoint(event)) this.addPin(target.fromClient(event));
    };
    target.element.addEventListener('dblclick', addPinAt, { signal });
    watchPlacement(this.#shownElement, () => this.layOut(), signal);
  }

  get spec(): Specs {
    return this.#spec;
  }

  setSpec(spec: Specs): void {
    if (this.#controller.signal.aborted) {
      throw new Error(
        'Warp: this editor has been destroyed, so its spec cannot be set. Call editWarp() again.',
      );
    }
    this.#draw(toStoredSpecs(spec));
  }

  addPin(point?: PointLike): void {
    const { handles, addPin } = this.#controls;
    const [x, y] = point ?? freePointAmong(handles, this.#box);
    if (addPin && this.#input(addPin([x, y]))) this.#commit();
  }

  /** Puts the handles where the drawing is now. If its bounds have changed, it is bent for the new ones. */
  layOut(): void {
    this.#toClient = this.#measure();
    const box = this.#toClient && specBoxOf(this.#target.bounds());
    if (box && JSON.stringify(box) !== JSON.stringify(this.#box)) this.#draw(this.#spec);
    else this.#overlay.draw(this.#controls, this.#toClient);
  }

  destroy(): void {
    this.#controller.abort();
    this.#before = undefined;
    this.#overlay.host.remove();
  }

  readonly #actions: HandleActions = {
    clientPositions: () => this.#clientPositions(),
    moveTo: (index, point) => this.#moveTo(index, point),
    nudge: (index, direction, isLarge) =>
      this.#nudge(index, direction, isLarge ? LARGE_STEP_COUNT : 1),
    remove: (index) => {
      const next = this.#controls.handles[index]?.remove?.();
      if (next && this.#input(next)) this.#commit();
    },
    addPin: () => this.addPin(),
    hold: (isHeld) => this.onHold?.(isHeld),
    commit: () => this.#commit(),
    cancel: () => {
      if (this.#before && this.onCancel) this.onCancel();
      else if (this.#before) this.#input(this.#before);
      this.#before = undefined;
    },
  };

  /** The target itself may be a shape, which is out of the document while it is bound. */
  get #shownElement(): Element {
    const { element } = this.#target;
    return isSvgElement(element) ? outermostOf(element) : element;
  }

  #clientPositions(): XY[] {
    const xy = this.#controls.handles.flatMap(({ position }) => position);
    return this.#toClient ? pointsOf(applyMatrix(this.#toClient, xy)) : [];
  }

  #moveTo(index: number, point: XY): void {
    const handle = this.#controls.handles[index];
    if (!handle || !this.#toClient) return;
    const [x, y] = applyMatrix(invert(this.#toClient), point);
    this.#input(handle.moveTo([x, y]));
  }

  #nudge(index: number, direction: XY, count: number): void {
    const position = this.#clientPositions()[index];
    if (!position || !this.#toClient) return;
    const { step } = this.#controls.handles[index];
    const [x, y] = applyMatrix(invert([...this.#toClient.slice(0, 4), 0, 0]), direction);
    if (step) this.#input(step([x, y], count));
    else this.#moveTo(index, addScaled(position, direction, KEY_STEP * count));
  }

  /**
   * Takes a step of an edit, unless it changes nothing or cannot be drawn.
   *
   * @returns whether it was taken
   */
  #input(next: Specs): boolean {
    const last = this.#spec;
    if (this.#controller.signal.aborted || JSON.stringify(next) === JSON.stringify(last)) {
      return false;
    }
    try {
      this.#draw(next);
    } catch (error) {
      // Crossed corners, a point out of range and too many points are all such errors.
      if (error instanceof RangeError) return false;
      throw error;
    }
    this.#before ??= last;
    this.#options.onInput?.(next);
    return true;
  }

  #commit(): void {
    const before = this.#before;
    this.#before = undefined;
    if (before && JSON.stringify(before) !== JSON.stringify(this.#spec)) {
      this.#options.onChange?.(this.#spec);
    }
  }

  /** If the spec cannot be drawn, this throws and changes nothing. */
  #draw(spec: Specs): void {
    const box = specBoxOf(this.#target.bounds());
    this.#target.deform(fromSpec(spec, box));
    this.#spec = spec;
    this.#box = box;
    this.#controls = controlsOf(spec, box);
    this.#toClient = this.#measure();
    this.#overlay.draw(this.#controls, this.#toClient);
  }

  /** The matrix from the drawing's units to the window, or nothing while the drawing is not shown. */
  #measure(): Matrix | undefined {
    const target = this.#target;
    const element = this.#shownElement;
    if (!element.getClientRects().length) return undefined;
    const at = (clientX: number, clientY: number): PointLike =>
      target.fromClient({ clientX, clientY });
    const { left, top } = element.getBoundingClientRect();
    try {
      const origin = at(left, top);
      const axes = [at(left + PROBE_DISTANCE, top), at(left, top + PROBE_DISTANCE)].flatMap((end) =>
        scaleBy(subtract(end, origin), 1 / PROBE_DISTANCE),
      );
      const toClient = multiply(translation(left, top), invert([...axes, origin[0], origin[1]]));
      return toClient.every(Number.isFinite) ? toClient : undefined;
    } catch {
      // A transform has flattened the drawing, so no point of it is under the window's.
      return undefined;
    }
  }
}

function isClientPoint(event: Event): event is Event & ClientPoint {
  return 'clientX' in event;
}
