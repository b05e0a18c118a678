/** The scripts whose letters join as in handwriting, and keep their forms when they are spaced apart. */
export const CURSIVE = /[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]/u;

/** The letters that are read from the right. */
export const RIGHT_TO_LEFT =
  /(?=\p{L})[\p{scx=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
