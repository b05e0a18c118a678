import { authoredElementOf, authoredParent, isAdded, liveElementOf } from './authored';
import { isSvgElement } from './elements';
import { hrefOf, type IdResolver } from './references';

export const SMIL_SELECTOR = 'set, animate, animateTransform, animateMotion, animateColor';

/** The keys of a keyframe that are no properties. */
const KEYFRAME_KEYS = ['offset', 'computedOffset', 'easing', 'composite'];

/** An animation of the Web Animations API, of CSS or of a CSS transition, with what it animates. */
export interface TargetedAnimation {
  animation: Animation;
  effect: KeyframeEffect;
  target: SVGElement;
}

export function isKeyframeEffect(effect: AnimationEffect | null): effect is KeyframeEffect {
  return effect !== null && 'getKeyframes' in effect;
}

/** The animations that act on an element or inside it. Asking brings the styles up to date. */
export function animationsIn(root: Element): TargetedAnimation[] {
  return (root.getAnimations?.({ subtree: true }) ?? []).flatMap((animation) => {
    const { effect } = animation;
    if (!isKeyframeEffect(effect) || !isSvgElement(effect.target)) return [];
    return { animation, effect, target: effect.target };
  });
}

/** The CSS names of the properties that an effect animates. */
export function propertiesOf(effect: KeyframeEffect): string[] {
  const keys = new Set(effect.getKeyframes().flatMap(Object.keys));
  return [...keys]
    .filter((key) => !KEYFRAME_KEYS.includes(key))
    .map((key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
}

/** The attribute that a SMIL element animates. */
export function smilAttributeOf(element: Element): string {
  return element.localName === 'animateMotion'
    ? 'transform'
    : (element.getAttribute('attributeName') ?? '');
}

/** What is animated in the drawings of a target, by authored element. */
export class AnimationIndex {
  readonly #smil = new Map<Element, SVGElement[]>();
  readonly #properties = new Map<Element, Map<string, Animation | undefined>>();
  readonly #svgs = new Set<SVGElement>();
  readonly #ids: IdResolver;

  constructor(ids: IdResolver) {
    this.#ids = ids;
  }

  get isEmpty(): boolean {
    return !this.#properties.size;
  }

  /** Reads the animations of an outermost SVG, unless it has done so. */
  add(svg: SVGElement): void {
    if (this.#svgs.has(svg)) return;
    this.#svgs.add(svg);
    const live = liveElementOf(svg);
    for (const { animation, effect, target } of animationsIn(live)) {
      for (const name of propertiesOf(effect)) {
        this.#note(authoredElementOf(target), name, animation);
      }
    }
    for (const element of live.querySelectorAll<SVGElement>(SMIL_SELECTOR)) {
      if (isAdded(element)) continue;
      const url = hrefOf(element);
      const target = url ? this.#ids.resolve(element, url) : authoredParent(element);
      if (!target) continue;
      this.#smil.set(target, [...this.smilOf(target), element]);
      this.#note(target, smilAttributeOf(element), undefined);
    }
  }

  /** The SMIL elements that animate an element, as its children or by `href`. */
  smilOf(source: Element): SVGElement[] {
    return this.#smil.get(source) ?? [];
  }

  /** The properties and attributes of an element that are animated. */
  namesOf(source: Element): string[] {
    return [...(this.#properties.get(source)?.keys() ?? [])];
  }

  /** `'filling'` if the animation of a property has ended and holds its last value. */
  stateOf(source: Element, name: string): 'running' | 'filling' | undefined {
    const properties = this.#properties.get(source);
    if (!properties?.has(name)) return undefined;
    return properties.get(name)?.playState === 'finished' ? 'filling' : 'running';
  }

  /** The animations that have yet to end, of any of some properties. */
  running(names: readonly string[]): Animation[] {
    return [...this.#properties.values()]
      .flatMap((properties) => names.flatMap((name) => properties.get(name) ?? []))
      .filter(({ playState }) => playState !== 'finished');
  }

  #note(source: Element, name: string, animation: Animation | undefined): void {
    const properties = this.#properties.get(source) ?? new Map<string, Animation | undefined>();
    this.#properties.set(source, properties);
    if (this.stateOf(source, name) !== 'running') properties.set(name, animation);
  }
}
