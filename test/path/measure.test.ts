import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos, paper } from '../support/logos';
import { expectNear, randomFrom } from '../support/near';
import { pointAt } from '../support/oracle';

const ARCH = 'M0,0 C0,100 100,100 100,0';
const SQUARE = 'M0 0H10V10H0Z';

/** The length up to `end` by chords, which needs no smoothness. */
function chords(points, end) {
  let sum = 0;
  for (let i = 1, last = points[0]; i <= 30000; i++) {
    const point = pointAt(points, (end * i) / 30000);
    sum += Math.hypot(point[0] - last[0], point[1] - last[1]);
    last = point;
  }
  return sum;
}

describe('length', () => {
  it('has the known values', () => {
    expectNear(P.length(ARCH), 200);
    expectNear(P.length('M0,0 C70,70 42,91 53.2,63'), 103.889268, 1e-6);
    expectNear(P.length('M0 0Q.5 0 1 1'), 5 ** 0.5 / 2 + Math.asinh(2) / 4);
    expectNear(P.length('M0 0Q10 0 0 0M50 50h1'), 11);
    expectNear(P.pointAt(ARCH, { length: 50 }), [10.59, 48.35], 0.005);
  });

  it('is right to 1e-7, both ways, at and near cusps', () => {
    const random = randomFrom(5);
    for (const off of [0, 1e-9, 1e-6, 1e-4, 1e-2, 0.3, 1, 10, 60]) {
      const whole = [
        [0, 0],
        [100, 100 + off],
        [off * random(), 100],
        [100, 0],
      ];
      const curve = P.trim(P.bezier(whole), { segment: 0, t: 0.49 * random() }, 1);
      const { points } = P.segment(curve, 0);
      const total = chords(points, 1);
      expectNear(P.length(curve) / total, 1, 1e-8);
      const share = random();
      expectNear(chords(points, P.locate(curve, share).t) / total, share, 1e-8);
    }
  });

  it('agrees with paper on real outlines, as bounds and area do', () => {
    for (const d of logos(60)) {
      const item = P.toPaper(d, paper);
      const { x, y, width, height } = item.bounds;
      expectNear(P.length(d) / item.length, 1, 1e-7);
      expectNear(Object.values(P.bounds(d)), [x, y, width, height], 1e-6);
      expectNear(P.signedArea(P.close(d)), P.toPaper(P.close(d), paper).area, 1e-6);
    }
  });
});

describe('bounds, area and angles', () => {
  it('have the known values', () => {
    expect(P.bounds('m50 60h10v10z')).to.eql({ x: 50, y: 60, width: 10, height: 10 });
    expect([P.bounds(ARCH).height, P.controlBounds(ARCH).height]).to.eql([75, 100]);
    expect([P.signedArea(SQUARE), P.area(P.reverse(SQUARE)), P.isClockwise(SQUARE)]).to.eql([
      100,
      100,
      true,
    ]);
    expectNear(P.centroid('M-1 0Q0 2 1 0'), [0, 0.4]);
    expectNear(P.centroid(`${SQUARE}M0 0V10H5V0Z`), [7.5, 5]);
    expectNear(P.centroid(P.translate('M0 0H3V3Z', [1e9, 0])), [1e9 + 2, 1], 1e-6);
    expect(P.meanCenter(SQUARE)).to.eql([5, 5]);
  });

  it('scales the area by the determinant, and moves the centroid with the matrix', () => {
    const entry = fc.integer({ min: -5, max: 5 });
    fc.assert(
      fc.property(pathData, fc.array(entry, { minLength: 6, maxLength: 6 }), (d, m) => {
        const moved = P.transform(d, m);
        expectNear(P.signedArea(moved), P.signedArea(d) * (m[0] * m[3] - m[1] * m[2]), 1e-6);
        if (P.area(moved) < 100) return;
        const [x, y] = P.centroid(d);
        expectNear(
          P.centroid(moved),
          [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]],
          1e-5,
        );
      }),
      SEEDED,
    );
  });

  it('measures inner angles whichever way the outline runs', () => {
    const ell = 'M0 0H2V1H1V2H0Z';
    expect([0, 3, -1].map((i) => P.innerAngle(ell, i))).to.eql([90, 270, 90]);
    expect([0, 3].map((i) => P.isConvexAt(P.reverse(ell), i))).to.eql([true, false]);
    expect([
      P.innerAngle('M0 0H10V5H5H10V10H0Z', 3),
      P.innerAngle('M0 0H10V5H15H10V10H0Z', 3),
    ]).to.eql([360, 0]);
    expectNear(P.innerAngle(P.circle([0, 0], 1), 0), 180);
  });
});

