import { clamp } from '../../curve/vector';
import { isGecko } from '../../dom/read/engine';
import { familiesOf, familyOf, type FontStyle } from '../font-style';
import { fontFeaturesOf, parseSettings, writeSettings } from '../opentype-settings';
import { RIGHT_TO_LEFT } from '../scripts';

const STRETCH_KEYWORDS = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  normal: 100,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
};

/** Browsers refuse a much wider canvas. */
export const MAX_CANVAS_WIDTH = 16_000;

/** Too little to see, but it turns ligatures off. */
const TINY_SPACING = 1e-7;

/** Browsers fit upright text to the pixels, which moves its strokes. Text that leans this much is left alone. */
const SLANT = 0.002;

const [LEFT_TO_RIGHT_OVERRIDE, RIGHT_TO_LEFT_OVERRIDE] = ['\u202d', '\u202e'];

/** A canvas draws text with what its element gets from the page, unless the element says otherwise. */
const HIDDEN_AND_PLAIN = {
  display: 'block',
  position: 'fixed',
  width: '0',
  height: '0',
  visibility: 'hidden',
  'letter-spacing': 'normal',
  'word-spacing': 'normal',
  'font-size-adjust': 'none',
  'writing-mode': 'horizontal-tb',
};

/** A part of the plane, in ems. */
export interface Region {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The keyword that makes the browser choose the same face as the percentage does. */
function stretchKeywordFor(percent: number): string {
  const keywords = Object.entries(STRETCH_KEYWORDS);
  const ordered = percent < 100 ? keywords.reverse() : keywords;
  const found = ordered.find(([, each]) => (percent < 100 ? each <= percent : each >= percent));
  return (found ?? ordered[ordered.length - 1])[0];
}

/** A style as the `font` of a canvas, up to the family. */
export function fontShorthandOf({ font, opticalSize }: FontStyle): string {
  const caps = font['font-variant-caps'] === 'small-caps' ? 'small-caps' : '';
  const stretch = stretchKeywordFor(parseFloat(font['font-stretch']) || 100);
  return `${font['font-style']} ${caps} ${font['font-weight']} ${stretch} ${opticalSize}px`;
}

/** The axes that a canvas does not set by itself. Its `font` has no words for most widths. */
export function extraVariationsOf(page: Document, { font }: FontStyle): Record<string, number> {
  const variations = parseSettings(font['font-variation-settings']);
  const percent = parseFloat(font['font-stretch']) || 100;
  if (Object.values(STRETCH_KEYWORDS).includes(percent)) return variations;
  const [family] = familiesOf(font['font-family']);
  const face = [...page.fonts].find((each) => familyOf(each) === family);
  const [min = 0, max = min || Infinity] = face?.stretch.match(/[\d.]+/g)?.map(Number) ?? [];
  return { wdth: clamp(percent, min, max), ...variations };
}

/** Keeps a canvas from ordering a run's letters anew, and makes it mirror brackets. */
function inOneDirection(text: string, rtl: boolean): string {
  const hasRightToLeft = RIGHT_TO_LEFT.test(text);
  if (!rtl) return hasRightToLeft ? LEFT_TO_RIGHT_OVERRIDE + text : text;
  const isMixed = [...text].some((each) => /[\p{L}\p{N}]/u.test(each) && !RIGHT_TO_LEFT.test(each));
  return isMixed || !hasRightToLeft ? RIGHT_TO_LEFT_OVERRIDE + text : text;
}

/** A hidden canvas that draws text in one style, with a fixed space between its clusters. Lengths are in ems. */
export class TextCanvas {
  readonly page: Document;
  readonly style: FontStyle;
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #family: string;
  readonly #spacing: number;

