import { createRequire } from 'node:module';
import { expect } from 'chai';
import { after, before, describe, it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { openBrowserHost, openNodeHost } from './hosts.mjs';
import { RELEASES } from './releases.mjs';

for (const release of RELEASES) {
  const { differences } = await release.load('compare.mjs');
  const results = release.read('results.json');
  const browserResults = release.read('browser-results.json');
  const allResults = { ...results, ...browserResults };

  // A bundle holds the files that Node runs, so only the cases that Node cannot run are repeated.
  const runs = [
    ['by import in Node', () => openNodeHost(release, 'import'), results],
    ['by require in Node', () => openNodeHost(release, 'require'), results],
    ['by script tag in Chromium', () => openBrowserHost(release, 'script'), allResults],
    ['by import in Chromium', () => openBrowserHost(release, 'import'), browserResults],
    ['by require in Chromium', () => openBrowserHost(release, 'require'), browserResults],
  ];

  for (const [how, openHost, recorded] of runs) {
    describe(`the program of ${release.name}, ${how}`, () => {
      let host;
      before(async () => {
        host = await openHost();
      });
      after(() => host?.close());

      it('has a record of each case', () => {
        expect(allResults).to.include.all.keys(host.titles);
      });

      for (const [title, result] of Object.entries(recorded)) {
        it(title, async () => {
          expect(differences(result, await host.run(title))).to.eql([]);
        });
      }
    });
  }

  describe(`the scripts of ${release.name}`, () => {
    it('can still be resolved through the package', () => {
      const { resolve } = createRequire(import.meta.url);
      for (const { script } of Object.values(release.entries)) {
        expect(resolve(`warpline/${script}`)).to.equal(fromRoot(script));
      }
    });
  });
}
