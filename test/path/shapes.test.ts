import { expect } from 'chai';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { expectNear } from '../support/near';
import { distanceBetween, pointAt, turnsOf } from '../support/oracle';

const BOX = { x: 0, y: 0, width: 10, height: 4 };
const FINE = { tolerance: 1e-9 };
const { PI } = Math;

describe('lines and boxes', () => {
  it('are what their names say', () => {
    const drawn = [
      [P.empty(), ''],
      [P.polygon([]), ''],
      [P.dot([1, 2]), 'M1 2Z'],
      [P.halfLine([1, 1], [1, 2], 5), 'M1 1L1 6'],
      [P.infiniteLine([1, 1], [2, 1], 5), 'M-4 1L6 1'],
      [P.regularPolygon([0, 0], 1, 4), 'M1 0L0 1L-1 0L0 -1Z'],
      [P.grid(BOX, [2, 1]), 'M0 0L0 4M5 0L5 4M10 0L10 4M0 0L10 0M0 4L10 4'],
      [P.rect({ x: 10, y: 4, width: -10, height: -4 }), 'M0 0L10 0L10 4L0 4Z'],
      [P.rectFromCenter([5, 2], [10, 4]), 'M0 0L10 0L10 4L0 4Z'],
      [P.frame(BOX, 2), 'M-1 -1L11 -1L11 5L-1 5ZM1 1L1 3L9 3L9 1Z'],
      [P.frame(BOX, 4), 'M-2 -2L12 -2L12 6L-2 6Z'],
    ];
    for (const [path, d] of drawn) expect(String(path)).to.equal(d);
    expect(() => P.halfLine([1, 1], [1, 1])).to.throw(RangeError);
    expect(() => P.line([0, NaN], [1, 1])).to.throw('start must be two finite numbers');
    expect(() => P.regularPolygon([0, 0], 1, 1e9)).to.throw(RangeError, 'sides');
  });

  it('rounds corners as Canvas does', () => {
    const cutOff = (radii) => (40 - P.area(P.roundRect(BOX, radii, FINE))) / (1 - PI / 4);
    expectNear(
      [0, 1, [1, 2], [1, 2, 0], [0, 0, 0, 3], 100].map(cutOff),
      [0, 4, 10, 9, 9, 16],
      1e-6,
    );
    expect(P.contains(P.roundRect(BOX, [0, 2, 0, 0]), [9.9, 0.1])).to.be.false;
    expect(P.length(P.roundRect({ ...BOX, height: 0 }, 3))).to.equal(20);
    expect(() => P.roundRect(BOX, [])).to.throw(RangeError);
  });
});

