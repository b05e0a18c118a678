/** After one of these, a letter is within a word, as browsers cut words for `capitalize`. */
const WITHIN_WORD = /([\p{L}\p{M}\p{N}_]|[\p{L}\p{M}]['’·])$/u;

/** These languages have cases of their own. */
const OWN_CASES = /^(tr|az|lt)\b/i;

/** One code point as a `text-transform` shows it. `before` and `after` are the text beside it. */
export function applyTextTransform(
  letter: string,
  transform: string,
  language: string,
  [before, after]: [string, string],
): string {
  const locale = OWN_CASES.exec(language)?.[0] ?? 'en';
  if (transform === 'lowercase') {
    const isFinalSigma = letter === 'Σ' && /[\p{L}\p{M}]$/u.test(before) && !/^\p{L}/u.test(after);
    return isFinalSigma ? 'ς' : letter.toLocaleLowerCase(locale);
  }
  // Greek in capitals has no accents.
  if (transform === 'uppercase' && /^el\b/i.test(language) && /\p{sc=Greek}/u.test(letter)) {
    return letter.normalize('NFD').replace('\u0301', '').normalize().toUpperCase();
  }
  const isCapital =
    transform === 'uppercase' || (transform === 'capitalize' && !WITHIN_WORD.test(before));
  return isCapital ? letter.toLocaleUpperCase(locale) : letter;
}

/** The text beside a code point, as far as `applyTextTransform` looks. */
export function contextOf(text: string, index: number, length: number): [string, string] {
  return [
    text.slice(Math.max(index - 3, 0), index),
    text.slice(index + length, index + length + 2),
  ];
}
