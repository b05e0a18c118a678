import { expect } from 'chai';
import { describe, it } from 'mocha';
import { loadEntries } from './hosts.mjs';
import { RELEASES } from './releases.mjs';

for (const release of RELEASES) {
  for (const form of ['import', 'require']) {
    const { fromJSON, toCommands } = (await loadEntries(release, form)).path;

    describe(`the JSON that ${release.name} stored opens whole, by ${form}`, () => {
      for (const [title, stored] of Object.entries(release.read('stored-paths.json'))) {
        it(title, () => {
          const text = JSON.stringify(stored);
          const storedAgain = JSON.stringify(fromJSON(text));
          for (const json of [text, JSON.parse(text), storedAgain]) {
            expect(toCommands(fromJSON(json))).to.eql(stored.commands);
          }
        });
      }
    });
  }
}
