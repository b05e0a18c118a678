// No event tells that an element has been moved or restyled. These functions listen for all that can
// cause it, so that nothing has to be checked on every frame.

import { isShadowRoot, rootOf } from '../read/elements';

/** The events after which other rules may match. */
export const STATE_EVENTS = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'pointerup',
  'focusin',
  'focusout',
  'change',
  'load',
];

export const ALL_MUTATIONS = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

const ANIMATION_EVENTS = [
  'animationstart',
  'animationend',
  'animationcancel',
  'transitionrun',
  'transitionend',
  'transitioncancel',
];

/** The element and those round it as they are drawn, through slots and shadow roots. */
export function flatAncestorsOf(element: Element): Element[] {
  const root = element.parentNode;
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (root && isShadowRoot(root) ? root.host : null);
  return parent ? [element, ...flatAncestorsOf(parent)] : [element];
}

/** The animations that are changing an element or one round it. */
export function runningAnimationsAround(element: Element): Animation[] {
  return flatAncestorsOf(element)
    .flatMap((each) => each.getAnimations())
    .filter(({ playState }) => playState === 'running');
}

/** Whether an animation goes on by itself. One that scrolling drives counts as running at all times. */
export function runsOnClock({ timeline }: Animation, page: Document): boolean {
  return timeline === page.timeline;
}

export interface PageListeners {
  /** Gets the changes to the trees round the element, before the next paint. */
  onMutation(records: MutationRecord[]): void;
  /** Gets the events after which styles or places may differ. The new state shows in the next frame. */
  onEvent(event: Event): void;
}

/**
 * Listens to the page round an element until the signal aborts.
 *
 * @returns the observer of its mutations
 */
export function watchPage(
  element: Element,
  { onMutation, onEvent }: PageListeners,
  signal: AbortSignal,
): MutationObserver {
  const page = element.ownerDocument;
  const view = page.defaultView ?? globalThis;
  const options = { capture: true, passive: true, signal };
  const observer = new view.MutationObserver(onMutation);
  signal.addEventListener('abort', () => observer.disconnect());
  for (const root of new Set(flatAncestorsOf(element).map(rootOf))) {
    observer.observe(root, ALL_MUTATIONS);
    for (const type of [...STATE_EVENTS, ...ANIMATION_EVENTS, 'scroll', 'toggle', 'input']) {
      root.addEventListener(type, onEvent, options);
    }
  }
  page.defaultView?.addEventListener('resize', onEvent, options);
  page.defaultView?.addEventListener('hashchange', onEvent, options);
  view.visualViewport?.addEventListener('resize', onEvent, options);
  view.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onEvent, options);
  page.fonts.addEventListener('loadingdone', onEvent, options);
  return observer;
}

/** Calls `update` whenever an element may have moved on the screen, until the signal aborts. */
export function watchPlacement(element: Element, update: () => void, signal: AbortSignal): void {
  const page = element.ownerDocument;
  const view = page.defaultView ?? globalThis;
  let request = 0;
  const schedule = (): void => {
    request ||= view.requestAnimationFrame(() => {
      request = 0;
      updateNow();
    });
  };
  function updateNow(): void {
    if (signal.aborted) return;
    update();
    const moves = runningAnimationsAround(element).some((each) => runsOnClock(each, page));
    if (moves && isInWindow(element)) schedule();
  }
  watchPage(element, { onMutation: updateNow, onEvent: schedule }, signal);
  const sizes = new view.ResizeObserver(updateNow);
  // To start inside another observer's callback would be reported as an error of the page.
  view.requestAnimationFrame(() => {
    for (const each of [element, element.parentElement]) {
      if (each && !signal.aborted) sizes.observe(each);
    }
  });
  signal.addEventListener('abort', () => sizes.disconnect());
}

function isInWindow(element: Element): boolean {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? globalThis;
  return bottom >= 0 && right >= 0 && top <= innerHeight && left <= innerWidth;
}
