import { expect } from 'chai';
import { describe, it } from 'mocha';
import { bulge, mix, noise, ripple, smudge, twirl, wave } from '../../src';
import { expectNear } from '../support/near';
import { leastArea } from '../support/presets';

const center = [10, 20];

describe('fields', () => {
  it('wave across their direction, with the phase in degrees', () => {
    expectNear(wave({ amplitude: 3, wavelength: 40 })([10, 1]), [10, 4]);
    expectNear(wave({ amplitude: 3, wavelength: 40, phase: 90, angle: 90 })([1, 40]), [-2, 40]);
  });

  it('ripple along the radius, and do not tear at the centre', () => {
    const warp = ripple({ center, amplitude: 2, wavelength: 8, phase: 90 });
    expectNear(warp([10, 820]), [10, 822], 1e-4);
    expectNear(warp([10 + 1e-9, 20]), center, 1e-8);
  });

  it('make noise that is seeded, bounded and smooth in space and time', () => {
    const shift = (x, time, seed = 0) =>
      noise({ amplitude: 5, scale: 10, time, seed })([x, 0.7 * x]).map(
        (value, i) => value - [x, 0.7 * x][i],
      );
    expect(shift(3, 1, 4)).to.eql(shift(3, 1, 4));
    expect(new Set([0, 1, 1.5, -1].map((seed) => `${shift(0, 0, seed)}`)).size).to.equal(4);
    let farthest = 0;
    for (let s = -3; s < 3; s += 0.001) {
      farthest = Math.max(farthest, Math.hypot(...shift(100 * s, s)));
      const [before, at, after] = [-0.001, 0, 0.001].map((h) => shift(10 * (s + h), s + h));
      expectNear(
        at.map((value, i) => 2 * value - before[i]),
        after,
        1e-3,
      );
    }
    expect(farthest).to.be.within(3, 5);
  });
});

describe('brushes', () => {
  const brushes = [
    twirl({ center, radius: 10, angle: 90 }),
    bulge({ center, radius: 10, strength: 1 }),
    bulge({ center, radius: 10, strength: -1 }),
    smudge({ from: center, to: [13, 24], radius: 10 }),
  ];

  it('do all that they say at the centre', () => {
    const near = brushes.map((warp) => warp([10.001, 20]));
    expectNear(near, [10, 20.001, 10.002, 20, 10.0005, 20, 13.001, 24], 1e-6);
  });

  it('do nothing beyond the rim, come to it smoothly, and do not fold', () => {
    for (const warp of brushes) {
      expect([warp([20, 20]), warp([0.1, 0.3])]).to.eql([
        [20, 20],
        [0.1, 0.3],
      ]);
      expectNear(warp([19.99, 20]), [19.99, 20], 1e-6);
      expect(leastArea(warp, { x: 0, y: 10, width: 20, height: 20 })).to.be.above(0);
    }
    expect(twirl({ center, radius: 0, angle: 9 })(center)).to.eql(center);
  });
});

describe('mix', () => {
  it('goes part of the way, or past it, even with a transformer that changes its argument', () => {
    const push = (point) => Object.assign(point, { 0: point[0] + 10 });
    expect([0, 0.25, 1, 1.5].map((amount) => mix(push, amount)([1, 2])[0])).to.eql([
      1, 3.5, 11, 16,
    ]);
  });
});
