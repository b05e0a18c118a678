import { authoredElementOf, liveElementOf } from '../read/authored';
import { isElement, isInState, isSvgElement, rootOf } from '../read/elements';
import { STATE_MARK } from '../read/marks';

const FOCUS_EVENTS = ['blur', 'focusout', 'focus', 'focusin'];

function silence(event: Event): void {
  event.stopImmediatePropagation();
}

/** Runs `change`, after which what draws the focused element has the focus. The page hears nothing of it. */
export function carryFocus(svgs: SVGElement[], change: () => void): void {
  const root = svgs[0] && rootOf(svgs[0]);
  const focused = root && 'activeElement' in root ? root.activeElement : null;
  if (!isElement(focused) || !isSvgElement(focused) || !svgs.some((svg) => svg.contains(focused))) {
    change();
    return;
  }
  const source = authoredElementOf(focused);
  const top = focused.ownerDocument.defaultView ?? root;
  const options = { preventScroll: true, focusVisible: isInState(focused, 'focus-visible') };
  for (const type of FOCUS_EVENTS) {
    for (const at of [top, root]) at.addEventListener(type, silence, true);
  }
  try {
    change();
    liveElementOf(source).focus?.(options);
  } finally {
    for (const type of FOCUS_EVENTS) {
      for (const at of [top, root]) at.removeEventListener(type, silence, true);
    }
  }
}

/** The shape in each document that has states through a mark. */
const marked = new WeakMap<Document, Element[]>();

/**
 * Gives a shape and its helper paths some states, such as `hover`, and takes them from the shape that
 * had them. A browser gives these states only to the one path that is under the pointer, and to a new
 * element only after it has been drawn without them.
 */
export function markStates(page: Document, elements: Element[], states: string): void {
  for (const element of marked.get(page) ?? []) {
    if (!elements.includes(element)) element.removeAttribute(STATE_MARK);
  }
  for (const element of elements) {
    if (element.getAttribute(STATE_MARK) !== states) element.setAttribute(STATE_MARK, states);
  }
  marked.set(page, elements);
}
