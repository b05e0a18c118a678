// node test/compat/record.mjs <release>: records what the package that is built now gives, into the
// folder of a new release. It never writes over a record.
import { existsSync, writeFileSync } from 'node:fs';
import { loadEntries, openBrowserHost, openNodeHost } from './hosts.mjs';
import { RELEASES } from './releases.mjs';

const release = RELEASES.find(({ name }) => name === process.argv[2]);
if (!release) throw new Error('Name a folder of test/compat.');
for (const file of ['results.json', 'browser-results.json', 'stored-paths.json']) {
  if (existsSync(release.file(file))) throw new Error(`${release.file(file)} is already recorded.`);
}

async function resultsOf(host, recorded = {}) {
  const results = {};
  try {
    for (const title of host.titles) {
      if (!(title in recorded)) results[title] = await host.run(title);
    }
  } finally {
    await host.close();
  }
  return results;
}

/** Writes one line for each key, so that a search for a title finds its whole record. */
function write(file, records) {
  const lines = Object.entries(records).map(
    ([title, value]) => `  ${JSON.stringify(title)}: ${JSON.stringify(value)}`,
  );
  writeFileSync(release.file(file), `{\n${lines.join(',\n')}\n}\n`);
}

const results = await resultsOf(await openNodeHost(release, 'import'));
const browserResults = await resultsOf(await openBrowserHost(release, 'script'), results);
const { pathsToStore } = await release.load('paths-to-store.mjs');

write('results.json', results);
write('browser-results.json', browserResults);
write('stored-paths.json', pathsToStore(await loadEntries(release, 'import')));
