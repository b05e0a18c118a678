// Finds the releases whose promises are kept here: each folder beside this file is one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../../scripts/browsers.mjs';

const FOLDER = fromRoot('test/compat');

function openRelease(name) {
  const file = (...parts) => join(FOLDER, name, ...parts);
  const read = (path) => JSON.parse(readFileSync(file(path), 'utf8'));
  const load = (path) => import(pathToFileURL(file(path)));
  return { ...read('release.json'), name, file, read, load };
}

export const RELEASES = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => openRelease(name));

/** The first release, whose material the tests of the checks themselves work on. */
export const FIRST_RELEASE = openRelease('bd637b1');