  /** Adds a canvas to the document, until `dispose`. `family` stands in for the style's `font-family`. */
  constructor(page: Document, style: FontStyle, family: string, spacing: number) {
    const features = fontFeaturesOf(style.font);
    this.page = page;
    this.style = style;
    this.#family = family;
    this.#spacing = spacing || (isGecko(page) && features.liga === 0 ? TINY_SPACING : 0);
    this.#canvas = page.createElementNS(
      'http://www.w3.org/1999/xhtml',
      'canvas',
    ) as HTMLCanvasElement;
    // Spacing turns ligatures off, unless they are asked for.
    const kept: Record<string, number> = spacing ? { liga: 1, clig: 1, calt: 1, ...features } : {};
    const settings = {
      ...HIDDEN_AND_PLAIN,
      ...style.font,
      'font-feature-settings': writeSettings({
        ...kept,
        ...parseSettings(style.font['font-feature-settings']),
      }),
      'font-variation-settings': writeSettings(extraVariationsOf(page, style)),
    };
    for (const [name, value] of Object.entries(settings)) {
      this.#canvas.style.setProperty(name, value, 'important');
    }
    this.#canvas.lang = style.lang;
    page.documentElement.append(this.#canvas);
    this.#context = this.#canvas.getContext('2d', { willReadFrequently: true });
    this.#setFont();
  }

  dispose(): void {
    this.#canvas.remove();
  }

  get context(): CanvasRenderingContext2D {
    if (!this.#context) {
      throw new Error(
        'Warp: this browser provides no canvas, so text cannot be traced. Pass font files in the `fonts` option.',
      );
    }
    return this.#context;
  }

  #setFont(): void {
    const { font, opticalSize } = this.style;
    Object.assign(this.#context ?? {}, {
      font: `${fontShorthandOf(this.style)} ${this.#family}`,
      fontVariantCaps: font['font-variant-caps'],
      fontKerning: fontFeaturesOf(font).kern === 0 ? 'none' : font['font-kerning'],
      textRendering: 'geometricPrecision',
      textAlign: 'left',
      letterSpacing: `${this.#spacing * opticalSize}px`,
    });
  }

  /** Whether what is drawn can be read back. Browsers that guard against fingerprinting say no, or lie. */
  isReadable(): boolean {
    try {
      const square = { left: 0, top: 0, right: 1, bottom: 1 };
      const { data } = this.render(square, 8, () => this.context.fillRect(0, 0, 1, 0.5));
      return data.every((value, i) => Math.abs(value - (i % 4 === 3 && i < 128 ? 255 : 0)) < 8);
    } catch {
      return false;
    }
  }

  /** The width of a text, the font's ascent, and about where the ink is, from the left end of the baseline. */
  measure(text: string, rtl: boolean): { width: number; ascent: number; ink: Region } {
    this.context.direction = rtl ? 'rtl' : 'ltr';
    const metrics = this.context.measureText(inOneDirection(text, rtl));
    const em = this.style.opticalSize;
    return {
      width: metrics.width / em,
      ascent: metrics.fontBoundingBoxAscent / em,
      ink: {
        left: -metrics.actualBoundingBoxLeft / em,
        top: -metrics.actualBoundingBoxAscent / em,
        right: metrics.actualBoundingBoxRight / em,
        bottom: metrics.actualBoundingBoxDescent / em,
      },
    };
  }

  /** Draws a text with the left end of its baseline at `x`. Call it from within `render`. */
  fillText(text: string, rtl: boolean, x: number): void {
    const { context } = this;
    context.save();
    context.direction = rtl ? 'rtl' : 'ltr';
    context.translate(x, 0);
    // The font keeps its size, since its design may depend on that.
    context.scale(1 / this.style.opticalSize, 1 / this.style.opticalSize);
    context.fillText(inOneDirection(text, rtl), 0, 0);
    context.restore();
  }

  /** The pixels of a region after `draw`, at `em` pixels to the em. If `isUnhinted`, strokes are not fitted to the pixels. */
  render(
    { left, top, right, bottom }: Region,
    em: number,
    draw: () => void,
    isUnhinted = false,
  ): ImageData {
    const [canvas, context] = [this.#canvas, this.context];
    const [width, height] = [right - left, bottom - top].map((side) =>
      Math.max(Math.ceil(side * em), 1),
    );
    // A new size resets the font, but reading from a large canvas is slower still.
    const isTooLarge = canvas.width * canvas.height > 4 * width * height;
    if (width > canvas.width || height > canvas.height || isTooLarge) {
      Object.assign(canvas, { width, height });
      this.#setFont();
    } else {
      context.clearRect(0, 0, width, height);
    }
    context.save();
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.setTransform(em, 0, isUnhinted ? em * SLANT : 0, em, -left * em, -top * em);
    draw();
    context.restore();
    return context.getImageData(0, 0, width, height);
  }
}
