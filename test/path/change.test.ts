import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos } from '../support/logos';
import { expectNear, randomFrom } from '../support/near';
import { distanceBetween, turnsOf } from '../support/oracle';

const ARCH = 'M0 0C0 100 100 100 100 0';
const SQUARE = 'M0 0H10V10H0Z';
const share = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
const expectAll = (pairs) => pairs.forEach(([path, d]) => expect(String(path)).to.equal(d));

describe('parts', () => {
  it('count the closing edge as a segment, and the start as one vertex', () => {
    expect(P.segments('M0 0H1V1Z').map(String)).to.eql(['M0 0L1 0', 'M1 0L1 1', 'M1 1L0 0']);
    expect(P.segmentCount('M0 0H1V1L0 0Z')).to.equal(3);
    expect(String(P.fromSegment(P.segment(SQUARE, -1)))).to.equal('M0 10L0 0');
    expect(P.subpaths('M0 0H1zv2').map(String)).to.eql(['M0 0L1 0Z', 'M0 0L0 2']);
    expect([0.5, 2, 20].map((reach) => P.findVertex(SQUARE, [9, 9], reach))).to.eql([-1, 2, 2]);
  });

  it('compare by geometry', () => {
    expect(P.equals(SQUARE, P.toCubics('m0 0h10v10h-10v-10z'))).to.be.true;
    expect(P.equals(SQUARE, 'M0 0H10V10H0V0')).to.be.false;
    expect([0.1, 0.3].map((slack) => P.equals('M0 0H1', 'M0 0H1.2', slack))).to.eql([false, true]);
  });
});

describe('moving', () => {
  it('works about an origin, on arcs too', () => {
    expectNear(P.pointAt(P.scale('M0 0A5 5 0 0 1 10 0', [1, -1]), 0.5), [5, 5]);
    expectAll([
      [P.rotate('M1 1H3', 90, [1, 1]), 'M1 1L1 3'],
      [P.scale('M1 1H3', 2, [1, 1]), 'M1 1L5 1'],
      [P.transform('m1 1h2', { a: 1, b: 0, c: 0, d: 1, e: 5, f: 0 }), 'M6 1L8 1'],
      [P.mapPoints('M0 0Q1 2 3 4', ([x, y]) => [y, x]), 'M0 0Q2 1 4 3'],
      [P.distort('M0 0H3', ([x, y]) => [1, x, 0, 1, x, y + 1]), 'M0 1C1 1 2 -2 3 1'],
    ]);
    expect(() => P.scale('M1e30 0', 1e30)).to.throw(RangeError);
    expect(() => P.transform(SQUARE, [1, 0, 0, 1])).to.throw('six finite numbers');
  });
});

describe('cutting and joining', () => {
  it('reverses twice to the same path', () => {
    fc.assert(
      fc.property(pathData, (d) => {
        expect(P.equals(P.reverse(P.reverse(d)), d, 0)).to.be.true;
        expectNear(P.signedArea(P.reverse(d)), -P.signedArea(d), 1e-6);
      }),
      SEEDED,
    );
  });

  it('splits at n places into n + 1 parts of the right lengths, which join again', () => {
    fc.assert(
      fc.property(pathData, fc.array(share, { maxLength: 5 }), (data, shares) => {
        const [path] = P.subpaths(data);
        const parts = P.split(path, shares);
        const stops = [0, ...shares.sort((a, b) => a - b), 1];
        expectNear(
          parts.map((part) => P.length(part)),
          stops.slice(1).map((stop, i) => (stop - stops[i]) * P.length(path)),
          1e-6,
        );
        expectNear(P.pointAt(P.join(parts), 0.37), P.pointAt(path, 0.37), 1e-6);
      }),
      SEEDED,
    );
  });

  it('trims forwards, backwards and through the seam', () => {
    expectAll([
      [P.trim(SQUARE, 0.125, 0.375), 'M5 0L10 0L10 5'],
      [P.trim(SQUARE, 0.375, 0.125), 'M10 5L10 0L5 0'],
      [P.trim(SQUARE, 0.875, 0.125, { wrap: true }), 'M0 5L0 0L5 0'],
      [P.trim('M0 0H10', 0.8, 0.2, { wrap: true }), 'M8 0L10 0M0 0L2 0'],
      [P.trim(SQUARE, 0, 1), 'M0 0L10 0L10 10L0 10Z'],
      [P.trim('M0 0H2M0 5H2', 0.25, 0.75), 'M1 0L2 0M0 5L1 5'],
      [P.join(['M0 0H1', '', 'M1 0V1', 'M5 5H6']), 'M0 0L1 0L1 1L5 5L6 5'],
      [P.merge(['M0 0H1', 'M1 0V1']), 'M0 0L1 0M1 0L1 1'],
      [P.close('M0 0H1V1M5 5h1v1'), 'M0 0L1 0L1 1ZM5 5L6 5L6 6Z'],
    ]);
  });
});

