// Colours in OKLab, with the matrices of CSS Color 4, section 9, after Björn Ottosson (2020).

import { clamp } from '../../curve/vector';
import { createSvgElement } from '../../dom/write/elements';

/** Lightness, a, b, and alpha from 0 to 1. */
export type Color = [lightness: number, a: number, b: number, alpha: number];

export const TRANSPARENT: Color = [0, 0, 0, 0];

const LINEAR_TO_LMS = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const LMS_TO_LAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];
const LAB_TO_LMS = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const LMS_TO_LINEAR = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

function transform(rows: number[][], [x, y, z]: number[]): number[] {
  return rows.map((row) => row[0] * x + row[1] * y + row[2] * z);
}

/** From red, green and blue between 0 and 1. */
export function colorFromRgb(rgb: number[], alpha: number): Color {
  const linear = rgb.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  const [lightness, a, b] = transform(LMS_TO_LAB, transform(LINEAR_TO_LMS, linear).map(Math.cbrt));
  return [lightness, a, b, alpha];
}

export function rgbOf(color: Color): number[] {
  const lms = transform(LAB_TO_LMS, color).map((c) => c ** 3);
  return transform(LMS_TO_LINEAR, lms).map((c) =>
    clamp(c <= 0.0031308 ? 12.92 * c : 1.055 * c ** (1 / 2.4) - 0.055),
  );
}

/** The colour without its alpha, as `#rrggbb`. */
export function formatColor(color: Color): string {
  return `#${rgbOf(color)
    .map((c) =>
      Math.round(255 * c)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export function withOpacity([lightness, a, b, alpha]: Color, opacity: number): Color {
  return [lightness, a, b, alpha * opacity];
}

/** Mixes as CSS does: a colour counts as much as it is opaque, so that a fade passes no grey. */
export function mixColors(from: Color, to: Color, t: number): Color {
  const alpha = mix(from[3], to[3], t);
  const share = alpha ? (t * to[3]) / alpha : t;
  return [
    mix(from[0], to[0], share),
    mix(from[1], to[1], share),
    mix(from[2], to[2], share),
    alpha,
  ];
}

export function mix(from: number, to: number, t: number): number {
  return from + t * (to - from);
}

export function colorDistance(p: Color, q: Color): number {
  return Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2], (p[3] - q[3]) / 2);
}

/** Reads the forms that need no browser: hexadecimal, and `rgb()` or `oklab()` with plain numbers. */
function parseColor(text: string): Color | undefined {
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    const digits = text.length < 7 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
    const [r, g, b, alpha = 1] = (digits.match(/../g) ?? []).map(
      (pair) => parseInt(pair, 16) / 255,
    );
    return colorFromRgb([r, g, b], alpha);
  }
  const [, name, values] = /^(rgba?|oklab)\(([-\d.e\s,/]+)\)$/.exec(text) ?? [];
  const [x, y, z, alpha = 1] =
    values
      ?.trim()
      .split(/[\s,/]+/)
      .map(Number) ?? [];
  if (![x, y, z, alpha].every(Number.isFinite)) return undefined;
  return name === 'oklab'
    ? [x, y, z, alpha]
    : colorFromRgb(
        [x, y, z].map((c) => clamp(c / 255)),
        clamp(alpha),
      );
}

/** Reads CSS colours. The document of `near` is asked for names, and for other colour spaces. */
export class ColorReader {
  readonly #near: Element;
  readonly #known = new Map<string, Color | undefined>([['black', [0, 0, 0, 1]]]);

  constructor(near: Element) {
    this.#near = near;
  }

  read(text: string): Color | undefined {
    if (!this.#known.has(text)) this.#known.set(text, parseColor(text) ?? this.#askDocument(text));
    return this.#known.get(text);
  }

  #askDocument(text: string): Color | undefined {
    const { defaultView, documentElement } = this.#near.ownerDocument;
    if (!defaultView) return undefined;
    for (const form of [text, `color-mix(in oklab, ${text}, ${text})`]) {
      const probe = createSvgElement(this.#near, 'g');
      probe.style.setProperty('color', form, 'important');
      if (!probe.style.getPropertyValue('color')) return undefined;
      (this.#near.isConnected ? this.#near : documentElement).append(probe);
      const color = parseColor(defaultView.getComputedStyle(probe).color);
      probe.remove();
      if (color) return color;
    }
    return undefined;
  }
}
