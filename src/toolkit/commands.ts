import { checkOptions, refuse } from '../check';
import { checkFlag, checkList, checkNumber, isCoordinate } from '../check-geometry';
import { elevate, startOf } from '../curve/segment';
import type { Command, Path, PathJSON, PathLike } from '../path/brand';
import { closeUp, figureOf, pathOf } from '../path/contours';
import { PathBuilder } from '../path/parse';
import { arityOf } from '../path/scan';
import { commandsOf, dataOf, makePath } from '../path/value';
import { toleranceIn, type ToleranceOptions } from './options';

export interface ClosedOptions {
  /** Whether the path returns to its start. */
  closed?: boolean;
}

/** Builds a path from commands that are known to be right. */
export function build(commands: Command[], tolerance?: number): Path {
  const builder = new PathBuilder();
  for (const [letter, ...parameters] of commands) builder.command(letter, parameters, tolerance);
  return makePath(builder);
}

function checkCommand(name: string, value: unknown): Command {
  const [letter, ...parameters]: unknown[] = Array.isArray(value) ? value : [];
  const arity = typeof letter === 'string' ? arityOf(letter) : undefined;
  if (arity === undefined) refuse(name, "a command such as ['L', 10, 0]", value);
  if (parameters.length !== arity || !parameters.every(isCoordinate)) {
    refuse(name, `'${letter}' and ${arity} finite numbers`, value);
  }
  return [String(letter), ...parameters];
}

/** The path as absolute commands: `['M', x, y]`, `L`, `Q`, `C` and `['Z']`. */
export function toCommands(path: PathLike): Command[] {
  return commandsOf(dataOf(path));
}

/** A path from SVG commands of any kind, each a letter and its numbers: `['h', 10]`. */
export function fromCommands(
  commands: readonly (readonly (string | number)[])[],
  options: ToleranceOptions = {},
): Path {
  const checked = checkList('commands', commands, checkCommand);
  if (!/m/i.test(checked[0]?.[0] ?? 'M')) refuse('commands[0]', 'a move', checked[0]);
  return build(checked, toleranceIn(options));
}

/** The form in which to store a path. `JSON.stringify(path)` writes the same. */
export function toJSON(path: PathLike): PathJSON {
  return makePath(dataOf(path)).toJSON();
}

/** Reads what `toJSON` gave, or its text, back into exactly the same path. */
export function fromJSON(json: PathJSON | string): Path {
  let value: unknown = json;
  try {
    if (typeof json === 'string') value = JSON.parse(json.trim());
  } catch (error) {
    refuse('json', `valid JSON (${error})`, json);
  }
  if (Object(value) !== value || Array.isArray(value)) {
    refuse('json', '{ version, commands }', value);
  }
  const { version, commands } = Object(value);
  if (version !== 1) refuse('json.version', '1, the newest that this release reads', version);
  return fromCommands(commands);
}

/** One subpath as 6n + 2 numbers: its start, then two control points and an end for each cubic. */
export function toFlatCubics(path: PathLike): number[] {
  const { contours, segments } = figureOf(path);
  if (contours.length > 1) refuse('path', 'one subpath (see subpaths)', String(path), RangeError);
  return [...(contours[0]?.start ?? []), ...segments.flatMap((each) => elevate(each).slice(2))];
}

/** The inverse of `toFlatCubics`. */
export function fromFlatCubics(numbers: ArrayLike<number>, options: ClosedOptions = {}): Path {
  checkOptions(options, ['closed']);
  const closed = checkFlag('closed', options.closed);
  const list = ArrayBuffer.isView(numbers) ? Array.from(numbers) : numbers;
  const xy = checkList('numbers', list, checkNumber);
  if (!xy.length) return pathOf([]);
  if (xy.length % 6 !== 2) refuse('the count of numbers', '6n + 2', xy.length, RangeError);
  const segments = Array.from({ length: xy.length / 6 }, (_, i) => xy.slice(6 * i, 6 * i + 8));
  const contour = { start: startOf(xy), segments, closed: false };
  return pathOf([closed ? closeUp(contour) : contour]);
}
