import { expect } from 'chai';
import { describe, it } from 'mocha';
import { preset } from '../../src';
import { expectNear } from '../support/near';
import { leastArea, PRESETS } from '../support/presets';

const BOX = { x: 0, y: 0, width: 100, height: 40 };
const bent = (name, point, options = {}) => preset(name, BOX, options)(point);

describe('the presets', () => {
  it('make arc a circular fan that turns by 180° × bend', () => {
    const [left, inner] = [bent('arc', [0, 0]), bent('arc', [0, 40])];
    expectNear([inner[0] - left[0], inner[1] - left[1]], [40 / Math.SQRT2, 40 / Math.SQRT2]);
    const center = [50, left[1] + 50 - left[0]];
    const radiusOf = ([x, y]) => Math.hypot(x - center[0], y - center[1]);
    for (const x of [13, 50, 100])
      expectNear(
        [0, 40].map((y) => radiusOf(bent('arc', [x, y]))),
        [left, inner].map(radiusOf),
      );
  });

  it('keep what each leaves in place', () => {
    for (const y of [0, 17, 40])
      expectNear([bent('arch', [0, y]), bent('arch', [100, y])], [0, y, 100, y]);
    const straight = {
      arcLower: [0],
      shellLower: [0],
      arcUpper: [40],
      shellUpper: [40],
      wave: [0, 40],
      fisheye: [0, 40],
      twist: [0, 40],
      bulge: [20],
      fish: [20],
    };
    for (const [name, rows] of Object.entries(straight))
      for (const y of rows) expectNear(bent(name, [31, y]), [31, y]);
    for (const name of ['inflate', 'squeeze', 'bulge'])
      expectNear(bent(name, [100, 40]), [100, 40]);
  });

  it('go the way of their names for a positive bend', () => {
    const moves = [
      ['arch', [50, 20], [0, -1]],
      ['arcLower', [50, 40], [0, 1]],
      ['arcUpper', [50, 0], [0, -1]],
      ['bulge', [50, 40], [0, 1]],
      ['shellLower', [0, 40], [-1, -1]],
      ['flag', [25, 0], [0, -1]],
      ['fish', [75, 0], [0, 1]],
      ['rise', [100, 0], [0, -1]],
      ['fisheye', [60, 20], [1, 0]],
      ['inflate', [0, 20], [-1, 0]],
      ['squeeze', [0, 20], [1, 0]],
      ['twist', [60, 20], [-1, 1]],
    ] as const;
    for (const [name, point, way] of moves) {
      expect(
        bent(name, point).map((value, i) => Math.sign(Math.round(10 * (value - point[i]))) + 0),
        name,
      ).to.eql(way);
    }
  });

  it('pass through the identity with no jump in speed', () => {
    for (const name of PRESETS) {
      for (const point of [
        [0, 0],
        [30, 12],
        [90, 40],
      ]) {
        const speed = (bend) =>
          bent(name, point, { bend }).map((value, i) => (value - point[i]) / bend);
        expectNear(speed(1e-6), speed(-1e-6), 1e-3);
      }
    }
  });

  it('never fold, on a wide box or a tall one', () => {
    for (const box of [
      BOX,
      { ...BOX, height: 5 },
      { ...BOX, height: 100 },
      { ...BOX, height: 900 },
    ]) {
      for (const name of PRESETS) {
        for (const bend of [-1, -0.5, 0.5, 1]) {
          expect(
            leastArea(preset(name, box, { bend }), box),
            `${name} ${bend} ${box.height}`,
          ).to.be.above(0);
        }
      }
    }
  });

  it('taper, and turn upright', () => {
    expectNear(bent('flag', [100, 0], { bend: 0, horizontal: 0.5 }), [100, -10]);
    expectNear(
      bent('flag', [100, 0], { bend: 0, vertical: 0.5, orientation: 'vertical' }),
      [75, 0],
    );
    const upright = preset(
      'fish',
      { x: 0, y: 0, width: 40, height: 100 },
      { orientation: 'vertical' },
    );
    expectNear(upright([9, 30]).reverse(), bent('fish', [30, 9]));
  });
});
