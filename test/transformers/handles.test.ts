import { expect } from 'chai';
import { describe, it } from 'mocha';
import { cage, mesh, pins, StretchTransform } from '../../src';
import reference from './stretch-values.json';
import { expectNear, randomFrom } from '../support/near';

const SQUARE = { x: 0, y: 0, width: 100, height: 100 };
const ELL = [
  [0, 0],
  [100, 0],
  [100, 40],
  [40, 40],
  [40, 100],
  [0, 100],
];
const PROBES = [
  [20, 20],
  [70, 70],
  [-50, 130],
  [140, 40],
  [50, 0],
  [40, 40],
];
const sheared = ([x, y]) => [2 * x + y + 5, x - 3 * y];
const similar = ([x, y]) => [1.2 * x - 1.6 * y + 5, 1.6 * x + 1.2 * y];
const turned = ([x, y]) => [0.6 * x - 0.8 * y + 5, 0.8 * x + 0.6 * y];
const random = randomFrom(11);
const shaken = (point) => point.map((value) => value + 20 * random());

describe('mesh', () => {
  it('moves the centre and leaves the border', () => {
    const rows = [0, 50, 100].map((y) =>
      [0, 50, 100].map((x) => (x === 50 && y === 50 ? [60, 50] : [x, y])),
    );
    expectNear(
      [
        [50, 50],
        [30, 0],
        [100, 61],
      ].map(mesh(SQUARE, rows)),
      [60, 50, 30, 0, 100, 61],
    );
  });

  it('passes through every node with no kink, for any size of grid', () => {
    for (const [columns, count] of [
      [2, 2],
      [2, 5],
      [6, 3],
    ]) {
      const rest = Array.from({ length: count }, (_, j) =>
        Array.from({ length: columns }, (_, i) => [
          (100 * i) / (columns - 1),
          (100 * j) / (count - 1),
        ]),
      );
      const rows = rest.map((row) => row.map(shaken));
      const warp = mesh(SQUARE, rows);
      expectNear(rest.flat().map(warp), rows);
      for (const [x, y] of rest.flat()) {
        const slope = (h) =>
          warp([x + h, y + 2 * h]).map((value, i) => (value - warp([x, y])[i]) / h);
        expectNear(slope(1e-5), slope(-1e-5), 1e-4);
      }
      expectNear(
        PROBES.map(
          mesh(
            SQUARE,
            rest.map((row) => row.map(sheared)),
          ),
        ),
        PROBES.map(sheared),
      );
    }
  });
});

describe('cage', () => {
  it('reproduces an affine map inside a concave cage, on it and outside it', () => {
    for (const from of [ELL, [...ELL].reverse(), [...ELL, ELL[0]]]) {
      expectNear(PROBES.map(cage(from, from.map(sheared))), PROBES.map(sheared));
    }
  });

  it('keeps to its corners and edges, and comes to them from both sides', () => {
    const to = ELL.map(shaken);
    const warp = cage(ELL, to);
    expectNear(ELL.map(warp), to);
    const onEdge = to[2].map((value, i) => (2 * value + to[3][i]) / 3);
    for (const off of [0, 1e-13, -1e-9, 1e-9]) expectNear(warp([80, 40 + off]), onEdge, 1e-7);
  });

  it('weighs the corners of a square alike at its centre', () => {
    const square = [
      [0, 0],
      [2, 0],
      [2, 2],
      [0, 2],
    ];
    expectNear(cage(square, [[-4, 0], ...square.slice(1)])([1, 1]), [0, 1]);
  });
});

