import { expect } from 'chai';
import { dOf, pointsOf, shift, warningsOf, warpOf, warpOfPath } from '../support/drawing';

describe('transform', () => {
  it('hands over one fresh array for each stored point, in document order', () => {
    const warp = warpOf('<path d="M0 0L8 0"/><g><path d="M1 1C2 2 3 3 4 5"/></g>');
    const calls = [];
    warp.transform((...args) => {
      calls.push(args);
      return args[0];
    });
    const expected = [
      [0, 0],
      [4, 0],
      [8, 0],
      [1, 1],
      [2, 2],
      [3, 3],
      [4, 5],
    ];
    expect(calls).to.eql(expected.map((point) => [point]));
    expect(warp.pointCount).to.equal(7);
    for (const [point] of calls) point.fill(99);
    expect(pointsOf(warp)).to.eql(expected);
  });

  it('adds up at full precision, and writes at once', () => {
    const warp = warpOfPath('M0 0L100 0');
    for (let i = 0; i < 1000; i++) warp.transform(shift(0, 0.001));
    expect(dOf(warp)).to.equal('M0 1Q50 1 100 1');
  });

  it('applies a list in order, and carries extras through it', () => {
    const warp = warpOfPath('M1 0');
    warp.transform([([x, y]) => [x + 1, y, 7], ([x, y]) => [x * 3, y], ([x, y, e]) => [x, y + e]]);
    warp.transform([]);
    expect(pointsOf(warp)).to.eql([[6, 7, 7]]);
  });

  it('takes a typed array as a result', () => {
    const warp = warpOfPath('M1 2');
    warp.transform(([x, y]) => new Float32Array([y, x, 3]));
    expect(pointsOf(warp)).to.eql([[2, 1, 3]]);
  });

  describe('extras', () => {
    it('are any number, kept by a bare x and y, and replaced by a longer result', () => {
      const warp = warpOfPath('M0 0');
      const weights = Array.from({ length: 40 }, (_, i) => i / 3);
      warp.transform(([x, y]) => [x, y, ...weights]);
      warp.transform(shift(1, 1));
      expect(pointsOf(warp)).to.eql([[1, 1, ...weights]]);
      warp.transform(([x, y]) => [x, y, 5]);
      expect(pointsOf(warp)).to.eql([[1, 1, 5]]);
    });

    it('reach only the points that were given them', () => {
      const warp = warpOfPath('M0 0L8 0');
      const lengths = [];
      warp.transform((point) => {
        lengths.push(point.length);
        return point[0] < 8 ? [...point, NaN, 1] : point;
      });
      expect(lengths).to.eql([2, 2, 2]);
      expect(pointsOf(warp)).to.eql([
        [0, 0, NaN, 1],
        [4, 0, NaN, 1],
        [8, 0],
      ]);
      warp.interpolate(4);
      expect(pointsOf(warp).map(({ length }) => length)).to.eql([4, 4, 2, 2, 2]);
    });

    it('may be objects, which a split takes from the nearest point', () => {
      const warp = warpOfPath('M0 0L8 0');
      warp.transform(([x, y]) => [x, y, { x }]);
      warp.interpolate(2);
      expect(pointsOf(warp).map(([, , { x }]) => x)).to.eql([0, 0, 0, 4, 4, 4, 8, 8, 8]);
    });
  });

  describe('with a bad transformer', () => {
    it('changes nothing if it throws, even on a later path', () => {
      const warp = warpOf('<path d="M0 0L8 0"/><path d="M9 9L20 9"/>');
      warp.transform(([x, y]) => [x, y, 1]);
      warp.transform(shift(0, 1));
      const [markup, points] = [warp.element.outerHTML, pointsOf(warp)];
      const failing = ([x, y]) => {
        if (x > 10) throw new Error('mine');
        return [x + 5, y, 2, 2];
      };
      expect(() => warp.transform(failing)).to.throw('mine');
      expect(warp.element.outerHTML).to.equal(markup);
      expect(pointsOf(warp)).to.eql(points);
    });

    it('says what to return', () => {
      for (const result of [undefined, null, 3, [], [1], ['1', 2], { x: 1, y: 2 }, [[1, 2]]]) {
        expect(() => warpOfPath('M0 0').transform(() => result)).to.throw(
          TypeError,
          '[x, y, ...extras]',
        );
      }
      expect(() => warpOfPath('M0 0').transform([shift(1, 1), 'wave'])).to.throw(
        TypeError,
        /a function.*"wave"/,
      );
    });

    it('leaves a point that is not finite where it was, and warns once', () => {
      const warp = warpOfPath('M0 0L8 0');
      const warnings = warningsOf(() => {
        for (let i = 0; i < 2; i++) warp.transform(([x, y]) => [x, y + 8 / x]);
      });
      expect(dOf(warp)).to.equal('M0 0Q4 4 8 2');
      expect(warnings).to.have.length(1);
    });

    it('gives a point that stays its new extras, except those that are spoiled too', () => {
      const warp = warpOfPath('M0 0');
      warningsOf(() => {
        warp.transform(([x, y]) => [1 / x, y, 1, 2]);
        warp.transform(([x, y]) => [1 / x, y, 1 / x, 3]);
      });
      expect(pointsOf(warp)).to.eql([[0, 0, 1, 3]]);
    });

    it('refuses a pass from inside a pass, but not one of another warp', () => {
      const [warp, other] = [warpOfPath('M0 0L8 0'), warpOfPath('M0 0')];
      expect(() => warp.transform((point) => warp.interpolate(1) && point)).to.throw(
        'cannot change',
      );
      warp.transform(([x]) => {
        other.transform(shift(1, 0));
        return [x, warp.bounds().width];
      });
      expect([dOf(warp), dOf(other)]).to.eql(['M0 8Q4 8 8 8', 'M3 0']);
    });
  });
});
