// The time to outline a headline: for the first time in a page, and again after each typed letter.
import { fromRoot } from '../scripts/browsers.mjs';
import { fontFile } from '../test/support/fonts.mjs';
import { fixed } from './measure.mjs';

/** Runs in the page. The times are in milliseconds. */
async function typeHeadline(url, isFromFile) {
  const src = await (await fetch(url)).arrayBuffer();
  document.fonts.add(await new FontFace('Headline', src).load());
  document.body.innerHTML = `<svg width="800" height="90"><text y="60" font-size="48" font-family="Headline">Bend the headline</text></svg>`;
  const text = document.querySelector('text');
  const options = isFromFile ? { fonts: [{ family: 'Headline', src }] } : {};
  const time = async () => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const start = performance.now();
    const { restore, skipped } = await Warp.text.outlineText('svg', options);
    const ms = performance.now() - start;
    if (skipped.length) throw new Error(skipped[0].reason);
    restore();
    return ms;
  };
  const medianOver = async (letters) => {
    const times = [];
    for (const letter of letters) {
      text.textContent = `Bend the headline ${letter}`;
      times.push(await time());
    }
    return times.sort((a, b) => a - b)[times.length >> 1];
  };
  const letters = 'cfgjkmopqrsuvwy';
  return [await time(), await medianOver(letters), await medianOver(letters)];
}

export async function lettering(page) {
  const rows = [];
  for (const family of ['roboto', 'pacifico']) {
    for (const isFromFile of [false, true]) {
      await page.goto('about:blank');
      for (const name of isFromFile ? ['text', 'fontkit'] : ['text']) {
        await page.addScriptTag({ path: fromRoot(`dist/warp-${name}.js`) });
      }
      const url = `data:font/woff2;base64,${fontFile(family).toString('base64')}`;
      const [cold, fresh, known] = await page.evaluate(typeHeadline, url, isFromFile);
      rows.push({
        font: `${family}, ${isFromFile ? 'from its file' : 'traced'}`,
        'cold ms': fixed(cold, 0),
        'a new letter, ms': fixed(fresh, 1),
        'a letter seen before, ms': fixed(known, 1),
      });
    }
  }
  return rows;
}
