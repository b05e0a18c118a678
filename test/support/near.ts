import { expect } from 'chai';

/** Compares numbers, however they are nested. */
export function expectNear(actual, expected, delta = 1e-9) {
  const [a, b] = [actual, expected].map((value) => [value].flat(Infinity));
  expect(a.length, `${a}`).to.equal(b.length);
  a.forEach((value, i) => expect(value, `${a} against ${b}`).to.be.closeTo(b[i], delta));
}

/** A seeded source of numbers from 0 to 1 (Park and Miller). */
export function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 16807) % 2147483647) / 2147483647;
}
