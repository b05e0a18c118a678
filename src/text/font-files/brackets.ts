import type { ShapingSettings } from '../shaped';
import type { Shaper } from './harfbuzz';

const MIRRORED_PAIRS = ['()', '[]', '{}', '<>', '«»', '‹›'];

const PLAIN: ShapingSettings = { lang: '', features: {}, variations: {} };

/**
 * The brackets that a font has without their partners, as a subset of a font may. From right to left,
 * it would draw them the wrong way round, so they are left to the next font.
 */
export function loneBracketsOf(shaper: Shaper): string[] {
  const has = (bracket: string): boolean =>
    shaper.shape(bracket, { start: 0, end: 1, rtl: false }, PLAIN).every(({ id }) => id);
  return MIRRORED_PAIRS.flatMap((pair) => {
    const found = [...pair].filter(has);
    return found.length === 1 ? found : [];
  });
}

/** A `unicode-range` of all characters but some. */
export function unicodeRangeWithout(characters: string[]): string {
  const gaps = [
    -1,
    ...characters.map((each) => each.charCodeAt(0)).sort((a, b) => a - b),
    0x110000,
  ];
  return gaps
    .slice(1)
    .map((end, i) => [gaps[i] + 1, end - 1])
    .filter(([first, last]) => first <= last)
    .map((range) => `U+${range.map((code) => code.toString(16)).join('-')}`)
    .join();
}
