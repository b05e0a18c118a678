import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';

inEachBrowser('the examples', (context) => {
  const firstPath = () => context.page.$eval('svg > path', (path) => path.getAttribute('d'));

  const drawing = () => context.page.$eval('svg', (svg) => svg.innerHTML);
  const names = readdirSync(fromRoot('examples')).filter((file) => /(?<!index)\.html$/.test(file));

  for (const name of names) {
    it(`${name} opens from the disk and works, with no error`, async () => {
      const { page } = context;
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => errors.push(message.text()));
      await page.goto(pathToFileURL(fromRoot('examples', name)).href);
      await page.waitForFunction(
        () => document.querySelector('svg').innerHTML.match(/\d[QC]-?\d/g)?.length > 3,
      );
      const first = await drawing();
      await (await page.$('[name=word]'))?.type('s');

      const handle = await page.$('.draggable');
      if (handle) {
        const { x, y } = await handle.clickablePoint();
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + 30, y - 20);
        await page.mouse.up();
      }
      await pause(500);
      expect((await drawing()) === first).to.equal(name === 'wave.html');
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
