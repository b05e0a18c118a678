import { expect } from 'chai';
import fc from 'fast-check';
import { logos, withoutArcs } from '../../bench/artwork.mjs';
import { warpPath } from '../../src';
import { pathData } from '../support/arbitraries';
import {
  dOf,
  pointsOf,
  SEEDED,
  shift,
  warningsOf,
  warpOf,
  warpOfPath,
  wave,
} from '../support/drawing';
import { countPoints, distanceBetween, turnsOf } from '../support/oracle';
import { warpsFor } from '../support/warps';

const CIRCLE = 'M100 50A50 50 0 0 1 0 50A50 50 0 0 1 100 50Z';

describe('warpPath', () => {
  for (const [name, f] of Object.entries(warpsFor(24))) {
    it(`stays within the default tolerance on real outlines under ${name}`, () => {
      for (const d of logos(20).map(withoutArcs)) {
        expect(distanceBetween(warpPath(d, f), d, 0.1, f), d).to.be.at.most(24 / 5000);
      }
    });
  }

  it('stays within any tolerance on any path', () => {
    const warps = Object.values(warpsFor(200)).map((f) => [shift(100, 100), f]);
    fc.assert(
      fc.property(
        pathData,
        fc.constantFrom(...warps),
        fc.constantFrom(0.02, 0.1, 1),
        (d, [first, second], tolerance) => {
          const drawn = warpPath(d, [first, second], { tolerance, step: 2 });
          expect(distanceBetween(drawn, d, 1, (point) => second(first(point)))).to.be.at.most(
            tolerance,
          );
        },
      ),
      SEEDED,
    );
  });

  it('counts the conversion of arcs against the tolerance', () => {
    const drawn = warpPath(CIRCLE, (point) => point, { tolerance: 0.001 });
    const circle = ([t]) => [50 + 50 * Math.cos(t), 50 + 50 * Math.sin(t)];
    expect(distanceBetween(drawn, `M0 0L${2 * Math.PI} 0`, 0.05, circle)).to.be.at.most(0.001);
  });

  it('adds no segment under the identity', () => {
    const count = (d) => d.match(/[LQCZ]/g).length;
    fc.assert(
      fc.property(pathData, (d) => count(warpPath(d, (point) => point)) <= count(d)),
      SEEDED,
    );
    for (const d of logos(100).map(withoutArcs))
      expect(count(warpPath(d, (point) => point))).to.be.at.most(count(d));
  });

  it('writes a line that stays straight as one line, however it is stretched', () => {
    const perspective = ([x, y]) => [x / (1 + x / 100), y / (1 + x / 100)];
    expect(warpPath('M0 0H100V100H0Z', perspective)).to.equal('M0 0L50 0L50 50L0 100Z');
    expect(warpPath('M0 0V100', wave)).to.equal('M0 0L0 100');
  });

  it('keeps smooth joints smooth, also where a handle has no length, and corners sharp', () => {
    const { twirl } = warpsFor(100);
    for (const d of [CIRCLE, 'M0 20H30C30 20 80 20 80 70V100']) {
      const turns = turnsOf(warpPath(d, [wave, twirl], { precision: 8 }));
      expect(turns.length).to.be.above(8);
      for (const { degrees } of turns) expect(degrees).to.be.below(1.3);
    }
    const corners = turnsOf(warpPath('M0 0H50V50', wave, { precision: 8 })).filter(
      ({ degrees }) => degrees > 1,
    );
    expect(corners).to.have.length(1);
    expect(corners[0].degrees).to.be.closeTo(
      90 - (Math.atan(Math.cos(50 / 16) / 4) * 180) / Math.PI,
      0.1,
    );
  });

  it('finds a low bump that is twice as wide as the step, wherever it lies between samples', () => {
    for (let centre = 500; centre < 510; centre += 0.5) {
      const bump = ([x, y]) => [x, y - 0.3 * Math.max(0, 1 - ((x - centre) / 10) ** 2) ** 3];
      const drawn = warpPath('M0 0H1000', bump, { step: 10, tolerance: 0.2 });
      expect(distanceBetween(drawn, 'M0 0L1000 0', 0.5, bump)).to.be.at.most(0.2);
    }
  });

  it('finds a narrow bump anywhere on a long edge, and adds nodes only near it', () => {
    for (const centre of [500, 123.4, 777, 15]) {
      const bump = ([x, y]) => [x, y - 20 * Math.max(0, 1 - ((x - centre) / 10) ** 2) ** 2];
      const drawn = warpPath('M0 0H1000', bump);
      expect(distanceBetween(drawn, 'M0 0L1000 0', 0.5, bump)).to.be.at.most(0.2);
      for (const { point } of turnsOf(drawn)) expect(point[0]).to.be.closeTo(centre, 25);
    }
  });

  it('leaves no gap wider than step between samples', () => {
    const xs = [];
    warpPath('M0 0C0 0 100 0 100 0', (point) => xs.push(point[0]) && point, { step: 3 });
    xs.sort((a, b) => a - b).forEach((x, i) => expect(x - (xs[i - 1] ?? 0)).to.be.at.most(3));
  });

  it('moves no faster than the warp does, while the split points change', () => {
    const at = (amount) =>
      warpPath('M0 0H200', ([x, y]) => [x, y + amount * Math.sin(x / 30)], {
        tolerance: 0.5,
        precision: 5,
      });
    const frames = Array.from({ length: 600 }, (_, i) => at(i / 50));
    expect(new Set(frames.map(countPoints)).size).to.be.above(2);
    // A frame moves by 0.02; a piece that popped would move by some tenths.
    frames.slice(1).forEach((d, i) => expect(distanceBetween(d, frames[i], 2)).to.be.below(0.1));
  });

  it('does bounded work on a jump, a pole, NaN and noise', () => {
    let seed = 1;
    const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
    for (const [f, most] of [
      [([x, y]) => [x, x > 33.3 ? y + 50 : y], 500],
      [([x, y]) => [x, y + 1 / (x - 50)], 30000],
      [([x, y]) => [x, y + Math.sqrt(x - 50)], 1000],
      [() => [NaN, NaN], 500],
      [([x, y]) => [x * 1e300, y * x], 30000],
      [() => [100 * random(), 100 * random()], 30000],
    ]) {
      let calls = 0;
      warningsOf(() =>
        expect(warpPath('M0 1H100', (point) => ++calls && f(point))).to.match(/^[MLC\d e.+-]+$/),
      );
      expect(calls, String(f)).to.be.below(most);
    }
  });

  it('takes empty, broken and one-point data', () => {
    const moved = ['', 'M1 1', 'M3 3h0', 'M0 0L8 8 3', 'M1 1Z'].map((d) =>
      warpPath(d, shift(1, 0)),
    );
    expect(moved).to.eql(['', 'M2 1', 'M4 3L4 3', 'M1 0L9 8', 'M2 1Z']);
    expect(warpPath('M0 0C0 5 5 5 5 0', () => [1, 1])).to.equal('M1 1L1 1');
  });

  it('refuses wrong arguments', () => {
    expect(() => warpPath(null, wave)).to.throw(TypeError, 'path');
    expect(() => warpPath('M0 0', wave, { tolerance: 0 })).to.throw(RangeError, 'tolerance');
    expect(() => warpPath('M0 0', wave, { precision: 1.5 })).to.throw(RangeError, 'precision');
    expect(() => warpPath('M0 0', wave, { threshold: 4 })).to.throw(
      TypeError,
      '"tolerance", "step"',
    );
    expect(() => warpPath('M0 0H100', wave, { step: 1e-9 })).to.throw(RangeError, 'larger step');
  });
});

