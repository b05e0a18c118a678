import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { offset, outlineStroke, unite } from '../../src/boolean';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos } from '../support/logos';
import { expectNear } from '../support/near';

const SQUARE = 'M0 0H10V10H0Z';
const ROUND = { join: 'round', cap: 'round' } as const;
const { PI } = Math;

describe('offset', () => {
  it('has the areas of the three joins, whichever way the path runs', () => {
    for (const path of [SQUARE, P.reverse(SQUARE)]) {
      const areas = (['miter', 'round', 'bevel'] as const).map((join) =>
        P.signedArea(offset(path, 1, { join })),
      );
      expectNear(areas, [144, 140 + PI, 142], 2e-3);
      expectNear(
        [-1, -5, 0].map((distance) => P.area(offset(path, distance))),
        [64, 0, 100],
      );
    }
    expectNear(P.area(offset(SQUARE, 1, { miterLimit: 1.4 })), 142);
  });

  it('shrinks holes as it grows', () => {
    expectNear(
      P.subpaths(offset(`${SQUARE}M2 2H8V8H2Z`, 1, { fillRule: 'evenodd' })).map(P.signedArea),
      [144, -16],
    );
  });

  it('keeps a circle four cubics, until it vanishes', () => {
    for (const factor of [1, 1e-8, 1e8]) {
      const circle = P.circle([0, 0], 10 * factor);
      expect([3, -3, -10, -30].map((by) => P.segmentCount(offset(circle, by * factor)))).to.eql([
        4, 4, 0, 0,
      ]);
    }
  });

  it('gives the curve beside an open path', () => {
    expect([1, -1].map((distance) => String(offset('M0 0H10V10', distance)))).to.eql([
      'M0 -1L11 -1L11 10',
      'M0 1L9 1L9 10',
    ]);
  });

  it('lies at the distance from real outlines, within the tolerance', () => {
    logos(9).forEach((d, i) => {
      const [shape, distance] = [unite(d), [0.2, -0.3, 2][i % 3]];
      const points = P.sample(offset(shape, distance, { join: 'round', tolerance: 0.005 }), 200);
      expect(points).to.have.length(200);
      for (const point of points) {
        expectNear(P.signedDistance(shape, point), distance, 0.005);
      }
    });
  });

  it('keeps only what is at the distance from an open path, in its order', () => {
    expectNear(P.vertices(offset('M0 0H100V5', -10)), [0, 10, 100 - 75 ** 0.5, 10], 0.01);
    expectNear(P.pointAt(offset('M0 0H100L103 3', -10), 0), [0, 10]);
    expect(String(offset('M0 0H0.01', 100))).to.equal('M0 -100L0.01 -100');
  });

  it('gives one curve beside an open path that crosses itself', () => {
    const loop = 'M0 0H40V20H20V-20';
    expect([2, -2, -15].map((distance) => String(offset(loop, distance)))).to.eql([
      'M0 -2L42 -2L42 22L18 22L18 -20',
      'M0 2L38 2L38 18L22 18L22 -20',
      'M0 15L35 15L35 -20',
    ]);
    // An offset is longer than its curve by the distance times the angle that the curve turns.
    const curl = 'M0 100C200 -50 -100 -50 100 100';
    const turn = 2 * PI - 2 * Math.atan2(150, 200);
    for (const distance of [3, -3]) {
      const beside = offset(curl, distance);
      expect(P.subpaths(beside)).to.have.length(1);
      expectNear(P.length(beside), P.length(curl) - distance * turn, 0.05);
    }
  });

  it('keeps the loops of an open path, also where its stroke would cover them', () => {
    const corners = P.vertices(P.regularPolygon([0, 0], 50, 5));
    const star = P.polyline([0, 2, 4, 1, 3].map((i) => corners[i]));
    // Each of the three miters makes both its edges longer by the distance times tan 72°.
    for (const distance of [2, 12, 30]) {
      const beside = offset(star, distance);
      expect(P.vertices(beside)).to.have.length(5);
      expectNear(P.length(beside), P.length(star) + 6 * distance * Math.tan(0.4 * PI), 1e-3);
    }
  });

  it('makes a corner of a loop that is too tight, however finely it is drawn', () => {
    const curl = 'M0 100C200 -50 -100 -50 100 100';
    const beside = offset(P.polyline(P.sample(curl, 600)), 25);
    expect(P.subpaths(beside)).to.have.length(1);
    expectNear(P.length(beside), P.length(offset(curl, 25)), 0.5);
  });

  it('leaves no scrap at the tip of a cusp that it runs inside', () => {
    for (const join of ['miter', 'bevel', 'round'] as const) {
      const beside = offset('M100 25C25 50 100 0 0 0Q25 0 100 100', 1, { join });
      expect(P.subpaths(beside)).to.have.length(1);
    }
  });

  it('goes round the tip of an open spike on its outside only', () => {
    for (const spike of [
      'M0 0H100L0 5',
      'M58.74 16.56L0.36 9.06L95.08 28.42',
      'M0 0Q50 40 100 40Q50 40 0 80',
    ]) {
      for (const distance of [1, -1, -6]) {
        expect(P.subpaths(offset(spike, distance, { join: 'round' })).length).to.be.at.most(1);
      }
    }
    expectNear(P.length(offset('M0 0H10H5', 1, { join: 'round' })), 15 + PI, 0.01);
  });

  it('takes a subpath that ends at its start as closed', () => {
    expectNear(P.area(offset(`${SQUARE}M2 2V8H8V2H2`, 1)), 128);
  });

  it('insets a fine polygon up to its centre and past it', () => {
    const polygon = P.regularPolygon([0, 0], 100, 1000);
    expectNear(
      [-99, -110].map((by) => P.area(offset(polygon, by))),
      [PI, 0],
      0.01,
    );
    expect(() => outlineStroke(polygon, 400)).to.throw(RangeError, 'cross too often');
  });

  it('leaves no pinhole or island where a curve bends tightly', () => {
    expect(P.subpaths(outlineStroke('M10 20Q0 30 40 10', 8, { cap: 'round' }))).to.have.length(1);
    const knot = 'M0 30C0 10 10 40 10 30C40 10 30 40 30 0C30 30 10 10 10 10Z';
    const points = P.sample(offset(knot, -4, { join: 'round' }), 500);
    expect(points).to.have.length(500);
    for (const point of points) {
      expectNear(P.signedDistance(unite(knot), point), -4, 0.02);
    }
  });

  it('goes round the tip of a spike whose sides are tangent', () => {
    const spike = 'M18 16L15 2C7 13 1 10 9 1C9 1 19 13 17 2C12 4 15 9 12 2Z';
    expect(P.contains(offset(spike, 1.65, { join: 'round' }), [12.95, 0.98])).to.be.true;
  });
});

