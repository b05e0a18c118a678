import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { matchPaths, morph } from '../../src/morph';
import * as P from '../../src/path';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

const between = (from, to) => morph(from, to, { match: 'place' });
const boxesOf = (d) =>
  P.subpaths(d)
    .map((part) => Object.values(P.bounds(part)))
    .sort((p, q) => p[0] - q[0] || p[1] - q[1] || p[3] - q[3]);
const means = (a, b) => a.map((value, i) => (value + b[i]) / 2);
const offInk = (part, whole) =>
  Math.max(
    ...P.subpaths(part)
      .flatMap((each) => P.sample(each, 12))
      .map((point) => P.nearest(whole, point).distance),
  );
const expectSameInk = (a, b) => expect(Math.max(offInk(a, b), offInk(b, a))).to.be.below(0.1);

describe('the bars of a chart', () => {
  const bars = (values, x = 0) =>
    values.map((v, i) => `M${x + 20 * i} ${Math.min(-v, 0)}h16v${Math.abs(v)}h-16Z`).join('');
  const sideways = (d) => P.mapPoints(d, ([x, y]) => [-y, x]);
  const stacks = (...columns) =>
    columns
      .flatMap((values, i) =>
        values.map((v, k) => {
          const foot = values.slice(0, k).reduce((y, each) => y - each, 0);
          return `M${20 * i} ${foot}h16v${-v}h-16Z`;
        }),
      )
      .join('');

  it('pass through the baseline when they change their sign', () => {
    for (const [a, b] of [
      [[30], [-10]],
      [[-30], [10]],
      [
        [30, -20, 10, -40],
        [-10, 40, 50, 0],
      ],
    ]) {
      for (const turn of [(d) => d, sideways]) {
        const frame = between(turn(bars(a)), turn(bars(b)))(0.5);
        expectNear(boxesOf(frame), boxesOf(turn(bars(means(a, b)))).flat());
      }
    }
  });

  it('grow from the baseline on both of its sides', () => {
    expect(boxesOf(between('', bars([10, -30, 20]))(0.5))).to.eql(boxesOf(bars([5, -15, 10])));
  });

  it('stay on each other in a stack, with values of 0 and with a new series', () => {
    const frame = between(stacks([10, 20], [30, 0, 10]), stacks([40, 10, 10], [10, 20, 0]))(0.5);
    expect(boxesOf(frame)).to.eql(boxesOf(stacks([25, 15, 5], [20, 10, 5])));
  });

  it('keep their columns if there are hundreds', () => {
    const [a, b] = [7, 13].map((step) =>
      Array.from({ length: 300 }, (_, i) => 1 + ((i * step) % 90)),
    );
    const frame = between(bars(a), bars(b.slice(0, 290)))(0.5);
    expectNear(boxesOf(frame), boxesOf(bars(means(a, b.fill(0, 290)))).flat(), 0.01);
  });

  it('do not follow their heights when all of them shift', () => {
    const frame = between(bars([30, 20, 50]), bars([50, 20, 30], 2))(0.5);
    expect(boxesOf(frame)).to.eql(boxesOf(bars([40, 20, 40], 1)));
  });
});

describe('the slices of a pie', () => {
  const at = (radius, share) =>
    [Math.sin, (angle) => -Math.cos(angle)].map((f) =>
      (radius * f(2 * Math.PI * share)).toFixed(4),
    );
  const slice = (from, to, hole) => {
    const large = to - from > 0.5 ? 1 : 0;
    return `M${at(100, from)}A100 100 0 ${large} 1 ${at(100, to)}L${at(hole, to)}A${hole} ${hole} 0 ${large} 0 ${at(hole, from)}Z`;
  };
  const pie = (ends, hole = 0) =>
    [...ends, 1].map((end, i) => slice(ends[i - 1] ?? 0, end, hole)).join('');

  it('sweep as they would if their values changed evenly', () => {
    const ends = fc
      .array(fc.integer({ min: 1, max: 19 }), { minLength: 3, maxLength: 3 })
      .map((list) => list.sort((p, q) => p - q).map((each) => each / 20));
    fc.assert(
      fc.property(ends, ends, fc.constantFrom(0, 60), (a, b, hole) => {
        const frame = between(pie(a, hole), pie(b, hole));
        expectSameInk(frame(0.5), pie(means(a, b), hole));
        expect(P.vertices(frame(0.01))).to.have.length(P.vertices(frame(0.9)).length);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  it('make room for a new one, and for a hole', () => {
    expectSameInk(between(pie([0.4]), pie([0.2, 0.6], 60))(1 - 1e-6), pie([0.2, 0.6], 60));
    expectSameInk(between(pie([0.4]), pie([0.2, 0.6]))(0.5), pie([0.3, 0.8]));
    expectSameInk(between(pie([0.4]), pie([0.2], 60))(0.5), pie([0.3], 30));
  });

  it('fill a gauge from nothing to a whole ring', () => {
    const ring = P.fan([0, 0], 60, 100, 0, 360);
    expectSameInk(between(slice(0, 0, 60), slice(0, 0.8, 60))(0.5), slice(0, 0.4, 60));
    expectSameInk(between(slice(0, 0.2, 60), ring)(0.5), slice(0, 0.6, 60));
  });

  it('slide an open arc along its circle', () => {
    const arc = (share) => slice(0, share, 0).replace(/L.*/, '');
    expectSameInk(between(arc(0.1), arc(0.9))(0.25), arc(0.3));
  });

  it('have the same commands at both ends', () => {
    const ends = [pie([0.4]), pie([0.2, 0.6], 60)];
    const [from, to] = matchPaths(ends[0], ends[1], { match: 'place' });
    expect(from.replace(/[^A-Z]/g, '')).to.equal(to.replace(/[^A-Z]/g, ''));
    expectSameInk(from, ends[0]);
    expectSameInk(to, ends[1]);
  });
});
