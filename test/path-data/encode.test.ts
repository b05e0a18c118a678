import { expect } from 'chai';
import fc from 'fast-check';
import { LINE, MOVE } from '../../src/path-data/path-data';
import { encode } from '../../src/path-data/encode';
import { SEEDED } from '../support/drawing';

const written = (value, decimals) =>
  encode({ verbs: [MOVE], xy: [value, 0] }, decimals).slice(1, -2);

describe('encoding path data', () => {
  it('rounds, and writes no needless digit or sign', () => {
    for (const [value, decimals, text] of [
      [0.29, 2, '0.29'],
      [30000000, 2, '30000000'],
      [2.666, 2, '2.67'],
      [0.015, 2, '0.02'],
      [-2.666, 0, '-3'],
      [999.999, 2, '1000'],
      [1002.5, 2, '1002.5'],
      [0.00012, 5, '0.00012'],
      [-0.004, 2, '0'],
      [-0, 2, '0'],
      [-1e-12, 9, '0'],
      [NaN, 2, '0'],
      [Infinity, 2, '0'],
    ]) {
      expect(written(value, decimals)).to.equal(text);
    }
  });

  it('writes any number within half a step', () => {
    const values = fc.oneof(
      fc.integer().map((n) => n / 1777),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    fc.assert(
      fc.property(values, fc.nat(15), (value, decimals) => {
        const text = written(value, decimals);
        expect(text).to.match(/^-?(0|[1-9]\d*)(\.\d*[1-9])?(e[+-]\d+)?$/);
        expect(Math.abs(text - value)).to.be.at.most(
          0.500001 * 10 ** -decimals + Math.abs(value) * 3e-16,
        );
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it('writes a path longer than its buffer, with or without TextDecoder', () => {
    const numbers = Array.from({ length: 30000 }, (_, i) => i / 4);
    const path = {
      verbs: numbers.map((_, i) => (i ? LINE : MOVE)),
      xy: numbers.flatMap((n) => [n, -1]),
    };
    const expected = `M${numbers.map((n) => `${n} -1`).join('L')}`;
    expect(encode(path, 2)).to.equal(expected);
    const { TextDecoder } = globalThis;
    globalThis.TextDecoder = undefined;
    try {
      expect(encode(path, 2)).to.equal(expected);
    } finally {
      globalThis.TextDecoder = TextDecoder;
    }
  });
});
