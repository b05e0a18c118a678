import { computedProperties, computedProperty, SVG_NAMESPACE } from '../dom/read/elements';
import type { PathData } from '../path-data/path-data';
import type { Faces } from './faces';
import { EM, fontOf, Tracer } from './tracer';

/** How one element's letters are set. */
export interface FontStyle {
  font: Record<string, string>;
  /** As it is drawn, after `font-size-adjust`. */
  size: number;
  tracer: Tracer;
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
  readonly #styles = new Map<Element, FontStyle>();

  constructor(faces?: Faces) {
    this.#faces = faces;
  }

  styleOf(owner: Element): FontStyle {
    let style = this.#styles.get(owner);
    if (!style) {
      style = this.#read(owner);
      this.#styles.set(owner, style);
    }
    return style;
  }

  #read(owner: Element): FontStyle {
    const font = fontOf(owner);
    const key = JSON.stringify(font);
    const tracer = this.#tracers.get(key) ?? new Tracer(owner, font);
    this.#tracers.set(key, tracer);
    const size = parseFloat(computedProperty(owner, 'font-size'));

    const probe = owner.ownerDocument.createElementNS(SVG_NAMESPACE, 'text');
    const restyle = (style: Record<string, string>): void => {
      for (const name in style) probe.style.setProperty(name, style[name], 'important');
    };
    // At this size no rounding, such as that of faked small capitals, parts the page from the canvas.
    restyle({
      all: 'initial',
      ...font,
      ...computedProperties(owner, ['font-size-adjust']),
      'font-size': `${EM}px`,
      'text-rendering': 'geometricPrecision',
    });
    const text = owner.closest('text');
    probe.textContent = SAMPLE;
    // A switch lays out only one of its children.
    (text?.closest('switch') ?? text)?.after(probe);
    try {
      const width = probe.getComputedTextLength();
      restyle({ 'font-size-adjust': 'none' });
      const plainWidth = probe.getComputedTextLength();
      // Not every browser lets a canvas have features and axes.
      const special = Object.entries(font).some(
        ([name, value]) => /varia|feature/.test(name) && !/^(normal|none|no-\S+)$/.test(value),
      );
      const agrees = !special || Math.abs(plainWidth / EM / tracer.measure(SAMPLE)[0] - 1) < 0.003;
      probe.textContent = '\u05d0\u05d1';
      const bidi = probe.getExtentOfChar(0).x >= probe.getExtentOfChar(1).x;
      const traceable = agrees && tracer.readable;
      return { font, size: size * (width / plainWidth || 1), tracer, bidi, traceable };
    } finally {
      probe.remove();
    }
  }

  /** The outline of a cluster in ems: the font file's if there is one, else traced, if that can be. */
  outline(
    { font, tracer, traceable }: FontStyle,
    text: string,
    rtl: boolean,
  ): PathData | undefined {
    return (
      this.#faces?.outline(font, text, rtl) ?? (traceable ? tracer.outline(text, rtl) : undefined)
    );
  }

  dispose(): void {
    for (const tracer of this.#tracers.values()) tracer.dispose();
  }
}
