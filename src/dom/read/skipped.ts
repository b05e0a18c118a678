/** Why something is in `skipped`. A code keeps its meaning in every release. */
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

/** Something that is not warped, or not wholly. */
export interface Skipped {
  element: Element;
  /** The kind of cause, for a program to test. */
  code: SkippedCode;
  /** The cause and what to do about it, for a person to read. Its wording may change. */
  reason: string;
}
