import { BROWSER_NAMES } from '../../scripts/browsers.mjs';

const { TEST_BROWSER } = process.env;
if (TEST_BROWSER && !BROWSER_NAMES.includes(TEST_BROWSER)) {
  throw new Error(`TEST_BROWSER must be ${BROWSER_NAMES.join(' or ')}.`);
}

/** All the browsers, or the one that `TEST_BROWSER` names. */
export const TESTED_BROWSERS = TEST_BROWSER ? [TEST_BROWSER] : BROWSER_NAMES;
