import { after, afterEach, before, beforeEach, describe } from 'mocha';
import { launch, openPage } from '../../scripts/browsers.mjs';
import { recordCoverage, saveCoverage } from '../../scripts/coverage/chromium.mjs';
import { TESTED_BROWSERS } from './tested-browsers.mjs';

/** Puppeteer's own 30 seconds are too few on a busy machine. This stays below Mocha's timeout. */
const WAIT_TIMEOUT_MS = 90_000;

const browsers = new Map();

after(() => Promise.all([...browsers.values()].map((browser) => browser.close())));
after(saveCoverage);

/** Declares a suite once for each browser. `context.page` is a new page for each test. */
export function inEachBrowser(title, declare) {
  for (const name of TESTED_BROWSERS) {
    describe(`${title} in ${name}`, () => {
      const context = { name };
      before(async () => {
        if (browsers.has(name)) return;
        browsers.set(name, await launch(name));
        if (name === 'chromium') recordCoverage(browsers.get(name));
      });
      beforeEach(async () => {
        context.page = await openPage(browsers.get(name), { peer: true });
        context.page.setDefaultTimeout(WAIT_TIMEOUT_MS);
      });
      afterEach(() => context.page.close());
      declare(context);
    });
  }
}

export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
