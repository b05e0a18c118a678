import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { after, before, it } from 'mocha';
import { bounds, merge, vertices } from 'warpline/path';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { drivePlayground } from './playground-driver.mjs';

const CARD =
  '<svg viewBox="0 0 200 100"><rect width="200" height="100" fill="teal"/><circle cx="70" cy="50" r="30"/></svg>';

inEachBrowser('the playground', (context) => {
  const user = drivePlayground(context);
  const choose = (tool) => user.click(`[name=tool][value=${tool}]`);
  const centerOf = async (selector) => (await context.page.$(selector)).clickablePoint();

  async function drag(selector, dx, dy, steps = 2) {
    const { mouse } = context.page;
    const { x, y } = await centerOf(selector);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + dx, y + dy, { steps });
    await user.settle();
    const held = await centerOf(selector);
    await mouse.up();
    return [held.x - x, held.y - y];
  }

  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'warpline-'));
    for (const name of ['warp.js', 'warp-text.js', 'warp-image.js', 'warp-appearance.js']) {
      copyFileSync(fromRoot('dist', name), join(folder, name));
    }
  });
  after(() => rmSync(folder, { recursive: true }));

  /** Saves each copied page beside the scripts, opens it, and hands it to `check`. */
  async function runPages(pages, check) {
    for (const [i, { code, ...rest }] of pages.entries()) {
      writeFileSync(join(folder, `${i}.html`), code);
      await context.page.goto(pathToFileURL(join(folder, `${i}.html`)).href);
      await check(rest);
    }
  }
  const pathsOfPage = () => context.page.evaluate(() => window.pathsIn(document.body));

  it('bends each sample whole, and shows points and frame time', async () => {
    const seen = new Set();
    for (const name of ['Badge', 'Photo', 'Poster']) {
      await user.click(`[name=sample][value=${name}]`);
      seen.add(`${await user.drawing()}`);
      expect(await user.text('#notice-words')).to.equal('');
    }
    expect(seen.size).to.equal(3);
    await context.page.waitForFunction(() =>
      /^[1-9][\d,]+ points\s*[\d.]+ ms/.test(document.querySelector('.meter').textContent.trim()),
    );
    const overlay = () => context.page.$eval('canvas', (canvas) => canvas.toDataURL());
    const without = await overlay();
    await user.click('#show-points');
    expect(await overlay()).to.not.equal(without);
  });

  it('moves a handle by mouse and by keyboard, and a slider, and resets', async () => {
    await choose('perspective');
    const first = await user.drawing();
    const [dx, dy] = await drag('.handle', 40, 30);
    expect(dx).to.be.closeTo(40, 2);
    expect(dy).to.be.closeTo(30, 2);
    const dragged = await user.drawing();
    expect(dragged).to.not.eql(first);
    await context.page.focus('.handle');
    await context.page.keyboard.press('ArrowRight');
    expect(await user.drawing()).to.not.eql(dragged);
    await user.click('#reset');
    expect(await user.drawing()).to.eql(first);

    await choose('preset-arch');
    await context.page.focus('[name=bend]');
    await context.page.keyboard.press('End');
    expect(await user.text('#code')).to.contain("preset('arch', box, { bend: 1 })");
  });

  it('keeps the last good corners when they are crossed, and says why', async () => {
    await choose('perspective');
    const first = await user.drawing();
    const [from, to] = [await centerOf('.handle'), await centerOf('.handle:nth-child(3)')];
    await drag('.handle', to.x - from.x + 30, to.y - from.y + 30, 1);
    expect(await user.text('#notice-words')).to.contain('convex');
    expect(await user.drawing()).to.eql(first);
  });

  it('adds a pin where the artwork is, and removes it', async () => {
    await choose('pins');
    const count = () => context.page.$$eval('.handle', ({ length }) => length);
    const { x, y } = await centerOf('#stage');
    await context.page.mouse.click(x + 70, y + 70);
    expect(await count()).to.equal(6);
    const added = await centerOf('.handle:last-child');
    expect(Math.hypot(added.x - x - 70, added.y - y - 70)).to.be.below(2);
    await context.page.focus('.handle:last-child');
    await context.page.keyboard.press('Delete');
    expect(await count()).to.equal(5);
    await user.click('#add');
    expect(await count()).to.equal(6);
  });

  if (context.name === 'chromium') {
    it('fits a phone, where a finger drags a handle and not the page', async () => {
      const { page } = context;
      await page.setViewport({ width: 360, height: 640, hasTouch: true, isMobile: true });
      const first = await user.drawing();
      const { x, y } = await centerOf('.handle:nth-child(6)');
      await page.touchscreen.touchStart(x, y);
      for (const step of [10, 25, 40]) await page.touchscreen.touchMove(x, y - step);
      await user.settle();
      expect((await centerOf('.handle:nth-child(6)')).y).to.be.closeTo(y - 40, 2);
      await page.touchscreen.touchEnd();
      expect(await user.drawing()).to.not.eql(first);
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, scrollY])).to.eql([
        360, 0,
      ]);
    });
  }

  it('takes a typed word as text, whatever it looks like', async () => {
    await context.page.type('#word', '</svg><b>');
    await user.settle();
    const [file, name] = await user.download();
    expect(name).to.equal('-svg-b--warped.svg');
    expect(file).to.match(/aria-label="&lt;\/svg(>|&gt;)&lt;b(>|&gt;)"/);
    await runPages([{ code: await user.copy() }], async () => {
      await context.page.waitForSelector('path');
      expect(await context.page.$('b')).to.equal(null);
    });
  });

  it('downloads what is drawn, fitted and at its own scale, and goes on as it was', async () => {
    await user.drop('card.svg', CARD.replace('<svg', '<svg width="100mm" height="50mm"'));
    await choose('preset-arc');
    const drawn = await user.drawing();
    const [file, name] = await user.download();
    expect(name).to.equal('card-warped.svg');
    expect(drawn).to.have.length(2);
    for (const d of drawn) expect(file).to.contain(d);
    const viewBox = /viewBox="(.*?)"/.exec(file)[1].split(' ').map(Number);
    const { x, y, width, height } = bounds(merge(drawn));
    [x - 2, y - 2, width + 4, height + 4].forEach((value, i) =>
      expect(viewBox[i]).to.be.closeTo(value, 0.05),
    );
    expect(Number(/ width="(.*?)mm"/.exec(file)[1])).to.be.closeTo(viewBox[2] / 2, 0.01);
    expect(await user.drawing()).to.eql(drawn);
  });

  it('gives code for every warp that runs as it is, and draws the same', async () => {
    await user.drop('card.svg', CARD);
    const tools = await context.page.$$eval('[name=tool]', (inputs) =>
      inputs.map(({ value }) => value),
    );
    expect(tools).to.have.length(29);
    const pages = [];
    // The presets differ only in a name.
    for (const tool of tools.slice(0, 15)) {
      await choose(tool);
      pages.push({ tool, drawn: await user.drawing(), code: await user.text('#code') });
    }
    expect(new Set(pages.map(({ drawn }) => `${drawn}`)).size).to.equal(15);
    await runPages(pages, async ({ tool, drawn }) =>
      expect(await pathsOfPage(), tool).to.eql(drawn),
    );
  });

  it('gives code that prepares text and pictures', async () => {
    const pages = [];
    for (const name of ['Badge', 'Photo']) {
      await user.click(`[name=sample][value=${name}]`);
      pages.push({ drawn: await user.drawing(), code: await user.copy() });
    }
    const boxOf = (paths) => Object.values(bounds(merge(paths)));
    await runPages(pages, async ({ drawn }) => {
      await context.page.waitForFunction(
        () => !/^0 0 /.test(document.querySelector('svg').getAttribute('viewBox')),
      );
      const paths = await pathsOfPage();
      expect(paths.length).to.equal(drawn.length);
      expect(vertices(merge(paths)).length / vertices(merge(drawn)).length).to.be.closeTo(1, 0.1);
      boxOf(paths).forEach((value, i) => expect(value).to.be.closeTo(boxOf(drawn)[i], 0.5));
    });
  });

  it('animates, in the page and in its code, and stops where it began', async () => {
    const moves = async (read) => {
      const first = `${await context.page.evaluate(read)}`;
      await context.page.waitForFunction(`String((${read})()) !== ${JSON.stringify(first)}`);
    };
    await user.drop('card.svg', CARD);
    const pages = [];
    for (const tool of ['ripple', 'anchors']) {
      await choose(tool);
      const still = await user.drawing();
      await user.click('#play');
      await moves(() => window.pathsIn(window.art()));
      pages.push({ code: await user.copy() });
      await user.click('#play');
      expect(await user.drawing()).to.eql(still);
    }
    await runPages(pages, async () => {
      for (let i = 0; i < 2; i++) await moves(() => window.pathsIn(document.body));
    });
  });
});
