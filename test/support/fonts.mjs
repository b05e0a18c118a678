import { readFileSync } from 'node:fs';

const FILES = {
  Sans: 'roboto/files/roboto-latin-400-normal.woff2',
  Serif: 'playfair-display/files/playfair-display-latin-400-italic.woff2',
  Arabic: 'noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2',
  Devanagari: 'noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff',
};

/** The bytes of each test font, by the family name that the tests give it. */
export const FONTS = Object.fromEntries(
  Object.entries(FILES).map(([name, file]) => [
    `Test${name}`,
    readFileSync(`node_modules/@fontsource/${file}`),
  ]),
);

export const urlOf = (family) => `data:font/woff2;base64,${FONTS[family].toString('base64')}`;

export const FONT_FACES = Object.keys(FONTS)
  .map((family) => `@font-face { font-family: ${family}; src: url(${urlOf(family)}) }`)
  .join('\n');
