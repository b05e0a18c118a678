import { checkOptions, throwArgumentError } from '../checks/arguments';
import { createPrepared, findAll, joinSwap, type Prepared, type Undo } from '../dom/prepare';
import { computedProperty, computedStyle, isSvgElement, rootOf } from '../dom/read/elements';
import { IdResolver } from '../dom/read/references';
import type { Skipped, SkippedCode } from '../dom/read/skipped';
import type { FontOption } from './faces';
import { type Letter, lettersOf } from './letters';
import { loadFontFiles } from './load-font-files';
import { planReplacement } from './replacement';
import { RIGHT_TO_LEFT } from './scripts';
import { outlineLetters } from './span-outlines';
import { fontOf } from './tracer';
import { Typesetter } from './typesetter';

/** The options of `outlineText`. */
export interface OutlineTextOptions {
  /** Font files, for exact outlines. Text in any other font is traced. */
  fonts?: readonly FontOption[];
}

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
  const isMisplaced = ({ owner, text: letter }: Letter): boolean =>
    !typesetter.styleOf(owner).bidi &&
    (RIGHT_TO_LEFT.test(letter) || computedProperty(owner, 'direction') === 'rtl');
  if (letters.some(isMisplaced)) {
    return stays('text-layout', 'the browser misplaces right-to-left letters; use textToPath');
  }

  const result = outlineLetters(letters, typesetter);
  if (result.unoutlined.some(({ owner }) => !typesetter.styleOf(owner).traceable)) {
    return stays(
      'untraceable-font',
      'the browser gives no canvas that shows its font; pass the font in `fonts`, with no font-variant',
    );
  }
  if (result.unoutlined.length) skip('color-glyph', 'colour emoji have no outline, and stay text');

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
  // A layout makes the browser ask for the web fonts that the texts use.
  for (const text of page ? texts : []) text.getBBox();
  await page?.fonts.ready;

  const skipped: Skipped[] = [];
  const result = createPrepared(undos, skipped);
  const typesetter = new Typesetter(faces);
  const ids = new IdResolver();
  try {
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
