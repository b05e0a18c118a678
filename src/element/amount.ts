import { runningAnimationsAround } from '../dom/live/watch-page';
import { REDUCED_MOTION } from '../dom/player';
import { isKeyframeEffect } from '../dom/read/animations';
import { browserStyleOf } from '../dom/read/elements';

const AMOUNT_PROPERTY = '--warp-amount';

/** Makes `--warp-amount` a number, so that transitions and keyframes pass through the values between. */
export function registerAmount(): void {
  try {
    CSS.registerProperty({
      name: AMOUNT_PROPERTY,
      syntax: '<number>',
      inherits: true,
      initialValue: '1',
    });
  } catch {
    // The page has registered it already.
  }
}

function toAmount(text: unknown): number {
  const amount = parseFloat(`${text}`);
  return Number.isFinite(amount) ? amount : 1;
}

/**
 * The amount to draw. For a user who prefers reduced motion, a transition jumps to its end, and other
 * animations hold the amount that is `shown`.
 */
export function readAmount(host: Element, shown: number | undefined): number {
  const amount = toAmount(browserStyleOf(host).getPropertyValue(AMOUNT_PROPERTY));
  if (amount === shown || !prefersReducedMotion(host)) return amount;
  for (const animation of runningAnimationsAround(host)) {
    const { effect } = animation;
    const keyframes = isKeyframeEffect(effect) ? effect.getKeyframes() : [];
    if (Reflect.get(animation, 'transitionProperty') === AMOUNT_PROPERTY) {
      return toAmount(keyframes.at(-1)?.[AMOUNT_PROPERTY] ?? amount);
    }
    // Chromium lists no custom property in the keyframes of a CSS animation, so any such animation counts.
    const mayDrive =
      'animationName' in animation || keyframes.some((frame) => AMOUNT_PROPERTY in frame);
    if (mayDrive && shown !== undefined) return shown;
  }
  return amount;
}

function prefersReducedMotion({ ownerDocument }: Element): boolean {
  return ownerDocument.defaultView?.matchMedia(REDUCED_MOTION).matches ?? false;
}
