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
    throwArgumentError(name, `'${letter}' followed by ${arity} finite numbers`, value);
  }
  return [String(letter), ...parameters];
}

/**
 * Returns the commands of a path as arrays.
 *
 * The commands are absolute, and use only the letters `M`, `L`, `Q`, `C` and `Z`.
 *
 * @example
 * ```js
 * toCommands('m0 0h10z'); // [['M', 0, 0], ['L', 10, 0], ['Z']]
 * ```
 */
export function toCommands(path: PathLike): Command[] {
  return commandsOf(pathDataOf(path));
}

/**
 * Creates a path from a list of SVG commands.
 *
 * Each command is an array that holds a letter and its numbers. Every SVG command is allowed,
 * relative ones too. Write the flags of an arc as 0 or 1.
 *
 * @throws `TypeError` if the first command is not a move, or if a command has the wrong count of
 *   numbers.
 *
 * @example
 * ```js
 * fromCommands([['M', 0, 0], ['h', 10], ['v', 5]]); // M0 0L10 0L10 5
 * ```
 */
export function fromCommands(
  commands: readonly (readonly (string | number)[])[],
  options: ToleranceOptions = {},
): Path {
  const checked = checkList('commands', commands, checkCommand);
  if (checked.length > 0 && !isMoveCommand(checked[0][0])) {
    throwArgumentError('commands[0]', "a move command, such as ['M', 0, 0]", checked[0]);
  }
  return buildPath(checked, checkToleranceOptions(options));
}
