import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

const BAR = 'M0 0H100V20H0Z';
const EXACT = { tolerance: 1e-9 };

/** The degrees by which a subpath turns at each vertex that has two sides. */
function turnsOf(subpath: P.Path): number[] {
  const angleAt = (segment: number, t: number): number => {
    const [x, y] = P.tangentAt(subpath, { segment, t });
    return (Math.atan2(y, x) * 180) / Math.PI;
  };
  return P.segments(subpath)
    .map((_, i) => Math.abs(((angleAt(i, 0) - angleAt(i - 1, 1) + 540) % 360) - 180))
    .slice(String(subpath).endsWith('Z') ? 0 : 1);
}

describe('roundCorners', () => {
  it('gives a rectangle four quarter circles', () => {
    const expected = P.roundRect({ x: 0, y: 0, width: 100, height: 20 }, 3);
    expect(P.equals(P.roundCorners(BAR, 3), expected)).to.be.true;
    expect(
      P.equals(
        P.roundCorners('M0 0H50H99H100H100V20H0V0Z', 3),
        P.roundCorners('M0 0H50H100V20H0Z', 3),
      ),
    ).to.be.true;
  });

  it('takes the known area from a regular polygon, whichever way it runs', () => {
    for (const sides of [3, 5, 12]) {
      const polygon = P.regularPolygon([7, 9], 50, sides);
      const lost = 16 * (sides * Math.tan(Math.PI / sides) - Math.PI);
      const areas = [polygon, P.reverse(polygon)].map((path) =>
        P.signedArea(P.roundCorners(path, 4, EXACT)),
      );
      expectNear(areas, [P.area(polygon) - lost, lost - P.area(polygon)], 1e-6);
    }
  });

  it('rounds inner corners, and leaves the ends of an open path', () => {
    const steps = P.roundCorners('M0 0H10V10H20', 2, EXACT);
    expectNear(P.length(steps), 22 + 2 * Math.PI, 1e-6);
    expectNear([P.pointAt(steps, 0), P.pointAt(steps, 1)], [0, 0, 20, 10]);
  });

  it('uses the largest radius that fits, only where it must', () => {
    expectNear(P.area(P.roundCorners(BAR, 1e9, EXACT)), 1600 + 100 * Math.PI, 1e-6);
    // The circle in a 3, 4, 5 triangle has a radius of 1.
    expectNear(P.area(P.roundCorners('M0 0H4L0 3Z', 50, EXACT)), Math.PI, 1e-6);
    const saved = (2 - Math.PI / 2) * (1 + 1 + 10);
    expectNear(P.length(P.roundCorners('M0 0H50V2H100V50', 10, EXACT)), 150 - saved, 1e-6);
  });

  it('is tangent to a curved side', () => {
    const rounded = P.roundCorners(P.semicircle([-10, 0], [10, 0], EXACT), 2, EXACT);
    for (const x of [-Math.sqrt(60), Math.sqrt(60)]) {
      expectNear(P.nearest(rounded, [x, -2]).distance, 2, 1e-6);
      expect(P.findVertex(rounded, [x, 0], 1e-6)).to.not.equal(-1);
    }
  });

  it('rounds a cusp between two segments, and one inside a segment', () => {
    // The circle touches two of radius 50, so its centre is 52 from theirs.
    const between = P.roundCorners(
      P.parse('M0 0A50 50 0 0 1 50 50A50 50 0 0 1 100 0', EXACT),
      2,
      EXACT,
    );
    expectNear(P.pointAt(between, 0.5), [50, 52 - Math.sqrt(52 ** 2 - 50 ** 2)], 1e-5);
    const inside = P.roundCorners('M0 0C100 100 0 100 100 0', 2);
    expect(P.bounds(inside).height).to.be.below(70);
    expect(Math.max(...turnsOf(inside))).to.be.below(1e-4);
  });

  it('takes no tiny closing line for a side, but does take the end of a thin bar', () => {
    expectNear(P.area(P.roundCorners('M0 0H100V20H0V0.001Z', 3)), P.area(P.roundCorners(BAR, 3)));
    expectNear(
      P.length(P.roundCorners('M0 0H100V20H0.001L0.001 0.001Z', 3)),
      P.length(P.roundCorners(BAR, 3)),
      0.01,
    );
    expectNear(P.area(P.roundCorners('M0 0H1e4V1H0Z', 1e3)), 9999 + Math.PI / 4, 1e-3);
  });

  it('looks past tiny segments at any corner, whichever way the path runs', () => {
    for (const path of [
      'M0 0H99.999L100 0.001V20H0Z',
      'M0 0H100.002l-0.001 0.001l-0.001 0.001V20H0Z',
      'M0 0.001V0H100V20H0Z',
    ]) {
      for (const each of [path, P.reverse(path)]) {
        expectNear(P.area(P.roundCorners(each, 3, EXACT)), 1964 + 9 * Math.PI, 1e-6);
      }
    }
    expectNear(P.length(P.roundCorners('M0 0H9.999L10 0.001V10', 2, EXACT)), 16 + Math.PI, 1e-6);
  });

  it('takes from any convex polygon the area that its angles give', () => {
    const steps = fc.array(fc.integer({ min: 2, max: 3 }), { minLength: 3, maxLength: 9 });
    fc.assert(
      fc.property(steps, fc.constantFrom(1e-6, 1, 1e6), (parts, scale) => {
        const sum = (list: number[]): number => list.reduce((a, b) => a + b, 0);
        const angles = parts.map((_, i) => (2 * Math.PI * sum(parts.slice(0, i))) / sum(parts));
        const polygon = P.polygon(angles.map((a) => [scale * Math.cos(a), scale * Math.sin(a)]));
        const radius = scale / 20;
        const tangents = turnsOf(polygon).map((turn) => Math.tan((turn * Math.PI) / 360));
        const rounded = P.roundCorners(polygon, radius, { tolerance: 1e-9 * scale });
        const lost = (P.area(polygon) - P.area(rounded)) / radius ** 2;
        expectNear(lost, sum(tangents) - Math.PI, 1e-5);
      }),
      SEEDED,
    );
  });

  it('leaves alone what has no corner that a circle fits', () => {
    for (const path of ['', 'M1 1', 'M1 1Z', 'M0 0H9Z', 'M0 0Q90 30 0 0Z', P.circle([0, 0], 1)]) {
      expect(String(P.roundCorners(path, 3))).to.equal(P.stringify(path));
    }
    expect(P.equals(P.roundCorners(BAR, 0), BAR)).to.be.true;
  });

  it('leaves no corner but a reversal, and makes no path longer', () => {
    fc.assert(
      fc.property(pathData, fc.constantFrom(0.5, 5, 500), (d, radius) => {
        const rounded = P.roundCorners(d, radius);
        expect(P.length(rounded)).to.be.at.most(P.length(d) + 1e-3);
        const turns = P.subpaths(P.reduce(rounded)).flatMap(turnsOf);
        expect(turns.filter((turn) => turn > 1.01 && turn < 179.9)).to.eql([]);
      }),
      SEEDED,
    );
  });

  it('checks its arguments', () => {
    expect(() => P.roundCorners(BAR, -1)).to.throw(RangeError, 'radius');
    expect(() => P.roundCorners(BAR, '3' as never)).to.throw(TypeError, 'radius');
  });
});
