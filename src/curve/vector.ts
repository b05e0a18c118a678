import { norm } from './bezier';

/** A point or a direction. y points down. */
export type XY = [x: number, y: number];

/** `[x, y]`, as an argument. Further values are ignored. */
export type PointLike = readonly number[];

export const DEGREE = Math.PI / 180;

export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : value > max ? max : value;
}

export function minus(a: PointLike, b: PointLike): XY {
  return [a[0] - b[0], a[1] - b[1]];
}

/** `a + factor × b` */
export function plus(a: PointLike, b: PointLike, factor = 1): XY {
  return [a[0] + factor * b[0], a[1] + factor * b[1]];
}

export function between(a: PointLike, b: PointLike, share: number): XY {
  return plus(a, minus(b, a), share);
}

export function inner(a: PointLike, b: PointLike): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** Positive if `b` lies clockwise of `a` on screen. */
export function cross(a: PointLike, b: PointLike): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function gap(a: PointLike, b: PointLike): number {
  return norm(a[0] - b[0], a[1] - b[1]);
}

/** The same direction with length 1; zeros stay zeros. */
export function unit(a: PointLike): XY {
  const length = norm(a[0], a[1]) || 1;
  return [a[0] / length + 0, a[1] / length + 0];
}

/** A quarter turn clockwise on screen: +x becomes +y. */
export function perpendicular(a: PointLike): XY {
  return [0 - a[1], a[0]];
}

/** The degrees, clockwise on screen and from -180 to 180, that turn `a` into `b`. */
export function turnBetween(a: PointLike, b: PointLike): number {
  return Math.atan2(cross(a, b), inner(a, b)) / DEGREE;
}

/** The unit vector at an angle in degrees. It is exact at the multiples of 90. */
export function heading(degrees: number): XY {
  const radians = (degrees % 360) * DEGREE;
  const [x, y] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 ? [x, y] : [Math.round(x) + 0, Math.round(y) + 0];
}

/** The share of the way from `a` to `b`, from 0 to 1, at which that line is nearest to `point`. */
export function project(point: PointLike, a: PointLike, b: PointLike): number {
  const edge = minus(b, a);
  return clamp(inner(minus(point, a), edge) / inner(edge, edge) || 0);
}

/** The distance from `point` to the nearest point of the line that runs from `a` to `b`. */
export function gapToLine(point: PointLike, a: PointLike, b: PointLike): number {
  return gap(point, between(a, b, project(point, a, b)));
}
