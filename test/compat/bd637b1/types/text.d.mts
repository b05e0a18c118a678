/// <reference lib="dom" />
/** Something that is not warped, or not wholly. */
interface Skipped {
    element: Element;
    /** Why, and what to do about it. */
    reason: string;
}

/** What came of preparing a document. */
interface Prepared {
    /** Puts the original elements back. Call it after `destroy()`, or follow it with `refresh()`. */
    restore(): void;
    /** What was left as it is, and why. */
    skipped: Skipped[];
}

/** A TTF, OTF, WOFF or WOFF2 file: its URL, or its bytes. */
type FontSource = string | URL | ArrayBuffer | ArrayBufferView;

/** A font file, and the text that it is for. */
interface FontOption {
    /** The name that the text's `font-family` starts with. */
    family: string;
    /** The file: its URL, or its bytes. */
    src: FontSource;
    /** By default 400. */
    weight?: number | 'normal' | 'bold';
    /** By default `'normal'`. */
    style?: 'normal' | 'italic' | 'oblique';
}

/** The options of `outlineText`. */
interface OutlineTextOptions {
    /** Font files, for exact outlines. Text in any other font is traced. */
    fonts?: readonly FontOption[];
}
/**
 * Turns each `<text>` into paths that a warp can bend, as the browser has laid it out. Call it before
 * `new Warp`, or follow it with `refresh()`.
 */
declare function outlineText(root: Element | Document | string, options?: OutlineTextOptions): Promise<Prepared>;

/** The options of `textToPath`. */
interface TextToPathOptions {
    /** The font size. By default 16. */
    size?: number;
    /** Where the lines are anchored. By default 0. */
    x?: number;
    /** The first baseline. By default 0. */
    y?: number;
    /** As `text-anchor`, with `'start'` on the left. That is the default. */
    anchor?: 'start' | 'middle' | 'end';
    /** Added after each letter, in the units of `size`. By default 0. */
    letterSpacing?: number;
    /** From one baseline to the next, as a multiple of `size`. By default 1.2. */
    lineHeight?: number;
    /** OpenType features to turn on or off, such as `{ smcp: true, liga: false }`. */
    features?: Record<string, boolean>;
    /** Decimals written. By default 2, and more where a step would pass 1/2,000 of the size. */
    precision?: number;
}
/**
 * The outlines of a text in a font file, as path data. It needs no document.
 *
 * @example
 * const d = await textToPath('Warp', '/fonts/roboto.woff2', { size: 72, y: 72 });
 */
declare function textToPath(text: string, font: FontSource, options?: TextToPathOptions): Promise<string>;

export { outlineText, textToPath };
export type { FontOption, FontSource, OutlineTextOptions, Prepared, TextToPathOptions };
