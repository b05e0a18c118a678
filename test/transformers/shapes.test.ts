import { expect } from 'chai';
import { describe, it } from 'mocha';
import { alongPath, envelope, perspective, warpPath } from '../../src';
import * as P from '../../src/path';
import { expectNear } from '../support/near';
import { leastArea } from '../support/presets';

const SQUARE = { x: 0, y: 0, width: 100, height: 100 };
const BLOCK = { x: 0, y: 0, width: 100, height: 20 };
const SHARES = [0, 0.13, 0.5, 0.77, 1];

describe('perspective', () => {
  it('hits the corners, puts the centre on the diagonals, and keeps lines straight', () => {
    const quad = [
      [0, 0],
      [100, 0],
      [75, 50],
      [25, 50],
    ];
    const warp = perspective(SQUARE, quad);
    expectNear(P.vertices(P.rect(SQUARE)).map(warp), quad);
    expectNear(warp([50, 50]), [50, 100 / 3]);
    expect(warpPath('M-20 10L130 140', warp)).not.to.contain('C');
    expectNear(
      perspective(SQUARE, [
        [100, 0],
        [0, 0],
        [0, 50],
        [100, 50],
      ])([30, 40]),
      [70, 20],
    );
  });
});

describe('envelope', () => {
  const EDGES = {
    top: 'M0 0C10 -50 90 20 100 0',
    bottom: 'M-10 60Q40 90 120 50',
    left: 'M0 0Q-30 20 -10 60',
    right: 'M100 0L125 20L120 50',
  };

  it('has the known values', () => {
    const warp = envelope(BLOCK, { top: 'M0 0Q50 -40 100 0', bottom: 'M100 20H0' });
    expectNear([warp([50, 0]), warp([30, 20])], [50, -20, 30, 20]);
  });

  const cornersIn = (outline) => {
    const warp = envelope(BLOCK, outline);
    return P.vertices(P.rect(BLOCK)).map((corner) => warp(corner));
  };

  it('uses the corners of an outline that has four, wherever it starts and however it runs', () => {
    for (const outline of [
      'M0 0Q50 -20 100 0V20Q50 0 0 20Z',
      'M0 0Q25 -50 50 0T100 0V20Q75 70 50 20T0 20Z',
      'M0 0L100 0Q130 10 100 20H0Q-30 10 0 0',
    ]) {
      for (const start of [0, 0.1, 0.5, 0.8]) {
        const moved = P.join(P.split(outline, [start]).reverse());
        for (const each of [moved, P.reverse(moved)]) {
          expectNear(cornersIn(each), P.vertices(P.rect(BLOCK)), 1e-6);
        }
      }
    }
  });

  it('uses a corner itself when a tiny segment follows it', () => {
    const outline = 'M0 0H0.001Q50 -20 100 0V0.001V20Q50 0 0 20Z';
    for (const each of [outline, P.reverse(outline)]) {
      expectNear(cornersIn(each), P.vertices(P.rect(BLOCK)), 1e-6);
    }
  });

  it('puts the box into a turned rectangle as upright as it can', () => {
    for (let angle = -40; angle < 320; angle += 19) {
      const outline = P.rotate(P.rect(BLOCK), angle);
      const vertices = P.vertices(outline);
      const first = 4 - Math.round(angle / 90);
      expectNear(
        cornersIn(outline),
        vertices.map((_, i) => vertices[(first + i) % 4]),
        1e-6,
      );
    }
  });

  it('keeps a drawing upright in a curved diamond', () => {
    const [left, right] = cornersIn('M50 0L100 50Q80 80 50 100Q20 80 0 50Z');
    expectNear([left, right], [25, 25, 75, 25], 1e-6);
  });

  it('keeps a drawing upright in a shield', () => {
    const [left, right] = cornersIn('M50 0Q75 20 100 20Q100 80 50 100Q0 80 0 20Q25 20 50 0Z');
    expectNear([left, right], [0, 20, 100, 20], 1e-6);
  });

  it('meets all four edges by arc length, whichever way each is drawn', () => {
    for (let flips = 0; flips < 16; flips++) {
      const given = Object.fromEntries(
        Object.entries(EDGES).map(([name, d], i) => [name, (flips >> i) & 1 ? P.reverse(d) : d]),
      );
      const warp = envelope(SQUARE, given as never);
      for (const s of SHARES) {
        const border = [
          [100 * s, 0],
          [100 * s, 100],
          [0, 100 * s],
          [100, 100 * s],
        ];
        expectNear(
          border.map(warp),
          Object.values(EDGES).map((d) => P.pointAt(d, s)),
          1e-7,
        );
      }
    }
  });

  it('neither twists between closed edges, nor mirrors between upright ones', () => {
    const ring = envelope(SQUARE, {
      top: P.circle([0, 0], 50),
      bottom: P.reverse(P.circle([0, 0], 30)),
    });
    expectNear([ring([25, 0]), ring([25, 100])], [0, 50, 0, 30], 1e-6);
    expect(
      leastArea(envelope(SQUARE, { top: 'M0 0V100', bottom: 'M50 0V100' }), SQUARE),
    ).to.be.above(0);
    expectNear(envelope(SQUARE, 'M50 0L100 100H0Z')([0, 0]), [40, 20]);
  });

  it('takes a point for an edge', () => {
    expectNear(envelope(BLOCK, { top: 'M50 0', bottom: 'M0 20H100' })([0, 10]), [25, 10]);
  });

  it('lands the border on a closed outline, upright and unfolded', () => {
    const heart = 'M80 130C-60 50 35 -30 80 28C125 -30 220 50 80 130Z';
    const shield = 'M20 10Q55 18 80 0Q105 18 140 10V55Q140 105 80 130Q20 105 20 55Z';
    for (const outline of [
      P.circle([0, 0], 50),
      heart,
      P.reverse(heart),
      shield,
      'M50 0L100 80H0Z',
    ]) {
      const warp = envelope(BLOCK, outline);
      for (const point of P.sample(P.rect(BLOCK), 48))
        expectNear(P.nearest(outline, warp(point)).distance, 0);
      expectNear(warp([50, 0])[0], warp([50, 20])[0], 1e-6);
      expect(leastArea(warp, BLOCK)).to.be.above(0);
    }
    expectNear(envelope(BLOCK, P.circle([0, 0], 2))([0, 0]), [-Math.SQRT2, -Math.SQRT2], 1e-6);
    const quad = [
      [30, 0],
      [80, 5],
      [100, 60],
      [0, 50],
    ];
    expectNear(P.vertices(P.rect(BLOCK)).map(envelope(BLOCK, P.polygon(quad))), quad);
  });
});

