// An element that is put into the page starts its CSS animations afresh, and has none of the
// transitions and script animations of the one that it stands for. This file carries them over.

import { groupBy } from '../../collections/group-by';
import { animationsIn, type TargetedAnimation } from '../read/animations';
import { authoredElementOf, helperPathsOf, liveElementOf } from '../read/authored';
import { findRecord } from '../read/edit-record';
import { isElement, rootOf } from '../read/elements';

/** An animation as it was before the change. */
interface Snapshot extends TargetedAnimation {
  /** The authored element that its target stands in the place of. */
  source: SVGElement;
  currentTime: CSSNumberish | null;
  startTime: CSSNumberish | null;
  playState: AnimationPlayState;
  /** A copy of the effect of a transition, which a browser may empty when it cancels it. */
  replay?: KeyframeEffect;
}

/** What a browser tells an element whose animations have ended because it has left the page. */
const LEAVING_EVENTS = ['animationcancel', 'transitioncancel', 'transitionend'];

function silenceWhileReplaced(event: Event): void {
  const isReplaced = isElement(event.target) && findRecord(event.target)?.replacedBy;
  if (isReplaced && event.isTrusted) event.stopImmediatePropagation();
}

function isCssAnimation(animation: Animation): animation is CSSAnimation {
  return 'animationName' in animation;
}

function isTransition(animation: Animation): animation is CSSTransition {
  return 'transitionProperty' in animation;
}

/** The authored element that one in the document stands for, as a replacement, a copy or a helper path. */
function sourceOf(element: Element): Element {
  const record = findRecord(element);
  return record?.copiedFrom ?? record?.clonedFrom ?? element;
}

function takeSnapshot(targeted: TargetedAnimation): Snapshot {
  const { animation, effect } = targeted;
  const { currentTime, startTime, playState } = animation;
  const replay = isTransition(animation) ? new KeyframeEffect(effect) : undefined;
  return {
    ...targeted,
    source: authoredElementOf(targeted.target),
    currentTime,
    startTime,
    playState,
    replay,
  };
}

function continueFrom(animation: Animation, before: Snapshot): void {
  // A scroll timeline keeps its own place.
  if (typeof before.currentTime !== 'number') return;
  animation.playbackRate = before.animation.playbackRate;
  if (before.playState === 'paused' && animation.playState !== 'paused') animation.pause();
  if (before.playState === 'running' && before.startTime !== null) {
    animation.startTime = before.startTime;
  } else animation.currentTime = before.currentTime;
}

/** Plays an effect on another element, from where it was. */
function playOn(element: Element, effect: KeyframeEffect, before: Snapshot): Animation {
  const copy = new KeyframeEffect(effect);
  copy.target = element;
  const animation = new Animation(copy, before.animation.timeline);
  animation.play();
  continueFrom(animation, before);
  return animation;
}

/** Keeps the page from hearing again what it has heard from the animation that this one continues. */
function silence(target: Element, { animationName }: CSSAnimation, types: string[]): void {
  const stop = (event: Event): void => {
    if (event.target === target && Reflect.get(event, 'animationName') === animationName) {
      event.stopImmediatePropagation();
    }
  };
  const root = rootOf(target);
  for (const type of types) root.addEventListener(type, stop, true);
  // A browser sends these events in a frame before it calls back.
  target.ownerDocument.defaultView?.requestAnimationFrame(() => {
    for (const type of types) root.removeEventListener(type, stop, true);
  });
}

/** Sets an animation that the change has started to where the page had it. */
function settle({ animation, effect, target }: TargetedAnimation, before: Snapshot[]): void {
  if (isTransition(animation)) animation.cancel();
  if (!isCssAnimation(animation)) return;
  const earlier = before.find(
    (each) =>
      isCssAnimation(each.animation) && each.animation.animationName === animation.animationName,
  );
  if (earlier) {
    continueFrom(animation, earlier);
    const hasEnded = earlier.playState === 'finished';
    if (earlier.currentTime) {
      silence(target, animation, ['animationstart', ...(hasEnded ? ['animationend'] : [])]);
    }
  } else if (
    Number.isFinite(effect.getComputedTiming().endTime) &&
    animation.playState === 'running'
  ) {
    // It is not listed, so it has played to its end.
    animation.finish();
    silence(target, animation, ['animationstart', 'animationend']);
  }
}

/** Moves a script's animation, or what is left of a transition, to the elements that draw its target now. */
function moveOver(before: Snapshot, wasDrawn: Set<Element>): void {
  const { animation, effect, target, replay } = before;
  if (isCssAnimation(animation) || findRecord(target)?.helperOf) return;
  const element = liveElementOf(before.source);
  if (!element.isConnected) return;
  if (!replay) {
    if (element !== target) effect.target = element;
  } else if (isTransition(animation) && (element !== target || animation.playState === 'idle')) {
    animation.cancel();
    const init = { propertyName: animation.transitionProperty, bubbles: true };
    playOn(element, replay, before).onfinish = () =>
      element.dispatchEvent(new TransitionEvent('transitionend', init));
  }
  for (const helper of helperPathsOf(element)) {
    if (wasDrawn.has(helper)) continue;
    const copy = playOn(helper, replay ?? effect, before);
    if (!replay) animation.addEventListener('cancel', () => copy.cancel());
  }
}

/** Runs `change`, after which the animations in some SVGs go on from where they were. */
export function carryAnimations(svgs: SVGElement[], change: () => void): void {
  const list = (): TargetedAnimation[] => svgs.flatMap(animationsIn);
  const before = list().map(takeSnapshot);
  const known = new Set(before.map(({ animation }) => animation));
  const bySource = groupBy(before, ({ target }) => sourceOf(target));
  const helpers = new Set(before.flatMap(({ target }) => helperPathsOf(target)));
  change();
  for (const started of list()) {
    if (!known.has(started.animation)) {
      settle(started, bySource.get(sourceOf(started.target)) ?? []);
    }
  }
  for (const each of before) {
    moveOver(each, helpers);
    if (!each.target.isConnected) {
      for (const type of LEAVING_EVENTS) {
        each.target.addEventListener(type, silenceWhileReplaced, true);
      }
    }
  }
}
