// A program written against this release. Each case gives a result, which `results.json` holds as
// the release gave it. `promised.mjs` marks how much of a result is promised, and `../compare.mjs`
// holds a later result to that.
//
// `api` has the exports of each entry. `host` has the `form` in which they were loaded, a `window`,
// and the bytes of the `fonts`; in a browser also `fontUrls` and `setReducedMotion`.
import { booleanCases } from './boolean.mjs';
import { browserCases as pageCases } from './browser.mjs';
import { errorCases } from './errors.mjs';
import { morphCases } from './morph.mjs';
import { pathCases } from './path.mjs';
import { textToPathCases } from './text-to-path.mjs';
import { transformerCases } from './transformers.mjs';
import { warpCases } from './warp.mjs';

/** The cases that run in Node and in a browser, by title. */
export function cases(api, host) {
  return {
    ...warpCases(api.main, api.path, host),
    ...transformerCases(api.main, api.path),
    ...pathCases(api.path, host),
    ...morphCases(api.morph, api.path),
    ...booleanCases(api.boolean, api.path),
    ...textToPathCases(api.text, host),
    ...errorCases(api, host),
  };
}

/** The cases that need a browser, by title. */
export function browserCases(api, host) {
  return pageCases(api, host);
}
