// Turns the texts of a page into outlines.
//
// `letters` reads where the browser has put each letter, and `runs` groups them as it has shaped them.
// `measured-run` finds their clusters with a `probe`. `outline-run` takes each cluster from `font-files/`
// or `tracing/`, and checks it against a `reference-picture`. `replacement` builds the paths.

import { checkOptions, throwArgumentError } from '../checks/arguments';
import { createPrepared, findAll, joinSwap, type Prepared, type Undo } from '../dom/prepare';
import { computedProperty, computedStyle, isSvgElement, rootOf } from '../dom/read/elements';
import { IdResolver } from '../dom/read/references';
import type { Skipped, SkippedCode } from '../dom/read/skipped';
import type { FontOption } from './font-files/faces';
import { fontOf } from './font-style';
import { type Letter, lettersOf } from './letters';
import { loadFontFiles } from './load-font-files';
import { planReplacement } from './replacement';
import { RIGHT_TO_LEFT } from './scripts';
import { spanOutlinesOf } from './span-outlines';
import { type Refusal, Typesetter } from './typesetter';
import { waitForFonts } from './wait-for-fonts';

/** The options of {@link outlineText}. */
export interface OutlineTextOptions {
  /**
   * Font files, which give exact outlines. A letter that none of the files contains is traced, and
   * so is a bold or an italic that the browser synthesizes.
   *
   * The fonts are also added to the page until you call `restore()`. They keep the `size-adjust` of
   * the page's own font face. A colour font with flat colours (COLR version 0) results in one path
   * for each colour.
   */
  fonts?: readonly FontOption[];
}

const REFUSALS: Record<Refusal, [SkippedCode, reason: string]> = {
  layout: [
    'text-layout',
    'The widths of these letters on the page do not match their outlines. Draw the text with textToPath instead.',
  ],
  canvas: [
    'untraceable-font',
    'This text cannot be traced, because the browser has no canvas that draws its font as the page does and can be read. Pass the font file in the `fonts` option of outlineText.',
  ],
  overlap: [
    'untraceable-font',
    'These letters overlap and are placed one by one, so they cannot be traced. Pass the font file in the `fonts` option of outlineText.',
  ],
};

/** Whether a `<use>` draws the text, and hands it a font that it does not have where it stands. */
function isRestyledByUse(text: SVGTextElement): boolean {
  const fontAt = (element: Element): string =>
    JSON.stringify(fontOf(element)) + computedProperty(element, 'font-size');
  for (let used: Element = text; isSvgElement(used.parentElement); used = used.parentElement) {
    const own = used.id && fontAt(used.parentElement);
    const uses = own ? rootOf(text).querySelectorAll(`use[*|href="#${CSS.escape(used.id)}"]`) : [];
    if ([...uses].some((use) => fontAt(use) !== own)) return true;
  }
  return false;
}

/** Plans to outline one text. `skip` is told why it, or a part of it, stays. */
function planText(
  ids: IdResolver,
  text: SVGTextElement,
  typesetter: Typesetter,
  skip: (code: SkippedCode, reason: string) => void,
): (() => Undo)[] {
  const stays = (code: SkippedCode, reason: string): [] => {
    skip(code, reason);
    return [];
  };
  if (!computedStyle(text) || !text.getNumberOfChars()) {
    return stays(
      'not-rendered',
      'This text is not laid out. Display it in a page in a browser first.',
    );
  }
  if (!/^(horizontal|lr|rl)/.test(computedProperty(text, 'writing-mode'))) {
    return stays(
      'vertical-text',
      'Vertical text cannot be outlined. Convert it to paths in a drawing program.',
    );
  }
  if (isRestyledByUse(text)) {
    return stays(
      'restyled-text',
      'A <use> shows this text in another font. Set the font on the <text> itself.',
    );
  }
  const letters = lettersOf(ids, text);
  if (!letters) {
    return stays(
      'text-layout',
      'The browser reports an unexpected number of letters for this text. Remove its extra white space or its text-transform.',
    );
  }
  const isRightToLeft = ({ owner, text: letter }: Letter): boolean =>
    RIGHT_TO_LEFT.test(letter) || computedProperty(owner, 'direction') === 'rtl';
  if (letters.some(isRightToLeft) && !typesetter.probe.placesRightToLeft()) {
    return stays(
      'text-layout',
      'This browser reports wrong positions for right-to-left letters. Draw the text with textToPath instead.',
    );
  }

  const pieces = typesetter.outline(text, letters);
  if (typeof pieces === 'string') return stays(...REFUSALS[pieces]);
  const result = spanOutlinesOf(letters, pieces, typesetter);
  if (result.unoutlined.length) {
    skip(
      'color-glyph',
      'Colour emoji and the letters of a colour font stay text. Pass a font file with flat colours in the `fonts` option of outlineText.',
    );
  }

  return result.outlines.length ? [planReplacement(ids, text, result, typesetter)] : [];
}

