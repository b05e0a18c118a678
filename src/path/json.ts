import { isObject, throwArgumentError } from '../checks/arguments';
import type { Path, PathJSON, PathLike } from '../path-data/path-interface';
import { makePath, pathDataOf } from '../path-data/stored-path';
import { fromCommands } from './commands';

/**
 * Returns a path as plain data that you can store.
 *
 * {@link fromJSON} reads it back exactly, in this release and in later ones. Calling
 * `JSON.stringify` on a `Path` writes the same data.
 *
 * @example
 * ```js
 * toJSON('M0 0H10'); // { version: 1, commands: [['M', 0, 0], ['L', 10, 0]] }
 * ```
 */
export function toJSON(path: PathLike): PathJSON {
  return makePath(pathDataOf(path)).toJSON();
}

/**
 * Creates a path from the result of {@link toJSON}, or from its JSON text.
 *
 * @throws `TypeError` if the text is not valid JSON, or if the data has an unknown `version`.
 *
 * @example
 * ```js
 * const saved = JSON.stringify(line([0, 0], [10, 0]));
 * fromJSON(saved); // M0 0L10 0
 * ```
 */
export function fromJSON(json: PathJSON | string): Path {
  let value: unknown = json;
  try {
    if (typeof json === 'string') value = JSON.parse(json.trim());
  } catch (error) {
    throwArgumentError('json', `valid JSON (${error})`, json);
  }
  if (!isObject(value) || Array.isArray(value)) {
    throwArgumentError('json', 'an object of the form { version, commands }', value);
  }
  const { version, commands } = Object(value);
  if (version !== 1) {
    throwArgumentError(
      'json.version',
      '1, which is the newest version that this release can read',
      version,
    );
  }
  return fromCommands(commands);
}