describe('deform', () => {
  it('starts each frame from rest', () => {
    const warp = warpOfPath(CIRCLE);
    const points = pointsOf(warp);
    warp.deform(wave);
    const first = dOf(warp);
    warp.deform(warpsFor(100).twirl, { step: 5 });
    warp.deform(wave);
    expect(dOf(warp)).to.equal(first);
    expect(pointsOf(warp)).to.eql(points);
  });

  it('draws what is stored now, with interpolated extras', () => {
    const warp = warpOfPath('M0 0H100');
    warp.deform(wave);
    for (let i = 0; i < 3; i++) {
      warp.transform(([x, y]) => [x, y + 1, x]);
      warp.deform(([x, y, original]) => [x, y + original]);
    }
    expect(dOf(warp)).to.equal('M0 3L100 103');
  });

  it('holds the tolerance in root units inside a scaled group', () => {
    const warp = warpOf('<g transform="scale(1000)"><path d="M0 0H0.1"/></g>');
    warp.deform(wave, { tolerance: 0.01 });
    const toLocal = (point) => wave(point).map((value) => value / 1000);
    expect(distanceBetween(dOf(warp), 'M0 0L100 0', 0.0005, toLocal)).to.be.at.most(1e-5);
  });

  it('holds the default tolerance against the true circle, not only its cubics', () => {
    const warp = warpOf('<circle cx="50" cy="50" r="50"/>');
    warp.deform(wave);
    const image = ([t]) => wave([50 + 50 * Math.cos(t), 50 + 50 * Math.sin(t)]);
    expect(distanceBetween(dOf(warp), `M0 0L${2 * Math.PI} 0`, 0.2, image)).to.be.at.most(
      100 / 5000,
    );
  });

  it('does bounded work on a clip that is far larger than the drawing', () => {
    const warp = warpOf(
      '<clipPath id="c"><rect width="1e6" height="1e6"/></clipPath><path clip-path="url(#c)" d="M2 2H22V22Z"/>',
    );
    let calls = 0;
    warp.deform((point) => ++calls && point);
    expect(calls).to.be.below(3000);
  });

  it('writes only the paths that changed', () => {
    const warp = warpOf('<path d="M0 0H10"/><path d="M90 0H100"/>');
    const observer = new warp.element.ownerDocument.defaultView.MutationObserver(() => {});
    warp.deform((point) => point);
    observer.observe(warp.element, { attributes: true, subtree: true });
    warp.deform(([x, y]) => [x, x > 50 ? y + 1 : y]);
    expect(observer.takeRecords().map(({ target }) => target)).to.eql([warp.paths[1].pathElement]);
  });

  it('changes nothing if the transformer throws or the result passes maxPoints', () => {
    const warp = warpOf('<path d="M0 0H10"/><path d="M90 0H100"/>', { maxPoints: 100 });
    const markup = warp.element.outerHTML;
    expect(() => warp.deform(([x, y]) => (x > 50 ? undefined : [x, y + 1]))).to.throw(TypeError);
    expect(() => warp.deform(([x]) => [x, Math.sin(x * 9)])).to.throw(RangeError, 'maxPoints');
    expect(warp.element.outerHTML).to.equal(markup);
  });
});