describe('places along a path', () => {
  it('takes all three forms of location', () => {
    const place = { fraction: 0.875, length: 35, segment: 3, t: 0.5 };
    for (const form of [0.875, { length: -5 }, { segment: -1, t: 0.5 }, place]) {
      expect(P.locate(SQUARE, form)).to.eql(place);
    }
    expect([P.pointAt(ARCH, -1), P.pointAt(ARCH, 2)]).to.eql([
      [0, 0],
      [100, 0],
    ]);
    expect(() => P.pointAt(ARCH, NaN)).to.throw(RangeError, 'location');
    expect(() => P.pointAt(ARCH, [1, 2] as never)).to.throw(TypeError, 'a fraction');
    expect(() => P.pointAt(ARCH, { segment: 1 })).to.throw(RangeError, 'segment');
  });

  it('gives the limit where a tangent is undefined', () => {
    const lazy = 'M0 0C0 0 3 4 3 4';
    expectNear([P.tangentAt(lazy, 0), P.tangentAt(lazy, 1)], [0.6, 0.8, 0.6, 0.8]);
    expectNear(P.tangentAt('M0 0C0 0 0 0 0 5', 0), [0, 1]);
    expectNear(P.tangentAt('M0 0C100 100 0 100 100 0', { segment: 0, t: 0.5 }), [0, -1]);
    expect(P.tangentAt('M0 0h0v5', { segment: 0 })).to.eql([0, 1]);
    expect(P.derivativeAt(ARCH, 0)).to.eql([0, 300]);
    expect(P.normalAt('M0 0H1', 0)).to.eql([0, 1]);
    expect(P.frameAt(SQUARE, 0.25)).to.eql([0, 1, -1, 0, 10, 0]);
  });

  it('samples evenly, with the start of a closed path once', () => {
    expect(P.sample(SQUARE, 4)).to.eql(P.vertices(SQUARE));
    expect(P.sample('M0 0H1V3', 3)).to.eql([
      [0, 0],
      [1, 1],
      [1, 3],
    ]);
  });
});

describe('degenerate paths', () => {
  const calls = {
    ...Object.fromEntries(
      'length bounds controlBounds area centroid meanCenter vertices segments subpaths reverse close flatten toCubics reduce simplify toFlatCubics roundPolygon'
        .split(' ')
        .map((name) => [name, []]),
    ),
    pointAt: [0.5],
    derivativeAt: [0.5],
    frameAt: [1],
    locate: [0.5],
    sample: [3],
    nearest: [[1, 2]],
    signedDistance: [[1, 2]],
    innerAngle: [0],
    trim: [0.8, 0.2],
    split: [[0, 0.5]],
    subdivide: [2],
    insertVertex: [0.5],
    removeVertex: [0],
    moveVertex: [0, [1, 1]],
    intersections: ['M3 3h1'],
    contains: ['M3 3'],
  };

  it('give a finite value, or an error of ours', () => {
    for (const d of [
      '',
      'M3 3',
      'M3 3Z',
      'M3 3h0',
      'M3 3C3 3 3 3 3 3Z',
      'M3 3h0h0h1h-1z',
      'M0 0Z',
    ]) {
      for (const [name, args] of Object.entries(calls)) {
        let text = '';
        try {
          text = JSON.stringify(P[name](d, ...args));
        } catch (error) {
          expect(error.message, `${name} of ${d}`).to.match(d ? /^Warp: .*lines/ : /^Warp: /);
        }
        expect(text, `${name} of ${d}`).not.to.contain('null');
      }
    }
  });
});
