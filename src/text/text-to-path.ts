import type { FontSource } from './font-files/font-file';
import { loadFontFiles } from './load-font-files';
import type { TextToPathOptions } from './text-to-path-options';

/**
 * Returns the outlines of a text as path data, from a font file. It needs no document, so it also
 * works in Node.
 *
 * Each script is shaped by its own rules, and mixed directions are ordered by the Unicode
 * bidirectional algorithm. A colour font results in its plain outlines. Apple's shaping tables
 * `morx` and `kerx` are not read.
 *
 * The first call loads Warpline's font script. Each call fetches the fonts that are given as URLs.
 *
 * @param text - The text. A line break starts a new line, and a tab counts as a space.
 * @param font - The URL or the bytes of a font file, or a list of these. Each letter is drawn with
 * the first font that contains it. If no font contains it, it is drawn as the missing-letter box of
 * the first font. A space that no font contains is left blank.
 * @param options - The size, the position and the font settings.
 * @returns A promise of a string for the `d` attribute of a `<path>`.
 * @throws The promise rejects with a `TypeError` or a `RangeError` if an argument is wrong. It
 * rejects with an `Error` if a font cannot be loaded, if a font is larger than 128 MB when
 * unpacked, or if a font has a letter only as a picture, as emoji fonts do.
 *
 * @example
 * ```js
 * import { textToPath } from 'warpline/text';
 *
 * const d = await textToPath('Warp', '/fonts/roboto.woff2', { size: 72, y: 72 });
 * path.setAttribute('d', d);
 * ```
 */
export async function textToPath(
  text: string,
  font: FontSource | readonly FontSource[],
  options: TextToPathOptions = {},
): Promise<string> {
  return (await loadFontFiles()).setParagraph(text, font, options);
}
