import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { gridPathData, pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos, paper } from '../support/logos';
import { expectNear, randomFrom } from '../support/near';
import { pointAt, segmentsOf } from '../support/oracle';

const ARCH = 'M0 0C0 100 100 100 100 0';
const SQUARE = 'M0 0H10V10H0Z';
const CIRCLE = P.circle([0, 0], 10);
const meet = (a, b, options?) => P.intersections(a, b, options).map(({ point }) => point);

describe('nearest', () => {
  it('is never farther than any point of the path', () => {
    const coordinate = fc.integer({ min: -120, max: 120 });
    fc.assert(
      fc.property(pathData, coordinate, coordinate, (d, x, y) => {
        const { point, distance, location } = P.nearest(d, [x, y]);
        const tried = segmentsOf(d).flatMap((points) =>
          Array.from({ length: 201 }, (_, i) => pointAt(points, i / 200)),
        );
        expect(distance).to.be.at.most(
          Math.min(...tried.map(([u, v]) => Math.hypot(u - x, v - y))) + 1e-9,
        );
        expectNear(
          [P.pointAt(d, location), distance],
          [point, Math.hypot(point[0] - x, point[1] - y)],
        );
      }),
      SEEDED,
    );
  });

  it('signs a distance by the fill, or by a stroke', () => {
    const distances = [
      P.signedDistance(SQUARE, [4, 5]),
      P.signedDistance(SQUARE, [4, 5], 2),
      P.signedDistance('M0 0H9', [4, 0.5], 2),
    ];
    expect(distances).to.eql([-4, 3, -0.5]);
  });
});

describe('intersections', () => {
  it('finds all nine crossings of two cubics, in order along the second', () => {
    const [a, b] = ['M0 30C300 40 -200 60 100 70', 'M30 0C40 300 60 -200 70 100'];
    const hits = P.intersections(a, b);
    expect(hits).to.have.length(9);
    hits.forEach((hit, i) => {
      expectNear([P.pointAt(a, hit.a), P.pointAt(b, hit.b)], [hit.point, hit.point]);
      expect(hit.b.fraction).to.be.above(hits[i - 1]?.b.fraction ?? 0);
    });
  });

  it('reports a tangency once, at any angle and scale', () => {
    for (const other of ['M-5 75H200', 'M10 150C10 50 90 50 90 150', 'M20 45C20 85 80 85 80 45']) {
      for (const [angle, factor] of [
        [0, 1],
        [31, 1],
        [77, 1e-6],
        [200, 1e9],
      ]) {
        const move = (path) => P.scale(P.rotate(path, angle), factor);
        expectNear(meet(move(ARCH), move(other)), P.vertices(move('M50 75')), 1e-6 * factor);
      }
    }
    expect(meet(ARCH, 'M0 75.00001H100')).to.eql([]);
    expect(meet(ARCH, 'M0 74.99999H100')).to.have.length(2);
    expect(meet(CIRCLE, P.circle([5, 0], 5))).to.eql([[10, 0]]);
    expectNear(meet(ARCH, P.translate(ARCH, [1e-4, 0])), [50, 75], 1e-3);
  });

  it('reports a hit on a vertex once, the seam included', () => {
    expect(meet(SQUARE, 'M-5 -5L15 15')).to.eql([
      [0, 0],
      [10, 10],
    ]);
    expect(meet('M-5 -5L15 15', SQUARE)).to.eql([
      [0, 0],
      [10, 10],
    ]);
    expect(meet('M0 0C100 100 0 100 100 0', 'M0 75H100')).to.eql([[50, 75]]);
    expectNear(meet(CIRCLE, P.infiniteLine([0, 0], [1, 0])), [-10, 0, 10, 0]);
  });

  it('gives the far end of a shared stretch that doubles back', () => {
    const xs = (b) => P.intersections('M0 0H10', b).map(({ point }) => point[0]);
    expect(xs('M2 5V0H8H4V5')).to.eql([2, 8, 4]);
    expect(xs('M2 0H8Z')).to.eql([2, 8]);
  });

  it('gives the ends of a shared stretch', () => {
    expect(meet('M-5 0H5', SQUARE)).to.eql([
      [0, 0],
      [5, 0],
    ]);
    expect(meet('M0 5V0H5', SQUARE)).to.eql([
      [5, 0],
      [0, 5],
    ]);
    expectNear(meet(P.trim(ARCH, 0.1, 0.6), P.trim(ARCH, 0.9, 0.3)), [
      P.pointAt(ARCH, 0.6),
      P.pointAt(ARCH, 0.3),
    ]);
    expect(meet(CIRCLE, P.reverse(CIRCLE))).to.eql([[10, 0]]);
  });

  it('finds a crossing inside a shared stretch', () => {
    const pair = ['M0 0H10M5 -5V5', 'M0 0H10'];
    for (const [a, b] of [pair, [...pair].reverse()]) {
      expect(meet(a, b)).to.have.deep.members([
        [0, 0],
        [5, 0],
        [10, 0],
      ]);
    }
  });

  it('gives the same points in either order', () => {
    const farthestFrom = (points, others) =>
      Math.max(
        0,
        ...points.map(([x, y]) => Math.min(...others.map(([u, v]) => Math.hypot(x - u, y - v)))),
      );
    for (const paths of [pathData, gridPathData]) {
      fc.assert(
        fc.property(paths, paths, fc.constantFrom(0, 31), (first, second, angle) => {
          const [a, b] = [first, second].map((d) => P.rotate(d, angle));
          const [forward, backward] = [meet(a, b), meet(b, a)];
          expect(forward).to.have.length(backward.length);
          expectNear(
            [farthestFrom(forward, backward), farthestFrom(backward, forward)],
            [0, 0],
            1e-6,
          );
        }),
        SEEDED,
      );
    }
  });

  it('takes the stroke of a point for a disc', () => {
    for (const point of ['M0 0', 'M0 0Z', 'M0 0H0']) {
      expectNear(meet(point, 'M-2 0H2', { strokeWidth: 2 }), [-1, 0, 1, 0]);
      const box = { x: 0.5, y: 0, width: 1, height: 1 };
      expect(P.overlapsBox(point, box, { strokeWidth: 2 })).to.be.true;
    }
    expect(meet('', 'M-2 0H2', { strokeWidth: 2 })).to.eql([]);
  });

  it('finds what paper finds on real outlines', () => {
    logos(25).forEach((a, i, all) => {
      const b = P.rotate(all[(i + 1) % all.length], 7, [12, 12]);
      const theirs = P.toPaper(a, paper)
        .getIntersections(P.toPaper(b, paper))
        .map(({ point }) => [point.x, point.y]);
      const spell = (points) => [
        ...new Set(points.map((point) => point.map((value) => value.toFixed(4)).join())),
      ];
      expect(spell(meet(a, b))).to.have.members(spell(theirs));
    });
  });

  it('meets the edge of a stroke', () => {
    const across = (b) => meet('M0 0H10', b, { strokeWidth: 2 });
    expectNear(across('M5 -5V5'), [5, -1, 5, 1]);
    expectNear(across('M-5 0H15'), [-1, 0, 11, 0]);
    expectNear(across('M11 -3.1V5'), [11, 0], 1e-6);
    expectNear(across('M10.9999 -3.1V5').flat()[1], -Math.sqrt(1 - 0.9999 ** 2));
    expectNear(across('M-5.01 1H15'), [0, 1, 10, 1], 0.13);
  });
});

