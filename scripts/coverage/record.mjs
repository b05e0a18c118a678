// Runs the suite that is named, `unit` or `browser`, and records its coverage. It does not build.
// Further arguments go to Mocha.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { fromRoot } from '../browsers.mjs';
import { SUITES } from './suites.mjs';

const [name, ...mochaArguments] = process.argv.slice(2);
const npm = process.env.npm_execpath;
if (!npm || !Object.hasOwn(SUITES, name)) {
  throw new Error('Run this as `npm run coverage:unit` or `npm run coverage:browser`.');
}
const { script, folder, variable } = SUITES[name];

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const { status } = spawnSync(
  process.execPath,
  [npm, 'run', script, '--ignore-scripts', '--', ...mochaArguments],
  { cwd: fromRoot(), stdio: 'inherit', env: { ...process.env, [variable]: folder } },
);
if (status !== 0) {
  rmSync(folder, { recursive: true });
  process.exitCode = status ?? 1;
}
