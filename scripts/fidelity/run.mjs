// npm run fidelity -- <folder> [--sample N] [--checks still,wave] [--method deform] [--peer]
// The checks rest, fan, perspective and swirl expand the appearance first, unless --flat is given.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { PNG } from 'pngjs';
import { fromRoot, launch, openPage } from '../browsers.mjs';
import { measureStrong, STRONG_CHECKS } from './measure-strong.mjs';
import { CHECKS, measure } from './measure.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string' },
    checks: { type: 'string', default: CHECKS.join() },
    method: { type: 'string' },
    peer: { type: 'boolean' },
    flat: { type: 'boolean' },
  },
});
const [folder] = positionals;
const checks = values.checks.split(',');
const isStrong = checks.every((check) => STRONG_CHECKS.includes(check));
const method = values.method ?? (isStrong ? 'deform' : 'transform');
if (
  !folder ||
  !(isStrong || checks.every((check) => CHECKS.includes(check))) ||
  !/^(transform|deform|detached|element)$/.test(method)
) {
  console.error(
    'Usage: npm run fidelity -- <folder> [--sample N] [--checks still,shift,wave | rest,fan,perspective,swirl] [--flat] [--method transform|deform|detached|element] [--peer]',
  );
  process.exit(2);
}

const all = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.svg'))
  .sort();
if (!all.length) throw new Error(`There is no .svg file in ${folder}`);
const stride = Math.max(all.length / (Number(values.sample) || Infinity), 1);
const names = all.filter((_, i) => i % stride < 1);
const texts = names.map((name) => new TextDecoder().decode(readFileSync(join(folder, name))));
const report = fromRoot('fidelity-report', basename(folder));
rmSync(report, { recursive: true, force: true });
mkdirSync(report, { recursive: true });

const browser = await launch('chromium');
const passes = Object.fromEntries(checks.map((check) => [check, 0]));
try {
  const page = await openPage(browser, { peer: values.peer });
  await page.addScriptTag({
    path: fromRoot(`dist/warp-${method === 'element' ? 'all' : 'appearance'}.js`),
  });
  await page.setOfflineMode(true);
  const options = {
    checks,
    method,
    expands: !values.flat,
    library: values.peer ? 'WarpJS' : 'Warp',
  };
  for await (const result of (isStrong ? measureStrong : measure)(page, texts, options)) {
    const { index, check, passed, wrong, error } = result;
    if (passed) {
      passes[check]++;
      continue;
    }
    console.log(`${check} ${names[index]}: ${error || `${wrong} pixels differ`}`);
    for (const kind of ['expected', 'actual', 'difference']) {
      const name = `${names[index].replace(/[\\/]/g, '_').slice(0, -4)}.${check}.${kind}.png`;
      writeFileSync(join(report, name), PNG.sync.write(result[kind]));
    }
  }
} finally {
  await browser.close();
}
for (const [check, count] of Object.entries(passes)) {
  console.log(
    `${check}: ${count} of ${names.length} (${((100 * count) / names.length).toFixed(1)}%)`,
  );
}
console.log(`Pictures of the failures are in ${report}`);
