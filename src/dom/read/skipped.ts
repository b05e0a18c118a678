/**
 * The kind of problem that an entry of `skipped` reports. A code keeps its meaning in every
 * release. The manual's troubleshooting page explains each code, and says what to do.
 */
export type SkippedCode =
  | 'text'
  | 'image'
  | 'foreign-object'
  | 'external-reference'
  | 'broken-use'
  | 'broken-path-data'
  | 'animated-geometry'
  | 'motion-path'
  | 'singular-transform'
  | 'css-clip-path'
  | 'css-mask'
  | 'pattern-image'
  | 'open-fill'
  | 'mesh-copy'
  | 'not-rendered'
  | 'image-not-loaded'
  | 'vertical-text'
  | 'restyled-text'
  | 'text-layout'
  | 'untraceable-font'
  | 'color-glyph'
  | 'animated-stroke'
  | 'animated-paint'
  | 'too-many-dashes'
  | 'too-many-tiles'
  | 'too-large';

/** An element that is not warped, or is only partly warped. */
export interface Skipped {
  /** The element that has the problem. */
  element: Element;
  /** The kind of problem. Use this in your program. */
  code: SkippedCode;
  /**
   * The problem and what to do about it, for a person to read. The wording may change in any
   * release.
   */
  reason: string;
}
