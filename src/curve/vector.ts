import { norm } from './bezier';

/** A point or a direction, as `[x, y]`. The y axis points down. */
export type XY = [x: number, y: number];

/** A point that you pass as an argument: `[x, y]`. Any further numbers are ignored. */
export type PointLike = readonly number[];

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, min = 0, max = 1): number {
  if (value < min) return min;
  return value > max ? max : value;
}

/** `dividend / divisor`, or 0 where there is nothing to divide by. */
export function divideOrZero(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : dividend / divisor;
}

export function add(a: PointLike, b: PointLike): XY {
  return [a[0] + b[0], a[1] + b[1]];
}

export function subtract(a: PointLike, b: PointLike): XY {
  return [a[0] - b[0], a[1] - b[1]];
}

// Here and below, `+ 0` and `0 -` keep -0 out of a result: `Math.atan2` tells it from 0.
export function scaleBy(a: PointLike, factor: number): XY {
  return [factor * a[0] + 0, factor * a[1] + 0];
}

export function negate(a: PointLike): XY {
  return [0 - a[0], 0 - a[1]];
}

export function magnitude(a: PointLike): number {
  return norm(a[0], a[1]);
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
  const length = magnitude(a) || 1;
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
  const x = Math.cos(radians);
  const y = Math.sin(radians);
  return degrees % 90 === 0 ? [Math.round(x) + 0, Math.round(y) + 0] : [x, y];
}

/** Rotates by degrees, clockwise on screen. */
export function rotateVector(vector: PointLike, degrees: number): XY {
  const [cos, sin] = directionAt(degrees);
  return addScaled(scaleBy(vector, cos), perpendicular(vector), sin);
}

/**
 * The fraction of the way from `a` to `b`, from 0 to 1, at which that line is nearest to `point`.
 */
export function projectOntoLine(point: PointLike, a: PointLike, b: PointLike): number {
  const edge = subtract(b, a);
  return clamp(dot(subtract(point, a), edge) / dot(edge, edge) || 0);
}

/** The distance from `point` to the nearest point of the line that runs from `a` to `b`. */
export function distanceToLine(point: PointLike, a: PointLike, b: PointLike): number {
  return distance(point, lerp(a, b, projectOntoLine(point, a, b)));
}

export function meanOf(points: XY[]): XY {
  return scaleBy(points.reduce(add), 1 / points.length);
}

/** The same angle, within half a turn of another. */
export function angleNear(angle: number, other: number): number {
  return angle - 360 * Math.round((angle - other) / 360);
}
