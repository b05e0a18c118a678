import { applyMatrix, type Matrix, multiply, translation } from '../curve/matrix';
import { computedProperty, computedStyle, subtree } from '../dom/read/elements';
import { isGecko, isWebKit } from '../dom/read/engine';
import type { Faces } from './font-files/faces';
import {
  familiesOf,
  type FontStyle,
  fontStyleOf,
  screenScaleOf,
  variationsOf,
  withOpticalSize,
} from './font-style';
import { cellMatrix, type Letter } from './letters';
import { isVisible, type MeasuredRun, measureRun } from './measured-run';
import { fontFeaturesOf } from './opentype-settings';
import { outlineRun } from './outline-run';
import { TextProbe } from './probe';
import type { Piece } from './reference-picture';
import { cutIntoRuns, type CutRule, cutRuleOf, isBetweenSpans } from './runs';
import type { Layer } from './shaped';
import { WIDE_SPACING } from './tracing/excerpts';
import { FontAliases } from './tracing/font-aliases';
import { TextCanvas } from './tracing/text-canvas';

/** Two widths agree exactly, or roughly, if they differ by less than this, in ems. */
const [EXACT_FIT, ROUGH_FIT] = [0.003, 0.01];

/** Hinting rounds a width, and the kerning in it, to whole pixels of the screen. */
const HINTING_PIXELS = 1.05;

/** A run is tried in no more optical sizes than this. */
const MAX_OPTICAL_SIZES = 12;

/** The outlines of some letters, and the matrix from their ems to the text's units. */
export interface PlacedPiece extends Piece {
  matrix: Matrix;
}

/** Why a text has no outlines. */
export type Refusal = 'layout' | 'canvas' | 'overlap';

/** For each cluster of a run, its layers in the font files, if these draw it as one and at its width. */
function fileLayersOf(run: MeasuredRun, faces: Faces | undefined): (Layer[] | undefined)[] {
  const { text, rtl, style } = run;
  const { font, lang } = style;
  const query = {
    families: familiesOf(font['font-family']),
    weight: Number(font['font-weight']),
    isUpright: font['font-style'] === 'normal',
  };
  const settings = { lang, features: fontFeaturesOf(font), variations: variationsOf(style) };
  const shaped = faces?.shape(text, rtl, query, settings) ?? [];
  return run.clusters.map(({ start, end, advance }) => {
    const parts = shaped.filter((part) => part.start < end && part.end > start);
    const layers: Layer[] = [];
    let x = 0;
    for (const part of parts) {
      if (part.isMissing || part.isPicture || part.start < start || part.end > end) {
        return undefined;
      }
      for (const layer of part.layers) {
        if (layer.fill && /^(?!normal$)./.test(font['font-palette'])) return undefined;
        layers.push({ ...layer, xy: applyMatrix(translation(x, 0), layer.xy) });
      }
      x += part.advance;
    }
    // Chromium reports a backward advance as none.
    const fits =
      Math.abs(Math.max(x, 0) - Math.max(advance, 0)) <
      ROUGH_FIT + HINTING_PIXELS / style.opticalSize;
    return parts.length && fits ? layers : undefined;
  });
}

/** Knows the fonts of a page's texts, and makes the outlines of their letters. */
export class Typesetter {
  readonly #page: Document;
  readonly #faces?: Faces;
  readonly #aliases: FontAliases;
  readonly #styles = new Map<Element, FontStyle>();
  readonly #canvases = new Map<string, TextCanvas>();
  #ownProbe?: TextProbe;
  #isReadable?: boolean;

  /** Adds hidden elements and fonts to the page as it works, until `dispose`. */
  constructor(page: Document, faces?: Faces) {
    this.#page = page;
    this.#faces = faces;
    this.#aliases = new FontAliases(page, faces?.sources ?? []);
  }

