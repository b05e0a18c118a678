// Measures how often outlined text is the text that the page showed, for the @fontsource families in a folder.
//   node scripts/lettering/run.mjs [node_modules] [--browser chromium] [--only caveat]
// It leaves a picture of each wrong text in fidelity-report/lettering/: the page's text, and the outline below it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { PNG } from 'pngjs';
import { BROWSER_NAMES, fromRoot, launch, openPage } from '../browsers.mjs';
import { loadScripts, MAX_WRONG_PIXELS, measureLettering } from './measure.mjs';
import { fontsIn } from './samples.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { browser: { type: 'string' }, only: { type: 'string', default: '' } },
});
const fonts = fontsIn(positionals[0] ?? fromRoot('node_modules')).filter(({ name, subset }) =>
  new RegExp(values.only).test(`${name} ${subset}`),
);

function savePair(file, { expected, actual }) {
  const { width, height } = expected;
  const pair = new PNG({ width, height: 2 * height });
  PNG.bitblt(expected, pair, 0, 0, width, height, 0, 0);
  PNG.bitblt(actual, pair, 0, 0, width, height, 0, height);
  writeFileSync(file, PNG.sync.write(pair));
}

console.log(`${new Set(fonts.map(({ name }) => name)).size} families, ${fonts.length} files`);
for (const name of values.browser ? [values.browser] : BROWSER_NAMES) {
  const folder = fromRoot('fidelity-report/lettering', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const browser = await launch(name);
  const page = await openPage(browser);
  await loadScripts(page);
  const counts = { traced: {}, file: {} };
  for (const font of fonts) {
    const results = await measureLettering(page, [{ ...font, family: 'Tried' }], font.samples);
    results.forEach((result, i) => {
      const { way, sample, wrong, listed } = result;
      const verdict = wrong > MAX_WRONG_PIXELS ? 'wrong' : listed ? 'listed' : 'right';
      counts[way][verdict] = (counts[way][verdict] ?? 0) + 1;
      if (verdict === 'right') return;
      const title = `${font.name}-${font.subset}-${way}-${i % font.samples.length}`;
      console.log(`${name} ${verdict} ${title} ${listed || `${wrong} pixels`}: ${sample}`);
      if (verdict === 'wrong') savePair(`${folder}/${title}.png`, result);
    });
  }
  console.log(await browser.version(), counts);
  await browser.close();
}
