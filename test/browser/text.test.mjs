import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { FONT_FACES, FONTS, shapeWithHarfBuzz, urlOf } from '../support/fonts.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { countWrong, shoot, wrongPixels } from './screenshot.mjs';

const require = createRequire(import.meta.url);
const { distanceBetween } = require('../support/oracle.js');
const { stringify } = require('../../dist/path.js');
const { unite } = require('../../dist/boolean.js');

const SHEET = readFileSync(fromRoot('test/browser/lettering.svg'), 'utf8');

inEachBrowser('text', (context) => {
  async function show(markup, ...scripts) {
    const { page } = context;
    await page.setViewport({ width: 800, height: 600 });
    await page.addStyleTag({
      content: `${FONT_FACES} svg { display: block; will-change: opacity }`,
    });
    for (const name of ['text', ...scripts])
      await page.addScriptTag({ path: fromRoot(`dist/warp-${name}.js`) });
    await page.evaluate((html) => {
      document.body.innerHTML = html;
      document.querySelector('svg').getBBox();
      return document.fonts.ready.then(Boolean);
    }, markup);
  }

  const outline = (fonts) =>
    context.page.evaluate(async (list) => {
      window.result = await Warp.text.outlineText('svg', { fonts: list });
      return window.result.skipped.map(({ reason }) => reason);
    }, fonts);

  for (const exact of [false, true]) {
    it(`looks the same ${exact ? 'from font files' : 'traced'}: at rest, shifted and under a wave`, async () => {
      await show(SHEET, ...(exact ? ['fontkit'] : []));
      const fonts = exact
        ? Object.keys(FONTS).map((family) => ({ family, src: urlOf(family) }))
        : [];
      const counts = await wrongPixels(context, `text-${exact}`, async () =>
        expect(await outline(fonts)).to.eql([]),
      );
      // Browsers draw text a little bolder than paths. One misplaced letter is over 200 pixels.
      expect(Math.max(...counts), `${counts}`).to.be.below(160);
      expect(await context.page.evaluate(() => window.warp.skipped.length)).to.equal(0);
    });
  }

  it('looks the same with fallback fonts, ligatures across spans, and rarer styles', async () => {
    const cases = [
      ['', '<tspan>f</tspan>ire of<tspan>f</tspan>ice<tspan font-size="0">hidden</tspan>'],
      ['font-family="TestArabic, TestSans"', 'Hello'],
      ['font-family="TestSans, TestArabic" dominant-baseline="middle"', 'Hi مرحبا'],
      ['font-family="TestArabic" letter-spacing="1"', 'لا سلام'],
      ['textLength="340" lengthAdjust="spacingAndGlyphs"', 'fit me'],
      ['style="font-size-adjust: 0.35"', 'Adjusted'],
      ['style="font-variant: small-caps"', 'Small Caps'],
      ['font-family="TestSerif" style="font-variant-ligatures: none"', 'affix fjord'],
      ['font-family="TestSerif" text-rendering="optimizeSpeed"', 'affix fjord'],
      ['', 'co&shy;op a&#x200e;b'],
      ['lang="tr" style="text-transform: uppercase"', 'iiiiiiiiiiii'],
      ['lang="el" style="text-transform: uppercase"', 'άήάήάή'],
    ];
    const texts = cases.map(
      ([attributes, words], i) =>
        `<text x="${20 + 390 * (i % 2)}" y="${70 + 90 * (i >> 1)}" ${attributes}>${words}</text>`,
    );
    await show(`<style>path { display: none }</style>
      <svg width="800" height="600" font-family="TestSans" font-size="60">${texts.join('')}</svg>`);
    const before = await shoot(context.page);
    expect(await outline([])).to.eql([]);
    expect(await context.page.$$('text')).to.have.length(0);
    expect(countWrong(`rare-${context.name}`, before, await shoot(context.page))).to.be.below(120);
  });

  it("traces within 1/500 em of the font's own outlines", async () => {
    const cases = ['TestSans', 'TestSerif'].flatMap((family) =>
      [...'AKMRSWaegksvwxy&3@'].map((letter) => [family, letter]),
    );
    await show(
      `<svg>${cases.map(([family, letter]) => `<text font-size="1000" font-family="${family}">${letter.replace('&', '&amp;')}</text>`).join('')}</svg>`,
    );
    await outline([]);
    const traced = await context.page.$$eval('path', (paths) =>
      paths.map((path) => path.getAttribute('d')),
    );
    const errors = [];
    for (const [i, [family, letter]] of cases.entries()) {
      const own = unite(await shapeWithHarfBuzz(letter, FONTS[family], 1000));
      errors.push(distanceBetween(traced[i], stringify(own), 4));
    }
    if (process.env.SAVE_SHOTS)
      console.log(errors.map((error, i) => cases[i][1] + error.toFixed(1)).join(' '));
    errors.forEach((error, i) => expect(error, `${cases[i]}`).to.be.below(2.5));
    errors.sort((a, b) => a - b);
    // The rest are the tips of very sharp notches.
    expect(errors[Math.floor(0.9 * errors.length)]).to.be.below(2);
  });

  it('keeps the words as text for screen readers, draws decorations, and restores', async () => {
    await show(
      '<svg><text y="50" font-size="40" text-decoration="underline" fill="red" vector-effect="non-scaling-stroke">&lt;b&gt;<tspan fill="blue">"x</tspan></text></svg>',
    );
    const before = await context.page.$eval('svg', (svg) => svg.innerHTML);
    await outline([]);
    const state = await context.page.evaluate(() => {
      const group = document.querySelector('g');
      const seen = [
        group.role,
        group.ariaLabel,
        getComputedStyle(group.lastChild).vectorEffect,
        ...[...group.children].map(
          (path) => `${getComputedStyle(path).fill} ${path.getBBox().y > 50}`,
        ),
      ];
      window.result.restore();
      return [
        ...seen,
        document.querySelector('svg').innerHTML,
        document.querySelectorAll('canvas').length,
      ];
    });
    expect(state).to.eql([
      'img',
      '<b>"x',
      'non-scaling-stroke',
      'rgb(255, 0, 0) true',
      'rgb(255, 0, 0) false',
      'rgb(0, 0, 255) false',
      before,
      0,
    ]);
  });

  it('reads lines as words, keeps links, and lists a text whose font a <use> sets', async () => {
    await show(`<svg><text id="t" y="9">a</text><use href="#t" font-size="40"/>
      <text><tspan x="0" y="30">Hello</tspan><a href="#top" target="_blank"><tspan x="0" y="60">world</tspan></a></text></svg>`);
    expect(`${await outline([])}`).to.contain('<use>');
    expect(
      await context.page.$eval('g', (group) => [
        group.ariaLabel,
        group.querySelector('a').getAttribute('target'),
      ]),
    ).to.eql(['Hello world', '_blank']);
  });

  it('leaves a colour emoji as text, and all of a text that it cannot read back', async () => {
    await show(
      '<svg><text y="50" font-family="Noto Color Emoji, Apple Color Emoji, Segoe UI Emoji">a🙂</text></svg>',
    );
    expect(`${await outline([])}`).to.match(/^Colour emoji[^,]*$/);
    expect(
      await context.page.$eval('g', (group) =>
        [...group.children].map((each) => each.localName + each.textContent),
      ),
    ).to.eql(['path', 'text🙂']);
    await context.page.evaluate(() => {
      window.result.restore();
      CanvasRenderingContext2D.prototype.getImageData = (x, y, width, height) =>
        new ImageData(width, height);
    });
    expect(`${await outline([])}`).to.contain('no canvas');
    expect(await context.page.$('path')).to.equal(null);
  });

  it('names a font that it cannot read, and leaves the text', async () => {
    await show('<svg><text y="50">a</text></svg>', 'fontkit');
    const error = await outline([{ family: 'Broken', src: 'data:,nonsense' }]).catch(
      ({ message }) => message,
    );
    expect(error).to.contain('the font "Broken" at data:,nonsense');
    expect(await context.page.$('path')).to.equal(null);
  });

  it('keeps the outlines until the last of two overlapping calls restores', async () => {
    await show('<svg><text y="50">a</text></svg>');
    const states = await context.page.evaluate(async () => {
      const calls = await Promise.all([1, 2].map(() => Warp.text.outlineText('svg')));
      return calls.map(({ restore, skipped }) => {
        restore();
        return [skipped.length, document.querySelector('svg > *').localName];
      });
    });
    expect(states).to.eql([
      [0, 'g'],
      [0, 'text'],
    ]);
  });

  it('counts white space as the browser does under xml:space on the root', async () => {
    await show('<svg xml:space="preserve"><text y="50"> a  b\n <tspan>c</tspan> </text></svg>');
    expect(await outline([])).to.eql([]);
    expect(await context.page.$$('text')).to.have.length(0);
    expect(await context.page.$$('path')).to.not.have.length(0);
  });

  it('loads the font reader by a tag, and only for a font file', async () => {
    const { page } = context;
    await page.goto(pathToFileURL(fromRoot('examples/text.html')).href);
    const loaded = await page.evaluate(async (url) => {
      const before = 'WarpFontkit' in window;
      return [before, (await Warp.text.textToPath('l', url)).length > 20];
    }, urlOf('TestSans'));
    expect(loaded).to.eql([false, true]);
  });
});
