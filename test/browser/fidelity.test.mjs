import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { CHECKS, measure } from '../../scripts/fidelity/measure.mjs';
import { inEachBrowser } from './each-browser.mjs';

/** The checks that fail, on `count` files spread evenly over a folder, or on all of them. */
async function failuresIn(page, folder, options, count) {
  const all = readdirSync(fromRoot(folder))
    .filter((name) => name.endsWith('.svg'))
    .sort();
  const wanted = count ?? all.length;
  expect(wanted, `files wanted from ${folder}`).to.be.within(1, all.length);
  const names = Array.from({ length: wanted }, (_, i) => all[Math.ceil((i * all.length) / wanted)]);
  const texts = names.map((name) => readFileSync(fromRoot(folder, name), 'utf8'));
  const failures = [];
  let measured = 0;
  for await (const { index, check, passed } of measure(page, texts, options)) {
    measured++;
    if (!passed) failures.push(`${check} ${names[index]}`);
  }
  expect(measured, 'checks made')
    .to.equal(wanted * CHECKS.length)
    .and.be.above(0);
  return failures;
}

inEachBrowser('the drawn pixels', (context) => {
  for (const method of ['transform', 'deform', 'detached']) {
    it(`are right for the fixtures, by ${method}`, async () => {
      // A pattern and dashes follow a wave only roughly, so that fixture also shows a failure being caught.
      expect(await failuresIn(context.page, 'test/fixtures', { method })).to.eql([
        'wave approximate-paint.svg',
      ]);
    });
  }

  if (context.name !== 'chromium') return;
  for (const folder of ['@twemoji/svg', 'flag-icons/flags/4x3', 'lucide-static/icons']) {
    it(`are right for a sample of ${folder}`, async () => {
      // Where stripes lie on each other, their edges are antialiased differently once they slope.
      const known = folder.startsWith('flag') ? ['wave ug.svg'] : [];
      expect(await failuresIn(context.page, `node_modules/${folder}`, {}, 48)).to.eql(known);
    });
  }
});
