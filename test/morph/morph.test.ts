import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { morph } from '../../src/morph';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { logos, paper } from '../support/logos';
import { expectNear } from '../support/near';
import { distanceBetween, turnsOf } from '../support/oracle';

const SQUARE = 'M0 0H9V9H0Z';
const ELL = 'M0 0H30V10H10V20H0Z';
const TIMES = [0.1, 0.25, 0.5, 0.75, 0.9];
const apart = (a, b) => distanceBetween(P.stringify(a), P.stringify(b), 1);

const degenerate = fc.constantFrom(
  '',
  'M1 1',
  'M1 1Z',
  'M0 0h0h0',
  'M0 0H5H0Z',
  'M0 0L0 0L4 0L4 0L4 4ZM9 9',
  SQUARE + SQUARE,
);
const anyPath = fc.oneof(degenerate, pathData);

describe('morph', () => {
  it('starts and ends on the two shapes, with no jump just inside', () => {
    logos(16).forEach((a, i, all) => {
      const b = all[(i + 1) % all.length];
      const between = morph(a, b);
      expect([between(0), between(1)]).to.eql([a, b]);
      for (const [t, end] of [
        [1e-6, a],
        [1 - 1e-6, b],
      ] as const) {
        for (const point of P.sample(end, 50)) {
          expect(P.nearest(between(t), point).distance).to.be.below(0.02);
        }
        for (const point of P.sample(between(t), 49).slice(1, -1)) {
          expect(P.nearest(end, point).distance).to.be.below(0.02);
        }
        for (let k = 0; k < 100; k++) {
          const point = [1.3 + 2.4 * (k % 10), 1.1 + 2.4 * Math.floor(k / 10)];
          if (Math.abs(P.signedDistance(end, point)) > 0.02) {
            expect(P.contains(between(t), point)).to.equal(P.contains(end, point));
          }
        }
      }
    });
  });

  it('turns, moves and scales a copy rigidly, about its centre', () => {
    const shapes = [ELL, ...logos(12).map((d) => String(P.close(d)))];
    shapes.forEach((d, i) => {
      const [angle, factor] = [
        [90, 1],
        [179, 1],
        [-40, 2.5],
      ][i % 3];
      const from = P.translate(d, [1000, 1000]);
      const between = morph(
        from,
        P.stringify(
          P.reverse(
            P.translate(
              P.scale(P.rotate(from, angle, [1000, 1000]), factor, [1000, 1000]),
              [50, 0],
            ),
          ),
          { precision: 3 },
        ),
      );
      for (const t of TIMES) {
        expectNear(P.length(between(t)) / P.length(d) / (1 + t * (factor - 1)), 1, 0.005);
      }
    });
    const opposed = `${SQUARE}M20 0v4h4v-4z`;
    expectNear(P.signedArea(morph(opposed, P.rotate(opposed, 70))(0.5)), 65, 0.1);
    const center = P.centroid(ELL);
    const between = morph(ELL, P.rotate(ELL, 120, center));
    for (const t of [0.5, -0.2, 1.2]) {
      expect(apart(between(t), P.rotate(ELL, 120 * t, center))).to.be.below(0.01);
    }
  });

  it('takes the least turn that fits, or none if it is told to', () => {
    const star = P.regularPolygon([0, 0], 10, 5);
    expect(apart(morph(star, P.rotate(star, 60))(0.5), P.rotate(star, -6))).to.be.below(0.01);
    const unturned = morph(ELL, P.rotate(ELL, 90), { rotation: 'none' })(0.5);
    expect(P.nearest(unturned, P.vertices(P.rotate(ELL, 45))[1]).distance).to.be.above(5);
  });

  it('leaves a shape still that is only listed otherwise', () => {
    for (const d of [SQUARE, ELL, P.circle([3, 3], 5), ...logos(8)]) {
      const relist = (part) => P.close(P.trim(P.close(part), 0.4, 0.4 - 1e-12, { wrap: true }));
      const other = P.reverse(P.mapSubpaths(d, relist));
      expect(apart(morph(P.close(d), other)(0.5), P.close(d))).to.be.below(0.02);
    }
  });

  it('takes corners to corners, and keeps lines and smooth curves so', () => {
    for (const [width, height] of [
      [21, 5],
      [3, 41],
      [201, 9],
    ]) {
      const middle = P.rect({ x: 0, y: 0, width: (9 + width) / 2, height: (9 + height) / 2 });
      expect(
        P.vertices(morph(SQUARE, P.rect({ x: 0, y: 0, width, height }))(0.5)),
      ).to.have.deep.members(P.vertices(middle));
    }
    expect(P.segmentCount(morph(SQUARE, P.circle([4, 4], 5))(0.5))).to.equal(8);
    const blob = P.throughPoints(
      [
        [0, 0],
        [60, 10],
        [50, 30],
        [70, 70],
        [0, 50],
      ],
      { closed: true },
    );
    const half = morph(P.circle([30, 30], 30), blob, { precision: 6 })(0.5);
    expect(half).to.contain('C').and.not.to.contain('L');
    for (const { degrees } of turnsOf(half)) expect(degrees).to.be.below(0.1);
  });

  it('keeps a hole under both fill rules, however the two wind theirs', () => {
    const ring = P.fan([4.5, 4.5], 2, 5, 0, 360);
    for (const from of [`${SQUARE}M3 3V6H6V3Z`, `${SQUARE}M3 3H6V6H3Z`, 'M3 3H6V6H3ZM0 0V9H9V0']) {
      for (const t of TIMES) {
        for (const rule of ['nonzero', 'evenodd'] as const) {
          expect(
            [
              [4.5, 4.5],
              [1.5, 4.5],
            ].map((point) => P.contains(morph(from, ring)(t), point, rule)),
          ).to.eql([false, true]);
        }
      }
    }
  });

  it('shrinks spare parts in place, and leaves no speck of them', () => {
    const between = morph(`M20 0h9v9h-9z${SQUARE}M-20 0h9v9h-9z`, SQUARE);
    expect(P.subpaths(between(0.5)).map(P.centroid)).to.have.deep.members([
      [4.5, 4.5],
      [24.5, 4.5],
      [-15.5, 4.5],
    ]);
    expect(P.subpaths(between(1.1))).to.have.length(1);
    expectNear(
      P.centroid(P.subpaths(morph(SQUARE, 'M100 0h9v9h-9zm3 3v3h3v-3z')(0.5))[1]),
      [54.5, 4.5],
      0.01,
    );
  });

  it('pairs parts by their lie too, and leaves still those that both shapes have', () => {
    for (let by = 1; by < 9; by++) {
      expect(
        apart(
          morph('M5 12H19M12 5V19', P.translate('M12 5V19M5 12H19', [2 * by, 0]))(0.5),
          P.translate('M5 12H19M12 5V19', [by, 0]),
        ),
      ).to.be.below(0.01);
    }
    const leaf = 'M0 0C5 0 10 5 10 10C5 10 0 5 0 0Z';
    expect(apart(morph(leaf, leaf)(0.5), leaf)).to.be.below(0.01);
    expect(
      apart(morph(SQUARE, `${SQUARE}M20 0h20v20h-20z`)(0.5), `${SQUARE}M25 5h10v10h-10z`),
    ).to.be.below(0.01);
  });

  it('grows a spare stroke out of one that is there, and keeps an overlap that is empty so', () => {
    expect(P.bounds(morph('M0 0H10', 'M0 0H10M0 9H10')(1e-6)).height).to.equal(0);
    expect(
      P.contains(morph('M0 0H10V10H0ZM8 8V15H15V8Z', 'M0 0H10V10H0ZM18 8H25V15H18Z')(1e-6), [9, 9]),
    ).to.be.false;
  });

  it('keeps open paths open, and takes ends to ends', () => {
    for (const to of ['M0 5H10', 'M10 5H0']) {
      expect(morph('M0 0L5 5L10 0', to)(0.5)).to.match(/^M0 2.5L.*L10 2.5$/);
    }
    expect(morph(P.arc([0, 0], 5, 0, 200), SQUARE)(0.5)).to.match(/^M[^Z]+$/);
  });

  it('brings pinned vertices together', () => {
    const cases = [
      [SQUARE, SQUARE, [[0, 1]]],
      [
        SQUARE,
        'M5 0L10 10H0Z',
        [
          [1, 0],
          [0, 0],
          [2, 1],
        ],
      ],
      [
        'M0 0H10V10H0V2',
        'M0 0V10H10V0H2',
        [
          [0, 0],
          [1, 1],
          [4, 4],
        ],
      ],
      [
        ELL,
        P.reverse(SQUARE),
        [
          [3, 0],
          [5, 3],
        ],
      ],
      [
        'M0 0H5V5H9',
        'M0 0L4 9L9 0',
        [
          [0, 2],
          [1, 1],
        ],
      ],
      [`${SQUARE}M20 0h5v5z`, 'M0 0h5v5zM20 0h9v9h-9z', [[0, 3]]],
    ] as const;
    for (const [from, to, pairs] of cases) {
      const between = morph(from, to, { pairs });
      const [first, last] = [1e-9, 1 - 1e-9].map((t) => P.vertices(between(t)));
      const ways = first.map((point, i) => `${point} ${last[i]}`);
      for (const [i, j] of pairs) {
        expect(ways).to.include(`${P.vertices(from)[i]} ${P.vertices(to)[j]}`);
      }
    }
    expectNear(P.area(morph(SQUARE, SQUARE, { pairs: [[0, 1]] })(0.5)), 81, 0.05);
    expect(() =>
      morph(SQUARE, ELL, {
        pairs: [
          [0, 0],
          [1, 2],
          [2, 1],
        ],
      }),
    ).to.throw(RangeError, 'same order');
  });

  it('seldom tangles on real outlines', () => {
    const tangles = (d) => {
      const item = P.toPaper(P.flatten(d, 0.01), paper);
      return item.getCrossings(item).length > 0;
    };
    const shapes = logos(400)
      .filter((d) => P.subpaths(d).length === 1)
      .map((d) => P.close(d))
      .slice(0, 31);
    const tangled = shapes
      .slice(1)
      .map((to, i) => morph(shapes[i], to))
      .filter((between) => [0.25, 0.5, 0.75].map(between).some(tangles));
    expect(shapes).to.have.length(31);
    expect(tangled.length).to.be.below(12);
  });

  it('gives valid path data for any input', () => {
    fc.assert(
      fc.property(anyPath, anyPath, (a, b) => {
        const between = morph(a, b);
        for (const [t, end] of [
          [1e-9, a],
          [1 - 1e-9, b],
        ] as const) {
          // The encoder writes 0 for NaN, which would show as a wrong length.
          expectNear(P.length(between(t)), P.length(end), 0.5 + P.length(end) / 1000);
        }
      }),
      { ...SEEDED, numRuns: 120 },
    );
    expect(() => morph(SQUARE, SQUARE)(NaN)).to.throw(RangeError, 't must be');
  });

  it('overshoots to finite points near the two paths, for any input', () => {
    // The encoder writes 0 for NaN, so the paths are put where no true coordinate is near 0.
    const FAR = 10_000;
    fc.assert(
      fc.property(anyPath, anyPath, (a, b) => {
        const between = morph(P.translate(a, [FAR, FAR]), P.translate(b, [FAR, FAR]));
        for (const t of [-0.3, 1.3]) {
          for (const [, ...coordinates] of P.toCommands(between(t))) {
            for (const value of coordinates) expect(value).to.be.closeTo(FAR, FAR / 10);
          }
        }
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });
});