describe('alongPath', () => {
  it('makes an upright bar of a level one', () => {
    const warp = alongPath({ x: 0, y: -2, width: 10, height: 4 }, 'M0 0V50');
    expect(P.bounds(warpPath('M0 -2H10V2H0Z', warp))).to.eql({ x: -2, y: 0, width: 4, height: 50 });
  });

  it('keeps lengths if asked, and goes on along the end tangents', () => {
    const spine = P.arc([0, 0], 40, 180, 270);
    const warp = alongPath(BLOCK, spine, { fit: 'keep', offset: 5 });
    expectNear(warp([20, 10]), P.pointAt(spine, { length: 25 }));
    expectNear([warp([-15, 0]), warp([P.length(spine), 20])], [-50, 10, 5, -30]);
  });

  it('wraps round a closed spine', () => {
    const warp = alongPath(BLOCK, 'M0 0H50V50H0Z');
    expectNear([warp([130, 3]), warp([-70, 3])], [warp([30, 3]), warp([30, 3])]);
  });

  it('does not tear at corners, cusps or the seam', () => {
    for (const spine of [
      'M0 0H90V80Z',
      'M0 0H60H10',
      'M0 0C100 100 0 100 100 0',
      'M0 0h50v1h1v50M70 70h9',
    ]) {
      const warp = alongPath(BLOCK, spine);
      const corners = [
        ...P.vertices(spine).map((vertex) => P.nearest(spine, vertex).location.fraction),
        0.5,
      ];
      for (const x of corners)
        expectNear(warp([100 * x - 1e-9, 0]), warp([100 * x + 1e-9, 0]), 1e-3);
    }
    const mitered = alongPath(BLOCK, 'M0 0H100V100');
    expectNear([mitered([50, 0]), mitered([50, 20])], [110, -10, 90, 10]);
    expect(leastArea(mitered, BLOCK)).to.be.above(0);
  });
});
