// When the element under the pointer is replaced, a browser takes the replacement for something new. It
// has no states at first, the pointer enters it and all its ancestors again, and a press ends in no click.

import type { Scene } from '../features/scene';
import { findRecord } from '../read/edit-record';
import { isElement, isInState } from '../read/elements';
import { markStates } from '../write/carry-states';

const POINTER_STATES = ['hover', 'active'];

/** A browser has looked again for the element under the pointer after this many milliseconds. */
const REENTRY_MS = 500;

/** In the order in which a browser sends them. */
const ENTER_EVENTS = ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'];

/** Keeps the page from hearing the pointer enter again what it has never left. `current` is the event under way. */
function silenceReentry(view: Window, replacement: Element, current: Event | undefined): void {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const stage = ENTER_EVENTS.indexOf(current?.type ?? '');
  const [reached] = current?.composedPath() ?? [];
  const onEnter = (event: Event): void => {
    const [target] = event.composedPath();
    if (!isElement(target) || !target.contains(replacement)) return;
    // The later events of a move that is under way are heard for the first time.
    const ownStage = ENTER_EVENTS.indexOf(event.type);
    const isReached = !isElement(reached) || !reached.isConnected || target.contains(reached);
    const isAgain = stage < 0 || ownStage < stage || (ownStage === stage && isReached);
    if (isAgain) event.stopImmediatePropagation();
  };
  for (const type of ENTER_EVENTS) view.addEventListener(type, onEnter, options);
  view.setTimeout(() => view.addEventListener('mousemove', () => controller.abort(), options));
  view.setTimeout(() => controller.abort(), REENTRY_MS);
}

/** Sends the click that ends the press which is under way, if the browser does not. */
function completeClick(view: Window, replacement: Element): void {
  const onRelease = (event: MouseEvent): void => {
    const [target] = event.composedPath();
    if (
      event.button ||
      !isElement(target) ||
      !replacement.contains(findRecord(target)?.helperOf ?? target)
    ) {
      return;
    }
    const controller = new AbortController();
    const { signal } = controller;
    // Firefox sends it to an ancestor.
    const onClick = (click: Event): void => {
      if (click.composedPath()[0] === target) controller.abort();
      else if (click.isTrusted) {
        click.stopImmediatePropagation();
        click.preventDefault();
      }
    };
    view.addEventListener('click', onClick, { capture: true, signal });
    view.setTimeout(() => {
      if (!signal.aborted) replacement.dispatchEvent(new MouseEvent('click', event));
      controller.abort();
    });
  };
  view.addEventListener('mouseup', onRelease, { capture: true, once: true });
}

/** Lets the replacement of the shape under the pointer go on where its original is. Call it before the swap. */
export function carryPointer({ plan }: Scene, svgs: SVGElement[]): void {
  const hovered = svgs.flatMap((svg) => [...svg.querySelectorAll(':hover')]).at(-1);
  const view = svgs[0].ownerDocument.defaultView;
  // Firefox gives the states only after the event that brings them.
  const event = view?.event;
  const pointed =
    event && /^(pointer|mouse)(over|enter|move|down)$/.test(event.type)
      ? event.composedPath()[0]
      : undefined;
  const entry = plan.replacements.find(
    ({ original }) => original === hovered || original === pointed,
  );
  if (!entry || !view) return;
  const isPressed = event?.type.endsWith('down') || isInState(entry.original, 'active');
  markStates(
    view.document,
    [entry.replacement],
    POINTER_STATES.slice(0, isPressed ? 2 : 1).join(' '),
  );
  silenceReentry(view, entry.replacement, event);
  if (isPressed) completeClick(view, entry.replacement);
}
