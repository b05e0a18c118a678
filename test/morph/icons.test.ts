import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { faultsOf, iconPath, relatedPairs } from '../../bench/icon-pairs.mjs';
import { matchPaths, morph } from '../../src/morph';
import * as P from '../../src/path';
import { pathData } from '../support/arbitraries';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';
import { distanceBetween } from '../support/oracle';

const TIMES = [0.05, 0.15, 0.25, 0.5, 0.75, 0.9];
const PLAY = 'M0 0L10 5L0 10Z';
const PAUSE = 'M0 0H3V10H0ZM7 0H10V10H7Z';
const SQUARE = 'M0 0H12V12H0Z';
const RING = P.fan([0, 0], 5, 9, 0, 360);
const OPEN_RING = P.fan([0, 0], 5, 9, 40, 320);

const apart = (a, b) => distanceBetween(P.stringify(a), P.stringify(b), 1);
const pointsOn = (d) => P.subpaths(d).flatMap((part) => P.sample(part, 40));
/** How far a point of `part` is from `whole` at most. */
const offInk = (part, whole) =>
  Math.max(...pointsOn(part).map((point) => P.nearest(whole, point).distance));
const lopsidedness = (d, mirror) => offInk(P.mapPoints(d, mirror), d);
const commandsOf = (d) => d.replace(/[^A-Z]/g, '');

/** The points of a grid round two shapes that only one of them fills. */
function fillDifference(a, b) {
  const { x, y, width, height } = P.bounds(P.merge([a, b]));
  const grid = Array.from({ length: 900 }, (_, i) => [
    x + (width * ((i % 30) + 0.43)) / 30,
    y + (height * (Math.floor(i / 30) + 0.57)) / 30,
  ]);
  const [p, q] = [a, b].map((d) => P.parse(String(d)));
  return grid.filter((point) => P.contains(p, point) !== P.contains(q, point)).length;
}

/** No step of a morph jumps, be it filled or stroked. */
function expectSteady(from, to) {
  const between = morph(from, to, { precision: 4 });
  for (const t of [0, 0.2, 0.35, 0.65, 0.8, 1]) {
    const [before, after] = [Math.max(t - 1e-4, 0), Math.min(t + 1e-4, 1)].map(between);
    expect(fillDifference(before, after), `fill at ${t}`).to.be.below(3);
    if (t % 1 === 0)
      expect(Math.max(offInk(before, after), offInk(after, before)), `ink at ${t}`).to.be.below(
        0.03,
      );
  }
}

describe('what two shapes share', () => {
  it('stays still if it is a subpath, wherever it is nested', () => {
    for (const t of TIMES)
      expect(offInk('M0 9H18', morph('M0 0H18V18H0ZM0 9H18', 'M0 9H18')(t))).to.be.below(0.01);
    const circle = P.circle([6, 6], 3);
    for (const t of TIMES)
      expect(offInk(circle, morph(`${SQUARE}${circle}`, circle)(t))).to.be.below(0.01);
  });

  it('stays still if it is a stretch, while a new stroke grows along its own line', () => {
    const [edges, slash] = ['M10 0L20 5M10 10L0 5', 'M0 -5L20 15'];
    const diamond = 'M0 5L10 0L20 5L10 10Z';
    const between = morph(diamond, edges + slash);
    for (const t of TIMES) {
      expect(offInk(edges, between(t))).to.be.below(0.01);
      expect(offInk(between(t), diamond + slash)).to.be.below(0.3);
      const others = (1 - t) * P.length(edges) + t * P.length(slash);
      expectNear(P.length(between(t)), P.length(edges) + others, 0.05);
    }
  });

  it('stays still in a filled shape that a slash cuts, however the pieces are listed', () => {
    const disc = P.circle([0, 0], 10);
    const halves = [
      P.close(P.arc([0, 0], 10, 55, 215)),
      P.reverse(P.close(P.arc([0, 0], 10, 235, 395))),
    ];
    const rim = P.merge([P.arc([0, 0], 10, 55, 215), P.arc([0, 0], 10, 235, 395)]);
    for (const [from, to] of [
      [disc, P.merge(halves)],
      [P.merge([...halves].reverse()), disc],
    ]) {
      for (const t of TIMES) expect(offInk(rim, morph(from, to)(t))).to.be.below(0.03);
      expectSteady(from, to);
    }
  });

  it('stays still between two outlines whose other parts would drag it along', () => {
    const base = 'M0 10C0 20 20 20 20 10';
    const between = morph(`${base}L10 -30Z`, `${base}L25 5L22 0L-9 8Z`);
    for (const t of TIMES) expect(offInk(base, between(t))).to.be.below(0.03);
  });

  it('stays still in related icons, which keep their symmetry and do not pop', () => {
    const pairs = relatedPairs(P, 12);
    const faults = pairs.map(({ name, paths }) => ({
      name,
      ...faultsOf(morph(paths[0], paths[1]), paths),
    }));
    const namesWith = (fault) => faults.filter((each) => each[fault]).map(({ name }) => name);
    expect(pairs.length).to.be.above(90);
    expect(namesWith('isSymmetric').length).to.be.above(15);
    expect(['moves', 'pops', 'losesSymmetry'].flatMap(namesWith)).to.eql([]);

    // The judge does find these faults.
    const paths = ['circle', 'circle-plus'].map((name) => iconPath(name, P));
    const wrong = faultsOf(() => P.stringify(P.translate(paths[1], [1, 0])), paths);
    expect(wrong).to.eql({ moves: true, pops: true, isSymmetric: true, losesSymmetry: true });
  });
});

