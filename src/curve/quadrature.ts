/** Gauss–Legendre's eight points on -1 to 1. They come in pairs, ± each node. */
export const NODES = [
  0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363,
];
export const WEIGHTS = [
  0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626,
];

/** The integral of `f` from `a` to `b`. It is exact for a polynomial of up to degree 15. */
export function integrate(f: (t: number) => number, a: number, b: number): number {
  const half = (b - a) / 2;
  let sum = 0;
  for (let i = 0; i < 4; i++) {
    sum += WEIGHTS[i] * (f(a + half * (1 - NODES[i])) + f(a + half * (1 + NODES[i])));
  }
  return sum * half;
}
