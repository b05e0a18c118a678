import { SVG_NAMESPACE } from '../dom/read/elements';
import { isGecko, isWebKit } from '../dom/read/engine';
import type { Cell } from './letters';
import type { TextRun } from './runs';

/** At this many pixels to the em, the browser's rounding of positions does not show. */
const PRECISE_EM = 768;

/**
 * Chromium takes two fonts of one size on the screen for the same, whatever their optical sizes. So the
 * probe has a scale that a page is not likely to have.
 */
const MAGNIFICATION = 9.73;

/** Has letters of several widths, and so tells the size of a font. */
const SAMPLE = 'Hamburg';

/** Where the browser draws a letter on a plain line, in ems. */
interface ProbedLetter extends Cell {
  /** Whether it is the first of a cluster. */
  startsCluster: boolean;
}

export interface ProbedLine {
  letters: ProbedLetter[];
  /** In ems. */
  width: number;
}

function setStyle({ style }: ElementCSSInlineStyle, declarations: Record<string, string>): void {
  style.cssText = '';
  for (const [name, value] of Object.entries({ all: 'initial', ...declarations })) {
    style.setProperty(name, value, 'important');
  }
}

/** Where each letter starts and ends, in a text that holds just these letters. */
function endsOf(text: SVGTextElement, letters: Cell[]): [start: DOMPoint, end: DOMPoint][] {
  const last = text.getNumberOfChars() - 1;
  let index = 0;
  return letters.map((letter) => {
    const first = Math.min(index, last);
    index += letter.text.length;
    return [
      text.getStartPositionOfChar(first),
      text.getEndPositionOfChar(Math.max(index - 1, first)),
    ];
  });
}

/** A hidden text in the page. It shows how the browser shapes a run when nothing moves its letters. */
export class TextProbe {
  readonly #svg: SVGSVGElement;
  readonly #text: SVGTextElement;
  readonly #roundsLines: boolean;
  readonly isGecko: boolean;

  /** Adds an element to the document, until `dispose`. */
  constructor(page: Document) {
    this.isGecko = isGecko(page);
    this.#roundsLines = !this.isGecko && !isWebKit(page);
    this.#svg = page.createElementNS(SVG_NAMESPACE, 'svg');
    this.#text = this.#svg.appendChild(page.createElementNS(SVG_NAMESPACE, 'text'));
    setStyle(this.#svg, { position: 'fixed', width: '1px', height: '1px', opacity: '0' });
    page.documentElement.append(this.#svg);
  }

  dispose(): void {
    this.#svg.remove();
  }

  #set(text: string, declarations: Record<string, string>): SVGTextElement {
    setStyle(this.#text, { 'white-space': 'pre', ...declarations });
    this.#text.textContent = text;
    return this.#text;
  }

  /** By how much a value of `font-size-adjust` scales a font. */
  adjustment(font: Record<string, string>, adjust: string): number {
    const [adjusted, plain] = [adjust, 'none'].map((value) =>
      this.#set(SAMPLE, {
        ...font,
        'font-size': `${PRECISE_EM}px`,
        'font-size-adjust': value,
        'font-optical-sizing': 'none',
        'text-rendering': 'geometricPrecision',
      }).getComputedTextLength(),
    );
    return adjusted / plain || 1;
  }

  /** Whether the browser tells where right-to-left letters are. WebKit counts them from the left. */
  placesRightToLeft(): boolean {
    this.#text.removeAttribute('dy');
    const text = this.#set('\u05d0\u05d1', {});
    return text.getExtentOfChar(0).x >= text.getExtentOfChar(1).x;
  }

  /** Lays out a run. There is no result if the browser counts its characters otherwise. */
  layOut({ style, rtl, letters, text: characters }: TextRun): ProbedLine | undefined {
    const em = style.opticalSize;
    // Firefox would choose another optical size for a scaled or precise text.
    const precision = { 'text-rendering': 'geometricPrecision', scale: `${MAGNIFICATION}` };
    this.#text.setAttribute('lang', style.lang);
    // The browser moves whole clusters, so each one gets a line of its own.
    this.#text.setAttribute('dy', '1 '.repeat(characters.length));
    const text = this.#set(characters, {
      ...style.font,
      ...(!this.isGecko && precision),
      'font-size': `${em}px`,
      // In Chromium, `all` resets the language too.
      '-webkit-locale': style.lang ? JSON.stringify(style.lang) : 'auto',
      direction: rtl ? 'rtl' : 'ltr',
      'unicode-bidi': 'bidi-override',
    });
    if (text.getNumberOfChars() !== characters.length) return undefined;

    const onLines = endsOf(text, letters);
    // Chromium rounds the width of each such line up, and the errors would add up.
    if (this.#roundsLines) text.removeAttribute('dy');
    const ends = this.#roundsLines ? endsOf(text, letters) : onLines;

    let line = NaN;
    const probed = letters.map((letter, i): ProbedLetter => {
      const { length } = letter.text;
      const startsCluster = length > 0 && !(Math.abs(onLines[i][0].y - line) < 0.5);
      if (length) line = onLines[i][1].y;
      const [start, end] = ends[i];
      const [left, right] = rtl ? [end.x, start.x] : [start.x, end.x];
      const width = length && (right - left) / em;
      return { ...letter, origin: [left / em, 0], width, angle: 0, startsCluster };
    });
    return { letters: probed, width: text.getComputedTextLength() / em };
  }
}
