import { isGecko, isWebKit } from '../dom/read/engine';
import type { FontStyle } from './font-style';
import { gapBetween, type Letter } from './letters';

/** Letters that the browser shapes together. */
export interface TextRun {
  style: FontStyle;
  rtl: boolean;
  /** In reading order. */
  letters: Letter[];
  text: string;
}

/** Whether a run ends between two letters. */
export type CutRule = (before: Letter, letter: Letter) => boolean;

/** The work on a run grows with the square of its length. So a long one ends at a space, or at last anywhere. */
const LONG_RUN = 200;
const MAX_RUN = 300;

/** Cuts letters into runs, where their style or direction changes and where `isCut` says so. */
export function cutIntoRuns(
  letters: Letter[],
  styleOf: (owner: Element) => FontStyle,
  isCut: CutRule,
): TextRun[] {
  const runs: TextRun[] = [];
  letters.forEach((letter, i) => {
    const style = styleOf(letter.owner);
    const run = runs.at(-1);
    const limit = letters[i - 1]?.text === ' ' ? LONG_RUN : MAX_RUN;
    if (
      run?.style.key === style.key &&
      run.rtl === letter.rtl &&
      run.letters.length < limit &&
      !isCut(letters[i - 1], letter)
    ) {
      run.letters.push(letter);
      run.text += letter.text;
    } else {
      runs.push({ style, rtl: letter.rtl, letters: [letter], text: letter.text });
    }
  });
  return runs;
}

export function isBetweenSpans(before: Letter, letter: Letter): boolean {
  return before.owner !== letter.owner;
}

function isMovedApart(before: Letter, letter: Letter): boolean {
  const isMoved = letter.angle !== 0 || gapBetween(before, letter) > Math.abs(before.width) / 100;
  return isMoved && !/\p{M}/u.test(letter.text);
}

/** Where the page's browser ends a run. */
export function cutRuleOf(page: Document): CutRule {
  // Firefox shapes each span by itself, and goes on over a new `x` or `y`.
  if (isGecko(page)) return isBetweenSpans;
  // WebKit also draws each letter that it has moved by itself.
  if (isWebKit(page)) return (...pair) => isBetweenSpans(...pair) || isMovedApart(...pair);
  // Chromium shapes each text chunk by itself, and goes on from span to span.
  return (_, letter) => letter.startsChunk;
}
