import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { countWrong, dropped, shoot, wrongPixels } from './screenshot.mjs';

inEachBrowser('pictures', (context) => {
  /** Shows markup in which TILES is a picture of coloured squares, and VEIL one of half-clear black. */
  async function show(markup) {
    const { page } = context;
    await page.setViewport({ width: 800, height: 600 });
    await page.addScriptTag({ path: fromRoot('dist/warp-image.js') });
    await page.evaluate(async (html) => {
      const paint = (colourOf) => {
        const canvas = Object.assign(document.createElement('canvas'), { width: 240, height: 160 });
        const pen = canvas.getContext('2d');
        for (let i = 0; i < 24; i++)
          Object.assign(pen, { fillStyle: colourOf(i) }).fillRect(
            40 * (i % 6),
            40 * Math.floor(i / 6),
            40,
            40,
          );
        return canvas.toDataURL();
      };
      const tiles = URL.createObjectURL(
        await (await fetch(paint((i) => `hsl(${47 * i} 80% 50% / ${i % 5 ? 1 : 0.4})`))).blob(),
      );
      const content = html.replaceAll('TILES', tiles).replaceAll(
        'VEIL',
        paint(() => '#00000080'),
      );
      document.body.innerHTML = `<svg width="800" height="600" style="display: block">${content}</svg>`;
    }, markup);
  }

  const mesh = (options) =>
    context.page.evaluate(async (given) => {
      window.result = await Warp.image.meshImages('svg', given);
      return window.result.skipped.map(({ reason }) => reason);
    }, options ?? {});

  it('look the same at rest, shifted and under a wave, with their fit, clip and order', async () => {
    await show(`<style>image.faint { opacity: 0.5 } path { stroke: red }</style>
      <clipPath id="round"><circle cx="660" cy="130" r="90"/></clipPath>
      <rect x="10" y="80" width="780" height="30" fill="navy" style="stroke: none"/>
      <image href="TILES" x="20" y="30"/>
      <image href="TILES" x="290" y="30" width="200" height="200" preserveAspectRatio="xMinYMid slice"/>
      <image href="TILES" x="540" y="30" width="240" height="220" clip-path="url(#round)"/>
      <image href="TILES" class="faint" width="150" transform="translate(60 280) rotate(10) scale(1.5)"/>
      <defs><image id="used" href="TILES" width="180" height="240" preserveAspectRatio="none"/></defs>
      <use href="#used" x="340" y="280"/><use href="#used" x="570" y="300"/>
      <circle cx="260" cy="180" r="50" fill="teal" style="stroke: none"/>`);
    const counts = await wrongPixels(context, 'image', async () => expect(await mesh()).to.eql([]));
    expect(Math.max(...counts), `${counts}`).to.be.below(100);
    expect(await context.page.evaluate(() => window.warp.skipped.length)).to.equal(0);
  });

  it('stay smooth when cropped and scaled down, and keep a clip by their box', async () => {
    const stripes = await context.page.evaluate(() => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 1200, height: 900 });
      const pen = canvas.getContext('2d');
      for (let x = 0; x < 1200; x += 4) pen.fillRect(x, 0, 2, 900);
      return canvas.toDataURL();
    });
    await show(`<clipPath id="oval" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath>
      <image href="${stripes}" x="20" y="20" width="130" height="90" preserveAspectRatio="xMaxYMax slice"/>
      <image href="TILES" x="20" y="200" width="760" height="80" preserveAspectRatio="none" clip-path="url(#oval)"/>`);
    const counts = await wrongPixels(context, 'cropped', async () =>
      expect(await mesh()).to.eql([]),
    );
    expect(Math.max(...counts), `${counts}`).to.be.below(30);
  });

  it('show no seam through transparency, after transform too, and are saved as they look', async () => {
    const { page } = context;
    await show('<image href="VEIL" x="40" y="60" width="720" height="480"/>');
    await mesh({ cells: 12 });
    const saved = await page.evaluate(() => {
      const warp = new Warp('svg');
      warp.interpolate(4);
      warp.extrapolate(20);
      warp.transform(([x, y]) => [x + 9 * Math.sin(y / 70), y + 25 * Math.sin(x / 90)]);
      return warp.toSVG();
    });
    const warped = await shoot(page);
    const greys = new Set();
    for (let y = 100; y < 500; y++)
      for (let x = 60; x < 740; x++) greys.add(warped.data[4 * (800 * y + x)]);
    expect(Math.max(...greys) - Math.min(...greys)).to.be.below(4);
    expect([
      warped.data[4 * (800 * 45 + 424)] < 200,
      warped.data[4 * (800 * 75 + 141)] < 200,
    ]).to.eql([true, false]);

    await page.evaluate((svg) => {
      document.body.replaceChildren(
        Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
      );
      return document.querySelector('img').decode();
    }, saved);
    expect(countWrong(`saved-${context.name}`, warped, await shoot(page))).to.equal(0);
  });

  it('look the same in a shadow root', async () => {
    const { page } = context;
    await show('<image href="TILES" x="20" y="30" width="600" height="400"/>');
    const before = await shoot(page);
    const left = await page.evaluate(async () => {
      const svg = document.querySelector('svg');
      document.body.attachShadow({ mode: 'open' }).append(svg);
      await Warp.image.meshImages(svg, { cells: 6 });
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x, y + 7]);
      return [warp.skipped.length, svg.querySelectorAll(':scope > image').length];
    });
    expect(left).to.eql([0, 0]);
    const expected = dropped(before, () => 7);
    expect(countWrong(`shadow-${context.name}`, expected, await shoot(page))).to.be.below(100);
  });

  for (const order of [
    ['restore', 'destroy'],
    ['destroy', 'restore'],
  ]) {
    it(`come back with outlined text after ${order.join('(), then ')}()`, async () => {
      await show(`<style>text { fill: teal } path { stroke: red }</style>
        <clipPath id="round"><circle cx="90" cy="90" r="80"/></clipPath>
        <image id="photo" href="TILES" width="240" height="160" clip-path="url(#round)"/>
        <use href="#photo" x="300"/><text id="word" y="300" font-size="60">Warp</text>
        <use href="#word" y="100"/><rect y="500" width="50" height="50"/>`);
      await context.page.addScriptTag({ path: fromRoot('dist/warp-text.js') });
      const result = await context.page.evaluate(async (calls) => {
        const svg = document.querySelector('svg');
        const [markup, nodes] = [svg.outerHTML, [...svg.querySelectorAll('*')]];
        const prepared = [await Warp.image.meshImages(svg), await Warp.text.outlineText(svg)];
        const warp = new Warp(svg);
        warp.deform(([x, y]) => [x, y + x / 9]);
        const bent = svg.outerHTML;
        for (const call of calls) {
          if (call === 'destroy') warp.destroy();
          else for (const each of prepared) each.restore();
        }
        const hasSameNodes = [...svg.querySelectorAll('*')].every((node, i) => node === nodes[i]);
        return { markup, bent, after: svg.outerHTML, hasSameNodes };
      }, order);
      expect(result.bent).not.to.contain('<text');
      expect(result.after).to.equal(result.markup);
      expect(result.hasSameNodes).to.equal(true);
    });
  }

  it('lists one that does not load, and puts all back', async () => {
    const { page } = context;
    await show('<image href="data:,broken" width="9" height="9"/><image href="TILES"/>');
    const [markup, before] = [await page.$eval('svg', (svg) => svg.innerHTML), await shoot(page)];
    expect(await mesh()).to.eql(['The file of this image did not load. Check its href.']);
    const reasons = await page.evaluate(() => {
      const warp = new Warp('svg');
      warp.deform(([x, y]) => [x + 50, y]);
      const listed = warp.skipped.map(({ reason }) => reason);
      warp.destroy();
      return listed;
    });
    expect(`${reasons}`).to.contain('meshImages');
    expect(countWrong(`destroyed-${context.name}`, before, await shoot(page))).to.equal(0);
    await page.evaluate(() => window.result.restore());
    expect(await page.$eval('svg', (svg) => svg.innerHTML)).to.equal(markup);
  });
});
