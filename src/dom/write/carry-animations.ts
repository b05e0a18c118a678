// An element that is put into the page starts its CSS animations afresh, and has none of the
// transitions and script animations of the one that it stands for. This file carries them over.

import { groupBy } from '../../collections/group-by';
import { animationsIn, type TargetedAnimation } from '../read/animations';
import { authoredElementOf, helperPathsOf, isAdded, liveElementOf } from '../read/authored';
import { findRecord } from '../read/edit-record';
import { isElement, rootOf } from '../read/elements';
import { setStyleText } from './overrides';

/** An animation as it was before the change. */
interface Snapshot extends TargetedAnimation {
  /** The authored element that its target stands in the place of. */
  source: SVGElement;
  currentTime: CSSNumberish | null;
  startTime: CSSNumberish | null;
  playState: AnimationPlayState;
  /** The keyframes and the timing of a transition, which a browser may drop when it cancels it. */
  transition?: { property: string; keyframes: ComputedKeyframe[]; timing: EffectTiming };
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
  const transition = isTransition(animation)
    ? {
        property: animation.transitionProperty,
        keyframes: effect.getKeyframes(),
        timing: effect.getTiming(),
      }
    : undefined;
  return {
    ...targeted,
    source: authoredElementOf(targeted.target),
    currentTime,
    startTime,
    playState,
    transition,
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

/** Plays a script's animation on a helper path too, and ends it with the first. */
function mirrorOn(helper: Element, before: Snapshot): void {
  const effect = new KeyframeEffect(before.effect);
  effect.target = helper;
  const copy = new Animation(effect, before.animation.timeline);
  copy.play();
  continueFrom(copy, before);
  before.animation.addEventListener('cancel', () => copy.cancel());
  before.animation.addEventListener('finish', () => copy.finish());
}

/** Has the browser start a transition again, from its first value, and sets it to where it was. */
function restartTransition(element: SVGElement, before: Snapshot): void {
  const { property = '', keyframes = [], timing } = before.transition ?? {};
  const key = property.startsWith('--')
    ? property
    : property.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const text = element.getAttribute('style');
  element.style.setProperty('transition', 'none', 'important');
  element.style.setProperty(property, `${keyframes[0]?.[key]}`, 'important');
  animationsIn(element);
  element.style.cssText = '';
  setStyleText(element, text);
  for (const { animation, effect, target } of animationsIn(element)) {
    if (
      !isTransition(animation) ||
      animation.transitionProperty !== property ||
      target !== element
    ) {
      continue;
    }
    effect.updateTiming({ duration: Number(timing?.duration), delay: timing?.delay });
    continueFrom(animation, before);
    silence(element, ['transitionrun', 'transitionstart']);
  }
}

/** Keeps the page from hearing again what it has heard from the animation that this one continues. */
function silence(target: Element, types: string[]): void {
  const stop = (event: Event): void => {
    if (event.target === target) {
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
      silence(target, ['animationstart', ...(hasEnded ? ['animationend'] : [])]);
    }
  } else if (isAdded(target) && !findRecord(target)?.helperOf) {
    // A browser does not tell of the animations in what a `<use>` draws. Most began with the page.
    if (animation.playState === 'running') animation.startTime = 0;
    silence(target, ['animationstart', 'animationend']);
  } else if (
    Number.isFinite(effect.getComputedTiming().endTime) &&
    animation.playState === 'running'
  ) {
    // It is not listed, so it has played to its end.
    animation.finish();
    silence(target, ['animationstart', 'animationend']);
  }
}

/** Moves a script's animation, or what is left of a transition, to the elements that draw its target now. */
function moveOver(before: Snapshot, wasDrawn: Set<Element>): void {
  const { animation, effect, target, transition } = before;
  if (isCssAnimation(animation) || findRecord(target)?.helperOf) return;
  const element = liveElementOf(before.source);
  if (!element.isConnected) return;
  if (!transition) {
    if (element !== target) effect.target = element;
  } else if (element !== target || animation.playState === 'idle') {
    animation.cancel();
    restartTransition(element, before);
  }
  for (const helper of helperPathsOf(element).filter((each) => !wasDrawn.has(each))) {
    if (transition) restartTransition(helper, before);
    else mirrorOn(helper, before);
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
