// The page's own elements play their animations, unseen. Their copies take the values frame by frame,
// so that what moves is bent where it is.

import { IDENTITY, invert, type Matrix, multiply } from '../../curve/matrix';
import { runsOnClock } from '../../dom/live/watch-page';
import {
  isKeyframeEffect,
  propertiesOf,
  SMIL_SELECTOR,
  smilAttributeOf,
} from '../../dom/read/animations';
import { screenMatrixOf } from '../../dom/read/drawn-transform';
import { matrixText } from '../../dom/read/transform-list';
import { round } from '../../path-data/rounding';

/** What is animated in the content of a host at one moment. */
export interface AnimatedContent {
  /** The properties and attributes that animations set, on each element. */
  names: Map<Element, Set<string>>;
  /** Those of them that SMIL sets. */
  smilNames: Map<Element, string[]>;
  /** The elements whose animations have not ended. */
  moving: Set<Element>;
  /** Whether one of them goes on by itself, and not by scrolling. */
  needsFrames: boolean;
}

export function nothingAnimated(): AnimatedContent {
  return { names: new Map(), smilNames: new Map(), moving: new Set(), needsFrames: false };
}

function isSmilActive(animation: SVGAnimationElement): boolean {
  try {
    const played = animation.getCurrentTime() - animation.getStartTime();
    const repeats = animation.getAttribute('repeatCount') ?? '1';
    const isEndless = repeats === 'indefinite' || animation.hasAttribute('repeatDur');
    const duration = animation.getSimpleDuration() * (isEndless ? Infinity : Number(repeats));
    return played >= 0 && played <= duration && !animation.ownerSVGElement?.animationsPaused();
  } catch {
    // It has not begun, or it has no duration. An event tells when it changes something.
    return false;
  }
}

export function readAnimatedContent(scopes: Element[]): AnimatedContent {
  const content = nothingAnimated();
  const note = (target: Element, names: string[], isMoving: boolean): void => {
    content.names.set(target, new Set([...(content.names.get(target) ?? []), ...names]));
    if (isMoving) content.moving.add(target);
  };
  for (const scope of scopes) {
    for (const animation of scope.getAnimations({ subtree: true })) {
      const { effect } = animation;
      if (!isKeyframeEffect(effect) || !effect.target || effect.pseudoElement) continue;
      const isRunning = animation.playState === 'running';
      // A script may set the time of one that is paused.
      note(effect.target, propertiesOf(effect), animation.playState !== 'finished');
      content.needsFrames ||= isRunning && runsOnClock(animation, scope.ownerDocument);
    }
    for (const animation of scope.querySelectorAll<SVGAnimationElement>(SMIL_SELECTOR)) {
      if (!animation.targetElement) continue;
      const isActive = isSmilActive(animation);
      const [target, name] = [animation.targetElement, smilAttributeOf(animation)];
      note(target, [name], isActive);
      content.smilNames.set(target, [...(content.smilNames.get(target) ?? []), name]);
      content.needsFrames ||= isActive;
    }
  }
  return content;
}

function matrixOfList(list: SVGTransformList): Matrix {
  const matrices = Array.from(list, ({ matrix: { a, b, c, d, e, f } }) => [a, b, c, d, e, f]);
  return multiply(IDENTITY, ...matrices);
}

/** The transform that an element is drawn with, if SMIL moves it. No computed style tells that. */
export function smilTransformOf(element: Element): string | undefined {
  const [outer, inner] = [element.parentElement, element].map(
    (each) => each && screenMatrixOf(each),
  );
  const matrix = outer && inner && multiply(invert(outer), inner);
  // The window's place must not show in the last digits.
  return matrix?.every(Number.isFinite)
    ? `matrix(${matrix.map((entry) => round(entry, 4))})`
    : undefined;
}

/** The value that SMIL gives an attribute which is no CSS property, if the browser tells it. */
export function animatedAttributeOf(element: Element, name: string): string | undefined {
  const read = (key: string): unknown => Object(Reflect.get(element, key)).animVal;
  if (name === 'points') {
    const points: Iterable<DOMPoint> = Reflect.get(element, 'animatedPoints') ?? [];
    return Array.from(points, ({ x, y }) => `${x},${y}`).join(' ');
  }
  // Some attributes, such as `stdDeviation`, are two numbers.
  if (read(`${name}X`) !== undefined) return `${read(`${name}X`)} ${read(`${name}Y`)}`;
  const value = read(name);
  // A number may stand for a keyword, whose name is not told.
  const isKeyword = /^[a-z]/i.test(element.getAttribute(name) ?? '');
  if (typeof value === 'string' || (typeof value === 'number' && !isKeyword)) return `${value}`;
  const object = Object(value);
  if ('valueAsString' in object) return object.valueAsString;
  if ('consolidate' in object) return matrixText(matrixOfList(object));
  if ('width' in object) return `${object.x} ${object.y} ${object.width} ${object.height}`;
  if ('numberOfItems' in object) {
    return Array.from<SVGNumber, number>(object, (each) => each.value).join(' ');
  }
  return undefined;
}