describe('outlineStroke', () => {
  it('draws the three caps, on a dot too', () => {
    expect(String(outlineStroke('M0 0H10', 2))).to.equal('M0 -1L10 -1L10 1L0 1Z');
    const areas = (d) =>
      (['butt', 'round', 'square'] as const).map((cap) => P.area(outlineStroke(d, 2, { cap })));
    expectNear(
      [areas('M0 0H10'), areas('M3 3h0'), areas('M3 3')],
      [20, 20 + PI, 24, 0, PI, 4, 0, 0, 0],
      2e-3,
    );
  });

  it('leaves a hole in a closed path, unless the stroke fills it', () => {
    expectNear(P.subpaths(outlineStroke(SQUARE, 2)).map(P.signedArea), [144, -64]);
    expectNear(
      P.subpaths(outlineStroke(P.circle([0, 0], 1), 10)).map(P.signedArea),
      [36 * PI],
      0.05,
    );
    expectNear(P.area(outlineStroke(P.arc([0, 0], 1, 0, 180), 10)), 26 * PI, 0.1);
  });

  it('covers exactly what is within half the width, at cusps and reversals too', () => {
    const paths = [
      'M0 0C20 20 0 20 20 0',
      'M0 9H20H5',
      'M0 0C0 0 20 24 20 3Q40 9 20 3',
      ...logos(3),
    ];
    paths.forEach((d, i) => {
      const radius = [3, 0.4][i % 2];
      const outline = outlineStroke(d, 2 * radius, ROUND);
      for (let k = 0; k < 900; k++) {
        const point = [(k % 30) - 3.1, Math.floor(k / 30) - 3.1];
        const excess = P.nearest(d, point).distance - radius;
        if (Math.abs(excess) > 0.01) {
          expect(P.contains(outline, point, 'evenodd')).to.equal(excess < 0);
        }
      }
    });
  });

  it('outlines each dash with its caps', () => {
    const areas = (options) => P.subpaths(outlineStroke('M0 0H10', 2, options)).map(P.area);
    expectNear(areas({ dashArray: [2, 2] }), [4, 4, 4]);
    expectNear(areas({ dashArray: [4], dashOffset: -3 }), [8]);
    expectNear(areas({ dashArray: [0, 4], cap: 'round' }), [PI, PI, PI], 0.01);
    expectNear(areas({ dashArray: [0, 4], cap: 'square' }), [4, 4, 4]);
    expectNear(areas({ dashArray: [0, 4] }), []);
    expectNear(areas({ dashArray: [0, 0] }), [20]);
    expectNear(areas({ dashArray: [1, 1], cap: 'square' }), [22]);
  });

  it('joins a dash that runs through the start of a closed path', () => {
    const corners = outlineStroke(SQUARE, 2, { dashArray: [4, 6], dashOffset: 2 });
    expectNear(P.subpaths(corners).map(P.area), [8, 8, 8, 8]);
  });

  it('covers exactly what is within half the width of a dash', () => {
    const dashArrays = fc.tuple(fc.nat(30), fc.integer({ min: 5, max: 30 }));
    fc.assert(
      fc.property(
        pathData,
        dashArrays,
        fc.integer({ min: -50, max: 50 }),
        (d, dashArray, dashOffset) => {
          const dashes = P.dash(d, dashArray, dashOffset);
          fc.pre(P.segmentCount(dashes) > 0);
          const outline = outlineStroke(d, 4, { ...ROUND, dashArray, dashOffset });
          P.sample(d, 40).forEach(([x, y], i) => {
            const point = [x + 2 * Math.cos(i), y + 2 * Math.sin(i)];
            const excess = P.signedDistance(dashes, point, 4);
            if (Math.abs(excess) > 0.05) expect(P.contains(outline, point)).to.equal(excess < 0);
          });
        },
      ),
      { ...SEEDED, numRuns: 40 },
    );
  });

  it('refuses at once dashes that are far finer than the stroke is wide', () => {
    for (const cap of ['butt', 'round', 'square'] as const) {
      const outline = () => outlineStroke('M0 0Q50 50 100 0', 10, { dashArray: [0.002], cap });
      expect(outline).to.throw(RangeError, 'dashArray');
    }
    expectNear(P.area(outlineStroke('M0 0H10', 100, { dashArray: [0.025] })), 500, 1e-3);
  });

  it('refuses wrong dashes, and too many', () => {
    expect(() => outlineStroke(SQUARE, 1, { dashArray: [-1] })).to.throw(
      RangeError,
      'dashArray[0]',
    );
    expect(() => outlineStroke(SQUARE, 1, { dashOffset: '1' as never })).to.throw(
      TypeError,
      'dashOffset',
    );
    expect(() => outlineStroke(SQUARE, 1, { dashArray: [1e-5] })).to.throw(RangeError, 'dashes');
  });

  it('checks its arguments', () => {
    expect(String(outlineStroke(SQUARE, 0))).to.equal('');
    expect(() => outlineStroke(SQUARE, -1)).to.throw(RangeError, 'width');
    expect(() => outlineStroke(SQUARE, 1, { cap: 'flat' as never })).to.throw('"butt"');
    expect(() => offset(SQUARE, NaN)).to.throw(RangeError, 'distance');
  });
});
