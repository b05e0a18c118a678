import { clamp } from '../curve/vector';
import { computedProperties, computedProperty } from '../dom/read/elements';
import { isGecko } from '../dom/read/engine';
import { languageOf } from '../dom/read/language';
import { parseSettings, writeSettings } from './opentype-settings';

/** The properties that a canvas does not take in its `font`. */
const FONT_SETTINGS = [
  'font-feature-settings',
  'font-variation-settings',
  'font-variant-numeric',
  'font-variant-ligatures',
  'font-variant-caps',
  'font-variant-position',
  'font-variant-east-asian',
  'font-variant-alternates',
  'font-variant-emoji',
  'font-kerning',
  'font-optical-sizing',
  'font-synthesis',
  'font-language-override',
  'font-palette',
];

/** All that decides the shapes of an element's letters. */
export interface FontStyle {
  /** Equal styles have equal keys. */
  key: string;
  /** CSS declarations. The features that spacing turns off are among the feature settings. */
  font: Record<string, string>;
  lang: string;
  /** As it is drawn, after `font-size-adjust`. */
  size: number;
  /** The size that the browser chooses the letters' design for. */
  opticalSize: number;
}

/** Firefox lays SVG text out at its size on the screen, within these limits. */
const [MIN_LAYOUT_SIZE, MAX_LAYOUT_SIZE] = [8, 200];

/** No font changes its design above this size. */
const MAX_OPTICAL_SIZE = 500;

/** Firefox's canvas keeps this many bits of a font's size. */
const CANVAS_SIZE_BITS = 7;

/** The slant of `italic` and `oblique` when no angle is given, in degrees. */
const USUAL_SLANT = 14;

export function fontOf(element: Element): Record<string, string> {
  const names = ['font-style', 'font-weight', 'font-stretch', 'font-family', ...FONT_SETTINGS];
  return computedProperties(element, names);
}

/** The names in a `font-family`, in lower case. */
export function familiesOf(list: string): string[] {
  return [...list.matchAll(/"((?:[^"\\]|\\.)*)"|[^",\s][^,]*/g)].map(([name, quoted]) =>
    (quoted ?? name).replace(/\\(.)/g, '$1').trim().toLowerCase(),
  );
}

export function letterSpacingOf(element: Element): number {
  const spacing = computedProperty(element, 'letter-spacing');
  const unit = spacing.endsWith('%') ? parseFloat(computedProperty(element, 'font-size')) / 100 : 1;
  return unit * parseFloat(spacing) || 0;
}

/** How many pixels of the screen one of an element's units covers. */
export function screenScaleOf(element: SVGGraphicsElement): number {
  const { a, b, c, d } = element.getScreenCTM() ?? { a: 1, b: 0, c: 0, d: 1 };
  return Math.hypot(a, b, c, d) / Math.SQRT2 || 1;
}

/** The features that the browser turns off for letter spacing, or for speed. */
function disabledFeaturesOf(owner: Element): string[] {
  const isSpaced = letterSpacingOf(owner) !== 0;
  if (isGecko(owner.ownerDocument)) return isSpaced ? ['liga', 'clig'] : [];
  if (isSpaced) return ['liga', 'clig', 'calt', 'dlig', 'hlig'];
  const isHasty = /speed/i.test(computedProperty(owner, 'text-rendering'));
  return isHasty ? ['liga', 'clig', 'calt'] : [];
}

function opticalSizeOf(owner: Element, size: number): number {
  const text = owner.closest('text');
  if (!text || !isGecko(owner.ownerDocument)) return size;
  if (/geometric/i.test(computedProperty(text, 'text-rendering'))) return MAX_LAYOUT_SIZE;
  return clamp(size * screenScaleOf(text), MIN_LAYOUT_SIZE, MAX_LAYOUT_SIZE);
}

/** `adjustment` tells by how much `font-size-adjust` scales a font. */
export function fontStyleOf(
  owner: Element,
  adjustment: (font: Record<string, string>, adjust: string) => number,
): FontStyle {
  const font = fontOf(owner);
  font['font-feature-settings'] = writeSettings({
    ...Object.fromEntries(disabledFeaturesOf(owner).map((tag) => [tag, 0])),
    ...parseSettings(font['font-feature-settings']),
  });
  const adjust = computedProperty(owner, 'font-size-adjust') || 'none';
  const size =
    parseFloat(computedProperty(owner, 'font-size')) *
    (adjust === 'none' ? 1 : adjustment(font, adjust));
  return withOpticalSize({ font, lang: languageOf(owner), size }, opticalSizeOf(owner, size));
}

export function withOpticalSize(
  { font, lang, size }: Omit<FontStyle, 'key' | 'opticalSize'>,
  wanted: number,
): FontStyle {
  const limited = clamp(wanted, MIN_LAYOUT_SIZE, MAX_OPTICAL_SIZE);
  const step = 2 ** (Math.floor(Math.log2(limited)) + 1 - CANVAS_SIZE_BITS);
  const opticalSize = Math.round(limited / step) * step;
  return { key: JSON.stringify([font, lang, size, opticalSize]), font, lang, size, opticalSize };
}

/** A face's family, as `familiesOf` gives it. */
export function familyOf({ family }: { family: string }): string {
  return family.replace(/^"(.*)"$/, '$1').toLowerCase();
}

/** The axes that a style sets, but for the weight, which depends on the face. */
export function variationsOf({ font, opticalSize }: FontStyle): Record<string, number> {
  const [style, angle = USUAL_SLANT] = font['font-style'].split(' ');
  return {
    wdth: parseFloat(font['font-stretch']) || 100,
    ...(style !== 'normal' && { slnt: -parseFloat(`${angle}`) }),
    ...(font['font-optical-sizing'] !== 'none' && { opsz: opticalSize }),
    ...parseSettings(font['font-variation-settings']),
  };
}