describe('refining', () => {
  it('flattens and simplifies real outlines within the tolerance', () => {
    for (const d of logos(8)) {
      const flat = P.flatten(d, 0.002);
      const simple = P.simplify(flat, 0.02);
      expect(String(flat)).not.to.match(/[QC]/);
      expect(distanceBetween(String(flat), P.stringify(d), 0.1)).to.be.below(0.0022);
      expect(distanceBetween(String(simple), String(flat), 0.1)).to.be.below(0.02);
      expect(P.segmentCount(simple)).to.be.at.most(1.5 * P.segmentCount(d));
    }
    expect(() => P.flatten(ARCH, 1e-20)).to.throw(RangeError, 'larger tolerance');
  });

  it('simplifies back to what was drawn, and keeps corners and lines', () => {
    expect(P.equals(P.simplify(P.subdivide(ARCH, 16), 0.02), ARCH, 0.2)).to.be.true;
    const card = P.roundRect({ x: 0, y: 0, width: 100, height: 60 }, 20);
    const again = P.simplify(P.flatten(card, 0.02), 0.2);
    expect(P.equals(again, card, 0.3)).to.be.true;
    for (const { degrees } of turnsOf(String(again))) expect(degrees).to.be.below(1e-3);
    const octagon = P.regularPolygon([0, 0], 50, 8);
    expect(P.equals(P.simplify(P.subdivide(octagon, 5), 1), octagon)).to.be.true;
  });

  it('sees through noise', () => {
    const random = randomFrom(8);
    const shaky = (path, count) =>
      P.polygon(P.sample(path, count).map((point) => point.map((value) => value + 0.4 * random())));
    expect(P.segmentCount(P.simplify(shaky(P.circle([0, 0], 100), 2000), 1))).to.be.below(8);
    expectNear(
      P.vertices(P.simplify(shaky(P.scale(SQUARE, 10), 400), 1)),
      P.vertices(P.scale(SQUARE, 10)),
      1,
    );
  });

  it('reduces without loss, and maps parts', () => {
    expectAll([
      [P.reduce('M9 9M5 0H10h0C10 2 10 3 10 10H0V0Z'), 'M10 0L10 10L0 10L0 0Z'],
      [P.reduce('M0 0H10H5M3 3h0'), 'M0 0L10 0L5 0M3 3L3 3'],
      [
        P.mapSegments('M0 0H2V2Z', (edge, i) => (i === 1 ? 'M2 0L3 1L2 2' : edge)),
        'M0 0L2 0L3 1L2 2Z',
      ],
      [
        P.mapSubpaths('M0 0H1M5 5H6', (part, i) => (i ? [part, P.reverse(part)] : null)),
        'M5 5L6 5M6 5L5 5',
      ],
    ]);
  });
});

describe('editing', () => {
  it('removes exactly the vertex that was inserted', () => {
    for (const location of [0.1, 0.5, 0.93]) {
      const more = P.insertVertex(ARCH, location);
      expectNear(P.vertices(more)[1], P.pointAt(ARCH, location));
      expect(P.equals(P.removeVertex(more, 1), ARCH)).to.be.true;
    }
  });

  it('restores a cusp, and makes no bulge of a small corner', () => {
    const cusp = 'M0 0C70 70 42 91 53.2 63';
    expect(P.equals(P.removeVertex(P.insertVertex(cusp, { segment: 0, t: 5 / 7 }), 1), cusp)).to.be
      .true;
    expect(P.bounds(P.removeVertex('M0 0L100 0Q101 0 101 1', 1)).height).to.be.below(1.2);
  });

  it('handles ends and the seam', () => {
    expectAll([
      [P.insertVertex(SQUARE, 0.25), 'M0 0L10 0L10 10L0 10Z'],
      [P.removeVertex(SQUARE, 0), 'M10 0L10 10L0 10Z'],
      [P.removeVertex('M0 0H1V1', -1), 'M0 0L1 0'],
      [P.removeVertex('M0 0H1', 0), 'M1 0'],
      [P.moveVertex(SQUARE, 0, [1, 2]), 'M1 2L10 0L10 10L0 10Z'],
      [P.moveVertex(ARCH, 1, [110, 0]), 'M0 0C0 100 110 100 110 0'],
      [P.moveHandle('M0 0H3', 1, 'in', [3, 3]), 'M0 0C1 0 3 3 3 0'],
    ]);
    const bent = P.moveHandle(P.circle([0, 0], 10), 0, 'out', [13, 4], { smooth: true });
    expectNear([P.tangentAt(bent, 0), P.tangentAt(bent, 1)], [0.6, 0.8, 0.6, 0.8]);
    expectNear(P.tangentAt(P.removeVertex('M0 0Q0 5 5 5Q5 9 9 9', 1), 0), [0, 1]);
    expect(() => P.moveHandle(ARCH, 0, 'in', [1, 1])).to.throw(
      RangeError,
      'end of an open subpath',
    );
  });
});
