import { fromRoot, openPage } from '../scripts/browsers.mjs';

/** Calls a function of `felt-page.js` in a page of its own, in the browser of the page `near`. */
export async function inFreshPage(near, name, ...args) {
  const page = await openPage(near.browser(), { peer: true });
  try {
    await page.setViewport({ width: 820, height: 620 });
    await page.addScriptTag({ path: fromRoot('bench/felt-page.js') });
    return await page.evaluate((key, ...rest) => window.felt[key](...rest), name, ...args);
  } finally {
    await page.close();
  }
}
