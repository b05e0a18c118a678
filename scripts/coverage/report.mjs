// Adds up the records of all the suites, lists the lines of src/ that none has run, and fails if
// they are too many. As in Istanbul, a line counts if a statement starts on it.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../browsers.mjs';
import { markExecuted, readStatements } from './statements.mjs';
import { SUITES } from './suites.mjs';

const MINIMUM_PERCENT = 95;

const files = new Map(
  readdirSync(fromRoot('src'), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))
    .map((name) => join('src', name))
    .map((path) => [
      pathToFileURL(fromRoot(path)).href,
      readStatements(path, readFileSync(fromRoot(path), 'utf8')),
    ]),
);

for (const [name, { folder }] of Object.entries(SUITES)) {
  const found = (existsSync(folder) ? readdirSync(folder) : []).map((record) =>
    markExecuted(files, JSON.parse(readFileSync(join(folder, record), 'utf8'))),
  );
  if (!found.includes(true)) {
    throw new Error(`The ${name} tests have recorded nothing. Run \`npm run coverage:${name}\`.`);
  }
}
// A record is used once, so that it cannot count towards a later run.
for (const { folder } of Object.values(SUITES)) rmSync(folder, { recursive: true });

const rows = [...files.values()]
  .map(({ path, coverage }) => ({
    path,
    ...coverage.toSummary().lines,
    uncovered: coverage.getUncoveredLines(),
  }))
  .sort((a, b) => a.pct - b.pct);
for (const { path, pct, uncovered } of rows.filter((row) => row.uncovered.length > 0)) {
  console.log(`${pct.toFixed(1).padStart(5)}%  ${path}: ${uncovered.join(', ')}`);
}

const covered = rows.reduce((sum, row) => sum + row.covered, 0);
const total = rows.reduce((sum, row) => sum + row.total, 0);
const percent = (100 * covered) / total;
console.log(
  `The tests run ${covered} of ${total} lines in ${files.size} files: ${percent.toFixed(2)}%.`,
);
if (percent < MINIMUM_PERCENT) {
  console.error(`That is below the minimum of ${MINIMUM_PERCENT}%.`);
  process.exitCode = 1;
}
