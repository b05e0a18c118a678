import type { Box } from '../curve/extent';
import type { Matrix } from '../curve/matrix';
import type { XY } from '../curve/vector';
import { errorTypeFor, isObject, throwArgumentError } from './arguments';
import { MAX_COORDINATE } from './limits';

/**
 * A matrix, as the six numbers `[a, b, c, d, e, f]` of SVG's `matrix()`, or as an object with those
 * six keys, such as a `DOMMatrix`.
 */
export type MatrixLike = readonly number[] | Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>;

/** Whether a value is a number that path data can hold. */
export function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}

function describeRange(min: number, max: number): string {
  if (max < Infinity) return ` from ${min} to ${max}`;
  return min > -Infinity ? ` of ${min} or more` : '';
}

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (isCoordinate(value) && value >= min && value <= max) return value;
  const isTooLarge = Number.isFinite(value) && !isCoordinate(value) && max === Infinity;
  const range = isTooLarge
    ? describeRange(Math.max(min, -MAX_COORDINATE), MAX_COORDINATE)
    : describeRange(min, max);
  return throwArgumentError(name, `a finite number${range}`, value, errorTypeFor(value));
}

/** Gives a copy, so that a later change of the caller's array does not show. */
export function checkPoint(name: string, value: unknown): XY {
  const { 0: x, 1: y } = Object(value);
  if (isCoordinate(x) && isCoordinate(y)) return [x, y];
  return throwArgumentError(name, 'two finite numbers, [x, y]', value);
}

/** Checks a list and each of its items, holes included. */
export function checkList<T>(
  name: string,
  value: unknown,
  checkItem: (name: string, item: unknown) => T,
): T[] {
  if (!Array.isArray(value)) throwArgumentError(name, 'an array', value);
  return Array.from(value, (item, i) => checkItem(`${name}[${i}]`, item));
}

export function checkPoints(name: string, value: unknown): XY[] {
  return checkList(name, value, checkPoint);
}

/** One number that stands for both x and y, or the two. */
export function checkPair(name: string, value: unknown, min?: number): XY {
  const [x, y] = typeof value === 'number' ? [value, value] : checkPoint(name, value);
  return [checkNumber(name, x, min), checkNumber(name, y, min)];
}

/** A negative width or height, which a `DOMRect` may have, is made positive. */
export function checkBox(name: string, value: unknown): Box {
  if (!isObject(value) || Array.isArray(value)) {
    throwArgumentError(name, '{ x, y, width, height }', value);
  }
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
    checkNumber(`${name}.${key}`, Object(value)[key]),
  );
  return {
    x: Math.min(x, x + width),
    y: Math.min(y, y + height),
    width: Math.abs(width),
    height: Math.abs(height),
  };
}

export function checkMatrix(name: string, value: unknown): Matrix {
  const entries = Array.isArray(value)
    ? [...value]
    : ['a', 'b', 'c', 'd', 'e', 'f'].map((key) => Object(value)[key]);
  if (entries.length === 6 && entries.every(isCoordinate)) return entries;
  return throwArgumentError(name, 'six finite numbers, [a, b, c, d, e, f], or a DOMMatrix', value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throwArgumentError(name, 'a function', value);
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (value === undefined) return false;
  if (typeof value === 'boolean') return value;
  return throwArgumentError(name, 'true or false', value);
}
