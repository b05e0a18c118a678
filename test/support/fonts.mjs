import { readFileSync } from 'node:fs';
import { woff2Decode } from 'woff-lib/woff2/decode';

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

/** The bytes of a regular @fontsource font. A subset such as `latin-wght` names a variable one. */
export function fontFile(family, subset = 'latin', type = 'woff2') {
  const [scope, kind] = subset.includes('-') ? ['-variable', subset] : ['', `${subset}-400`];
  return readFileSync(
    `node_modules/@fontsource${scope}/${family}/files/${family}-${kind}-normal.${type}`,
  );
}

/** The path data of a text of one script in a WOFF2 font, as harfbuzzjs shapes and draws it. */
export async function shapeWithHarfBuzz(text, woff2, size, options = {}) {
  const { lang, features = {}, variations = {} } = options;
  const hb = await import('harfbuzzjs');
  const font = new hb.Font(new hb.Face(new hb.Blob(await woff2Decode(woff2))));
  const units = 100_000;
  font.setScale(units, units);
  font.setVariations(Object.entries(variations).map(([tag, at]) => new hb.Variation(tag, at)));
  const buffer = new hb.Buffer();
  buffer.addText(text);
  if (lang) buffer.setLanguage(lang);
  buffer.guessSegmentProperties();
  const settings = Object.entries(features).map(([tag, on]) => new hb.Feature(tag, Number(on)));
  hb.shape(font, buffer, settings);
  const positions = buffer.getGlyphPositions();
  let pen = 0;
  const glyphs = buffer.getGlyphInfos().map(({ codepoint }, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i];
    const left = pen + xOffset;
    pen += xAdvance;
    const place = (value, k) => (size / units) * (k % 2 ? -value - yOffset : value + left);
    return font
      .glyphToJson(codepoint)
      .map(({ type, values }) => type + values.map(place).join(' '));
  });
  return glyphs.flat().join('');
}