describe('round shapes', () => {
  it('have the areas and lengths of their closed forms', () => {
    expectNear(P.signedArea(P.ellipse([1, 2], [3, 4], FINE)), 12 * PI, 1e-7);
    expectNear(P.signedArea(P.semicircle([0, 0], [2, 0], FINE)), PI / 2, 1e-7);
    expectNear(P.signedArea(P.fan([0, 0], 1, 2, 10, 100, FINE)), (3 * PI) / 4, 1e-7);
    expectNear(P.signedArea(P.fan([0, 0], 1, 2, 0, 360, FINE)), 3 * PI, 1e-7);
    expectNear(P.signedArea(P.fan([0, 0], 0, 2, 0, -90, FINE)), -PI, 1e-7);
    expectNear(P.length(P.arc([0, 0], 1, 45, -675, FINE)), 4 * PI, 1e-7);
    expectNear(P.length(P.arcByPointsAngle([1, 0], [0, -1], 270, FINE)), 1.5 * PI, 1e-7);
    expect(P.segmentCount(P.circle([0, 0], 5))).to.equal(4);
  });

  it('put the vertices of an arc where they are asked for', () => {
    expectNear(P.vertices(P.arc([0, 0], 2, 0, 90, { step: 60 })), [2, 0, 1, 3 ** 0.5, 0, 2]);
    expect(P.segmentCount(P.arc([0, 0], 2, 0, 100, { count: 7 }))).to.equal(7);
    expect(() => P.arc([0, 0], 1, 0, 1e12)).to.throw(RangeError);
  });

  it('pass through their points', () => {
    const points = [
      [0, 0],
      [7, 9],
      [5, -2],
    ];
    for (const path of [
      P.circleFromPoints(points, FINE),
      P.arcByPoints(points[0], points[1], points[2], FINE),
    ]) {
      for (const point of points) expectNear(P.nearest(path, point).distance, 0, 1e-8);
    }
    expectNear(P.tangentAt(P.arcByPointsTangent([0, 0], [-3, 4], [5, 1]), 0), [-0.6, 0.8]);
    expect(
      P.equals(
        P.circleFromPoints([
          [0, 0],
          [4, 0],
          [0, 0],
        ]),
        P.circle([2, 0], 2),
      ),
    ).to.be.true;
  });

  it('are dots and lines when they degenerate', () => {
    expect(String(P.circle([1, 1], 0))).to.equal('M1 1Z');
    expect(String(P.arc([0, 0], 1, 0, 0))).to.equal('M1 0');
    expect(String(P.arcByPoints([0, 0], [1, 1], [2, 2]))).to.equal('M0 0L2 2');
    expect(String(P.arcByPointsAngle([0, 0], [2, 2], 0))).to.equal('M0 0L2 2');
    expect(() =>
      P.circleFromPoints([
        [0, 0],
        [1, 1],
        [2, 2],
      ]),
    ).to.throw(RangeError, 'not on one straight line');
    expect(() => P.circle([0, 0], -1)).to.throw(RangeError, 'radius');
  });
});

describe('curves', () => {
  it('follows a Bézier curve of high degree, and a formula, within the tolerance', () => {
    const controls = [
      [0, 0],
      [90, 10],
      [-40, 80],
      [120, 90],
      [20, -50],
      [70, 40],
      [100, 100],
    ];
    const high = (point) => pointAt(controls, point[0]);
    expect(
      distanceBetween(String(P.bezier(controls, { tolerance: 0.01 })), 'M0 0L1 0', 0.5, high),
    ).to.be.below(0.01);
    expect(String(P.bezier(controls.slice(0, 3)))).to.equal('M0 0Q90 10 -40 80');
    const wave = P.formula((t) => [t, 5 * Math.sin(t)], 0, 64 * PI, { tolerance: 0.01 });
    expect(
      distanceBetween(String(wave), `M0 0L${64 * PI} 0`, 0.3, ([t]) => [t, 5 * Math.sin(t)]),
    ).to.be.below(0.01);
    expect(() => P.formula((t) => [t, 1 / t])).to.throw('f(0)');
  });

  it('runs smoothly through points, repeated ones too', () => {
    const points = [
      [0, 0],
      [10, 0],
      [10, 0],
      [11, 20],
      [-5, 9],
    ];
    for (const closed of [false, true]) {
      const path = P.throughPoints(points, { closed });
      expect(P.vertices(path)).to.eql([points[0], ...points.slice(2)]);
      for (const { degrees } of turnsOf(String(path))) expect(degrees).to.be.below(1e-4);
    }
    // With even spacing, every Catmull–Rom spline is the uniform one.
    expectNear(
      P.segment(
        P.throughPoints([
          [0, 0],
          [6, 0],
          [6, 6],
          [0, 6],
        ]),
        1,
      ).points,
      [6, 0, 7, 1, 7, 5, 6, 6],
    );
  });

  it('rounds a polygon between the middles of its edges', () => {
    expect(String(P.roundPolygon('M0 0H6V6', { curveType: 'q' }))).to.equal('M0 0L3 0Q6 0 6 3L6 6');
    expectNear(P.area(P.roundPolygon('M0 0H6V6H0Z')), 30);
    expectNear(P.area(P.roundPolygon('M0 0H6V6H0Z', { tension: 0 })), 18);
    expect(() => P.roundPolygon(P.circle([0, 0], 1))).to.throw('lines');
  });
});
