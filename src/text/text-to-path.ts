import type { FontSource } from './font-files/font-file';
import { loadFontFiles } from './load-font-files';
import type { TextToPathOptions } from './text-to-path-options';

/**
 * The outlines of a text in a font file, as path data. It needs no document.
 * If `font` is a list, each letter is drawn with the first font that has it.
 *
 * @example
 * const d = await textToPath('Warp', '/fonts/roboto.woff2', { size: 72, y: 72 });
 */
export async function textToPath(
  text: string,
  font: FontSource | readonly FontSource[],
  options: TextToPathOptions = {},
): Promise<string> {
  return (await loadFontFiles()).setParagraph(text, font, options);
}