describe('pins', () => {
  const MODES = { rigid: turned, similarity: similar, affine: sheared };

  it('hit their targets, and reproduce a map of their own kind', () => {
    for (const [mode, map] of Object.entries(MODES)) {
      const to = ELL.map(shaken);
      expectNear(ELL.map(pins(ELL, to, { mode } as never)), to);
      expectNear(PROBES.map(pins(ELL, ELL.map(map), { mode } as never)), PROBES.map(map));
    }
  });

  it('work from no pins upwards', () => {
    for (const mode of Object.keys(MODES)) {
      const of = (from, to) => pins(from, to, { mode } as never)([3, 4]);
      const two = ELL.slice(0, 2);
      expectNear(
        [of([], []), of([[1, 1]], [[2, 3]]), of(two, two.map(turned))],
        [[3, 4], [4, 6], turned([3, 4])],
      );
      expectNear(
        of(
          [
            [1, 1],
            [1, 1],
          ],
          [
            [2, 3],
            [2, 3],
          ],
        ),
        [4, 6],
      );
    }
  });

  it('move all alike with one pin', () => {
    const warp = pins([[50, 50]], [[60, 55]]);
    for (let i = 0; i < 500; i++)
      expect(warp([i % 25, 45 + Math.floor(i / 25)])).to.eql([
        10 + (i % 25),
        50 + Math.floor(i / 25),
      ]);
  });

  it('do not scale when rigid', () => {
    expectNear(
      pins(
        [
          [-1, 0],
          [1, 0],
        ],
        [
          [-5, 0],
          [5, 0],
        ],
      )([0, 2]),
      [0, 2],
    );
  });
});

describe('StretchTransform', () => {
  function stretchOf(origins, targets) {
    const stretch = new StretchTransform();
    origins.forEach((origin, i) => stretch.addAnchor(origin, targets[i]));
    return stretch;
  }

  it("gives the original's results", () => {
    for (const { origins, targets, exponent1, exponent2, points, expected } of reference.cases) {
      const stretch = stretchOf(origins, targets);
      stretch.setWeightingExponent1(exponent1);
      stretch.setWeightingExponent2(exponent2);
      expectNear(
        points.map((point) => stretch.transform(point)),
        expected,
      );
      expect([stretch.getWeightingExponent1(), stretch.getWeightingExponent2()]).to.eql([
        exponent1,
        exponent2,
      ]);
    }
  });

  it('reproduces a similarity of the plane, and a half turn', () => {
    expectNear(PROBES.map(stretchOf(ELL, ELL.map(similar)).toTransformer()), PROBES.map(similar));
    expectNear(
      stretchOf(
        [
          [0, 0],
          [1, 0],
        ],
        [
          [0, 0],
          [-1, 0],
        ],
      ).transform([2, 3]),
      [-2, -3, 0],
    );
  });

  it('stays finite with one target for two anchors, and with a large exponent', () => {
    const stretch = stretchOf(ELL.slice(0, 3), [
      [5, 5],
      [9, 9],
      [9, 9],
    ]);
    stretch.setWeightingExponent2(200);
    expectNear(stretch.transform([99, 1]), [9, 9, 0]);
  });

  it("shows every change, and leaves the caller's arrays alone", () => {
    const stretch = new StretchTransform();
    const warp = stretch.toTransformer();
    const point = [1, 1];
    const anchor = stretch.addAnchor(point);
    stretch.updateAnchorMatrices();
    anchor.setTargetPosition([3, 1, 2]);
    expect([warp([0, 0, 9]), point]).to.eql([
      [2, 0, 9],
      [1, 1],
    ]);
    stretch.setAnchorOrigin(0, [2, 1]);
    expect(anchor.getTransformMatrix().slice(10)).to.eql([1, 0, 1, 0, 2, 1]);
    stretch.setAnchorTarget(0, [7, 7]);
    expect([stretch.getAnchorOrigin(0), stretch.getAnchorTarget(0)]).to.eql([
      [2, 1, 0],
      [7, 7, 0],
    ]);
  });

  it('finds the last anchor in reach, and removes only one that it has', () => {
    const stretch = stretchOf(
      [
        [0, 0],
        [1, 0],
        [9, 9],
      ],
      [
        [0, 0],
        [5, 5],
        [20, 20],
      ],
    );
    expect([
      stretch.getAnchorByPos([0, 0], 1),
      stretch.getAnchorByTargetPos([0, 0], 1),
      stretch.getAnchorByOriginPos([5, 5], 1),
    ]).to.eql([1, 0, -1]);
    const first = stretch.getAnchor(0);
    for (const anchor of [first, first, -1, 7]) stretch.removeAnchor(anchor);
    expect(stretch.getAnchorCount()).to.equal(2);
    expect(() => stretch.getAnchorOrigin(2)).to.throw(RangeError, 'index');
  });
});
