import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as W from '../../src';
import { rect } from '../../src/path';
import { dOf, SEEDED, warpOfPath } from '../support/drawing';
import { expectNear } from '../support/near';
import { distanceBetween } from '../support/oracle';
import { PRESETS } from '../support/presets';

/** Every warp over a box, bent by `k`, which is 0 at rest. */
function warpsOver(box, k) {
  const { x, y, width, height } = box;
  const at = (u, v, pull = 0) => [x + u * width + 9 * k * pull, y + v * height - 7 * k * pull];
  const corners = (pull) => [at(0, 0, pull), at(1, 0), at(1, 1), at(0, 1)];
  const center = at(0.4, 0.5);
  const stretch = new W.StretchTransform();
  corners(0).forEach((corner, i) => stretch.addAnchor(corner, corners(1)[i]));
  const solid = width && height;
  return {
    ...Object.fromEntries(
      PRESETS.map((name) => [
        `preset ${name}`,
        W.preset(name, box, { bend: k / 2, horizontal: k / 4 }),
      ]),
    ),
    envelope: W.envelope(box, {
      top: `M${at(0, 0)}Q${at(0.5, 0, 1)} ${at(1, 0)}`,
      bottom: `M${at(0, 1)} ${at(1, 1)}`,
    }),
    mesh: W.mesh(
      box,
      [0, 0.5, 1].map((v) => [0, 0.5, 1].map((u) => at(u, v, u * v))),
    ),
    ...Object.fromEntries(
      (['rigid', 'similarity', 'affine'] as const).map((mode) => [
        mode,
        W.pins(corners(0), corners(1), { mode }),
      ]),
    ),
    ...((solid || !k) && { perspective: W.perspective(box, corners(1)) }),
    ...(solid && {
      cage: W.cage(corners(0), corners(1)),
      outline: W.envelope(box, k ? `M${corners(1)}Z` : rect(box)),
    }),
    ...((width || k) && {
      alongPath: W.alongPath(box, `M${at(0, 0.5)}Q${at(0.5, 0.5, 1)} ${at(1, 0.5)}`),
    }),
    wave: W.wave({ amplitude: 4 * k, wavelength: 50, angle: 20 }),
    ripple: W.ripple({ center, amplitude: 2 * k, wavelength: 30, phase: 45 }),
    noise: W.noise({ amplitude: 4 * k, scale: 30 }),
    twirl: W.twirl({ center, radius: 40, angle: 60 * k }),
    bulge: W.bulge({ center, radius: 40, strength: k }),
    smudge: W.smudge({ from: center, to: at(0.4, 0.5, 1), radius: 40 }),
    mix: W.mix([([u, v]) => [v, u], ([u, v]) => [u + 1, v]], k / 3),
    stretch: stretch.toTransformer(),
  };
}

const BOX = { x: 10, y: 20, width: 100, height: 40 };
const BOXES = [BOX, { ...BOX, height: 0 }, { ...BOX, width: 0 }, { ...BOX, width: 0, height: 0 }];

describe('every ready-made warp', () => {
  it('is the identity at rest, inside its box and out, even if that is flat', () => {
    for (const box of BOXES) {
      for (const [name, warp] of Object.entries(warpsOver(box, 0))) {
        for (const point of [
          [10, 20],
          [47, 33],
          [110, 41],
          [-80, 300],
        ]) {
          const [x, y] = warp(point);
          expect(Math.hypot(x - point[0], y - point[1]), `${name} at ${point}`).to.be.below(1e-9);
        }
      }
    }
  });

  it('gives a finite point for a finite one, with its extras, and leaves the argument alone', () => {
    const coordinate = fc.oneof(
      fc.constantFrom(10, 20, 50, 60, 110),
      fc.double({ min: -1e300, max: 1e300, noNaN: true }),
      fc.integer({ min: -999, max: 999 }),
    );
    const warps = BOXES.flatMap((box) => Object.entries(warpsOver(box, 1)));
    fc.assert(
      fc.property(coordinate, coordinate, (x, y) => {
        for (const [name, warp] of warps) {
          const result = warp(Object.freeze([x, y, 7, 8]));
          expect(result.every(Number.isFinite), name).to.be.true;
          expect(result.slice(2), name).to.eql([7, 8]);
        }
      }),
      SEEDED,
    );
  });

  it('is drawn within the tolerance by deform and warpPath, and moves stored points', () => {
    const d = 'M10 20L110 20L110 60Q60 10 10 60Z';
    for (const [name, bend] of Object.entries(warpsOver(BOX, 1))) {
      const warp = warpOfPath(d);
      warp.deform(bend, { tolerance: 0.05 });
      for (const drawn of [dOf(warp), W.warpPath(d, bend, { tolerance: 0.05 })]) {
        expect(distanceBetween(drawn, d, 1, bend), name).to.be.below(0.05);
      }
      warp.transform(bend);
      expectNear(
        dOf(warp)
          .match(/-?[\d.]+/g)
          .slice(0, 2)
          .map(Number),
        bend([10, 20]),
        0.01,
      );
    }
  });

  it('checks its arguments when it is made', () => {
    const square = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ];
    const faults = [
      [() => W.preset('bow' as never, BOX), '"arc" or "arcLower"'],
      [
        () => W.preset('arc', BOX, { bend: 50 }),
        'bend must be a finite number from -1 to 1, but got 50',
      ],
      [() => W.preset('arc', { x: 0, y: 0, width: 1 } as never), 'box.height'],
      [() => W.preset('arc', BOX, { bent: 1 } as never), '"bent"'],
      [() => W.perspective(BOX, [square[0], square[1], square[3], square[2]]), 'crossed'],
      [
        () =>
          W.perspective(BOX, [
            [0, 0],
            [1, 0],
            [2, 0],
            [0, 1],
          ]),
        'flat',
      ],
      [
        () =>
          W.perspective(BOX, [
            [0, 0],
            [9, 0],
            [1, 1],
            [0, 9],
          ]),
        'concave',
      ],
      [() => W.envelope(BOX, { top: 'M0 0H1' } as never), 'bottom must be a Path'],
      [() => W.envelope(BOX, 'M0 0H1'), 'some area'],
      [() => W.mesh(BOX, [square]), 'at least 2 rows'],
      [() => W.mesh(BOX, [square, square.slice(1)]), 'rows[1].length'],
      [() => W.cage(square, square.slice(1)), 'to.length'],
      [() => W.cage([], []), 'three points or more'],
      [() => W.pins([[0, NaN]], [[0, 0]]), 'from[0]'],
      [() => W.alongPath(BOX, 'M1 1'), 'some length'],
      [() => W.wave({ amplitude: 1, wavelength: 0 }), 'wavelength'],
      [() => W.noise({ scale: 1 } as never), 'amplitude'],
      [() => W.bulge({ center: [0, 0], radius: -1, strength: 1 }), 'radius'],
      [() => W.mix(3 as never, 1), 'transformer'],
    ] as const;
    for (const [make, cause] of faults) expect(make).to.throw(cause);
  });

  it('keeps nothing of the arrays that it was given', () => {
    const to = [
      [0, 0],
      [5, 5],
    ];
    const warp = W.pins(
      [
        [0, 0],
        [1, 1],
      ],
      to,
    );
    to[1][0] = 99;
    expect(warp([1, 1])).to.eql([5, 5]);
  });
});
