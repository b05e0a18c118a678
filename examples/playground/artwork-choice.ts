// The artwork that comes with the playground, and so can be named in a link.

export const SAMPLE_NAMES = ['Poster', 'Badge', 'Photo'] as const;

export type SampleName = (typeof SAMPLE_NAMES)[number];

export const DEFAULT_SAMPLE: SampleName = 'Poster';

export const FONTS: Record<string, string> = {
  Sans: 'Helvetica, Arial, sans-serif',
  Serif: "Georgia, 'Times New Roman', serif",
  Mono: 'Menlo, Consolas, monospace',
};

export const MAX_WORD_LENGTH = 40;

/** A sample, or a typed word. `font` is a key of `FONTS`, and `color` has the form `#rrggbb`. */
export type ArtworkChoice = { sample: SampleName } | { word: string; font: string; color: string };

export function isSampleName(name: string): name is SampleName {
  return SAMPLE_NAMES.some((each) => each === name);
}
