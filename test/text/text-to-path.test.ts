import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { describe, it } from 'mocha';
import { textToPath } from '../../src/text';
import { runsOf } from '../../src/text/runs';

import * as P from '../../src/path';
import { expectNear } from '../support/near';

const file = (family, subset, type) =>
  readFileSync(`node_modules/@fontsource/${family}/files/${family}-${subset}-400-normal.${type}`);
const ROBOTO = file('roboto', 'latin', 'woff2');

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
    expect(runsOf('אב 12.5% (abc) ג😀ד')).to.eql([
      ['( ג😀ד', true],
      ['abc', false],
      [' )', true],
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

  it('names a font that it cannot read', async () => {
    const fault = (font) => textToPath('a', font).catch(({ message }) => message);
    expect(await fault(ROBOTO.subarray(0, 900))).to.contain('font could not be loaded');
    expect(await fault('data:,nonsense')).to.contain('at data:,nonsense');
    expect(await fault(7)).to.contain('the URL or the bytes');
  });
});
