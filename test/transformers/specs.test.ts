import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import * as api from '../../src/index';
import { SPECS } from '../support/specs.mjs';

const { fromSpec } = api;

const BOX = { x: 0, y: 0, width: 200, height: 100 };
const POINTS = [
  [0, 0],
  [200, 100],
  [65, 32],
  [120, 61],
  [230, -15],
];
const at = (points) => points.map(([u, v]) => [200 * u, 100 * v]);

function expectSame(actual, expected, allowed = 1e-9) {
  for (const point of POINTS) {
    const [a, b] = [actual([...point]), expected([...point])];
    expect(Math.hypot(a[0] - b[0], a[1] - b[1]), `${point}`).to.be.below(allowed);
  }
}

describe('fromSpec', () => {
  const stretch = new api.StretchTransform();
  for (const { origin, target } of SPECS.anchors.anchors)
    stretch.addAnchor(...at([origin, target]));
  const perspective = api.perspective(BOX, [
    [0, 0],
    [200, 20],
    [200, 80],
    [0, 100],
  ]);
  const lens = api.bulge({ center: [20, 30], radius: 80, strength: 0.5 });

  /** The calls that the examples stand for, written out in the units of the box. */
  const CALLS = {
    preset: api.preset('arc', BOX, { bend: 0.4 }),
    perspective,
    envelope: api.envelope(BOX, { top: 'M0 10C60 -20 140 30 200 0', bottom: 'M0 100H200' }),
    edges: api.envelope(BOX, {
      top: 'M0 0Q100 30 200 0',
      bottom: 'M0 100Q100 80 200 100',
      left: 'M0 0Q-20 50 0 100',
    }),
    outline: api.envelope(BOX, 'M100 -10L220 50L100 110C60 110 -20 80 -20 50Z'),
    mesh: api.mesh(BOX, SPECS.mesh.rows.map(at)),
    cage: api.cage(at(SPECS.cage.from), at(SPECS.cage.to)),
    pins: api.pins(at(SPECS.pins.from), at(SPECS.pins.to), { mode: 'similarity' }),
    anchors: stretch.toTransformer(),
    alongPath: api.alongPath(BOX, 'M0 60C60 20 140 80 200 40', { fit: 'keep', offset: 4 }),
    wave: api.wave({ amplitude: 10, wavelength: 120, phase: 30, angle: 10 }),
    ripple: api.ripple({ center: [100, 50], amplitude: 6, wavelength: 100, phase: 20 }),
    noise: api.noise({ amplitude: 10, scale: 60, time: 0.5, seed: 3 }),
    twirl: api.twirl({ center: [100, 50], radius: 80, angle: 60 }),
    bulge: api.bulge({ center: [80, 50], radius: 60, strength: 0.7 }),
    smudge: api.smudge({ from: [100, 50], to: [110, 30], radius: 70 }),
    mix: api.mix(perspective, 0.5),
    list: (point) => lens(perspective(point)),
  };

  for (const [name, spec] of Object.entries(SPECS)) {
    it(`makes the warp that the example "${name}" stands for`, () => {
      expectSame(fromSpec(spec, BOX), CALLS[name], 1e-6);
      expect(fromSpec(spec, BOX)([1, 2, 7])[2]).to.equal(7);
    });
  }

  it('has a type for every ready-made warp', () => {
    const others = ['Warp', 'default', 'warpPath', 'fromSpec'];
    const types = new Set(
      Object.values(SPECS)
        .flat()
        .map(({ type }) => type),
    );
    expect([...types]).to.have.members(Object.keys(api).filter((name) => !others.includes(name)));
  });

  it('gives the same picture for a drawing of any size, in any place', () => {
    const place = fc.integer({ min: -5000, max: 5000 });
    const property = fc.property(
      fc.constantFrom(...Object.values(SPECS)),
      place,
      place,
      fc.constantFrom(0.01, 0.3, 7, 900),
      (spec, x, y, scale) => {
        const moved = fromSpec(spec, { x, y, width: 200 * scale, height: 100 * scale });
        const movedBack = ([u, v]) =>
          moved([x + u * scale, y + v * scale]).map((value, i) => (value - [x, y][i]) / scale);
        expectSame(movedBack, fromSpec(spec, BOX), 1e-3);
      },
    );
    fc.assert(property, { seed: 18, numRuns: 200 });
  });

  it('fits a box with no height, no width or neither', () => {
    for (const spec of Object.values(SPECS)) {
      for (const [width, height] of [
        [100, 0],
        [0, 100],
        [0, 0],
      ]) {
        const [x, y] = fromSpec(spec, { x: 5, y: 5, width, height })([5, 5]);
        expect(Math.hypot(x, y)).to.be.below(200);
      }
    }
  });

  const { twirl, pins } = SPECS;
  const looped = { type: 'mix', amount: 1, transformer: {} };
  looped.transformer = looped;
  const many = (count) => Array.from({ length: count }, (_, i) => [i / count, i % 2]);

  for (const [spec, ErrorType, words] of [
    [null, TypeError, 'spec must be an object with a type'],
    [JSON.stringify(twirl), TypeError, 'spec must be an object'],
    [[[twirl]], TypeError, 'spec[0] must be an object'],
    [{ type: 'toString' }, TypeError, 'spec.type must be "preset" or'],
    [{ version: 2, type: 'future' }, RangeError, 'spec.version is 2, which is newer'],
    [{ ...twirl, version: '1' }, TypeError, 'spec.version must be 1'],
    [{ ...twirl, centre: [0, 0] }, TypeError, 'spec.centre is not a known key'],
    [{ ...twirl, angle: undefined }, TypeError, 'spec.angle must be a finite number'],
    [
      [twirl, { ...twirl, radius: -1 }],
      RangeError,
      'spec[1].radius must be a finite number from 0 to 100, but got -1',
    ],
    [
      { ...twirl, center: [150, 50] },
      RangeError,
      'spec.center[0] must be a finite number from -100 to 100',
    ],
    [{ ...twirl, center: [0, 0, 0] }, TypeError, 'spec.center must be two fractions'],
    [{ type: 'preset', name: 'dome' }, TypeError, 'spec.name must be one of arc,'],
    [
      { type: 'preset', name: 'arc', bend: 2 },
      RangeError,
      'spec.bend must be a finite number from -1 to 1',
    ],
    [
      {
        type: 'perspective',
        corners: [
          [0, 0],
          [1, 1],
          [1, 0],
          [0, 1],
        ],
      },
      RangeError,
      'spec.corners must make a convex',
    ],
    [{ type: 'envelope', top: 'M0 0H1' }, TypeError, 'spec.bottom must be a string of path data'],
    [
      { type: 'envelope', shape: { top: 'M0 0H1', bottom: 'M0 1X' } },
      TypeError,
      'spec.shape.bottom must be SVG path data',
    ],
    [
      { type: 'envelope', shape: 'M0 0H1' },
      RangeError,
      'spec.shape must be a path that encloses some area',
    ],
    [{ ...SPECS.outline, top: 'M0 0H1' }, TypeError, 'spec.top must be left out'],
    [
      { type: 'alongPath', spine: 'M0 0H300' },
      RangeError,
      'spec.spine must be path data in fractions',
    ],
    [
      { type: 'alongPath', spine: `M0 0${'h0'.repeat(1e6)}` },
      RangeError,
      'spec.spine.length must be at most 20000',
    ],
    [
      {
        type: 'cage',
        from: [
          [0, 0],
          [0.5, 0],
          [1, 0],
        ],
        to: many(3),
      },
      RangeError,
      'spec.from must be three points or more',
    ],
    [{ ...pins, to: many(3) }, RangeError, 'spec.to.length must be the same as from.length'],
    [{ ...pins, from: many(257) }, RangeError, 'spec.from.length must be at most 256'],
    [
      { type: 'mesh', rows: [many(65), many(65)] },
      RangeError,
      'spec.rows[0].length must be at most 64',
    ],
    [
      { type: 'StretchTransform', anchors: [{ target: [0, 0] }] },
      TypeError,
      'spec.anchors[0].origin must be',
    ],
    [
      { ...SPECS.wave, wavelength: 1e-9 },
      RangeError,
      'spec.wavelength must be a finite number from 0.001',
    ],
    [
      { type: 'mix', amount: 1, transformer: [{ ...pins, mode: 'soft' }] },
      TypeError,
      'spec.transformer[0].mode must be',
    ],
    [Array(65).fill(twirl), RangeError, 'spec.length must be at most 64'],
    [looped, RangeError, 'at most 64 warps'],
  ]) {
    it(`refuses a spec with: ${words}`, () => {
      expect(() => fromSpec(spec, BOX)).to.throw(ErrorType, words);
    });
  }
});
