import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';

inEachBrowser('the examples', (context) => {
  const firstPath = () => context.page.$eval('svg > path', (path) => path.getAttribute('d'));

  for (const name of readdirSync(fromRoot('examples')).filter((file) =>
    /(?<!index)\.html$/.test(file),
  )) {
    it(`${name} opens from the disk and bends, with no error`, async () => {
      const errors = [];
      context.page.on('pageerror', (error) => errors.push(error.message));
      context.page.on('console', (message) => errors.push(message.text()));
      await context.page.goto(pathToFileURL(fromRoot('examples', name)).href);
      await pause(200);
      const first = await firstPath();
      await pause(200);
      expect(first.match(/[QC]/g).length).to.be.above(12);
      expect((await firstPath()) === first).to.equal(name === 'wave.html');
      expect(errors).to.eql([]);
    });
  }

  it("the README's page runs", async () => {
    const [, markup, script] = /```html\n(.*?)<script src.*?<script>(.*?)<\/script>/s.exec(
      readFileSync(fromRoot('README.md'), 'utf8'),
    );
    await context.page.$eval('body', (body, html) => (body.innerHTML = html), markup);
    await context.page.addScriptTag({ content: script });
    await pause(200);
    expect(await firstPath()).to.contain('C');
  });
});
