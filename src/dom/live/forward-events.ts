// The page's listeners are on the authored elements, and events happen on what draws them. The
// listeners here pass an event on: from a helper path to its shape, and from a replacement to its
// original. They hold on to nothing, so a drawing that is thrown away while bound is still collected.

import { helperPathsOf, isAdded } from '../read/authored';
import { findRecord } from '../read/edit-record';
import { isElement, isSvgElement, rootOf } from '../read/elements';
import { ROLE_MARK } from '../read/marks';
import { markStates } from '../write/carry-states';
import { copyChangesBack } from '../write/copy-attributes';
import { copyEvent, sendCopy } from './send-copy';
import { shareListener } from './shared-listener';

const POINTER_PHASES = ['down', 'up', 'move', 'over', 'out', 'enter', 'leave'];

export const POINTER_EVENTS = /* @__PURE__ */ POINTER_PHASES.flatMap((phase) => [
  `pointer${phase}`,
  `mouse${phase}`,
]).concat([
  'pointercancel',
  'gotpointercapture',
  'lostpointercapture',
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
]);

/** A listener for these can delay scrolling, so it is kept to the SVG. */
export const SCROLLING_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel', 'wheel'];

/** These are heard above the SVG, since Chromium makes an SVG focusable if it has a focus listener. */
const OTHER_EVENTS = [
  'focus',
  'blur',
  'focusin',
  'focusout',
  'keydown',
  'keypress',
  'keyup',
  'animationstart',
  'animationiteration',
  'animationend',
  'animationcancel',
  'transitionrun',
  'transitionstart',
  'transitionend',
  'transitioncancel',
];

/** What a listener may ask of its element, and that needs the element to be in the page. */
const PLACE_MEMBERS = [
  'setPointerCapture',
  'releasePointerCapture',
  'hasPointerCapture',
  'getBoundingClientRect',
  'getBBox',
  'getCTM',
  'getScreenCTM',
  'ownerSVGElement',
  'closest',
  'focus',
  'blur',
  'animate',
  'remove',
];

/** Each bundle in a page has its own listeners, so an event notes what has been done with it. */
const SEEN: unique symbol = /* @__PURE__ */ Symbol.for('warpline.seenEvent');

/** The shape that a helper path draws for, or else the element itself. */
function shapeOf(target: unknown): unknown {
  return (isElement(target) && findRecord(target)?.helperOf) || target;
}

/** Runs a function while an original answers from the place of its replacement. */
function inPlaceOf<T>(replacement: SVGElement, original: SVGElement, run: () => T): T {
  const names = PLACE_MEMBERS.filter((name) => !Object.hasOwn(original, name));
  for (const name of names) {
    const get = (): unknown => {
      // A listener may have destroyed the Warp.
      const holder = original.parentNode ? original : replacement;
      const member: unknown = Reflect.get(Object.getPrototypeOf(holder), name, holder);
      return typeof member === 'function' ? member.bind(holder) : member;
    };
    Object.defineProperty(original, name, { get, configurable: true });
  }
  try {
    return run();
  } finally {
    for (const name of names) Reflect.deleteProperty(original, name);
  }
}

/** Lets an original, which is in no tree, hear an event as if it stood where its replacement does. */
function tellOriginal(event: Event, replacement: SVGElement, original: SVGElement): void {
  if (findRecord(replacement)?.original === original) copyChangesBack(replacement, original);
  const copy = copyEvent(event);
  for (const name of ['stopPropagation', 'stopImmediatePropagation'] as const) {
    const stop = copy[name].bind(copy);
    copy[name] = () => {
      stop();
      event[name]();
    };
  }
  if (!inPlaceOf(replacement, original, () => original.dispatchEvent(copy))) event.preventDefault();
}

