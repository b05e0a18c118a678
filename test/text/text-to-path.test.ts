import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { describe, it } from 'mocha';
import { textToPath } from '../../src/text';
import { sharpen } from '../../src/text/corners';
import { edgesIn } from '../../src/text/edges';
import * as P from '../../src/toolkit';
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

  it('names a font that it cannot read', async () => {
    const fault = (font) => textToPath('a', font).catch(({ message }) => message);
    expect(await fault(ROBOTO.subarray(0, 900))).to.contain('font could not be loaded');
    expect(await fault('data:,nonsense')).to.contain('at data:,nonsense');
    expect(await fault(7)).to.contain('the URL or the bytes');
  });
});

describe('tracing', () => {
  it('finds the corners and the hole of an antialiased shape', () => {
    const corners = [
      [8.3, 9.6],
      [90.2, 20.4],
      [30.7, 88.1],
    ];
    const inside = (x, y) =>
      Math.hypot(x - 42, y - 38) > 12 &&
      corners.every(
        ([u, v], i) =>
          (corners[(i + 1) % 3][0] - u) * (y - v) > (corners[(i + 1) % 3][1] - v) * (x - u),
      );
    const data = new Uint8ClampedArray(4 * 100 * 100);
    for (let i = 0; i < 100 * 100; i++) {
      const hits = Array.from({ length: 64 }, (_, k) =>
        inside((i % 100) + ((k % 8) + 0.5) / 8, Math.floor(i / 100) + ((k >> 3) + 0.5) / 8),
      );
      data[4 * i + 3] = (255 * hits.filter(Boolean).length) / 64;
    }
    const [outer, hole] = edgesIn({ data, width: 100, height: 100 } as never).map((points) =>
      sharpen(points, 0.15),
    );
    for (const corner of corners)
      expect(P.findVertex(P.polygon(outer), corner, 0.5)).to.be.at.least(0);
    expectNear(P.signedArea(P.polygon(hole)), -144 * Math.PI, 8);
  });
});
