/** The options of {@link textToPath}. */
export interface TextToPathOptions {
  /**
   * The font size, in the units of the path. It must be above 0.
   *
   * @defaultValue 16
   */
  size?: number;
  /**
   * The x coordinate at which each line is anchored.
   *
   * @defaultValue 0
   */
  x?: number;
  /**
   * The y coordinate of the first baseline. The letters stand above it.
   *
   * @defaultValue 0
   */
  y?: number;
  /**
   * Which part of each line is placed at `x`. `'start'` is the left end and `'end'` is the right
   * end, also in right-to-left text.
   *
   * @defaultValue `'start'`
   */
  anchor?: 'start' | 'middle' | 'end';
  /**
   * The space that is added after each letter or syllable, in the units of the path. It is not
   * added in a script whose letters join, such as Arabic.
   *
   * @defaultValue 0
   */
  letterSpacing?: number;
  /**
   * The distance from one baseline to the next, as a multiple of `size`.
   *
   * @defaultValue 1.2
   */
  lineHeight?: number;
  /** The OpenType features to turn on or off, such as `{ smcp: true, liga: false }`. */
  features?: Record<string, boolean>;
  /**
   * The weight of a variable font, from 1 to 1000.
   *
   * @defaultValue 400
   */
  weight?: number;
  /**
   * The axes of a variable font, such as `{ wdth: 75 }`. Unless you set them here, `wght` is the
   * value of `weight`, and `opsz` is the value of `size`.
   */
  variations?: Record<string, number>;
  /**
   * The language of the text, such as `'bg'`. Some fonts have different letter forms for some
   * languages.
   */
  lang?: string;
  /**
   * The number of decimals in the path data. The default is 2. A small `size` gets more, so that
   * the last decimal is at most 1/2,000 of the size.
   */
  precision?: number;
}
