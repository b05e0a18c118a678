// What the side that reads font files and the side that reads the page say to each other.

import type { PathData } from '../path-data/path-data';

/** An outline in ems, from the left end of its baseline. Only a colour font gives it a fill. */
export interface Layer extends PathData {
  fill?: string;
}

/** Characters that a font draws as one: a letter with its marks, a ligature or a syllable. */
export interface Cluster {
  /** Its characters, as indices into the text. */
  start: number;
  end: number;
  /** In ems. */
  advance: number;
}

/** A cluster as a font file draws it. */
export interface FileCluster extends Cluster {
  layers: Layer[];
  /** Whether no font has it, so that its layers are a missing-letter box. */
  isMissing: boolean;
  /** Whether the font draws it as a picture, which the layers do not show. */
  isPicture: boolean;
}

/** What shaping takes besides the text and the font. */
export interface ShapingSettings {
  /** A BCP 47 tag, or ''. */
  lang: string;
  /** The values of OpenType features, by tag. */
  features: Record<string, number>;
  /** The values of variation axes, by tag. A font ignores the axes that it does not have. */
  variations: Record<string, number>;
}
