/* global svg, shape, heard, styleOf */
import { readdirSync, readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { expect } from 'chai';
import { beforeEach, it } from 'mocha';
import { PNG } from 'pngjs';
import { fromRoot } from '../../scripts/browsers.mjs';
import { measureStrong } from '../../scripts/fidelity/measure-strong.mjs';
import { DRAWINGS, fileOf, RAMP, SAMPLES } from '../support/appearance.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { BLUE, RECT, RED, show } from './living-page.mjs';
import { countWrong, dropped, shoot } from './screenshot.mjs';

/** Firefox takes 40 seconds to paint the drawings under the swirl, and longer on a busy machine. */
const SLOW_PAINT_TIMEOUT_MS = 240_000;

inEachBrowser('expanded appearance', (context) => {
  const run = (...args) => context.page.evaluate(...args);
  beforeEach(() => context.page.addScriptTag({ path: fromRoot('dist/warp-all.js') }));

  async function failuresOf(files, options) {
    const names = Object.keys(files);
    const results = [];
    for await (const { index, check, passed, error, wrong } of measureStrong(
      context.page,
      Object.values(files),
      options,
    )) {
      results.push(passed ? [] : `${check} ${names[index]}: ${error || wrong}`);
    }
    expect(results).to.have.length(names.length * options.checks.length);
    return results.flat();
  }
  const filesOf = (drawings) =>
    Object.fromEntries(Object.entries(drawings).map(([name, markup]) => [name, fileOf(markup)]));

  for (const [method, checks] of Object.entries({
    deform: ['rest', 'perspective', 'swirl'],
    transform: ['fan'],
  })) {
    it(`bends as the picture does, by ${method}`, async () => {
      const files = filesOf(DRAWINGS);
      // Firefox blurs a turned pattern, so its own picture is no truth for that.
      if (context.name === 'firefox') delete files['nested, turned patterns'];
      expect(await failuresOf(files, { method, checks })).to.eql([]);
    }).timeout(SLOW_PAINT_TIMEOUT_MS);
  }

  it('is needed for that: a Warp alone leaves the paint flat', async () => {
    expect(
      await failuresOf(filesOf(SAMPLES), { checks: ['swirl'], expands: false }),
    ).to.have.length(4);
  });

  it('bends a sample of Lucide icons as their pictures', async () => {
    const folder = fromRoot('node_modules/lucide-static/icons');
    const names = readdirSync(folder).filter((_, i) => i % 220 === 0);
    const files = Object.fromEntries(
      names.map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]),
    );
    expect(await failuresOf(files, { checks: ['fan'] })).to.eql([]);
  });

  it('leaves no seam in a clear gradient or between tiles, in the page and in a file drawn by resvg', async () => {
    const { page, name } = context;
    await page.setViewport({ width: 400, height: 200 });
    await show(
      page,
      '',
      `<linearGradient id="g"><stop stop-opacity=".5"/><stop offset=".99" stop-opacity=".5"/><stop offset="1" stop-opacity="0"/></linearGradient>
      <pattern id="p" width="17" height="17" patternUnits="userSpaceOnUse"><rect width="17" height="17" fill="#808080"/></pattern>
      <rect x="-50" y="-50" width="500" height="150" fill="url(#g)"/><rect x="-50" y="100" width="500" height="150" fill="url(#p)"/>`,
    );
    const file = await run(async () => {
      await Warp.prepare(svg);
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x + 9 * Math.sin(y / 30), y + 9 * Math.sin(x / 40)]);
      return warp.toSVG();
    });
    expect(file.match(/<path/g).length).to.be.above(50);
    const pictures = [
      await shoot(page),
      PNG.sync.read(new Resvg(file, { background: 'white' }).render().asPng()),
    ];
    expect(countWrong(`resvg-${name}`, ...pictures)).to.be.below(20);
    for (const { data } of pictures) {
      const isAwayFromEdge = (i) => i % 4 === 0 && Math.abs(i / 1600 - 100) > 15;
      expect(
        data.filter((level, i) => isAwayFromEdge(i) && Math.abs(level - 128) > 12).length,
      ).to.be.below(5);
    }
  });

  it('draws a gradient with no triangles under an affine warp, and with few under a gentle one', async () => {
    await show(context.page, '', SAMPLES.gradient, 'viewBox="0 0 100 100"');
    const counts = await run(async () => {
      await Warp.prepare(svg);
      const warp = new Warp(svg);
      return [20, 0, 0.5, 0].map((height) => {
        warp.deform(([x, y]) => [2 * x + y, y + height * Math.sin(x / 20)]);
        return svg.querySelectorAll('path[transform]').length;
      });
    });
    expect([counts[1], counts[3]]).to.eql([0, 0]);
    expect(counts[2]).to.be.within(2, counts[0] / 2);
  });

  it('follows currentColor and var(), and keeps listeners and animations', async () => {
    const css =
      'svg{color:red;--ink:red} rect{stroke:currentColor;animation:in 9s linear} circle{stroke:var(--ink)} @keyframes in{from{opacity:0}}';
    await show(context.page, css, `${RECT}<circle id="c" r="9"/>`);
    const seen = await run(async () => {
      window.heard = [];
      shape.addEventListener('click', () => heard.push('click'));
      shape.getAnimations()[0].currentTime = 4500;
      await Warp.prepare(svg);
      new Warp(svg);
      const inks = () =>
        ['r', 'c'].map((id) => getComputedStyle(document.getElementById(id).lastChild).fill);
      const before = inks();
      svg.style.cssText += 'color:blue;--ink:blue';
      return [...before, ...inks(), Math.round(10 * styleOf('opacity'))];
    });
    await context.page.mouse.click(100, 100);
    expect([...seen, ...(await run('heard'))]).to.eql([RED, RED, BLUE, BLUE, 5, 'click']);
  });

  it("keeps the page's rules true for a shape and for its neighbours", async () => {
    const css = 'rect{fill:blue} rect:hover{fill:red} rect+circle{fill:red} g,path{opacity:.2}';
    await show(
      context.page,
      css,
      `${RECT.replace('/>', ' stroke="navy"/>')}<circle id="c" r="9"/>`,
    );
    await run('Warp.prepare(svg).then((prepared) => void (window.prepared = prepared))');
    const look = () =>
      run(
        '[styleOf("fill"), styleOf("fill", "c"), ...[...svg.querySelectorAll("#r, #r *")].map((each) => getComputedStyle(each).opacity)]',
      );
    expect(await look()).to.eql([BLUE, RED, '1', '1', '1']);
    await context.page.mouse.move(100, 100);
    await run('frames()');
    expect((await look())[0]).to.equal(RED);
    expect(
      await run('prepared.restore(), document.styleSheets[0].cssRules[0].selectorText'),
    ).to.equal('rect');
  });

  it('can be bent again from a saved file', async () => {
    const { page, name } = context;
    await show(page, '', `<g transform="scale(2)">${SAMPLES.gradient}</g>`);
    const file = await run(async () => {
      await Warp.prepare(svg);
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x, y + 9 * Math.sin(x / 40)]);
      return warp.toSVG();
    });
    const expected = dropped(await shoot(page), () => 20);
    await run((markup) => {
      document.body.innerHTML = markup;
      new Warp('svg').deform(([x, y]) => [x, y + 20]);
    }, file);
    expect(countWrong(`again-${name}`, expected, await shoot(page))).to.be.below(20);
  });

  it('keeps a stroke that is non-scaling, and lists one whose dashes are animated', async () => {
    await show(
      context.page,
      '.a{stroke-dasharray:9;animation:run 9s} @keyframes run{to{stroke-dashoffset:99}}',
      `<g stroke="red">${RECT}<circle r="9" vector-effect="non-scaling-stroke"/></g>`,
    );
    const seen = await run(async () => {
      const markup = svg.outerHTML;
      const { skipped } = await Warp.prepare(svg);
      return [
        svg.outerHTML === markup,
        ...skipped.map(({ element, code }) => `${element.id} ${code}`),
      ];
    });
    expect(seen).to.eql([true, 'r animated-stroke']);
  });

  it('bends the stroke and the gradient of outlined text, and prepare() restores it all', async () => {
    await show(
      context.page,
      '',
      `<linearGradient id="g">${RAMP}</linearGradient>
      <text x="20" y="150" font-size="140" fill="url(#g)" stroke="navy" stroke-width="4" stroke-linejoin="round">Hol</text>`,
    );
    const [expected, markup] = [await shoot(context.page), await run('svg.outerHTML')];
    const stroked = await run(async () => {
      window.prepared = await Warp.prepare(svg);
      return [...svg.querySelectorAll('text, path:not(clipPath *)')].filter(
        (each) => getComputedStyle(each).stroke !== 'none',
      ).length;
    });
    expect(stroked).to.equal(0);
    expect(
      countWrong(`lettering-${context.name}`, expected, await shoot(context.page)),
    ).to.be.below(30);
    expect(await run('prepared.restore(), svg.outerHTML')).to.equal(markup);
  });
});
