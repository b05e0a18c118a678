import { checkChoice, throwArgumentError } from '../../checks/arguments';
import { checkList, checkNumber } from '../../checks/geometry';
import type { Box } from '../../curve/extent';
import { applyMatrix } from '../../curve/matrix';
import type { XY } from '../../curve/vector';
import { parse } from '../../path-data/parse';
import type { PathData } from '../../path-data/path-data';
import type { Path } from '../../path-data/path-interface';
import { makePath, throwPathDataError } from '../../path-data/stored-path';
import { largerSideOfBox, pointInBox } from './spec-box';

/** No point and no length of a spec is more than this many boxes. */
export const MAX_FRACTION = 100;

/** A wave or a noise that is finer than this would take millions of points to draw. */
export const MIN_PERIOD = 0.001;

/** The most points in a list. Every point of the drawing is weighed against each of them. */
const MAX_SPEC_POINTS = 256;

/** The most rows of a mesh, and the most points in a row. */
const MAX_MESH_SIDE = 64;

/** The most characters of path data. */
const MAX_PATH_LENGTH = 20_000;

/** How near the cubics of a spec's path keep to its arcs, as a fraction of the box. */
const ARC_TOLERANCE = 1e-5;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a path of a spec, which is in fractions of the box. */
export function parseSpecPath(name: string, d: unknown): PathData {
  if (typeof d !== 'string') throwArgumentError(name, 'a string of path data', d);
  if (d.length > MAX_PATH_LENGTH) {
    throwArgumentError(`${name}.length`, `at most ${MAX_PATH_LENGTH}`, d.length, RangeError);
  }
  const [{ verbs, xy }, errorOffset] = parse(d, ARC_TOLERANCE);
  if (errorOffset >= 0) throwPathDataError(name, d, errorOffset);
  const stray = xy.find((value) => !(Math.abs(value) <= MAX_FRACTION));
  if (stray !== undefined) {
    const takes = `path data in fractions of the box, from -${MAX_FRACTION} to ${MAX_FRACTION}`;
    throwArgumentError(name, takes, stray, RangeError);
  }
  return { verbs, xy };
}

/** Reads the keys of one spec, or of an object inside one, and gives their values in the units of a box. */
export class SpecReader {
  readonly box: Box;
  readonly #values: Record<string, unknown>;
  /** What the names in an error start with. */
  readonly #prefix: string;

  constructor(values: Record<string, unknown>, box: Box, prefix = '') {
    this.#values = values;
    this.box = box;
    this.#prefix = prefix;
  }

  /** Refuses any other key than these, so that a typo is caught. */
  allowKeys(keys: readonly string[]): void {
    const unknown = Object.keys(this.#values).find((key) => !keys.includes(key));
    if (unknown === undefined) return;
    const name = this.#prefix + unknown.slice(0, 60);
    throw new TypeError(`Warp: ${name} is not a known key. Use one of these: ${keys.join(', ')}.`);
  }

  has(key: string): boolean {
    return this.#values[key] !== undefined;
  }

  /** The value as it is. The function that it is passed to checks it. */
  value(key: string): unknown {
    return this.#values[key];
  }

  /** A number that does not depend on the box, such as an angle. */
  number(key: string, fallback?: number): number {
    return checkNumber(this.#prefix + key, this.has(key) ? this.value(key) : fallback);
  }

  choice<const T>(key: string, choices: readonly T[], fallback: T): T {
    const value = this.has(key) ? this.value(key) : fallback;
    checkChoice(this.#prefix + key, value, choices);
    return choices.find((each) => each === value) ?? fallback;
  }

  length(key: string, min = -MAX_FRACTION): number {
    const fraction = checkNumber(this.#prefix + key, this.value(key), min, MAX_FRACTION);
    return fraction * largerSideOfBox(this.box);
  }

  point(key: string): XY {
    return this.#toPoint(this.#prefix + key, this.value(key));
  }

  points(key: string): XY[] {
    return this.#toPoints(this.#prefix + key, this.value(key), MAX_SPEC_POINTS);
  }

  rows(key: string): XY[][] {
    return checkShortList(this.#prefix + key, this.value(key), MAX_MESH_SIDE, (name, row) =>
      this.#toPoints(name, row, MAX_MESH_SIDE),
    );
  }

  path(key: string): Path {
    const { verbs, xy } = parseSpecPath(this.#prefix + key, this.value(key));
    const { x, y, width, height } = this.box;
    return makePath({ verbs, xy: applyMatrix([width, 0, 0, height, x, y], xy) });
  }

  object(key: string): SpecReader {
    return this.#toReader(this.#prefix + key, this.value(key));
  }

  objects(key: string): SpecReader[] {
    return checkShortList(this.#prefix + key, this.value(key), MAX_SPEC_POINTS, (name, item) =>
      this.#toReader(name, item),
    );
  }

  #toReader(name: string, value: unknown): SpecReader {
    if (!isRecord(value)) throwArgumentError(name, 'an object', value);
    return new SpecReader(value, this.box, `${name}.`);
  }

  #toPoint(name: string, value: unknown): XY {
    if (!Array.isArray(value) || value.length !== 2) {
      throwArgumentError(name, 'two fractions of the box, [x, y]', value);
    }
    const fractions = [0, 1].map((i) =>
      checkNumber(`${name}[${i}]`, value[i], -MAX_FRACTION, MAX_FRACTION),
    );
    return pointInBox(this.box, fractions);
  }

  #toPoints(name: string, value: unknown, maxLength: number): XY[] {
    return checkShortList(name, value, maxLength, (each, point) => this.#toPoint(each, point));
  }
}

/** `checkList`, which first refuses a list that is too long. */
export function checkShortList<T>(
  name: string,
  value: unknown,
  maxLength: number,
  checkItem: (name: string, item: unknown) => T,
): T[] {
  if (Array.isArray(value) && value.length > maxLength) {
    throwArgumentError(`${name}.length`, `at most ${maxLength}`, value.length, RangeError);
  }
  return checkList(name, value, checkItem);
}
