/** The scripts whose letters join as in handwriting, and keep their forms when they are spaced apart. */
export const CURSIVE = /[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]/u;

/** The letters that are read from the right. */
export const RIGHT_TO_LEFT =
  /(?=\p{L})[\p{scx=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

const BRACKETS = '()[]{}<>«»‹›';

/** Brackets open the other way in a text that is read from the right. Neither fontkit nor every canvas sees to that. */
export function mirrored(text: string): string {
  return [...text]
    .map((each) => (BRACKETS.includes(each) ? BRACKETS[BRACKETS.indexOf(each) ^ 1] : each))
    .join('');
}
