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

/** The options of `outlineText`. */
export interface OutlineTextOptions {
  /** Font files, for exact outlines. Text in any other font is traced. */
  fonts?: readonly FontOption[];
}

const REFUSALS: Record<Refusal, [SkippedCode, reason: string]> = {
  layout: [
    'text-layout',
    'the widths of its letters on the page do not match their shapes; use textToPath',
  ],
  canvas: [
    'untraceable-font',
    'the browser gives no canvas that shows its font as the page does; pass the font in `fonts`',
  ],
  overlap: [
    'untraceable-font',
    'its letters overlap and are placed one by one, so they cannot be traced; pass the font in `fonts`',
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
    return stays('not-rendered', 'it is not laid out; show it in a page first');
  }
  if (!/^(horizontal|lr|rl)/.test(computedProperty(text, 'writing-mode'))) {
    return stays('vertical-text', 'vertical text is not outlined; convert it to paths');
  }
  if (isRestyledByUse(text)) {
    return stays('restyled-text', 'a <use> gives it another font; set the font on the text');
  }
  const letters = lettersOf(ids, text);
  if (!letters) {
    return stays(
      'text-layout',
      'the browser counts its letters otherwise; tidy its white space, or drop its text-transform',
    );
  }
  const isRightToLeft = ({ owner, text: letter }: Letter): boolean =>
    RIGHT_TO_LEFT.test(letter) || computedProperty(owner, 'direction') === 'rtl';
  if (letters.some(isRightToLeft) && !typesetter.probe.placesRightToLeft()) {
    return stays('text-layout', 'the browser misplaces right-to-left letters; use textToPath');
  }

  const pieces = typesetter.outline(text, letters);
  if (typeof pieces === 'string') return stays(...REFUSALS[pieces]);
  const result = spanOutlinesOf(letters, pieces, typesetter);
  if (result.unoutlined.length) {
    skip(
      'color-glyph',
      'colour emoji and the letters of a colour font stay text; pass a font with flat colours in `fonts`',
    );
  }

  return result.outlines.length ? [planReplacement(ids, text, result, typesetter)] : [];
}

/**
 * Turns each `<text>` into paths that a warp can bend, as the browser has laid it out. Call it before
 * `new Warp`, or follow it with `refresh()`.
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
