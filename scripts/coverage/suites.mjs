// Line coverage of src/, from the unit tests and the browser tests together.
//
// `record.mjs` runs a suite, and keeps what V8 says has run: Node writes that itself, and
// `chromium.mjs` takes it from the pages. `statements.mjs` traces it back to the statements of the
// source, and `report.mjs` adds the suites up and checks the threshold.
import { fromRoot } from '../browsers.mjs';

/** For each suite: its npm script, the folder of its records, and the variable that asks for them. */
export const SUITES = {
  unit: {
    script: 'test',
    folder: fromRoot('coverage/unit'),
    variable: 'NODE_V8_COVERAGE',
  },
  browser: {
    script: 'test:browser',
    folder: fromRoot('coverage/browser'),
    variable: 'BROWSER_COVERAGE',
  },
};
