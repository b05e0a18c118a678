import type { PointLike } from './vector';

/** An affine map `[a, b, c, d, e, f]`, in SVG's order. */
export type Matrix = readonly number[];

/** An affine matrix as six numbers, in the order of SVG's `matrix(a b c d e f)`. */
export type MatrixTuple = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** The turn and the move that put the x axis along a unit vector, and the origin at a point. */
export function alignXAxis([x, y]: PointLike, origin: PointLike = [0, 0]): MatrixTuple {
  return [x, y, 0 - y, x, origin[0], origin[1]];
}

/** The product as a transform list reads: the last matrix acts first. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], m) => [
    a * m[0] + c * m[1],
    b * m[0] + d * m[1],
    a * m[2] + c * m[3],
    b * m[2] + d * m[3],
    a * m[4] + c * m[5] + e,
    b * m[4] + d * m[5] + f,
  ]);
}

/** The inverse. Its entries are not finite if there is none. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c;
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((entry) => entry / determinant);
}

export function isIdentity(matrix: Matrix): boolean {
  return matrix === IDENTITY || matrix.every((entry, i) => entry === IDENTITY[i]);
}

export function isInvertible(matrix: Matrix): boolean {
  return matrix === IDENTITY || invert(matrix).every(Number.isFinite);
}

/** The most that the map stretches any length: its larger singular value. */
export function maxScaleOf([a, b, c, d]: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}

/** Maps a flat list of x, y pairs into a new one. */
export function applyMatrix([a, b, c, d, e, f]: Matrix, xy: number[]): number[] {
  const mapped = xy.slice();
  for (let i = 0; i < xy.length; i += 2) {
    mapped[i] = a * xy[i] + c * xy[i + 1] + e;
    mapped[i + 1] = b * xy[i] + d * xy[i + 1] + f;
  }
  return mapped;
}

/** The same map, with (x, y) as its origin. */
export function withOrigin(matrix: Matrix, x: number, y: number): Matrix {
  return multiply(translation(x, y), matrix, translation(-x, -y));
}
