import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

const LINE = 'M0 0H10';
const SQUARE = 'M0 0H10V10H0Z';
const dashed = (...args: Parameters<typeof P.dash>): string => String(P.dash(...args));

describe('dash', () => {
  it('gives one subpath for each dash, and starts again on each subpath', () => {
    expect(dashed(LINE, [3, 1])).to.equal('M0 0L3 0M4 0L7 0M8 0L10 0');
    expect(dashed('M0 0H3M9 9M0 1H3', [2, 2])).to.equal('M0 0L2 0M0 1L2 1');
  });

  it('uses an odd list twice', () => {
    expect(dashed('M0 0H12', [1, 2, 3])).to.equal('M0 0L1 0M3 0L6 0M7 0L9 0');
  });

  it('takes an offset of any sign and size', () => {
    for (const offset of [-1, 5, -6e9 - 1, 6e9 + 5]) {
      expect(dashed(LINE, [3], offset)).to.equal('M1 0L4 0M7 0L10 0');
    }
    expect(dashed(LINE, [2, 1e30], -3)).to.equal('M3 0L5 0');
  });

  it('leaves a path whole if the list has no length, and an empty path empty', () => {
    for (const lengths of [[], [0], [0, 0]])
      expect(P.equals(P.dash(SQUARE, lengths), SQUARE)).to.be.true;
    expect(dashed('', [1])).to.equal('');
  });

  it('keeps a dash of no length, but not one that only rounding leaves', () => {
    expect(dashed(LINE, [0, 5])).to.equal('M0 0L0 0M5 0L5 0');
    expect(dashed(LINE, [5, 5], 5)).to.equal('M5 0L10 0');
    expect(P.subpaths(P.dash('M0 0H0.9', [0.15]))).to.have.length(3);
  });

  it('runs through corners, and through the start of a closed subpath', () => {
    expect(dashed(SQUARE, [10, 10], 5)).to.equal('M10 5L10 10L5 10M0 5L0 0L5 0');
    expect(dashed(SQUARE, [50, 1])).to.equal('M0 0L10 0L10 10L0 10Z');
    expect(P.subpaths(P.dash('M0 0H10V10H0V0', [10, 10], 5))).to.have.length(3);
  });

  it('cuts a circle at equal angles', () => {
    const circle = P.circle([0, 0], 1, { tolerance: 1e-9 });
    const starts = P.subpaths(P.dash(circle, [Math.PI / 6], -0.1)).map((each) =>
      P.pointAt(each, 0),
    );
    const angles = [0, 1, 2, 3, 4, 5].map((i) => 0.1 + (i * Math.PI) / 3);
    expectNear(
      starts,
      angles.map((angle) => [Math.cos(angle), Math.sin(angle)]),
      1e-6,
    );
  });

  it('has the length that the pattern paints, and stays on the path', () => {
    const size = fc.integer({ min: 3, max: 60 });
    fc.assert(
      fc.property(
        pathData,
        size,
        size,
        fc.integer({ min: -200, max: 200 }),
        (d, on, off, offset) => {
          const paintedUpTo = (at: number): number => {
            const periods = Math.floor(at / (on + off));
            return periods * on + Math.min(at - periods * (on + off), on);
          };
          const expected = P.subpaths(d).reduce(
            (sum, each) => sum + paintedUpTo(offset + P.length(each)) - paintedUpTo(offset),
            0,
          );
          const dashes = P.dash(d, [on, off], offset);
          expectNear(P.length(dashes), expected, 1e-3);
          for (const point of P.vertices(dashes)) expectNear(P.nearest(d, point).distance, 0, 1e-6);
        },
      ),
      SEEDED,
    );
  });

  it('refuses wrong arguments, and too many dashes before it makes any', () => {
    expect(() => P.dash(LINE, '1 2' as never)).to.throw(TypeError, 'dashArray');
    expect(() => P.dash(LINE, [1, -1])).to.throw(RangeError, 'dashArray[1]');
    expect(() => P.dash(LINE, [1], '2' as never)).to.throw(TypeError, 'dashOffset');
    for (const length of [1e-9, Number.MIN_VALUE]) {
      expect(() => P.dash('M0 0H1e30', [length], 3)).to.throw(RangeError, 'dashArray');
    }
  });
});
