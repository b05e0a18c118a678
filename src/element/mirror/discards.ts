import { DISCARDED_MARK } from './description';

/**
 * Takes old copies out of the document. One that a pointer is using stays, hidden, until the pointer has gone
 * on: a browser sends the rest of a press or a touch to the element that it began on, and only if that is still there.
 */
export class Discards {
  /** The element that each pointer has gone down on, and the one of the latest event. */
  readonly #inUse = new Map<unknown, Element>();
  #kept: Element[] = [];

  discard(wrapper: Element): void {
    if (!this.#isInUse(wrapper)) {
      wrapper.remove();
      return;
    }
    wrapper.setAttribute(DISCARDED_MARK, '');
    this.#kept.push(wrapper);
  }

  /** Takes note of an event on a copy. */
  use(copy: Element, event: Event & Partial<PointerEvent>): void {
    if (event.type === 'pointerdown') {
      if (event.isPrimary) this.#inUse.clear();
      this.#inUse.set(event.pointerId, copy);
    }
    this.#inUse.set('latest', copy);
    // Until then, the browser has yet to tell the old copy that the pointer has left it.
    if (!/^(mouseover|pointermove|pointerdown)$/.test(event.type)) return;
    for (const wrapper of this.#kept) if (!this.#isInUse(wrapper)) wrapper.remove();
    this.#kept = this.#kept.filter(({ isConnected }) => isConnected);
  }

  #isInUse(wrapper: Element): boolean {
    for (const copy of this.#inUse.values()) if (wrapper.contains(copy)) return true;
    return false;
  }
}

/** The next sibling of a copy that has not been discarded. */
export function nextKeptSibling({ nextElementSibling: next }: Element): Element | null {
  return next?.hasAttribute(DISCARDED_MARK) ? nextKeptSibling(next) : next;
}
