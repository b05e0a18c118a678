import { applyMatrix } from '../curve/matrix';
import { computedProperty } from '../dom/read/elements';
import type { PathData } from '../path-data/path-data';
import { vectorize } from './vectorize';

/** Pixels to the em. One pixel is then well within the 1/500 em that the outlines should keep to. */
export const EM = 768;

/** Enough to tell whether two letters change each other. */
const SMALL_EM = 40;

/** Browsers refuse a much wider canvas. */
const MAX_CANVAS_WIDTH = 16_000;

/** These reach a canvas through its element, in the browsers that let them. */
const SETTINGS = [
  'font-feature-settings',
  'font-variation-settings',
  'font-variant-numeric',
  'font-variant-ligatures',
  'font-variant-caps',
  'font-variant-position',
  'font-variant-east-asian',
];

const STRETCHES = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
];
const STRETCH_PERCENTS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

/** All that decides the shapes of an element's letters, as CSS declarations. */
export function fontOf(element: Element): Record<string, string> {
  const names = ['font-style', 'font-weight', 'font-stretch', 'font-family', ...SETTINGS];
  return Object.fromEntries(names.map((name) => [name, computedProperty(element, name)]));
}

/** Gets the outlines of one font from the browser, by drawing them large. */
export class Tracer {
  /** Whether what is drawn can be read back. Browsers that guard against fingerprinting say no, or lie. */
  readonly readable: boolean;
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #font: Record<string, string>;

  readonly #outlines = new Map<string, PathData | undefined>();
  readonly #joins = new Map<string, boolean>();

  /** Adds a hidden canvas to the document, until `dispose`. */
  constructor(beside: Element, font: Record<string, string>) {
    const page = beside.ownerDocument;
    this.#font = font;
    this.#canvas = page.createElementNS(
      'http://www.w3.org/1999/xhtml',
      'canvas',
    ) as HTMLCanvasElement;
    this.#canvas.style.cssText = 'position:fixed;top:0;left:0;width:0;height:0;visibility:hidden';
    for (const name of SETTINGS) this.#canvas.style.setProperty(name, font[name]);
    this.#canvas.lang = beside.closest('[lang]')?.getAttribute('lang') ?? '';
    page.documentElement.append(this.#canvas);
    this.#context = this.#canvas.getContext('2d', { willReadFrequently: true });
    this.readable = this.#isReadable();
  }

  dispose(): void {
    this.#canvas.remove();
  }

  /** A blank canvas that is set to the font. */
  #prepare(em: number, rtl: boolean, width = 1, height = 1): CanvasRenderingContext2D {
    const context = this.#context;
    if (!context) throw new Error('Warp: this browser gives no canvas');
    const font = this.#font;
    const stretch =
      STRETCHES[
        STRETCH_PERCENTS.findIndex((percent) => percent >= parseFloat(font['font-stretch']))
      ] ?? 'normal';
    const caps = font['font-variant-caps'] === 'small-caps' ? 'small-caps' : '';
    Object.assign(this.#canvas, { width, height });
    context.font = `${font['font-style']} ${caps} ${font['font-weight']} ${stretch} ${em}px ${font['font-family']}`;
    context.direction = rtl ? 'rtl' : 'ltr';
    context.textAlign = 'left';
    context.textRendering = 'geometricPrecision';
    return context;
  }

  #isReadable(): boolean {
    try {
      const context = this.#prepare(1, false, 8, 8);
      context.fillRect(0, 0, 8, 4);
      return context
        .getImageData(0, 0, 8, 8)
        .data.every((value, i) => Math.abs(value - (i % 4 === 3 && i < 128 ? 255 : 0)) < 8);
    } catch {
      return false;
    }
  }

  /** The width of a text, and the font's ascent, in ems. */
  measure(text: string, rtl = false): [width: number, ascent: number] {
    const { width, fontBoundingBoxAscent } = this.#prepare(EM, rtl).measureText(text);
    return [width / EM, fontBoundingBoxAscent / EM];
  }

  /** Whether two neighbours look otherwise together than apart, as ligatures and joined letters do. */
  joins(first: string, second: string, rtl: boolean): boolean {
    const key = `${first} ${second}`;
    let joined = this.#joins.get(key);
    if (joined !== undefined) return joined;
    const [width, height] = [6 * SMALL_EM, 3 * SMALL_EM];
    const context = this.#prepare(SMALL_EM, rtl, width, 2 * height);
    const [left, right] = rtl ? [second, first] : [first, second];
    context.fillText(first + second, SMALL_EM, 2 * SMALL_EM);
    context.fillText(left, SMALL_EM, height + 2 * SMALL_EM);
    const kerned = context.measureText(first + second).width - context.measureText(right).width;
    context.fillText(right, SMALL_EM + kerned, height + 2 * SMALL_EM);
    const { data } = context.getImageData(0, 0, width, 2 * height);
    joined = false;
    for (let i = 3; i < data.length / 2; i += 4) {
      joined ||= Math.abs(data[i] - data[i + data.length / 2]) > 160;
    }
    this.#joins.set(key, joined);
    return joined;
  }

  /** The outline of a text in ems, from the left end of its baseline. Nothing, if it has colours of its own. */
  outline(text: string, rtl: boolean): PathData | undefined {
    const key = `${+rtl}${text}`;
    if (!this.#outlines.has(key)) this.#outlines.set(key, this.#trace(text, rtl));
    return this.#outlines.get(key);
  }

  #trace(text: string, rtl: boolean): PathData | undefined {
    const em = Math.min(EM, Math.floor(MAX_CANVAS_WIDTH / (this.measure(text)[0] + 2)));

    const metrics = this.#prepare(em, rtl).measureText(text);
    const margin = em / 16;
    const [x, y, right, below] = [
      metrics.actualBoundingBoxLeft,
      metrics.actualBoundingBoxAscent,
      metrics.actualBoundingBoxRight,
      metrics.actualBoundingBoxDescent,
    ].map((reach) => Math.ceil(reach + margin));
    const [width, height] = [Math.max(x + right, 3), Math.max(y + below, 3)];
    const context = this.#prepare(em, rtl, width, height);
    // Tracing needs an empty border, whatever the font's metrics said.
    context.rect(1, 1, width - 2, height - 2);
    context.clip();
    context.fillText(text, x, y);
    const picture = context.getImageData(0, 0, width, height);
    const { data } = picture;
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] > 127 && (data[i] | data[i + 1] | data[i + 2]) > 15) return undefined;
    }

    const { verbs, xy } = vectorize(picture);
    return { verbs, xy: applyMatrix([1 / em, 0, 0, 1 / em, -x / em, -y / em], xy) };
  }
}
