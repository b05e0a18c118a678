import { isObject, throwArgumentError } from '../checks/arguments';
import type { Path, PathJSON, PathLike } from '../path-data/path-interface';
import { makePath, pathDataOf } from '../path-data/stored-path';
import { fromCommands } from './commands';

/** The form in which to store a path. `JSON.stringify(path)` writes the same. */
export function toJSON(path: PathLike): PathJSON {
  return makePath(pathDataOf(path)).toJSON();
}

/** Reads what `toJSON` gave, or its text, back into exactly the same path. */
export function fromJSON(json: PathJSON | string): Path {
  let value: unknown = json;
  try {
    if (typeof json === 'string') value = JSON.parse(json.trim());
  } catch (error) {
    throwArgumentError('json', `valid JSON (${error})`, json);
  }
  if (!isObject(value) || Array.isArray(value)) {
    throwArgumentError('json', '{ version, commands }', value);
  }
  const { version, commands } = Object(value);
  if (version !== 1) {
    throwArgumentError('json.version', '1, the newest that this release reads', version);
  }
  return fromCommands(commands);
}
