import { expect } from 'chai';
import fc from 'fast-check';
import { pathData } from '../support/arbitraries';
import { dOf, pointsOf, SEEDED, warningsOf, warpOf, warpOfPath, wave } from '../support/drawing';
import { distanceBetween, lengthOf, segmentsOf } from '../support/oracle';

function drawn(warp) {
  warp.update();
  return dOf(warp);
}

describe('interpolate', () => {
  it('halves, says whether it did, and does not write', () => {
    const warp = warpOfPath('M0 0L9 0');
    expect([warp.interpolate(9), warp.interpolate(4), warp.interpolate(4)]).to.eql([
      false,
      true,
      false,
    ]);
    expect(dOf(warp)).to.equal('M0 0Q4.5 0 9 0');
    expect(segmentsOf(drawn(warp)).map((segment) => segment[2][0])).to.eql([2.25, 4.5, 6.75, 9]);
  });

  it('splits a loop whose ends meet', () => {
    const warp = warpOfPath('M0 0C90 -60 90 60 0 0');
    warp.interpolate(4);
    expect(segmentsOf(drawn(warp)).length).to.be.above(35);
  });

  it('interpolates extras', () => {
    const warp = warpOfPath('M0 0L8 0');
    warp.transform(([x, y]) => [x, y, x, 0.1]);
    warp.interpolate(2);
    expect(pointsOf(warp)).to.eql([0, 1, 2, 3, 4, 5, 6, 7, 8].map((x) => [x, 0, x, 0.1]));
  });

  it('keeps the shape, and leaves no segment longer than the threshold', () => {
    fc.assert(
      fc.property(
        pathData,
        fc.integer({ min: 3, max: 60 }),
        fc.constantFrom('q', 'c'),
        (d, threshold, curveType) => {
          const warp = warpOfPath(d, { curveType, precision: 5 });
          warp.interpolate(threshold);
          expect(distanceBetween(drawn(warp), d, 2)).to.be.below(0.03);
          for (const segment of segmentsOf(dOf(warp)))
            expect(lengthOf(segment)).to.be.below(threshold + 1e-4);
        },
      ),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('refuses to pass maxPoints, and keeps what it had', () => {
    const warp = warpOf('<path d="M0 0L8 0"/><path d="M0 0C90 -60 90 60 0 0"/>', {
      maxPoints: 100,
    });
    for (const threshold of [1, 1e-300]) {
      expect(() => warp.interpolate(threshold)).to.throw(
        RangeError,
        /100 points.*maxPoints.*larger threshold/,
      );
    }
    expect(warp.pointCount).to.equal(7);
    expect(warpOfPath('M0 0L8 0', { maxPoints: 9 }).interpolate(2)).to.be.true;
    expect(() => warpOfPath('M0 0L8 0', { maxPoints: 8 }).interpolate(2)).to.throw(RangeError);
    expect(() => warpOfPath('M0 0L8 0', { maxPoints: 2 })).to.throw(RangeError);
  });

  it('refuses a threshold that is not above 0, in all four passes', () => {
    const warp = warpOfPath('M0 0L8 0');
    for (const pass of ['interpolate', 'extrapolate', 'preInterpolate', 'preExtrapolate']) {
      const run = (threshold) => () =>
        warp[pass](...(pass.startsWith('pre') ? [wave] : []), threshold);
      for (const bad of [0, -1, NaN])
        expect(run(bad)).to.throw(RangeError, 'threshold must be a number above 0');
      for (const bad of [undefined, 'wide', null])
        expect(run(bad)).to.throw(TypeError, 'threshold');
    }
    expect(warp.interpolate('4')).to.be.true;
  });
});

describe('extrapolate', () => {
  it('undoes interpolate, extras included', () => {
    for (const d of [
      'M0 0C90 -60 90 60 0 0',
      'M0 0Q50 80 100 0L100 90Z',
      'M90 50A40 40 0 1 1 50 10',
    ]) {
      const warp = warpOfPath(d);
      warp.transform(([x, y]) => [x, y, x - y]);
      const before = pointsOf(warp).flat();
      warp.interpolate(3);
      expect([warp.extrapolate(1000), warp.extrapolate(1000)]).to.eql([true, false]);
      const after = pointsOf(warp).flat();
      expect(after).to.have.length(before.length);
      after.forEach((value, i) => expect(value).to.be.closeTo(before[i], 1e-6));
    }
  });

  it('joins up to the threshold and no further', () => {
    const warp = warpOfPath('M0 0L8 0');
    warp.interpolate(1);
    warp.extrapolate(4);
    expect(drawn(warp)).to.equal('M0 0Q2 0 4 0Q6 0 8 0');
  });

  it('keeps corners, but joins drawn segments that run on', () => {
    expect(warpOfPath('M0 0H2V2H0').extrapolate(50)).to.be.false;
    const warp = warpOfPath('M0 0H1H3H8V4');
    warp.extrapolate(50);
    expect(drawn(warp)).to.equal('M0 0Q4 0 8 0Q8 2 8 4');
  });

  it('follows a warped outline closely with far fewer points', () => {
    const warp = warpOf('<rect width="100" height="60" rx="15"/>');
    warp.interpolate(1);
    warp.transform(wave);
    const [before, count] = [dOf(warp), warp.pointCount];
    warp.extrapolate(30);
    expect(warp.pointCount).to.be.below(count / 10);
    expect(distanceBetween(drawn(warp), before, 1)).to.be.below(0.15);
  });

  it('stays close to any shape', () => {
    fc.assert(
      fc.property(pathData, fc.integer({ min: 5, max: 900 }), (d, threshold) => {
        const warp = warpOfPath(d);
        warp.interpolate(4);
        warp.extrapolate(threshold);
        expect(distanceBetween(drawn(warp), d, 2)).to.be.below(0.25);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

describe('the pre passes', () => {
  const double = ([x, y]) => [2 * x, y, 1];

  it('split by where the points would go, and move nothing', () => {
    const warp = warpOfPath('M0 0L8 0');
    expect([warp.preInterpolate(double, 2), warp.preInterpolate(double, 2)]).to.eql([true, false]);
    expect(pointsOf(warp)).to.eql(Array.from({ length: 17 }, (_, i) => [i / 2, 0]));
  });

  it('join by where the points would go, and move nothing', () => {
    const warp = warpOfPath('M0 0L8 0');
    warp.transform(([x, y]) => [x, y, -x || 0]);
    warp.interpolate(1);
    expect([warp.preExtrapolate(double, 3), warp.preExtrapolate(double, 8)]).to.eql([false, true]);
    expect(pointsOf(warp)).to.eql([0, 2, 4, 6, 8].map((x) => [x, 0, -x || 0]));
  });

  it('come to an end across a jump or a pole', () => {
    for (const f of [([x, y]) => [x, x > 33.3 ? y + 500 : y], ([x, y]) => [x, y + 1 / (x - 50)]]) {
      const warp = warpOfPath('M0 0L100 0');
      let passes = 0;
      warningsOf(() => {
        while (passes < 50 && warp.preInterpolate(f, 2)) passes++;
      });
      expect(passes).to.be.within(1, 20);
      expect(warp.pointCount).to.be.below(20000);
    }
  });
});
