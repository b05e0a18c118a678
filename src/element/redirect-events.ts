// Events happen on the copies, and the page sees them as events on the host. Each is ended as early as
// it can be, and a copy of it is sent to the page's own element, from which it bubbles as usual.

import { POINTER_EVENTS, SCROLLING_EVENTS } from '../dom/live/forward-events';
import { copyEvent, sendCopy } from '../dom/live/send-copy';
import { shareListener } from '../dom/live/shared-listener';
import { flatAncestorsOf } from '../dom/live/watch-page';
import { isElement } from '../dom/read/elements';
import type { HoverStates } from './hover-states';
import type { Stage } from './stage';

export interface RedirectOptions {
  stage: Stage;
  /** The element of the page that an element of the stage stands for. */
  sourceOf(element: Element): Element | undefined;
  hover: HoverStates;
}

const CROSSING = /^(pointer|mouse)(over|out|enter|leave)$/;

/** The redirector of each shadow root. */
const redirectors = new WeakMap<Node, Redirector>();

/** The window hears an event before any element does, and so before a framework's listener on its root. */
function onWindowEvent(event: Event): void {
  const [target] = event.composedPath();
  if (isElement(target)) redirectors.get(target.getRootNode())?.handle(event);
}

// To wait for scrolling events would make the whole page scroll late. The stage cancels them if it has to.
const listenAt = /* @__PURE__ */ shareListener(onWindowEvent, SCROLLING_EVENTS);

function isFocusable(element: Element): element is Element & HTMLOrSVGElement {
  return 'focus' in element;
}

class Redirector {
  readonly #options: RedirectOptions;
  /** The element of the page that each pointer is over, and its ancestors as they were then. */
  readonly #hovered = new Map<string, Element[]>();
  /** The copy that a pointer has last come over. */
  #entered: Element | undefined;
  /** What the last press was on, and the element that its click belongs to. */
  #press: { source: Element; clicked?: Element } | undefined;
  /** The events that have been dealt with at the window. */
  readonly #seen = new WeakSet<Event>();
  /** Those of them that the stage has yet to cancel. */
  readonly #cancelled = new WeakSet<Event>();

  constructor(options: RedirectOptions) {
    this.#options = options;
  }

  handle(event: Event): void {
    const [copy] = event.composedPath();
    const { root } = this.#options.stage;
    const crossing = CROSSING.exec(event.type);
    // The host's own crossings stay as they are. Those inside it are made once the host has heard its own.
    if (crossing && event.currentTarget !== root && crossing[2] !== 'out') return;
    if (!isElement(copy) || copy.getRootNode() !== root || this.#seen.has(event)) return;
    this.#seen.add(event);
    const source = this.#options.sourceOf(copy) ?? this.#options.stage.host;
    this.#options.stage.discards.use(copy, event);
    if (crossing) this.#onCrossing(event, crossing[1], crossing[2], copy, source);
    else this.#redirect(event, source);
  }

  /** The element and its ancestors below the host, the innermost first. */
  #chainOf(element: Element): Element[] {
    const { host, root } = this.#options.stage;
    const ancestors = flatAncestorsOf(element);
    return ancestors
      .slice(0, Math.max(ancestors.indexOf(host), 0))
      .filter((each) => each.getRootNode() !== root);
  }

