// harfbuzzjs, in its own WebAssembly form, is the oracle for shaping.
import { expect } from 'chai';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { textToPath } from '../../src/text';
import { fontFile, shapeWithHarfBuzz } from '../support/fonts.mjs';
import { expectNear } from '../support/near';

const SIZE = 1000;

/** The box of each contour, which tells apart both the glyphs and their places. */
const boxesOf = (d) => P.subpaths(d).flatMap((each) => Object.values(P.bounds(each)));

const CASES = [
  ['caveat', 'latin', 'banana Handwriting'],
  ['inter', 'latin', '3x4 (A) 1\u202f000'],
  ['pacifico', 'latin', 'over office e\u0301'],
  ['material-icons', 'latin', 'home'],
  ['bungee-tint', 'latin', 'Tint'],
  ['roboto', 'latin', '1/16 f\u200ci co\xadop a\u2003b', { features: { frac: true } }],
  ['lora', 'cyrillic', 'дгт', { lang: 'bg' }],
  ['lora', 'cyrillic', 'дгт', { lang: 'ru' }],
  ['amiri', 'arabic', 'بِسْمِ ٱللَّٰهِ السلام عليكم'],
  ['noto-sans-hebrew', 'hebrew', 'שָׁלוֹם עוֹלָם'],
  ['poppins', 'devanagari', 'हिन्दी क्षत्रिय राष्ट्र'],
  ['montserrat', 'latin-wght', 'Wavy', {}, { wght: 400 }],
  ['montserrat', 'latin-wght', 'Wavy', { weight: 730 }, { wght: 730 }],
  ['archivo', 'latin-wdth', 'Ham', { variations: { wdth: 80 } }, { wght: 400, wdth: 80 }],
  ['bodoni-moda', 'latin-opsz', 'Ham', {}, { wght: 400, opsz: SIZE }],
  ['bodoni-moda', 'latin-opsz', 'Ham', { variations: { opsz: 16 } }, { wght: 400, opsz: 16 }],
];

describe('textToPath, beside HarfBuzz', () => {
  for (const [family, subset, text, options = {}, variations = {}] of CASES) {
    it(`sets "${text}" in ${family} with ${JSON.stringify(options)}`, async () => {
      const font = fontFile(family, subset);
      const ours = await textToPath(text, font, { size: SIZE, ...options });
      const theirs = await shapeWithHarfBuzz(text, font, SIZE, { ...options, variations });
      expect(boxesOf(theirs)).to.not.be.empty;
      expectNear(boxesOf(ours), boxesOf(theirs), 0.1);
    });
  }

  it('shapes a word in another script as it does alone, with a fallback font', async () => {
    for (const [first, second, fonts] of [
      ['Hi ', 'हिन्दी', [fontFile('poppins'), fontFile('poppins', 'devanagari')]],
      ['Hi ', 'हिन्दी', [fontFile('poppins', 'devanagari')]],
      ['שלום ', 'سلام', [fontFile('noto-sans-hebrew', 'hebrew'), fontFile('amiri', 'arabic')]],
      ['שלום ', 'سلام', [fontFile('amiri', 'arabic')]],
    ]) {
      const alone = P.subpaths(await shapeWithHarfBuzz(second, fonts.at(-1), SIZE));
      const line = P.subpaths(await textToPath(first + second, fonts, { size: SIZE }));
      const word = first === 'Hi ' ? line.slice(-alone.length) : line.slice(0, alone.length);
      const shift = P.bounds(P.merge(alone)).x - P.bounds(P.merge(word)).x;
      expectNear(boxesOf(P.translate(P.merge(word), [shift, 0])), boxesOf(P.merge(alone)), 0.1);
    }
  });
});