describe('contains and overlapsBox', () => {
  it('agrees with paper under both rules', () => {
    const random = randomFrom(3);
    logos(20).forEach((d, i) => {
      const item = P.toPaper(P.close(d), paper);
      item.fillRule = i % 2 ? 'evenodd' : 'nonzero';
      for (let k = 0; k < 50; k++) {
        const point = [24 * random(), 24 * random()];
        expect(P.contains(d, point, item.fillRule)).to.equal(item.contains(point));
      }
    });
  });

  it('counts the edge, and is not misled by a ray through a vertex', () => {
    expect(
      [
        [10, 5],
        [0, 0],
        [-1, 0],
        [-1, 10],
      ].map((point) => P.contains(SQUARE, point)),
    ).to.eql([true, true, false, false]);
    expect(
      [
        [0, 0],
        [-11, 0],
        [-1, 10],
      ].map((point) => P.contains(CIRCLE, point)),
    ).to.eql([true, false, false]);
  });

  it('holds a path only if it holds all of it', () => {
    const ring = P.frame({ x: 0, y: 0, width: 10, height: 10 }, 2);
    for (const d of [SQUARE, `${SQUARE}M2 2V8H8V2`]) expect(P.contains(d, d)).to.be.true;
    expect(P.contains(SQUARE, P.circle([5, 5], 5))).to.be.true;
    expect(P.contains(SQUARE, P.circle([5, 5.001], 5))).to.be.false;
    expect(P.contains(ring, SQUARE)).to.be.false;
    expect(P.contains(ring, 'M0 0H10V10H0V0')).to.be.true;
    expect(P.contains(ring, 'M1 1H9V9H1Z')).to.be.false;
  });

  it('tests a box against the outline, the stroke and the fill', () => {
    const box = (x, y, size = 1) => ({ x, y, width: size, height: size });
    expect(
      [box(7, 7), box(7.1, 7.1), box(0, 0), box(-20, -20, 40)].map((each) =>
        P.overlapsBox(CIRCLE, each),
      ),
    ).to.eql([true, false, false, true]);
    expect(P.overlapsBox(CIRCLE, box(0, 0), { filled: true })).to.be.true;
    expect(
      [1.9, 2].map((strokeWidth) => P.overlapsBox(CIRCLE, box(11, -0.5), { strokeWidth })),
    ).to.eql([false, true]);
    expect(P.overlapsBox('', box(0, 0), { filled: true })).to.be.false;
  });
});