  #isOnStage(target: unknown): boolean {
    return isElement(target) && target.getRootNode() === this.#options.stage.root;
  }

  #onCrossing(event: Event, family: string, phase: string, copy: Element, source: Element): void {
    const isWithin = this.#isOnStage(Reflect.get(event, 'relatedTarget'));
    if (phase === 'out' && !isWithin) this.leave(event, family);
    if (phase === 'over') this.#entered = copy;
    // A pointer that comes from outside has crossed the host once the innermost element has heard of it.
    const hasArrived = phase === 'over' ? isWithin : phase === 'enter' && copy === this.#entered;
    if (hasArrived) this.#moveTo(event, family, source);
  }

  /** Tells the page's elements that a pointer is over none of them. */
  leave(event: Event, family: string): void {
    this.#moveTo(event, family, this.#options.stage.host);
  }

  /** Tells the page's elements that a pointer is now over `next`. */
  #moveTo(event: Event, family: string, next: Element): void {
    const { host } = this.#options.stage;
    const key = `${family} ${Reflect.get(event, 'pointerId')}`;
    const left = this.#hovered.get(key) ?? [];
    const [last = host] = left;
    if (last === next) return;
    const entered = this.#chainOf(next);
    if (next === host) this.#hovered.delete(key);
    else this.#hovered.set(key, entered);
    if (family === 'pointer') this.#options.hover.set(entered, false);
    const send = (target: Element, phase: string, relatedTarget: Element): void => {
      const bubbles = phase === 'over' || phase === 'out';
      const init = { bubbles, cancelable: bubbles, composed: bubbles, relatedTarget };
      target.dispatchEvent(copyEvent(event, init, family + phase));
    };
    send(last.isConnected ? last : host, 'out', next);
    for (const each of left) {
      if (each.isConnected && !entered.includes(each)) send(each, 'leave', next);
    }
    send(next, 'over', last);
    for (const each of [...entered].reverse()) if (!left.includes(each)) send(each, 'enter', last);
  }

  #redirect(event: Event, source: Element): void {
    const { type } = event;
    const family = /^(pointer|mouse)(move|down|up)$/.exec(type)?.[1];
    // The copy under the pointer may have been replaced, and no event tells of that.
    if (family) this.#moveTo(event, family, source);
    if (/^pointer(down|up|cancel)$/.test(type)) {
      this.#options.hover.set(this.#chainOf(source), type === 'pointerdown');
    }
    if (type === 'mousedown') this.#press = { source };
    if (type === 'mouseup') this.#onRelease(event, source);
    const target = (type === 'click' && this.#press?.clicked) || source;
    if (type === 'click') this.#press = undefined;
    if (target !== this.#options.stage.host) this.#send(event, target);
  }

  #send(event: Event, target: Element): void {
    const isAllowed = sendCopy(target, copyEvent(event, this.#touchesOf(event, target)));
    // A listener on the window cannot cancel a scroll, so that event goes on to the stage.
    if (
      !isAllowed &&
      SCROLLING_EVENTS.includes(event.type) &&
      event.currentTarget === target.ownerDocument.defaultView
    ) {
      this.#cancelled.add(event);
      return;
    }
    event.stopImmediatePropagation();
    const focusable =
      isAllowed &&
      event.type === 'mousedown' &&
      this.#chainOf(target).find((each) => each.matches('[tabindex], a[*|href]'));
    if (focusable && isFocusable(focusable)) focusable.focus({ preventScroll: true });
    // The copy of a click has followed any link already.
    if (!isAllowed || focusable || event.type === 'click') event.preventDefault();
  }

  /** The touches of an event, of which those that changed have the page's own element as their target. */
  #touchesOf(event: Event & Partial<TouchEvent>, target: Element): TouchEventInit {
    const { touches, targetTouches, changedTouches } = event;
    if (!touches || !targetTouches || !changedTouches) return {};
    const own = new Set([...targetTouches, ...changedTouches].map(({ identifier }) => identifier));
    const retarget = (touch: Touch): Touch => {
      const init = new Proxy(
        { target },
        { get: (_, name) => (name === 'target' ? target : Reflect.get(touch, name)) },
      );
      return own.has(touch.identifier) ? Reflect.construct(touch.constructor, [init]) : touch;
    };
    return {
      touches: Array.from(touches, retarget),
      targetTouches: Array.from(targetTouches, retarget),
      changedTouches: Array.from(changedTouches, retarget),
    };
  }

  cancelIfAsked(event: Event): void {
    if (!this.#cancelled.has(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** A browser may drop the click if the pressed copy has been replaced, as it is when a press restyles it. */
  #onRelease(event: Event, source: Element): void {
    const press = this.#press;
    if (!press || Reflect.get(event, 'button') !== 0) return;
    press.clicked = this.#chainOf(source).find((each) => each.contains(press.source));
    setTimeout(() => {
      if (this.#press !== press) return;
      this.#press = undefined;
      if (press.clicked) sendCopy(press.clicked, copyEvent(event, {}, 'click'));
    });
  }
}

/** Brings the events on a stage's copies to the page's own elements, until the signal aborts. */
export function redirectEvents(options: RedirectOptions, signal: AbortSignal): void {
  const { root, host } = options.stage;
  const redirector = new Redirector(options);
  redirectors.set(root, redirector);
  signal.addEventListener('abort', () => redirectors.delete(root));
  const view = host.ownerDocument.defaultView ?? host;
  signal.addEventListener('abort', listenAt(view, [...POINTER_EVENTS, ...SCROLLING_EVENTS]));
  // A copy that has been replaced tells nobody that the pointer has left it.
  for (const family of ['pointer', 'mouse']) {
    host.addEventListener(`${family}leave`, (event) => redirector.leave(event, family), { signal });
  }
  // Chromium tells an element that it is entered, and lets a touch on it be cancelled, only if an element round it listens.
  for (const type of ['pointerenter', 'mouseenter', 'touchmove']) {
    for (const layer of [options.stage.views, options.stage.backdrops]) {
      layer.addEventListener(type, () => {}, { capture: true, passive: false, signal });
    }
  }
  // Crossings inside the stage never leave it, and a closed shadow root round the host hides the rest.
  const listener = (event: Event): void => {
    redirector.cancelIfAsked(event);
    redirector.handle(event);
  };
  for (const type of [...POINTER_EVENTS, ...SCROLLING_EVENTS]) {
    root.addEventListener(type, listener, { capture: true, passive: false, signal });
  }
}
