import { expect } from 'chai';
import fc from 'fast-check';
import { ellipsePath, ellipsePathData } from '../../src/path-data/basic-shapes';
import { encode } from '../../src/path-data/encode';
import { parse } from '../../src/path-data/parse';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { pointAt, segmentsOf } from '../support/oracle';

const normal = (d, decimals = 6) => encode(parse(d)[0], decimals);

describe('parsing path data', () => {
  const cases = {
    'pairs after a move are lines': ['M0 0 10 0 10 10z', 'M0 0L10 0L10 10Z'],
    'pairs after a relative move are relative lines': ['m5 5 10 0 0 10z', 'M5 5L15 5L15 15Z'],
    'exponents and signs separate numbers': ['M0 0L1e1-2.5e-1', 'M0 0L10 -0.25'],
    'a second point starts a number': ['M.5.5+1E+1,\n\t-.25', 'M0.5 0.5L10 -0.25'],
    'H and V take the other coordinate': ['M1 2H5v3h-1V0', 'M1 2L5 2L5 5L4 5L4 0'],
    'T after a cubic has no handle': ['M0 0C0 5 5 5 5 0T10 0', 'M0 0C0 5 5 5 5 0Q5 0 10 0'],
    'T mirrors Q and T': ['M0 0Q1 1 2 0t2 0 2 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
    'S mirrors C': ['M0 0C0 5 5 5 5 0s5-5 5 0', 'M0 0C0 5 5 5 5 0C5 -5 10 -5 10 0'],
    'a move after a close is from its start': [
      'M10 10h5v5zm1 1h2',
      'M10 10L15 10L15 15ZM11 11L13 11',
    ],
    'a line after a close is from its start': [
      'M10 10h5v5zl3 3',
      'M10 10L15 10L15 15ZM10 10L13 13',
    ],
    'a second close adds nothing': ['M0 0h1zz', 'M0 0L1 0Z'],
    'an arc with no radius is a line': ['M0 0A0 4 0 0 1 8 6', 'M0 0L8 6'],
    'an arc to its own start is nothing': ['M4 4A3 3 0 0 1 4 4', 'M4 4'],
    'a dot stays': ['M3 3h0', 'M3 3L3 3'],
  };
  for (const [title, [d, expected]] of Object.entries(cases)) {
    it(title, () => {
      expect(normal(d)).to.equal(expected);
      expect(parse(d)[1]).to.equal(-1);
    });
  }

  it('keeps the valid start of broken data, and gives the offset of the fault', () => {
    for (const [d, kept, offset] of [
      ['M0 0L8 8 3', 'M0 0L8 8', 10],
      ['L1 1', '', 0],
      ['M0 0L1. 1', 'M0 0', 5],
      ['M0 0L1 1e', 'M0 0', 7],
      ['M0 0L1e39 1', 'M0 0', 5],
      ['M0 0h1z 4', 'M0 0L1 0Z', 8],
      ['M0 0a1 1 0 2 0 1 1', 'M0 0', 11],
      ['none', '', -1],
      ['', '', -1],
    ]) {
      expect([normal(d), parse(d)[1]], d).to.eql([kept, offset]);
    }
  });

  it('reads arc flags with no separator', () => {
    expect(normal('M0 0a5 5 0 0110 0')).to.match(/ 5 -5C.* 10 0$/);
    expect(normal('M0 0a1 1 0 00.5.5')).to.match(/ 0.5 0.5$/);
  });

  it('keeps any arc within 0.03% of its ellipse, the way round that its flags say', () => {
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(
        whole(5, 90),
        whole(5, 90),
        whole(-180, 180),
        whole(0, 359),
        whole(-350, 350),
        (rx, ry, turn, from, sweep) => {
          fc.pre(Math.abs(sweep) > 2);
          const [cos, sin] = [Math.cos, Math.sin].map(
            (f) => (degrees) => f((degrees * Math.PI) / 180),
          );
          const on = (angle) => [
            rx * cos(angle) * cos(turn) - ry * sin(angle) * sin(turn),
            rx * cos(angle) * sin(turn) + ry * sin(angle) * cos(turn),
          ];
          const flags = `${+(Math.abs(sweep) > 180)} ${+(sweep > 0)}`;
          const segments = segmentsOf(
            normal(`M${on(from)}A${rx} ${ry} ${turn} ${flags} ${on(from + sweep)}`),
          );
          expect(segments).to.have.length(Math.ceil(Math.abs(sweep) / 90));
          segments.forEach((segment, i) => {
            const [x, y] = pointAt(segment, 0.2);
            const radius = Math.hypot(
              (x * cos(turn) + y * sin(turn)) / rx,
              (y * cos(turn) - x * sin(turn)) / ry,
            );
            expect(radius).to.be.closeTo(1, 3e-4);
            const middle = on(from + (sweep * (i + 0.5)) / segments.length);
            pointAt(segment, 0.5).forEach((value, axis) =>
              expect(value).to.be.closeTo(middle[axis], 1e-3),
            );
          });
        },
      ),
      SEEDED,
    );
  });

  it('grows radii that are too small', () => {
    expect(segmentsOf(normal('M0 0A1 1 0 0 1 10 0'))[0][3]).to.eql([5, -5]);
  });

  it('reads any number as JavaScript does', () => {
    fc.assert(
      fc.property(
        fc.double({ min: -1e30, max: 1e30, noNaN: true }),
        fc.nat(12),
        (value, decimals) => {
          const texts = [String(value), value.toFixed(decimals)];
          expect(parse(`M${texts}`)[0].xy).to.eql(texts.map(Number));
        },
      ),
      SEEDED,
    );
  });

  it('turns any string into finite path data', () => {
    const soup = fc.string({
      unit: fc.constantFrom(...'MmLhVcSqTaAZz0011259.-+e, '),
      maxLength: 80,
      size: 'max',
    });
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string({ unit: 'binary' }),
          soup.map((text) => `M1 1${text}`),
        ),
        (d) => {
          expect(parse(d)[0].xy.every(Number.isFinite)).to.be.true;
          expect(parse(normal(d))[1]).to.equal(-1);
        },
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('gives back the normal form as it was', () => {
    fc.assert(
      fc.property(pathData, (d) => normal(d, 2) === d),
      SEEDED,
    );
  });
});

describe('an ellipse that is built without parsing', () => {
  it('is what its path data gives', () => {
    for (const ellipse of [
      [0, 0, 1, 1],
      [-30.5, 1e4, 7, 220],
    ]) {
      const [built, [parsed]] = [ellipsePath(...ellipse), parse(ellipsePathData(...ellipse))];
      expect([built.verbs, built.vertexKinds]).to.eql([parsed.verbs, parsed.vertexKinds]);
      built.xy.forEach((value, i) => expect(value).to.be.closeTo(parsed.xy[i], 1e-9));
      expect(built.arcError).to.be.closeTo(parsed.arcError, 1e-9);
    }
  });
});
