// Runs the browser tests, with one Mocha process for each browser, side by side. It does not build.
// Its arguments go to Mocha.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fromRoot } from '../../scripts/browsers.mjs';
import { TESTED_BROWSERS } from './tested-browsers.mjs';

/**
 * These tests give a transition, an observer or an event a fixed time, and mostly wait. They have a
 * round of their own, so that they never share the cores with a test that paints for many seconds.
 */
const TIMED_FILES = [
  'animate.test.mjs',
  'animations.test.mjs',
  'cascade.test.mjs',
  'element-events.test.mjs',
  'element.test.mjs',
  'events.test.mjs',
  'handles.test.mjs',
];

const otherFiles = readdirSync(fromRoot('test/browser'))
  .filter((name) => name.endsWith('.test.mjs') && !TIMED_FILES.includes(name))
  .sort();

/** Runs some files in one browser, and gives whether they passed. Each line of output names the browser. */
async function runMocha(browser, files) {
  const mocha = spawn(
    process.execPath,
    [
      fromRoot('node_modules/mocha/bin/mocha.js'),
      '--no-package',
      '--timeout=120000',
      ...files.map((name) => fromRoot('test/browser', name)),
      ...process.argv.slice(2),
    ],
    { stdio: ['ignore', 'pipe', 'inherit'], env: { ...process.env, TEST_BROWSER: browser } },
  );
  createInterface(mocha.stdout).on('line', (line) => console.log(`${browser.padEnd(8)} ${line}`));
  const [status] = await once(mocha, 'close');
  return status === 0;
}

for (const files of [TIMED_FILES, otherFiles]) {
  const passed = await Promise.all(TESTED_BROWSERS.map((browser) => runMocha(browser, files)));
  if (passed.includes(false)) process.exitCode = 1;
}
if (process.exitCode) console.error('Some browser tests failed. Look for "failing" above.');
