import { expect } from 'chai';
import * as peer from 'curved-arrows';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { arrowPath, getArrow, getBoxToBoxArrow } from '../../src/path';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

const between = (min, max) => fc.integer({ min, max });
const sides = fc.shuffledSubarray(['top', 'right', 'bottom', 'left'] as const);
const box = fc.tuple(between(-500, 500), between(-500, 500), between(1, 200), between(1, 200));
const options = fc.record({
  padStart: between(0, 20),
  padEnd: between(0, 20),
  controlPointStretch: between(0, 120),
  allowedStartSides: sides,
  allowedEndSides: sides,
});

describe('arrows', () => {
  it('match curved-arrows for boxes that stand well apart', () => {
    fc.assert(
      fc.property(box, box, options, (a, b, given) => {
        const gaps = [0, 1].map((i) => Math.max(a[i] - b[i] - b[i + 2], b[i] - a[i] - a[i + 2], 0));
        fc.pre(Math.hypot(...gaps) >= 100);
        expectNear(getBoxToBoxArrow(...a, ...b, given), peer.getBoxToBoxArrow(...a, ...b, given));
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('leave a point towards the other and arrive from it, whatever the padding', () => {
    const place = between(-150, 150);
    fc.assert(
      fc.property(
        place,
        place,
        fc.constantFrom(0, 9, 40),
        fc.constantFrom(0, 9, 40),
        (x, y, padStart, padEnd) => {
          fc.pre(Boolean(x || y));
          const [x0, y0, x1, y1, x2, y2, x3, y3] = getArrow(0, 0, x, y, { padStart, padEnd });
          expect((x1 - x0) * x + (y1 - y0) * y).to.be.above(0);
          expect((x3 - x2) * x + (y3 - y2) * y).to.be.above(0);
        },
      ),
      { ...SEEDED, numRuns: 2000 },
    );
    expect(getArrow(0, 0, 0, 300)).to.eql([0, 0, 0, 150, 0, 150, 0, 300, 90, 270]);
  });

  it('cross a narrow gap with handles that do not cross', () => {
    for (const gap of [20, 10, 1]) {
      const [middle, end] = [100 + gap / 2, 100 + gap];
      expect(getBoxToBoxArrow(0, 0, 100, 50, end, 4, 100, 50)).to.eql([
        100,
        25,
        middle,
        25,
        middle,
        29,
        end,
        29,
        0,
        180,
      ]);
    }
  });

  it('keep to the allowed sides, even where boxes overlap', () => {
    const only = { allowedStartSides: ['right'], allowedEndSides: ['bottom'] } as const;
    expect(getBoxToBoxArrow(0, 0, 100, 50, 50, -20, 100, 50, only).slice(8)).to.eql([270, 180]);
    expect(() => getArrow(0, 0, 1, 1, { allowedEndSides: ['up'] as never })).to.throw('"top"');
  });

  it('have no spike between equal points, and take undefined for a default', () => {
    expect(getArrow(3, 4, 3, 4, { padEnd: 9 }).slice(0, 8)).to.eql([3, 4, 3, 4, 3, 4, 3, 4]);
    expect(getArrow(0, 0, 9, 200, { padEnd: undefined, allowedEndSides: undefined })).to.eql(
      getArrow(0, 0, 9, 200),
    );
  });

  it('put the tip of the head on the target', () => {
    const arrow = getArrow(0, 0, 210, 0, { padEnd: 5 });
    expect(String(arrowPath(arrow, { headSize: 5 }))).to.equal(
      'M0 0C100 0 100 0 200 0M200 -5L210 0L200 5Z',
    );
  });
});
