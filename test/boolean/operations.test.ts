import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { exclude, intersect, subtract, unite } from '../../src/boolean';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos, paper } from '../support/logos';
import { expectNear, randomFrom } from '../support/near';

const SQUARE = 'M0 0H10V10H0Z';

describe('booleans', () => {
  it('give the known results exactly', () => {
    expect(String(unite([SQUARE, SQUARE]))).to.equal('M0 0L10 0L10 10L0 10Z');
    expect(String(subtract(SQUARE, ['M0 0H6V6H0Z']))).to.equal('M6 0L10 0L10 10L0 10L0 6L6 6Z');
    expect(P.segmentCount(unite([SQUARE, P.reverse('M10 0H20V10H10Z')]))).to.equal(4);
    expect(P.signedArea(exclude(SQUARE, 'M5 5H15V15H5Z'))).to.equal(150);
  });

  it('give an empty path where nothing is left', () => {
    const results = [
      unite([]),
      unite(['', 'M1 1', 'M0 0H5']),
      subtract(SQUARE, SQUARE),
      intersect(SQUARE, 'M10 0h5v5z'),
      intersect(SQUARE, ''),
    ];
    expect(results.map(String)).to.eql(['', '', '', '', '']);
  });

  it('fill the right cells of a sheet of boxes that lie apart, touch and nest', () => {
    const [place, side] = [fc.nat(24), fc.integer({ min: 1, max: 14 })];
    const boxes = fc.array(fc.record({ x: place, y: place, width: side, height: side }), {
      maxLength: 6,
    });
    const cells = Array.from({ length: 40 * 40 }, (_, i) => [i % 40, Math.floor(i / 40)]);
    const fills = (list, [u, v]) =>
      list.filter(({ x, y, width, height }) => u >= x && u < x + width && v >= y && v < y + height)
        .length % 2;
    const options = { fillRule: 'evenodd' } as const;
    fc.assert(
      fc.property(boxes, boxes, (first, second) => {
        const [a, b] = [first, second].map((list) => P.merge(list.map((box) => P.rect(box))));
        for (const [result, rule] of [
          [unite([a, b], options), (p, q) => p || q],
          [subtract(a, b, options), (p, q) => p && !q],
          [intersect(a, b, options), (p, q) => p && q],
          [exclude(a, b, options), (p, q) => p !== q],
        ]) {
          const filled = cells.filter((cell) => rule(fills(first, cell), fills(second, cell)));
          expectNear(P.signedArea(result), filled.length, 1e-6);
        }
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('bring two circles back as a few cubics, at any scale and place', () => {
    const lens = 200 * Math.acos(0.6) - 96;
    for (const [factor, x] of [
      [1, 0],
      [1e-9, 0],
      [1e12, 0],
      [1, 1e7],
    ]) {
      const [a, b] = [0, 12].map((at) => P.scale(P.circle([x + at, 0], 10), factor));
      expect(P.segmentCount(unite([a, b]))).to.equal(8);
      expectNear(P.signedArea(intersect(a, b)) / factor ** 2, lens, 0.1);
    }
  });

  it('keep a small shape that lies far from the rest', () => {
    const both = unite([P.circle([0, 0], 1), P.circle([1e7, 0], 1)]);
    expect(P.segmentCount(both)).to.equal(8);
    expectNear(P.area(both), 2 * P.area(P.circle([0, 0], 1)), 1e-6);
  });

  it('fill each path by the rule, and give holes that run the other way', () => {
    const nested = `${SQUARE}M2 2H8V8H2Z`;
    expect(P.signedArea(unite(nested))).to.equal(100);
    expect(P.subpaths(unite(nested, { fillRule: 'evenodd' })).map(P.signedArea)).to.eql([100, -36]);
    expect(P.signedArea(unite([SQUARE, SQUARE], { fillRule: 'evenodd' }))).to.equal(100);
    expect(() => unite([SQUARE], { fillRule: 'odd' as never })).to.throw('"evenodd"');
    expect(() => unite([SQUARE, null])).to.throw('paths[1]');
    expect(() => unite(SQUARE, SQUARE as never)).to.throw('unite([a, b])');
  });

  it('make a union and an intersection whose areas add up to those of the two', () => {
    fc.assert(
      fc.property(pathData, pathData, (a, b) => {
        const [both, common, first, second] = [
          unite([a, b]),
          intersect(a, b),
          unite(a),
          unite(b),
        ].map(P.signedArea);
        expectNear(both + common, first + second, 2);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('agree with paper on real outlines, and leave no slivers along a shared edge', () => {
    logos(8).forEach((a, i, all) => {
      const b = P.rotate(all[(i + 1) % all.length], 7, [12, 12]);
      const [first, second] = [a, b].map((path) => P.toPaper(P.close(path), paper));
      const [common, rest] = [intersect(a, b), subtract(a, b)];
      expectNear(
        [P.area(common), P.area(rest)],
        [first.intersect(second).area, first.subtract(second).area].map(Math.abs),
        0.01,
      );
      expect(String(subtract(a, [common, rest]))).to.equal('');
    });
  });

  it('follow one of two curves that are nearer than the tolerance', () => {
    const circle = P.circle([0, 0], 12);
    expect(P.segmentCount(unite([circle, P.rotate(P.scale(circle, 1.00001), 1)]))).to.be.within(
      4,
      24,
    );
  });

  it('leave no spike without area', () => {
    expect(P.bounds(unite('M10 10C40 0 0 20 0 20C20 0 0 0 10 10Q0 0 30 30Z')).width).to.be.within(
      10,
      25,
    );
  });

  it('survive edges that are level and double back', () => {
    const random = randomFrom(4);
    const pairs = [
      ['M3 0C1 3 2 3 0 3L3 1Z', 'M2 0Q3 0 0 0Q2 1 2 1Z'],
      ['M1 2C3 1 2 2 3 3C3 3 2 2 2 0', 'M1 2Q3 2 2 2Q2 0 2 1C2 1 1 3 1 0'],
      ['M1 2L3 0Q0 1 2 1ZM0 1Q1 3 2 3C1 3 0 3 1 3Z', 'M2 3C3 1 2 2 3 1ZM1 0L2 0L3 2M1 1Z'],
    ];
    for (const [a, b] of pairs) {
      const result = exclude(a, b);
      for (let i = 0; i < 200; i++) {
        const point = [3 * random(), 3 * random()];
        expect(P.contains(result, point)).to.equal(P.contains(a, point) !== P.contains(b, point));
      }
    }
  });
});
