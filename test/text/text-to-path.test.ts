import { expect } from 'chai';
import { describe, it } from 'mocha';
import { woff2Decode } from 'woff-lib/woff2/decode';
import { textToPath } from '../../src/text';
import { readFont } from '../../src/text/font-files/font-file';
import { bidiItemsOf } from '../../src/text/font-files/items';
import * as P from '../../src/path';
import { fontFile as file } from '../support/fonts.mjs';
import { expectNear } from '../support/near';

const ROBOTO = file('roboto', 'latin', 'woff2');

/** Roboto as a TTF, with some tables renamed and one of them, if `content` is given, overwritten. */
async function editedRoboto(renamed, content) {
  const ttf = Buffer.from(await woff2Decode(ROBOTO));
  for (const [from, to] of Object.entries(renamed)) {
    const record = ttf.indexOf(from);
    ttf.write(to, record);
    content?.forEach((word, i) => ttf.writeInt16BE(word, ttf.readUInt32BE(record + 8) + 2 * i));
  }
  return ttf;
}

const widthOf = async (text, font, options = {}) =>
  P.bounds(await textToPath(text, font, { size: 100, ...options })).width;

describe('textToPath', () => {
  it('sets capitals on the baseline, at their height, from WOFF and WOFF2 alike', async () => {
    for (const font of [ROBOTO, new Uint8Array(file('roboto', 'latin', 'woff')).buffer]) {
      const { y, height } = P.bounds(await textToPath('HE', font, { size: 2048, y: 3000 }));
      // Roboto's capitals are 1,456 of its 2,048 units high.
      expectNear([y, height], [3000 - 1456, 1456]);
    }
  });

  it('anchors, spaces and breaks lines', async () => {
    const box = async (text, options = {}) =>
      P.bounds(await textToPath(text, ROBOTO, { size: 100, ...options }));
    const [plain, middle, spaced, two] = await Promise.all([
      box('HH'),
      box('HH', { anchor: 'middle' }),
      box('HH', { letterSpacing: 9 }),
      box('HH\nH'),
    ]);
    expectNear(
      [middle.x, spaced.width, two.height],
      [-plain.width / 2, plain.width + 9, plain.height + 120],
      0.2,
    );
    expect(await textToPath('', ROBOTO)).to.equal('');
  });

  it('joins Arabic, and puts its first word on the right', async () => {
    const font = file('noto-sans-arabic', 'arabic', 'woff2');
    const [joined, apart, line] = await Promise.all(
      ['سس', 'س\u200cس', 'ا سسسس'].map((text) => textToPath(text, font)),
    );
    expect(P.bounds(joined).width).to.be.below(0.9 * P.bounds(apart).width);
    const [tallest] = P.subpaths(line)
      .map(P.bounds)
      .sort((a, b) => a.y - b.y);
    expect(tallest.x).to.be.above(0.8 * P.bounds(line).width);
  });

  it('orders numbers, brackets and emoji in a line that runs from the right', () => {
    const line = 'אב 12.5% (abc) ג😀ד';
    expect(bidiItemsOf(line).map(({ start, end, rtl }) => [line.slice(start, end), rtl])).to.eql([
      [') ג😀ד', true],
      ['abc', false],
      [' (', true],
      ['12.5%', false],
      ['אב ', true],
    ]);
  });

  it('leaves joined letters unspaced, and reads a tab as a space', async () => {
    const font = file('noto-sans-arabic', 'arabic', 'woff2');
    expect(await textToPath('سلام', font, { letterSpacing: 4 })).to.equal(
      await textToPath('سلام', font),
    );
    expect(await textToPath('a\tb', ROBOTO)).to.equal(await textToPath('a b', ROBOTO));
  });

  it('mirrors a bracket in a line that runs from the right', async () => {
    const fonts = [file('noto-sans-hebrew', 'hebrew'), ROBOTO];
    const [leftmost] = P.subpaths(await textToPath('א(א)', fonts));
    expect(P.stringify(leftmost)).to.equal(P.stringify(await textToPath('(', ROBOTO)));
  });

  it('spaces syllables, and not the glyphs in them', async () => {
    const font = file('poppins', 'devanagari');
    for (const [text, gaps] of [
      ['कि', 0],
      ['न्दी', 0],
      ['किकि', 1],
    ]) {
      const spaced = await widthOf(text, font, { letterSpacing: 30 });
      expectNear(spaced - (await widthOf(text, font)), 30 * gaps, 0.02);
    }
  });

  it('draws a space that the font lacks as a blank', async () => {
    for (const font of [ROBOTO, file('material-icons')]) {
      expect(await textToPath(' \u202f\u2003\u2028\u3000\f', font)).to.equal('');
    }
    expectNear((await widthOf('l\u2003l', ROBOTO)) - (await widthOf('ll', ROBOTO)), 100, 0.02);
  });

  it('sets a variable font at weight 400', async () => {
    const font = file('montserrat', 'latin-wght');
    expectNear(
      [await widthOf('l', font), await widthOf('l', font, { weight: 100 })],
      [7.1, 2],
      0.05,
    );
  });

  it('draws the box of the first font for a letter that no font has', async () => {
    const box = await textToPath('ж', ROBOTO);
    expect(box).to.not.equal('');
    expect(await textToPath('ж', [ROBOTO, file('caveat')])).to.equal(box);
  });

  it('kerns by an old table of pairs, and places accents, in a font with no GPOS table', async () => {
    const { shaper } = await readFont(ROBOTO, 'font');
    const [H, I] = shaper.shape('HI', { start: 0, end: 2 }, { lang: '', features: {} });
    const font = await editedRoboto({ GPOS: 'kern' }, [
      0,
      1,
      0,
      20,
      1,
      1,
      6,
      0,
      0,
      H.id,
      I.id,
      -512,
    ]);
    const unkerned = await widthOf('HI', font, { features: { kern: false } });
    expectNear(unkerned - (await widthOf('HI', font)), 25, 0.02);
    const [letter, accent] = P.subpaths(await textToPath('T\u0301', font, { size: 100 }))
      .slice(-2)
      .map(P.bounds);
    expectNear(accent.x + accent.width / 2, letter.x + letter.width / 2, 1);
    expectNear(letter.y - (accent.y + accent.height), 100 / 16, 0.02);
  });

  it('refuses a letter that the font has only as a picture', async () => {
    const font = await editedRoboto({ glyf: 'CBDT' });
    expect(await textToPath('a', font).catch(String)).to.contain('"a" as a colour picture');
  });

  it('names an option that is wrong', async () => {
    for (const [options, words] of [
      [{ weight: 0 }, 'RangeError: Warp: weight'],
      [{ lang: 7 }, 'TypeError: Warp: lang'],
      [{ features: ['smcp'] }, 'TypeError: Warp: features'],
      [{ features: { caps2: true } }, 'RangeError: Warp: each key of features'],
      [{ variations: 'wdth' }, 'TypeError: Warp: variations'],
      [{ variations: { width: 80 } }, 'RangeError: Warp: each key of variations'],
      [{ variations: { wdth: NaN } }, 'Warp: variations.wdth'],
    ]) {
      expect(await textToPath('a', ROBOTO, options).catch(String)).to.contain(words);
    }
  });

  it('names a font that it cannot read', async () => {
    const fault = (font) => textToPath('a', font).catch(({ message }) => message);
    expect(await fault(ROBOTO.subarray(0, 900))).to.contain('font could not be loaded');
    expect(await fault('data:,nonsense')).to.contain('at data:,nonsense');
    expect(await fault((await woff2Decode(ROBOTO)).subarray(0, 9000))).to.contain('cut short');
    expect(await fault([ROBOTO, new Uint8Array(99)])).to.contain('font[1] could not be loaded');
    expect(await fault([])).to.contain('one font or more');
    expect(await fault(7)).to.contain('the URL or the bytes');
  });
});
