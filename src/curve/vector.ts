import { norm } from './bezier';

/** A point or a direction. y points down. */
export type XY = [x: number, y: number];

/** `[x, y]`, as an argument. Further values are ignored. */
export type PointLike = readonly number[];

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : value > max ? max : value;
}

export function subtract(a: PointLike, b: PointLike): XY {
  return [a[0] - b[0], a[1] - b[1]];
}

/** `a + factor × b` */
export function addScaled(a: PointLike, b: PointLike, factor = 1): XY {
  return [a[0] + factor * b[0], a[1] + factor * b[1]];
}

export function lerp(a: PointLike, b: PointLike, fraction: number): XY {
  return addScaled(a, subtract(b, a), fraction);
}

export function dot(a: PointLike, b: PointLike): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** Positive if `b` lies clockwise of `a` on screen. */
export function cross(a: PointLike, b: PointLike): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function distance(a: PointLike, b: PointLike): number {
  return norm(a[0] - b[0], a[1] - b[1]);
}

/** The same direction with length 1; zeros stay zeros. */
export function normalize(a: PointLike): XY {
  const length = norm(a[0], a[1]) || 1;
  return [a[0] / length + 0, a[1] / length + 0];
}

/** A quarter turn clockwise on screen: +x becomes +y. */
export function perpendicular(a: PointLike): XY {
  return [0 - a[1], a[0]];
}

/** The degrees, clockwise on screen and from -180 to 180, that turn `a` into `b`. */
export function angleBetween(a: PointLike, b: PointLike): number {
  return Math.atan2(cross(a, b), dot(a, b)) / RADIANS_PER_DEGREE;
}

/** The unit vector at an angle in degrees. It is exact at the multiples of 90. */
export function directionAt(degrees: number): XY {
  const radians = (degrees % 360) * RADIANS_PER_DEGREE;
  const [x, y] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 ? [x, y] : [Math.round(x) + 0, Math.round(y) + 0];
}

/** The fraction of the way from `a` to `b`, from 0 to 1, at which that line is nearest to `point`. */
export function projectOntoLine(point: PointLike, a: PointLike, b: PointLike): number {
  const edge = subtract(b, a);
  return clamp(dot(subtract(point, a), edge) / dot(edge, edge) || 0);
}

/** The distance from `point` to the nearest point of the line that runs from `a` to `b`. */
export function distanceToLine(point: PointLike, a: PointLike, b: PointLike): number {
  return distance(point, lerp(a, b, projectOntoLine(point, a, b)));
}