  get probe(): TextProbe {
    return (this.#ownProbe ??= new TextProbe(this.#page));
  }

  /** Loads what a canvas needs to draw some texts as the page does. */
  async loadAliases(texts: SVGTextElement[]): Promise<void> {
    if (!isGecko(this.#page)) return;
    const words = new Map<string, [FontStyle, string]>();
    for (const owner of texts.flatMap((text) => subtree(text)).filter(computedStyle)) {
      const style = this.styleOf(owner);
      const own = owner.textContent;
      const isTransformed = computedProperty(owner, 'text-transform') !== 'none';
      const cases = isTransformed ? [own, own.toUpperCase(), own.toLowerCase()] : [own];
      words.set(style.key, [style, [words.get(style.key)?.[1], ...cases].join(' ')]);
    }
    // The page may change while fonts load.
    this.#styles.clear();
    for (const [style, text] of words.values()) await this.#aliases.load(style, text);
  }

  styleOf(owner: Element): FontStyle {
    let style = this.#styles.get(owner);
    if (!style) {
      style = fontStyleOf(owner, (font, adjust) => this.probe.adjustment(font, adjust));
      this.#styles.set(owner, style);
    }
    return style;
  }

  #canvasFor(style: FontStyle, spacing = 0): TextCanvas {
    const key = JSON.stringify([spacing, style.font, style.lang, style.opticalSize]);
    let canvas = this.#canvases.get(key);
    if (!canvas) {
      canvas = new TextCanvas(this.#page, style, this.#aliases.familyFor(style), spacing);
      this.#canvases.set(key, canvas);
    }
    return canvas;
  }

  /** In ems. */
  ascentOf(style: FontStyle): number {
    return this.#canvasFor(style).measure('', false).ascent;
  }

  /** Whether a canvas draws a run as the page does, and lets it be read back. */
  #canTrace(run: MeasuredRun): boolean {
    const canvas = this.#canvasFor(run.style);
    this.#isReadable ??= canvas.isReadable();
    if (!this.#isReadable || this.#aliases.mayDiffer(run)) return false;
    const { width } = canvas.measure(run.text, run.rtl);
    return Math.abs(width - run.width) < ROUGH_FIT + run.width / 1000;
  }

  #measure(letters: Letter[], isCut: CutRule): (MeasuredRun | undefined)[] {
    return cutIntoRuns(letters, (owner) => this.styleOf(owner), isCut)
      .filter((run) => run.letters.some(({ isDrawn, text }) => isDrawn && /\S/.test(text)))
      .map((run) => measureRun(run, this.probe));
  }

  /**
   * Other readings of a run that does not fit the page. A style such as `baseline-shift` can end a run
   * at a span. And Chromium may reuse a font that has the same size on the screen, with its optical size.
   */
  *#alternativesTo(run: MeasuredRun, scale: number): Generator<(MeasuredRun | undefined)[]> {
    const { style, letters } = run;
    if (letters.some(({ owner }) => owner !== letters[0].owner)) {
      yield this.#measure(letters, isBetweenSpans);
    }
    const others = [...this.#styles.values()].filter(
      ({ font }) => font['font-family'] === style.font['font-family'],
    );
    const sizes = new Set([style.size * scale, style.size, ...others.map(({ size }) => size)]);
    for (const size of [...sizes].slice(0, MAX_OPTICAL_SIZES)) {
      const other = withOpticalSize(style, size);
      if (other.key !== style.key) yield [measureRun({ ...run, style: other }, this.probe)];
    }
  }

  /** The runs that the browser has shaped, as far as the widths of their letters show. */
  #runsOf(letters: Letter[], scale: number): (MeasuredRun | undefined)[] {
    const fits = (run: MeasuredRun | undefined): boolean => Number(run?.misfit) < EXACT_FIT;
    return this.#measure(letters, cutRuleOf(this.#page)).flatMap((run) => {
      for (const runs of run && !fits(run) ? this.#alternativesTo(run, scale) : []) {
        if (runs.every(fits)) return runs;
      }
      return run;
    });
  }

  #outlineRun(run: MeasuredRun): Piece[] | Refusal {
    const fileLayers = fileLayersOf(run, this.#faces);
    if (this.#canTrace(run)) {
      const canvas = this.#canvasFor(run.style);
      const spacedCanvas = (): TextCanvas => this.#canvasFor(run.style, WIDE_SPACING);
      return outlineRun(run, { fileLayers, canvas, spacedCanvas }) ?? 'overlap';
    }
    // With no picture to compare, the widths are the only check.
    if (run.clusters.some((cluster, i) => isVisible(cluster) && !fileLayers[i])) return 'canvas';
    return run.clusters.map(({ x, cell }, i) => ({ x, cell, layers: fileLayers[i] ?? [] }));
  }

  /** The outlines of a text's letters in their order of painting, or why there are none. */
  outline(text: SVGTextElement, letters: Letter[]): PlacedPiece[] | Refusal {
    const scale = screenScaleOf(text);
    // WebKit's widths hold the kerning with a letter of the run before.
    const slack = isWebKit(this.#page) ? Infinity : HINTING_PIXELS / scale;
    const placed: PlacedPiece[] = [];
    for (const run of this.#runsOf(letters, scale)) {
      if (!run || run.misfit > ROUGH_FIT + slack / run.style.size) return 'layout';
      const pieces = this.#outlineRun(run);
      if (typeof pieces === 'string') return pieces;
      const { size } = run.style;
      // Firefox paints in reading order, and Chromium from the left.
      if (run.rtl && isGecko(this.#page)) pieces.reverse();
      for (const piece of pieces) {
        const matrix = multiply(cellMatrix(piece.cell), [run.stretch * size, 0, 0, size, 0, 0]);
        if (piece.cell.isDrawn) placed.push({ ...piece, matrix });
      }
    }
    return placed;
  }

  dispose(): void {
    for (const canvas of this.#canvases.values()) canvas.dispose();
    this.#ownProbe?.dispose();
    this.#aliases.dispose();
  }
}
