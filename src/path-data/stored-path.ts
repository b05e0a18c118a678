import { throwArgumentError } from '../checks/arguments';
import { MAX_COORDINATE } from '../checks/limits';
import { clamp } from '../curve/vector';
import { encode } from './encode';
import { parse } from './parse';
import { forEachVerb, pointCountOf, VERB_LETTERS, type PathData } from './path-data';
import { STORAGE, type Command, type Path, type PathJSON } from './path-interface';

/** The digits of the largest coordinate that are written by default. The rest is rounding noise. */
const DIGITS = 13;

/** The most decimals that `toFixed` takes. */
const MAX_FIXED_DECIMALS = 100;

export function fullPrecision({ xy }: PathData): number {
  let largest = 0;
  for (let i = 0; i < xy.length; i++) largest = Math.max(largest, Math.abs(xy[i]));
  const wholeDigits = Math.floor(Math.log10(largest || 1)) + 1;
  return clamp(DIGITS - wholeDigits, 0, MAX_FIXED_DECIMALS);
}

export function commandsOf(data: PathData): Command[] {
  const commands: Command[] = [];
  forEachVerb(data, (verb, first) => {
    commands.push([
      VERB_LETTERS[verb],
      ...data.xy.slice(2 * first + 2, 2 * (first + 1 + pointCountOf(verb))),
    ]);
  });
  return commands;
}

class StoredPath implements Path {
  constructor(data: PathData) {
    Object.assign(this, { [STORAGE]: data });
  }

  toString(): string {
    const data = pathDataOf(this);
    return encode(data, fullPrecision(data));
  }

  toJSON(): PathJSON {
    return { version: 1, commands: commandsOf(pathDataOf(this)) };
  }
}

/** Wraps storage that nothing else holds, with any `extra` properties. */
export function makePath<Extra>({ verbs, xy }: PathData, extra?: Extra): Path & Extra {
  for (let i = 0; i < xy.length; i++) {
    if (!(Math.abs(xy[i]) <= MAX_COORDINATE)) {
      throwArgumentError(
        'each coordinate of the result',
        `within ±${MAX_COORDINATE}`,
        xy[i],
        RangeError,
      );
    }
    // JSON has no -0.
    xy[i] += 0;
  }
  const path = Object.assign(new StoredPath({ verbs, xy }), extra);
  Object.freeze(path);
  return path;
}

/** Refuses path data at a fault. The error has the fault's `offset`. */
export function throwPathDataError(name: string, d: string, offset: number): never {
  const got =
    offset < d.length ? JSON.stringify(d.slice(offset, offset + 20)) : 'the end of the string';
  const message = `Warp: ${name} must be SVG path data, but got ${got} at offset ${offset}`;
  throw Object.assign(new TypeError(message), { offset });
}

/** The string that was read last, so that a loop over one `d` parses and measures it once. */
let lastRead: [d: string, data: PathData] | undefined;

/** The storage of a path argument. */
export function pathDataOf(path: unknown, name = 'path'): PathData {
  if (typeof path !== 'string') {
    return (
      Object(path)[STORAGE] ?? throwArgumentError(name, 'a Path or a string of path data', path)
    );
  }
  if (lastRead?.[0] !== path) {
    const [{ verbs, xy }, errorOffset] = parse(path);
    if (errorOffset >= 0) throwPathDataError(name, path, errorOffset);
    lastRead = [path, { verbs, xy }];
  }
  return lastRead[1];
}
