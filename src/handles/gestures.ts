import { add, distance, subtract, type XY } from '../curve/vector';
import { isElement } from '../dom/read/elements';
import type { Overlay } from './overlay';

/** What the pointer and the keyboard can do to handles. Points and directions are the window's. */
export interface HandleActions {
  /** Where each handle is. It is empty while the drawing is not shown. */
  clientPositions(): XY[];
  moveTo(index: number, point: XY): void;
  nudge(index: number, direction: XY, isLarge: boolean): void;
  remove(index: number): void;
  addPin(): void;
  /** Tells whether a handle is held from now on. */
  hold(isHeld: boolean): void;
  /** Ends an edit, and keeps it. */
  commit(): void;
  /** Ends an edit, and takes it back. */
  cancel(): void;
}

const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A press that moves fewer pixels than this is a click, and edits nothing. */
const DRAG_THRESHOLD = 2;

interface Drag {
  index: number;
  start: XY;
  /** From the pointer to the centre of its handle. */
  grip: XY;
  hasMoved: boolean;
}

function pointOf({ clientX, clientY }: MouseEvent): XY {
  return [clientX, clientY];
}

/** Turns the events of an overlay into actions. Each finger may drag a handle of its own. */
export function listenForGestures(
  overlay: Overlay,
  actions: HandleActions,
  signal: AbortSignal,
): void {
  const drags = new Map<number, Drag>();
  const on = <Type extends keyof SVGElementEventMap>(
    type: Type,
    listener: (event: SVGElementEventMap[Type]) => void,
  ): void => overlay.svg.addEventListener(type, listener, { signal });

  function endDrag({ pointerId }: PointerEvent): void {
    if (!drags.delete(pointerId) || drags.size) return;
    actions.hold(false);
    actions.commit();
  }

  on('pointerdown', (event) => {
    const positions = actions.clientPositions();
    const start = pointOf(event);
    const hit = overlay.indexOf(event);
    if (event.button !== 0 || !positions[hit]) return;
    // Where handles are close together, the one on top may not be the one that is meant.
    const distances = positions.map((position) => distance(position, start));
    const index = distances.reduce((best, each, i) => (each < distances[best] ? i : best), hit);
    // The press would start to select the page's text.
    event.preventDefault();
    overlay.focus(index);
    drags.set(event.pointerId, {
      index,
      start,
      grip: subtract(positions[index], start),
      hasMoved: false,
    });
    actions.hold(true);
    // A pointer that a script has made up cannot be captured.
    if (event.isTrusted && isElement(event.target)) event.target.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const drag = drags.get(event.pointerId);
    if (!drag) return;
    drag.hasMoved ||= distance(pointOf(event), drag.start) >= DRAG_THRESHOLD;
    if (drag.hasMoved) actions.moveTo(drag.index, add(pointOf(event), drag.grip));
  });
  on('pointerup', endDrag);
  on('pointercancel', endDrag);
  on('lostpointercapture', endDrag);
  // A handle inside a link or a label must not activate it.
  on('click', (event) => event.preventDefault());
  on('dblclick', (event) => {
    event.stopPropagation();
    actions.remove(overlay.indexOf(event));
  });

  on('keydown', (event) => {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const index = overlay.indexOf(event);
    if (index < 0 || altKey || ctrlKey || metaKey) return;
    if (key === 'Escape' && drags.size) {
      drags.clear();
      actions.hold(false);
      actions.cancel();
    } else if (drags.size) return;
    else if (Object.hasOwn(ARROWS, key)) actions.nudge(index, ARROWS[key], shiftKey);
    else if (key === 'Delete' || key === 'Backspace') actions.remove(index);
    else if (key === '+' || key === 'Insert') actions.addPin();
    else return;
    event.preventDefault();
  });
  on('keyup', ({ key }) => Object.hasOwn(ARROWS, key) && !drags.size && actions.commit());
  // Chromium lets an `<svg>` take the focus if it has a listener for this.
  overlay.host.addEventListener('focusout', () => !drags.size && actions.commit(), { signal });
}
