import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { after, before, it } from 'mocha';
import { bounds } from 'warpline/path';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { CARD, drivePlayground } from './playground-driver.mjs';

const SCRIPTS = ['warp', 'warp-all', 'warp-text', 'warp-image', 'warp-appearance'];

inEachBrowser("the playground's code", (context) => {
  const user = drivePlayground(context);

  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'warpline-'));
    for (const name of SCRIPTS) {
      copyFileSync(fromRoot('dist', `${name}.js`), join(folder, `${name}.js`));
    }
  });
  after(() => rmSync(folder, { recursive: true }));

  /** What the stage draws, with the code in each of its two forms. */
  async function bothPages(title) {
    const drawn = await user.drawing();
    const codes = await context.page.evaluate(() =>
      ['as-element', 'as-class'].map((id) => {
        document.getElementById(id).click();
        return document.getElementById('code').textContent;
      }),
    );
    expect(codes[0]).to.contain('<warp-svg ').and.not.contain('new Warp');
    expect(codes[1]).to.contain('Warp.fromSpec(').and.not.contain('<warp-svg');
    return codes.map((code, i) => ({ title: `${title}, form ${i + 1}`, drawn, code }));
  }

  /** Saves each page beside the scripts, opens it, and once it is drawn hands it to `check`. */
  async function runPages(pages, check) {
    for (const [i, { code, ...rest }] of pages.entries()) {
      const file = join(folder, `${i}.html`);
      // The script of the class awaits its preparations, and the mark comes after them.
      writeFileSync(file, code.replace('warp.fitViewBox', 'window.isDrawn = true; $&'));
      await context.page.goto(pathToFileURL(file).href);
      await context.page.waitForFunction(
        () => window.isDrawn ?? document.querySelector('warp-svg')?.ready.then(() => true),
      );
      await check(rest);
    }
  }
  const pathsOfPage = () => context.page.evaluate(() => window.pathsOfPage());

  it('is <warp-svg> at first, and takes a typed word as text, whatever it looks like', async () => {
    await context.page.type('#word', '</svg><b>');
    await user.choose('preset-arch');
    const [file, name] = await user.download();
    expect(name).to.equal('-svg-b--warped.svg');
    expect(file).to.match(/aria-label="&lt;\/svg(>|&gt;)&lt;b(>|&gt;)"/);
    expect(await user.copy()).to.contain('<warp-svg preset="arch" bend="0.4">');
    await user.click('#appearance');
    expect(await user.text('#code-hint')).to.contain('always bends paint');
    await runPages(await bothPages('word'), async () => {
      expect(await pathsOfPage()).to.not.eql([]);
      expect(await context.page.$('b')).to.equal(null);
    });
  });

  it('runs as it is for every warp, and draws the same', async () => {
    await user.drop('card.svg', CARD);
    const tools = await context.page.$$eval('[name=tool]', (inputs) =>
      inputs.map(({ value }) => value),
    );
    expect(tools).to.have.length(29);
    const pages = [];
    // The presets differ only in a name. Firefox is slow to open pages, and takes a few warps.
    const tried = context.name === 'chromium' ? tools.slice(0, 15) : ['mesh', 'wave', 'preset-arc'];
    for (const tool of tried) {
      await context.page.$eval(`[name=tool][value=${tool}]`, (input) => input.click());
      if (tool === 'preset-arc') {
        await user.slide('horizontal', 'PageUp');
        await user.slide('vertical', 'PageDown');
        await context.page.select('[name=orientation]', 'vertical');
      }
      pages.push(...(await bothPages(tool)));
    }
    expect(new Set(pages.map(({ drawn }) => `${drawn}`)).size).to.equal(tried.length);
    await runPages(pages, async ({ title, drawn }) =>
      expect(await pathsOfPage(), title).to.eql(drawn),
    );
  });

  // The rest opens many pages, for which Firefox is too slow.
  if (context.name !== 'chromium') return;

  it('prepares text, pictures and strokes, and crops as the stage does', async () => {
    const pages = [];
    for (const name of ['Poster', 'Badge', 'Photo']) {
      await user.click(`[name=sample][value=${name}]`);
      pages.push(...(await bothPages(name)));
    }
    const files = {
      cropped: '<circle cx="80" cy="50" r="40"/>',
      line: '<path d="M10 50H90" stroke="red" stroke-width="0.5"/>',
    };
    for (const [name, content] of Object.entries(files)) {
      await user.drop(`${name}.svg`, `<svg viewBox="0 0 100 100">${content}</svg>`);
      pages.push(...(await bothPages(name)));
    }
    const boxOf = (d) => Object.values(bounds(d));
    const isNear = (a, b) => a.every((value, i) => Math.abs(value - b[i]) < 0.5);
    await runPages(pages, async ({ title, drawn }) => {
      const boxes = (await pathsOfPage()).map(boxOf);
      // The element has some paths more, since it copies a definition for each use.
      expect(drawn, title).to.not.eql([]);
      const missing = drawn.map(boxOf).filter((box) => !boxes.some((each) => isNear(each, box)));
      expect(missing, title).to.eql([]);
    });
  });

  it('animates while the stage does, which stops where it began', async () => {
    const moves = async (read) => {
      const first = `${await context.page.evaluate(read)}`;
      await context.page.waitForFunction(`String((${read})()) !== ${JSON.stringify(first)}`);
    };
    await user.drop('card.svg', CARD);
    const pages = [];
    for (const tool of ['ripple', 'anchors', 'preset-arc']) {
      await user.choose(tool);
      const still = await user.drawing();
      await user.click('#play');
      await moves(() => window.pathsIn(window.art()));
      pages.push(...(await bothPages(tool)));
      await user.click('#play');
      expect(await user.drawing()).to.eql(still);
    }
    await runPages(pages, async () => {
      for (let i = 0; i < 2; i++) await moves(() => window.pathsOfPage());
    });
  });
});
