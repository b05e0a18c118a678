import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { gridPathData, pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

const SQUARE = 'M0 0H10V10H0Z';
const CIRCLE = P.circle([0, 0], 10, { tolerance: 1e-9 });

function insideAndOutside(path: P.PathLike, shape: P.PathLike, fillRule?: P.FillRule): string[] {
  return (['inside', 'outside'] as const).map((keep) =>
    String(P.clipLines(path, shape, { keep, fillRule })),
  );
}

describe('clipLines', () => {
  it('keeps what is inside, or the rest', () => {
    expect(String(P.clipLines('M-5 5H15', SQUARE))).to.equal('M0 5L10 5');
    expect(insideAndOutside('M15 5H-5', 'M0 0H10V10H0')).to.eql([
      'M10 5L0 5',
      'M15 5L10 5M0 5L-5 5',
    ]);
  });

  it('gives the chord of a circle, and the arc of a lens', () => {
    expectNear(
      P.vertices(P.clipLines(P.infiniteLine([0, 6], [1, 6]), CIRCLE)),
      [-8, 6, 8, 6],
      1e-6,
    );
    const arc = P.clipLines(CIRCLE, P.translate(CIRCLE, [10, 0]));
    expect(P.subpaths(arc)).to.have.length(1);
    expectNear(P.length(arc), (20 * Math.PI) / 3, 1e-6);
  });

  it('takes the edge as inside, at any angle', () => {
    for (const angle of [0, 31, 90, 200]) {
      const parts = insideAndOutside(P.rotate('M-5 0H15', angle), P.rotate(SQUARE, angle));
      expectNear(
        parts.map((part) => P.length(part)),
        [10, 10],
      );
    }
    expect(insideAndOutside(CIRCLE, P.reverse(CIRCLE))).to.eql([String(CIRCLE), '']);
  });

  it('does not cut at a touch', () => {
    for (const [path, shape] of [
      ['M-20 10H20', CIRCLE],
      ['M-5 5L5 -5', SQUARE],
      ['M-5 5H0', SQUARE],
      [P.circle([15, 0], 5), CIRCLE],
    ]) {
      expect(insideAndOutside(path, shape)).to.eql(['', P.stringify(path)]);
    }
    expect(insideAndOutside(P.circle([5, 5], 5), SQUARE)).to.eql([String(P.circle([5, 5], 5)), '']);
  });

  it('follows the fill rule', () => {
    const nested = `${SQUARE}M3 3H7V7H3Z`;
    expect(insideAndOutside('M1 5H9', nested)).to.eql(['M1 5L9 5', '']);
    expect(insideAndOutside('M1 5H9', nested, 'evenodd')).to.eql(['M1 5L3 5M7 5L9 5', 'M3 5L7 5']);
  });

  it('takes dots and empty paths', () => {
    expect(insideAndOutside('M5 5ZM20 5Z', SQUARE)).to.eql(['M5 5Z', 'M20 5Z']);
    expect(insideAndOutside('', SQUARE)).to.eql(['', '']);
    expect(insideAndOutside('M0 0H1', '')).to.eql(['', 'M0 0L1 0']);
  });

  it('shares a path out between the two sides, as `contains` does', () => {
    const fillRules = fc.constantFrom<P.FillRule>('nonzero', 'evenodd');
    for (const paths of [pathData, gridPathData]) {
      fc.assert(
        fc.property(paths, paths, fillRules, (d, shape, fillRule) => {
          const [inside, outside] = insideAndOutside(d, shape, fillRule);
          expectNear(P.length(inside) + P.length(outside), P.length(d), 1e-3);
          for (const side of [inside, outside]) {
            for (const part of P.subpaths(side)) {
              const point = P.pointAt(part, 0.37);
              if (P.nearest(P.close(shape), point).distance < 1e-5) continue;
              expect(P.contains(shape, point, fillRule)).to.equal(side === inside);
            }
          }
        }),
        SEEDED,
      );
    }
  });

  it('checks its arguments', () => {
    expect(() => P.clipLines(SQUARE, 5 as never)).to.throw(TypeError, 'shape');
    expect(() => P.clipLines(SQUARE, SQUARE, { keep: 'in' as never })).to.throw('keep');
    expect(() => P.clipLines(SQUARE, SQUARE, { side: 'inside' } as never)).to.throw('side');
  });
});
