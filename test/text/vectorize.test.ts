import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { encode } from '../../src/path-data/encode';
import { vectorize } from '../../src/text/tracing/vectorize';
import * as P from '../../src/path';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';
import { turnsOf } from '../support/oracle';

const SIZE = 100;

/** Traces a shape, antialiased by 64 samples to a pixel. */
function trace(inside) {
  const data = new Uint8ClampedArray(4 * SIZE * SIZE);
  for (let i = 0; i < SIZE * SIZE; i++) {
    let hits = 0;
    for (let k = 0; k < 64; k++) {
      hits += inside((i % SIZE) + ((k % 8) + 0.5) / 8, Math.floor(i / SIZE) + ((k >> 3) + 0.5) / 8);
    }
    data[4 * i + 3] = (255 * hits) / 64;
  }
  return encode(vectorize({ data, width: SIZE, height: SIZE } as never), 4);
}

describe('tracing', () => {
  it('gives a triangle as three lines, and its hole the other way round', () => {
    const corners = [
      [8.3, 9.6],
      [90.2, 20.4],
      [30.7, 88.1],
    ];
    const d = trace(
      (x, y) =>
        Math.hypot(x - 42, y - 38) > 12 &&
        corners.every(
          ([u, v], i) =>
            (corners[(i + 1) % 3][0] - u) * (y - v) > (corners[(i + 1) % 3][1] - v) * (x - u),
        ),
    );
    const [outer, hole] = P.subpaths(d);
    expect(P.segmentCount(outer)).to.equal(3);
    for (const corner of corners) expect(P.findVertex(outer, corner, 0.5)).to.be.at.least(0);
    expectNear(P.signedArea(hole), -144 * Math.PI, 12);
  });

  it('gives any disc as a few cubics with no kink, within half a pixel', () => {
    const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
    fc.assert(
      fc.property(tenths(48, 52), tenths(48, 52), tenths(6, 45), (cx, cy, radius) => {
        const d = trace((x, y) => (x - cx) ** 2 + (y - cy) ** 2 < radius ** 2);
        expect(P.segmentCount(d)).to.be.at.most(8);
        for (const { degrees } of turnsOf(d)) expect(degrees).to.be.below(0.5);
        for (const [x, y] of P.sample(d, 50)) expectNear(Math.hypot(x - cx, y - cy), radius, 0.5);
      }),
      { ...SEEDED, numRuns: 25 },
    );
  });

  it('leaves no specks where a notch grows thinner than a pixel', () => {
    const inNotch = (x, y) => Math.abs(y - 20 - 0.7 * x) < (x - 30) / 25;
    const d = trace((x, y) => Math.max(Math.abs(x - 50), Math.abs(y - 50)) < 45 && !inNotch(x, y));
    expect(P.subpaths(d)).to.have.length(1);
  });
});