/**
 * Turns each `<text>` into paths that a warp can bend. The letters stay where the browser has laid
 * them out, so the drawing must be in a page in a browser. Each text is replaced by a `<g>` that
 * has the attributes of the text, `role="img"`, the words as `aria-label`, and one path for each
 * span.
 *
 * Call it before `new Warp`. If the warp exists already, call its `refresh()` afterwards. An
 * element with `data-warp="ignore"` is not changed. If two calls cover the same text, the original
 * comes back when both have been restored.
 *
 * It waits for the web fonts that the texts use, but not for the rest of the page. If you pass
 * `fonts`, it loads Warpline's font script, and fetches each font that is given as a URL. In
 * Firefox, a text with font features or variation axes can make it request the page's font files
 * and its style sheets from other origins again.
 *
 * These codes can appear in `skipped`:
 *
 * - `not-rendered`: The text is not laid out in a page in a browser.
 * - `vertical-text`: The text is vertical.
 * - `restyled-text`: A `<use>` shows the text in another font.
 * - `text-layout`: The browser does not report the positions of the letters correctly.
 * - `untraceable-font`: The font cannot be traced. Pass its file in `fonts`.
 * - `color-glyph`: Colour emoji, or the letters of a colour font, stay text. The rest of the text
 *   is outlined.
 *
 * @param root - An element, a document, or a selector. For a selector, the first match is used.
 * @param options - Font files for exact outlines. Without them, the letters are traced on a canvas.
 * @returns A promise of a `restore()` function, which puts the original elements back, and a
 * `skipped` list.
 * @throws The promise rejects with a `TypeError` or a `RangeError` if an argument is wrong. It
 * rejects with an `Error` that names the font if a font file cannot be loaded. No text is changed
 * in either case.
 *
 * @example
 * ```js
 * import { Warp, wave } from 'warpline';
 * import { outlineText } from 'warpline/text';
 *
 * await outlineText('#poster');
 * new Warp('#poster').deform(wave({ amplitude: 8, wavelength: 200 }));
 * ```
 */
export async function outlineText(
  root: Element | Document | string,
  options: OutlineTextOptions = {},
): Promise<Prepared> {
  return outlineTexts(findAll(root, 'text'), options);
}

/** `outlineText`, for texts that have been found already. */
export async function outlineTexts(
  found: SVGTextElement[],
  options: OutlineTextOptions,
): Promise<Prepared> {
  const texts = found.filter(({ textContent }) => textContent?.trim());
  checkOptions(options, ['fonts']);
  const fonts = options.fonts ?? [];
  if (!Array.isArray(fonts)) throwArgumentError('fonts', 'an array', fonts);
  const page = texts.find(computedStyle)?.ownerDocument;
  const faces = fonts.length ? await (await loadFontFiles()).loadFaces(fonts, page) : undefined;
  const undos = faces ? [faces.release] : [];
  const skipped: Skipped[] = [];
  const result = createPrepared(undos, skipped);
  if (!texts.length) return result;
  const typesetter = new Typesetter(page ?? texts[0].ownerDocument, faces);
  const ids = new IdResolver();
  try {
    if (page) {
      await waitForFonts(page, texts);
      await typesetter.loadAliases(texts);
    }
    // All is read before anything changes, since one text's replacement could restyle the next.
    const changes = texts
      .filter((text) => !joinSwap(text, undos))
      .flatMap((element) =>
        planText(ids, element, typesetter, (code, reason) =>
          skipped.push({ element, code, reason }),
        ),
      );
    for (const change of changes) undos.push(change());
  } catch (error) {
    result.restore();
    throw error;
  } finally {
    typesetter.dispose();
  }
  return result;
}
