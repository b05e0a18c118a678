import { decimalsOf, silhouette } from './promised.mjs';

/** The outlines are the font's own, rounded to two decimals or more. */
const letters = (d) => silhouette(d, 0.01);

/** @param {typeof import('../types/text.mjs')} T */
export function textToPathCases(T, { fonts }) {
  return {
    'textToPath reads the bytes of a font': async () => [
      letters(await T.textToPath('A To', fonts.regular)),
      letters(await T.textToPath('To', fonts.woff.slice().buffer)),
    ],

    'textToPath takes size, x, y and anchor': () =>
      Promise.all(
        ['start', 'middle', 'end'].map(async (anchor) =>
          letters(await T.textToPath('LT', fonts.regular, { size: 50, x: 10, y: 60, anchor })),
        ),
      ),

    'textToPath takes letterSpacing and lineHeight': async () => [
      letters(await T.textToPath('HI\nL', fonts.regular)),
      letters(await T.textToPath('HI\nL', fonts.regular, { letterSpacing: 3, lineHeight: 2 })),
    ],

    'textToPath takes features and precision': async () => [
      letters(await T.textToPath('fi', fonts.regular, { size: 50 })),
      letters(await T.textToPath('fi', fonts.regular, { size: 50, features: { liga: false } })),
      decimalsOf(await T.textToPath('o', fonts.regular, { precision: 1 })),
    ],
  };
}
