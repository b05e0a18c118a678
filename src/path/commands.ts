import { throwArgumentError } from '../checks/arguments';
import { checkList, isCoordinate } from '../checks/geometry';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { PathBuilder } from '../path-data/parse';
import type { Command, Path, PathLike } from '../path-data/path-interface';
import { arityOf, isMoveCommand } from '../path-data/scan';
import { commandsOf, makePath, pathDataOf } from '../path-data/stored-path';

/** Builds a path from commands that are known to be right. */
export function buildPath(commands: Command[], tolerance?: number): Path {
  const builder = new PathBuilder();
  for (const [letter, ...parameters] of commands) builder.command(letter, parameters, tolerance);
  return makePath(builder);
}

function checkCommand(name: string, value: unknown): Command {
  const [letter, ...parameters]: unknown[] = Array.isArray(value) ? value : [];
  const arity = typeof letter === 'string' ? arityOf(letter) : undefined;
  if (arity === undefined) throwArgumentError(name, "a command such as ['L', 10, 0]", value);
  if (parameters.length !== arity || !parameters.every(isCoordinate)) {
    throwArgumentError(name, `'${letter}' and ${arity} finite numbers`, value);
  }
  return [String(letter), ...parameters];
}

/** The path as absolute commands: `['M', x, y]`, `L`, `Q`, `C` and `['Z']`. */
export function toCommands(path: PathLike): Command[] {
  return commandsOf(pathDataOf(path));
}

/** A path from SVG commands of any kind, each a letter and its numbers: `['h', 10]`. */
export function fromCommands(
  commands: readonly (readonly (string | number)[])[],
  options: ToleranceOptions = {},
): Path {
  const checked = checkList('commands', commands, checkCommand);
  if (checked.length > 0 && !isMoveCommand(checked[0][0])) {
    throwArgumentError('commands[0]', 'a move', checked[0]);
  }
  return buildPath(checked, checkToleranceOptions(options));
}