/** Has each replacement on an event's way pass it on when it gets there. */
function forwardToOriginals(event: Event & { [SEEN]?: Set<unknown> }): void {
  const path = event.composedPath();
  // To a page, what a `<use>` draws is the `<use>` itself.
  const crossesUse = isElement(path[0]) && isAdded(path[0]) && !/enter|leave/.test(event.type);
  for (const node of event.bubbles || crossesUse ? path : path.slice(0, 1)) {
    const original =
      isElement(node) && (findRecord(node)?.original ?? findRecord(node)?.preparedFrom);
    if (!original || !isSvgElement(node) || event[SEEN]?.has(node)) continue;
    (event[SEEN] ??= new Set()).add(node);
    const listener = (arrived: Event): void => {
      if (arrived === event) tellOriginal(event, node, original);
      // An event that was stopped on its way has left this listener for the next one to remove.
      if (arrived === event || event.eventPhase === event.NONE) {
        node.removeEventListener(event.type, listener);
      }
    };
    node.addEventListener(event.type, listener, { passive: false });
  }
}

/** Ends an event on a helper path, and sends a copy to its shape. */
function redirectToShape(event: Event, shape: SVGElement): void {
  // Our listener cannot cancel this one, so it goes on to those that can.
  if (event.type === 'wheel') {
    shape.dispatchEvent(copyEvent(event, { bubbles: false, cancelable: false }));
    return;
  }
  event.stopImmediatePropagation();
  const isAllowed = sendCopy(shape, copyEvent(event));
  const takesFocus = isAllowed && event.type === 'mousedown' && shape.hasAttribute('tabindex');
  if (takesFocus) shape.focus({ preventScroll: true });
  // The copy of a click has followed any link already.
  if (!isAllowed || takesFocus || event.type === 'click') event.preventDefault();
}

/** Keeps a shape and its helper paths in one state under the pointer. */
function shareStates(event: Event, shape: Element): void {
  const states = /^pointer(over|up|cancel)$/.test(event.type)
    ? 'hover'
    : event.type === 'pointerdown' && 'hover active';
  if (!states && event.type !== 'pointerout') return;
  const helpers = states ? helperPathsOf(shape) : [];
  const needsMarks = helpers.some((helper) => helper.hasAttribute(ROLE_MARK));
  markStates(shape.ownerDocument, needsMarks ? [shape, ...helpers] : [], states || '');
}

function onEvent(event: Event): void {
  const [target] = event.composedPath();
  const shape = shapeOf(target);
  if (!isElement(shape)) return;
  // The pointer has only moved between two paths of one shape.
  if (
    /(over|out|enter|leave)$/.test(event.type) &&
    shapeOf(Reflect.get(event, 'relatedTarget')) === shape
  ) {
    event.stopImmediatePropagation();
    return;
  }
  shareStates(event, shape);
  if (shape === target) forwardToOriginals(event);
  // A helper path plays the same animations as its shape, which tells of them itself.
  else if (/^(animation|transition)/.test(event.type)) event.stopImmediatePropagation();
  else if (isSvgElement(shape)) redirectToShape(event, shape);
}

// To wait for a wheel listener would make the page scroll late.
const listenAt = /* @__PURE__ */ shareListener(onEvent, ['wheel']);

/**
 * Passes on the events in some SVGs. With `fromWindow`, pointer events are taken before any element of
 * the page has heard them, as is needed where they may be redirected.
 *
 * @returns the function that stops it
 */
export function forwardEvents(svgs: SVGElement[], fromWindow: boolean): () => void {
  const stops = svgs.flatMap((svg) => {
    const root = rootOf(svg);
    return [
      listenAt(svg, [...POINTER_EVENTS, ...SCROLLING_EVENTS]),
      listenAt(isElement(root) ? svg.ownerDocument : root, OTHER_EVENTS),
    ];
  });
  const view = fromWindow && svgs[0]?.ownerDocument.defaultView;
  if (view) stops.push(listenAt(view, POINTER_EVENTS));
  return () => stops.forEach((stop) => stop());
}