describe('a part with no partner', () => {
  it('starts on the ink, so that a round join shows no dot', () => {
    for (const [from, extra] of [
      ['M0 0H10', 'M4 8H6V10H4Z'],
      [SQUARE, 'M5 5H7V7H5Z'],
      [SQUARE, 'M6 6h0'],
      ['M0 0H10', 'M0 9Q5 20 9 5'],
    ]) {
      expect(offInk(morph(from, from + extra)(0.001), from)).to.be.below(0.03);
      expect(offInk(morph(from + extra, from)(0.999), from)).to.be.below(0.03);
    }
  });

  it('is drawn on along its own course', () => {
    const hook = 'M10 0C20 0 20 10 10 10';
    const half = P.subpaths(morph('M0 0H10V-5', `M0 0H10V-5${hook}`)(0.5)).at(-1);
    expect(apart(half, P.trim(hook, 0, 0.5))).to.be.below(0.01);
  });
});

describe('a symmetry of both shapes', () => {
  it('holds in every frame, for each axis', () => {
    const between = morph('M0 0H16M0 7H16M0 14H16', 'M2 1L14 13M14 1L2 13');
    for (const t of TIMES) {
      expect(lopsidedness(between(t), ([x, y]) => [x, 14 - y])).to.be.below(0.01);
      expect(lopsidedness(between(t), ([x, y]) => [16 - x, y])).to.be.below(0.01);
    }
  });

  it('holds for any outlines, about any axis', () => {
    const half = fc.array(fc.integer({ min: 2, max: 20 }), { minLength: 2, maxLength: 6 });
    const outline = (widths) => {
      const right = widths.map((x, i) => [x, (30 * (i + 0.5)) / widths.length]);
      return P.polygon([...right, ...right.map(([x, y]) => [-x, y]).reverse()]);
    };
    fc.assert(
      fc.property(half, half, fc.integer({ min: 0, max: 179 }), (a, b, angle) => {
        const [from, to] = [a, b].map((widths) => P.rotate(outline(widths), angle, [0, 0]));
        const frame = P.rotate(morph(from, to, { rotation: 'none' })(0.4), -angle, [0, 0]);
        expect(lopsidedness(frame, ([x, y]) => [-x, y])).to.be.below(0.15);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('holds about an axis that is nearly upright or diagonal', () => {
    for (const angle of [0.5, 44.4]) {
      const [from, to] = ['M0 -7H16M0 0H16M0 7H16', 'M2 -6L14 6M14 -6L2 6'].map((d) =>
        P.rotate(d, angle, [0, 0]),
      );
      expect(
        lopsidedness(P.rotate(morph(from, to)(0.5), -angle, [0, 0]), ([x, y]) => [x, -y]),
      ).to.be.below(0.02);
    }
  });

  it('holds about an axis that moves', () => {
    const frame = morph('M0 0L9 20H-9Z', 'M50 5C70 -5 70 15 50 25C30 15 30 -5 50 5Z')(0.5);
    expect(lopsidedness(frame, ([x, y]) => [50 - x, y])).to.be.below(0.02);
  });

  it('flips an arrow, and gives way to a smaller turn', () => {
    expect(apart(morph('M0 0L6 6L12 0', 'M0 6L6 0L12 6')(0.25), 'M0 1.5L6 4.5L12 1.5')).to.be.below(
      0.01,
    );
    const plus = 'M-5 0H5M0 -5V5';
    expect(
      P.subpaths(morph(plus, P.rotate(plus, 45, [0, 0]))(0.5)).map((d) => Math.round(P.length(d))),
    ).to.eql([10, 10]);
  });
});

describe('an outline', () => {
  it('splits in two, and two merge', () => {
    for (const frame of [morph(PLAY, PAUSE)(0.5), morph(PAUSE, PLAY)(0.5)]) {
      const parts = P.subpaths(frame);
      expect(parts.map((part) => P.area(part) > 15)).to.eql([true, true]);
      expect(lopsidedness(frame, ([x, y]) => [x, 10 - y])).to.be.below(0.01);
    }
  });

  it('splits with no jump in its fill or its stroke', () => {
    const discs = (...centers) => P.merge(centers.map((center) => P.circle(center, 2.5)));
    for (const to of [
      PAUSE,
      discs([0, 6], [6, 6], [12, 6]),
      discs([3, 3], [9, 3], [3, 9], [9, 9]),
      discs([3, 3], [9, 2], [7, 10]),
    ]) {
      const from = 'M-1 -1H13V13H-1Z';
      expect(P.subpaths(morph(from, to)(0.5)).every((part) => P.area(part) > 19)).to.be.true;
      expectSteady(from, to);
      expectSteady(to, from);
    }
  });

  it('opens where the other shape has its opening, and keeps its hole', () => {
    for (const to of [OPEN_RING, P.rotate(P.scale(OPEN_RING, 1.2), 70)]) {
      const frame = morph(RING, to)(0.5);
      expect(P.subpaths(frame)).to.have.length(1);
      expect(P.contains(frame, [0, 0])).to.be.false;
      expectSteady(RING, to);
    }
    expect(P.contains(morph(RING, OPEN_RING)(0.5), [7, 0])).to.be.false;
    expect(
      apart(morph(P.circle([0, 0], 9), P.arc([0, 0], 9, 40, 320))(0.5), P.arc([0, 0], 9, 20, 340)),
    ).to.be.below(0.02);
  });

  it('of no area grows straight out of itself', () => {
    expect(P.vertices(morph('M0 60H20V60H0Z', 'M0 10H20V60H0Z')(0.5))).to.have.deep.members(
      P.vertices('M0 35H20V60H0Z'),
    );
    for (const [shape, angle] of [
      ['M0 0L5 -9L8 -3L20 -12V0Z', 0],
      ['M0 0C0 -9 20 -9 20 0Z', 30],
    ] as const) {
      const [flat, whole, half] = ['M0 0H20Z', shape, P.scale(shape, [1, 0.5], [0, 0])].map((d) =>
        P.rotate(d, angle, [0, 0]),
      );
      expect(apart(morph(whole, flat)(0.5), half)).to.be.below(0.01);
    }
  });

  it('has the same number of vertices in every frame', () => {
    for (const [from, to] of [
      [PLAY, PAUSE],
      [RING, OPEN_RING],
      [SQUARE, `${SQUARE}M5 5V7H7V5Z`],
    ]) {
      expect(
        new Set([0.001, ...TIMES, 0.3].map((t) => P.vertices(morph(from, to)(t)).length)).size,
      ).to.equal(1);
    }
  });
});

describe("match: 'place'", () => {
  const middle = (from, to) => morph(from, to, { match: 'place' })(0.5);
  const bars = (...heights) =>
    heights.map((height, i) => `M${10 * i} ${100 - height}h10V100h-10Z`).join('');

  it('never turns a line', () => {
    expect(middle('M0 0L40 100', 'M0 100L40 0')).to.equal('M0 50L40 50');
    expect(middle('M0 0L40 100', 'M40 0L0 100')).to.equal('M0 50L40 50');
  });

  it('keeps each bar where it stands, whatever their heights and their number', () => {
    const heights = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(heights, heights, (a, b) => {
        const means = (a.length > b.length ? a : b).map((_, i) => ((a[i] ?? 0) + (b[i] ?? 0)) / 2);
        const boxes = (d) =>
          P.subpaths(d)
            .map((part) => P.bounds(part))
            .sort((p, q) => p.x - q.x);
        expect(boxes(middle(bars(...a), bars(...b)))).to.eql(boxes(bars(...means)));
      }),
      SEEDED,
    );
  });

  it('keeps the order of a stack, and the places of bars that are listed in another order', () => {
    const stack = (a, b) => `M0 0H10V${a}H0ZM0 ${a}H10V${a + b}H0Z`;
    expect(
      P.subpaths(middle(stack(10, 60), stack(60, 10))).map((part) => P.bounds(part).height),
    ).to.eql([35, 35]);
    expect(
      apart(
        middle('M0 0H80V9H0ZM0 20H10V29H0Z', 'M0 20H80V29H0ZM0 0H10V9H0Z'),
        'M0 0H45V9H0ZM0 20H45V29H0Z',
      ),
    ).to.be.below(0.01);
  });

  it('moves the points of a line or an area only up and down, if their number differs', () => {
    const [a, b, mean] = ['M0 0L40 20', 'M0 10L10 45L40 0', 'M0 5L10 25L40 10'];
    expect(middle(a, b)).to.equal(mean);
    expect(apart(middle(`${a}V60H0Z`, `${b}V60H0Z`), `${mean}V60H0Z`)).to.be.below(0.01);
  });

  it('is refused if it is misspelt', () => {
    expect(() => morph(PLAY, PAUSE, { match: 'position' })).to.throw(TypeError, 'match');
  });
});

describe('matchPaths', () => {
  it('gives the same commands for any two paths', () => {
    fc.assert(
      fc.property(pathData, pathData, fc.constantFrom('shape', 'place'), (a, b, match) => {
        const [from, to] = matchPaths(a, b, { match });
        expect(commandsOf(from)).to.equal(commandsOf(to));
        expectNear([P.length(from) / (P.length(a) + 1)], [P.length(a) / (P.length(a) + 1)], 0.01);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it('gives paths that look like the two, stroked or filled', () => {
    const icons = ['eye', 'eye-off', 'menu', 'x', 'play', 'pause'].map((name) => iconPath(name, P));
    for (const pair of [icons.slice(0, 2), icons.slice(2, 4), icons.slice(4), [PLAY, PAUSE]]) {
      matchPaths(pair[0], pair[1]).forEach((d, i) =>
        expect(Math.max(offInk(d, pair[i]), offInk(pair[i], d))).to.be.below(0.05),
      );
    }
    for (const pair of [
      [PAUSE, PLAY],
      [RING, OPEN_RING],
      [SQUARE, RING],
    ]) {
      matchPaths(pair[0], pair[1]).forEach((d, i) =>
        expect(fillDifference(d, pair[i])).to.equal(0),
      );
    }
  });

  it('does not collapse a turned copy on its straight way', () => {
    const shape = 'M0 0H30V10H10V20H0Z';
    const [from, to] = matchPaths(shape, P.rotate(shape, 180)).map((d) => P.vertices(d));
    const half = P.polygon(from.map(([x, y], i) => [(x + to[i][0]) / 2, (y + to[i][1]) / 2]));
    expect(P.area(half)).to.be.above(P.area(shape) / 2);
  });
});
