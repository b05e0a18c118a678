import { build, styleOf } from '../dom/prepare';
import type { PathData } from '../path/data';
import type { Faces } from './faces';
import { cellDrop } from './letters';
import { fontOf, Tracer } from './tracer';

/** How one element's letters are set. */
export interface Style {
  font: Record<string, string>;
  size: number;
  tracer: Tracer;
  /** The `cellDrop` of its letters on a plain baseline. */
  drop: number;
  /** Whether its letters can be traced, and come out as the page has them. */
  traceable: boolean;
  /** Whether the browser tells where right-to-left letters are. WebKit counts them from the left. */
  bidi: boolean;
}

/** Tells fonts apart by its width, whichever setting they differ in. */
const SAMPLE = 'Hamburg office 0123/41';

/** Knows the fonts of a document's texts, and the outlines of their letters. */
export class Typesetter {
  readonly #faces?: Faces;
  readonly #tracers = new Map<string, Tracer>();
  readonly #styles = new Map<Element, Style>();

  constructor(faces?: Faces) {
    this.#faces = faces;
  }

  styleOf(owner: Element): Style {
    let style = this.#styles.get(owner);
    if (!style) {
      style = this.#read(owner);
      this.#styles.set(owner, style);
    }
    return style;
  }

  #read(owner: Element): Style {
    const font = fontOf(owner);
    const key = JSON.stringify(font);
    const tracer = this.#tracers.get(key) ?? new Tracer(owner, font);
    this.#tracers.set(key, tracer);
    const size = parseFloat(styleOf(owner, 'font-size'));

    // A probe beside the text is at the same scale, so the browser rounds its metrics alike.
    const text = owner.closest('text');
    const probe = build(owner, 'text', {
      transform: text?.getAttribute('transform') ?? '',
    }) as SVGTextElement;
    const plain = {
      ...font,
      'font-size': `${size}px`,
      'text-rendering': styleOf(owner, 'text-rendering'),
    };
    probe.style.setProperty('all', 'initial', 'important');
    for (const [name, value] of Object.entries(plain)) {
      probe.style.setProperty(name, value, 'important');
    }
    probe.style.setProperty('transform', styleOf(text ?? owner, 'transform'), 'important');
    probe.textContent = SAMPLE;
    // A switch lays out only one of its children.
    (text?.closest('switch') ?? text)?.after(probe);
    try {
      const drop = cellDrop(probe, 0);
      // Not every browser lets a canvas have features and axes.
      const special = Object.entries(font).some(
        ([name, value]) => /varia|feature/.test(name) && value !== 'normal',
      );
      probe.style.setProperty('text-rendering', 'geometricPrecision', 'important');
      const agrees =
        !special ||
        Math.abs(probe.getComputedTextLength() / size / tracer.measure(SAMPLE)[0] - 1) < 0.003;
      probe.textContent = '\u05d0\u05d1';
      const bidi = probe.getExtentOfChar(0).x >= probe.getExtentOfChar(1).x;
      return { font, size, tracer, drop, bidi, traceable: agrees && tracer.readable };
    } finally {
      probe.remove();
    }
  }

  /** The outline of a cluster in ems: the font file's if there is one, else traced, if that can be. */
  outline({ font, tracer, traceable }: Style, text: string, rtl: boolean): PathData | undefined {
    return (
      this.#faces?.outline(font, text, rtl) ?? (traceable ? tracer.outline(text, rtl) : undefined)
    );
  }

  dispose(): void {
    for (const tracer of this.#tracers.values()) tracer.dispose();
  }
}
