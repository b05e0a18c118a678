/** The options of `textToPath`. */
export interface TextToPathOptions {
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
  /** The weight of a variable font, from 1 to 1000. By default 400. */
  weight?: number;
  /** The axes of a variable font, such as `{ wdth: 75 }`. By default `wght` is `weight`, and `opsz` is `size`. */
  variations?: Record<string, number>;
  /** The language, such as `'bg'`. Some fonts have other letter forms for some languages. */
  lang?: string;
  /** Decimals written. By default 2, and more where a step would pass 1/2,000 of the size. */
  precision?: number;
}
