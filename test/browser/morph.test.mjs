import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { beforeEach, it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { countWrong, shoot } from './screenshot.mjs';

const read = (...path) => readFileSync(fromRoot(...path), 'utf8');
const fixture = (name) => read('test/fixtures', `${name}.svg`);
const wrap = (markup) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">${markup}</svg>`;
const STOPS =
  '<stop stop-color="red"/><stop offset=".3" stop-color="gold"/><stop offset="1" stop-color="navy" stop-opacity=".6"/>';

/** Each is morphed into the next. They have the same ids, and the last but one has rules that would match any shape. */
const DRAWINGS = [
  read('node_modules/@twemoji/svg/1f600.svg'),
  read('node_modules/lucide-static/icons/eye-off.svg'),
  read('node_modules/flag-icons/flags/4x3/gb.svg'),
  wrap(
    `<linearGradient id="a" y2="1">${STOPS}</linearGradient><rect width="18" height="6" transform="skewY(20)" fill="url(#a)"/><text y="18" font-size="6" fill="url(#a)">Hi</text>`,
  ),
  wrap(
    `<radialGradient id="a" fx=".3" gradientTransform="rotate(20)">${STOPS}</radialGradient><ellipse cx="10" cy="10" rx="9" ry="5" fill="url(#a)" stroke="oklch(60% 0.1 150)"/>`,
  ),
  fixture('paint-order'),
  fixture('symbols'),
  wrap(
    '<style>path, g, circle { fill: teal; stroke: red; opacity: .7; transform: scale(.9) }</style><path d="M2 2H18L9 18Z"/>',
  ),
  fixture('symbols'),
];

inEachBrowser('morphs', (context) => {
  beforeEach(() => context.page.addScriptTag({ path: fromRoot('dist/warp-morph.js') }));

  it('look like the two drawings at their ends, and just inside them', async () => {
    const { page, name } = context;
    await page.setViewport({ width: 600, height: 600 });
    // Each drawing has a shadow tree, so that its ids and rules are its own.
    await page.evaluate((list) => {
      const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml');
      document.body.style.cssText = 'margin: 0; display: flex; flex-wrap: wrap; color: purple';
      window.show = (offset) => {
        document.body.replaceChildren();
        return list.map((_, i) => {
          const svg = document.importNode(
            parse(list[(i + offset) % list.length]).documentElement,
            true,
          );
          svg.style.cssText = 'display: block; width: 200px; height: 200px';
          document.body
            .appendChild(document.createElement('div'))
            .attachShadow({ mode: 'open' })
            .append(svg);
          return svg;
        });
      };
      window.chain = (t) =>
        window.show(0).forEach((svg, i) => {
          Warp.morph.morphDrawing(svg, parse(list[(i + 1) % list.length])).draw(1);
          Warp.morph.morphDrawing(svg, parse(list[0])).draw(t);
        });
      window.start = () => {
        window.morphs = window
          .show(0)
          .map((svg, i) => Warp.morph.morphDrawing(svg, parse(list[(i + 1) % list.length])));
      };
    }, DRAWINGS);
    const after = async (action, ...values) => {
      await page.evaluate(action, ...values);
      return shoot(page);
    };
    const second = await after(() => void window.show(1));
    const first = await after(() => window.start());
    expect(countWrong(`morph-${name}`, first, second)).to.be.above(50_000);
    for (const [t, expected, limit] of [
      [0.0001, first, 40],
      [0.9999, second, 40],
      [1, second, 0],
      [0, first, 0],
    ]) {
      const frame = await after((time) => window.morphs.forEach((morph) => morph.draw(time)), t);
      expect(countWrong(`morph-${name}-${t}`, expected, frame), `at ${t}`).to.be.at.most(limit);
    }

    // A morph that follows another starts from the copy that the other shows.
    for (const t of [0, 0.0001]) {
      const frame = await after((time) => window.chain(time), t);
      expect(countWrong(`morph-${name}-chained`, second, frame), `chained at ${t}`).to.be.at.most(
        40,
      );
    }
  });

  it('read a hidden drawing of the page, with its classes', async () => {
    const result = await context.page.evaluate(() => {
      document.body.innerHTML = `<style>.off { color: rgb(0, 0, 255) } .off rect { fill: currentColor; stroke-width: 4px; stroke: #000 }</style>
        <svg id="on" viewBox="0 0 9 9"><rect width="9" height="9" fill="red" stroke="#000" stroke-width="2"/></svg>
        <div style="display: none; visibility: hidden"><svg class="off" viewBox="0 0 9 9"><rect width="9" height="9"/></svg></div>`;
      Warp.morph.morphDrawing('#on', '.off').draw(0.5);
      const { fill, strokeWidth, visibility } = getComputedStyle(
        document.querySelector('#on path'),
      );
      return [
        fill,
        strokeWidth,
        visibility,
        getComputedStyle(document.querySelector('#on > rect')).display,
      ];
    });
    expect(result).to.eql(['rgb(140, 83, 162)', '3px', 'visible', 'none']);
  });

  it('keep the font settings of a copied text', async () => {
    const kerning = await context.page.evaluate(() => {
      document.body.innerHTML =
        '<svg id="a"></svg><svg id="b"><text style="font-kerning: none">AV</text></svg>';
      Warp.morph.morphDrawing('#a', '#b').draw(1);
      return getComputedStyle(document.querySelector('#a text')).fontKerning;
    });
    expect(kerning).to.equal('none');
  });

  it('give paths that SMIL interpolates', async () => {
    await context.page.evaluate(() => {
      const values = Warp.morph
        .matchPaths('M0 0L10 5L0 10Z', 'M0 0H3V30H0ZM7 0H10V30H7Z')
        .join(';');
      document.body.innerHTML = `<svg><path><animate attributeName="d" dur="10s" values="${values}"/></path></svg>`;
    });
    const { height } = await context.page.evaluate(async () => {
      const svg = document.querySelector('svg');
      await new Promise(requestAnimationFrame);
      svg.pauseAnimations();
      svg.setCurrentTime(5);
      await new Promise(requestAnimationFrame);
      return { height: svg.firstChild.getBBox().height };
    });
    expect(height).to.be.closeTo(20, 0.1);
  });

  it('give paths that CSS interpolates', async () => {
    const { height, y } = await context.page.evaluate(() => {
      document.body.innerHTML = '<svg><path/></svg>';
      const path = document.querySelector('path');
      const ends = Warp.morph.matchPaths('M0 0H10V10H0Z', 'M5 0A15 15 0 0 1 5 30A15 15 0 0 1 5 0Z');
      const animation = path.animate({ d: ends.map((d) => `path('${d}')`) }, 1000);
      animation.pause();
      animation.currentTime = 500;
      const box = path.getBBox();
      return { height: box.height, y: box.y };
    });
    expect(height).to.be.closeTo(20, 0.1);
    expect(y).to.be.closeTo(0, 0.1);
  });
});
