import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'mocha';
import { matchVertices } from '../../src/morph';
import { regularPolygon } from '../../src/path';
import { SEEDED } from '../support/drawing';
import { expectNear } from '../support/near';

/** Clockwise, and often concave. */
const polygons = (minLength, maxLength) =>
  fc
    .array(fc.integer({ min: 1, max: 30 }), { minLength, maxLength })
    .map((radii) =>
      radii.map((radius, i) => [
        radius * Math.cos((2 * Math.PI * i) / radii.length),
        radius * Math.sin((2 * Math.PI * i) / radii.length),
      ]),
    );

function cornerOf(points, i) {
  const [back, ahead] = [points.at(i - 1), points[(i + 1) % points.length]].map(([x, y]) => [
    x - points[i][0],
    y - points[i][1],
  ]);
  const angle = (Math.atan2(back[1], back[0]) - Math.atan2(ahead[1], ahead[0])) / (2 * Math.PI);
  return [Math.hypot(back[0], back[1]), Math.hypot(ahead[0], ahead[1]), angle - Math.floor(angle)];
}

function similarityOf(p, q, partners, weight) {
  const each = partners.map((j, i) => {
    const [[a, b, alpha], [c, d, beta]] = [cornerOf(p, i), cornerOf(q, j)];
    return (
      weight * (1 - Math.abs(a * d - c * b) / (a * d + c * b)) +
      (1 - weight) * (1 - Math.abs(alpha - beta))
    );
  });
  return each.reduce((sum, value) => sum + value) / p.length;
}

/** The partners under every matching: each step stays or goes one on, and all go once round. */
function allMatchings(m, n) {
  const steps = Array.from({ length: 2 ** m }, (_, bits) =>
    Array.from({ length: m }, (_, i) => (bits >> i) & 1),
  );
  const sum = (list) => list.reduce((total, step) => total + step, 0);
  return steps
    .filter((list) => sum(list) === n)
    .flatMap((list) =>
      Array.from({ length: n }, (_, start) =>
        list.map((_, i) => (start + sum(list.slice(0, i))) % n),
      ),
    );
}

describe('matchVertices', () => {
  it('finds the best matching that brute force does, with any weights and a pinned pair', () => {
    fc.assert(
      fc.property(
        polygons(5, 8),
        polygons(3, 5),
        fc.constantFrom(0.5, 0.2, 1),
        fc.boolean(),
        (p, q, weight, pinned) => {
          const allowed = allMatchings(p.length, q.length).filter(
            (partners) => !pinned || partners[3] === 1,
          );
          const best = Math.max(...allowed.map((partners) => similarityOf(p, q, partners, weight)));
          const { pairs, similarity } = matchVertices(p, q, {
            weights: [weight, 1 - weight],
            pairs: pinned ? [[3, 1]] : [],
          });
          const partners = pairs.map(([, j]) => j);
          expect(allowed).to.deep.include(partners);
          expectNear([similarity, similarityOf(p, q, partners, weight)], [best, best], 1e-8);
        },
      ),
      SEEDED,
    );
  });

  it('takes the smaller polygon first, and either direction', () => {
    fc.assert(
      fc.property(polygons(6, 8), polygons(3, 5), (p, q) => {
        const { pairs, similarity } = matchVertices([...q].reverse(), p);
        expectNear(
          [
            similarity,
            similarityOf(
              p,
              q,
              pairs.map(([j]) => q.length - 1 - j),
              0.5,
            ),
          ],
          [matchVertices(p, q).similarity, similarity],
          1e-8,
        );
      }),
      SEEDED,
    );
  });

  it('gives ties to the least motion', () => {
    expect(matchVertices('M0 0H4V4H0Z', 'M4 4H0V0H4Z')).to.eql({
      pairs: [
        [0, 2],
        [1, 3],
        [2, 0],
        [3, 1],
      ],
      similarity: 1,
    });
  });

  it('takes empty polygons and repeated points', () => {
    expect(matchVertices([], 'M0 0H1V1Z')).to.eql({ pairs: [], similarity: 0 });
    expect(
      matchVertices(
        [
          [0, 0],
          [0, 0],
          [1, 0],
          [1, 1],
        ],
        'M0 0H1V1Z',
      ).similarity,
    ).to.equal(1);
    expect(
      matchVertices(
        [
          [1, 1],
          [1, 1],
        ],
        [[2, 2]],
      ).similarity,
    ).to.equal(1);
  });

  it('refuses what it cannot do', () => {
    const square = 'M0 0H4V4H0Z';
    expect(() =>
      matchVertices(square, square, {
        pairs: [
          [0, 0],
          [1, 2],
        ],
      }),
    ).to.throw(RangeError, 'same order');
    expect(() => matchVertices(square, square, { pairs: [[0, 4]] })).to.throw(
      RangeError,
      'pairs[0][1]',
    );
    expect(() => matchVertices(square + square, square)).to.throw('one subpath');
    expect(() =>
      matchVertices(regularPolygon([0, 0], 1, 1400), regularPolygon([0, 0], 1, 700)),
    ).to.throw('too many');
  });
});
