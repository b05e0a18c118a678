/* global svg, shape, styleOf, wait, mutationsOf, warp */
import { expect } from 'chai';
import { it } from 'mocha';
import { inEachBrowser } from './each-browser.mjs';
import { BLACK, BLUE, OPEN, RECT, RED, show } from './living-page.mjs';
import { countWrong, dropped, shoot } from './screenshot.mjs';
import { withSite } from './site.mjs';

const CLIPPED = `<clipPath id="c"><circle cx="100" cy="100" r="70"/></clipPath>
  <linearGradient id="ramp" gradientUnits="userSpaceOnUse"><stop stop-color="red"/><stop offset="1"/></linearGradient>
  <g clip-path="url(#c)">${RECT}</g><use href="#u" x="9"/><defs><circle id="u" r="9" fill="url(#ramp)"/></defs>
  <path d="M200 160V40H360V160" fill="gold" stroke="navy"/><svg x="9" width="30" height="30"><circle r="40"/></svg>`;

inEachBrowser('the cascade of a bound drawing', (context) => {
  const run = (...args) => context.page.evaluate(...args);

  /** Runs a test in a page that links a sheet from another origin. */
  const withForeignSheet = (css, test) =>
    withSite({ '/a.css': css }, {}, (other) =>
      withSite(
        {
          '/': `<!doctype html><link rel="stylesheet" href="${other}/a.css"><script src="/dist/warp.js"></script><body style="margin:0">`,
        },
        {},
        async (origin) => {
          await context.page.goto(`${origin}/`);
          await test();
        },
      ),
    );

  it('follows classes, sheets and rules that come later', async () => {
    await show(context.page, 'rect{fill:blue} .on{fill:red} path{stroke:red}', RECT);
    const seen = await run(async () => {
      new Warp(svg);
      const fills = [styleOf('stroke'), styleOf('fill')];
      shape.classList.add('on');
      await wait(0);
      fills.push(styleOf('fill'));
      document.head.insertAdjacentHTML(
        'beforeend',
        '<style>rect.on{fill:blue} path.on{stroke:red}</style>',
      );
      await wait(0);
      return [...fills, styleOf('fill'), styleOf('stroke')];
    });
    expect(seen).to.eql(['none', BLUE, RED, BLUE, 'none']);
  });

  it('shares a sheet between Warps, means the same for other elements, and is restored by the last', async () => {
    const css = 'rect { fill: red; } circle:first-of-type { fill: blue; } path { stroke: red; }';
    await show(
      context.page,
      css,
      `<g id="one">${RECT}</g><g id="two"><circle id="c" r="9"/></g><path id="p"/>`,
    );
    const seen = await run(() => {
      const text = () =>
        Array.from(document.styleSheets[0].cssRules, ({ cssText }) => cssText).join(' ');
      const look = () => [
        styleOf('fill'),
        styleOf('fill', 'c'),
        styleOf('stroke', 'c'),
        styleOf('stroke', 'p'),
      ];
      const warps = [new Warp('#one'), new Warp('#two')];
      const looks = [look()];
      for (const each of warps) {
        each.destroy();
        looks.push(look());
      }
      return { looks, text: text() };
    });
    expect(seen).to.eql({ looks: Array(3).fill([RED, BLUE, 'none', RED]), text: css });
  });

  it("keeps a drawing's own sheet true when the drawing is moved or cloned", async () => {
    await show(context.page, '', `<style>rect{fill:red} path{fill:blue}</style>${RECT}`);
    const seen = await run(() => {
      const markup = svg.outerHTML;
      const warp = new Warp(svg);
      const root = document.body
        .appendChild(document.createElement('div'))
        .attachShadow({ mode: 'open' });
      root.innerHTML = svg.outerHTML;
      document.body.append(svg);
      const fills = [styleOf('fill'), getComputedStyle(root.querySelector('path')).fill];
      warp.destroy();
      return [...fills, svg.outerHTML === markup];
    });
    expect(seen).to.eql([RED, RED, true]);
  });

  it("takes up the page's rules once a drawing that was bound outside is put in", async () => {
    await show(context.page, 'div rect{fill:red} path{stroke:blue}', RECT);
    const seen = await run(async () => {
      svg.remove();
      new Warp(svg).deform(([x, y]) => [x, y + 1]);
      document.body.appendChild(document.createElement('div')).append(svg);
      await window.frames();
      return [styleOf('fill'), styleOf('stroke')];
    });
    expect(seen).to.eql([RED, 'none']);
  });

  it('pins what a sheet from another origin gives for good, and never a state or an animated value', () =>
    withForeignSheet(
      `rect{stroke:blue} path{fill-opacity:.5} circle{r:30px} svg:hover rect,.a:hover{fill:red}
       @keyframes in{from{opacity:0;translate:50px}} rect{animation:in .6s linear}`,
      async () => {
        await show(context.page, '', `${RECT}<circle cx="300" cy="100"/>`);
        await context.page.mouse.move(100, 100);
        const early = await run(() => {
          window.warp = new Warp(svg);
          return Number(styleOf('opacity'));
        });
        await context.page.mouse.move(500, 400);
        const seen = await run(async () => {
          await wait(700);
          const count = mutationsOf(() => warp.refresh()).length;
          const { x, width } = warp.bounds();
          return [
            count,
            x + width,
            ...['opacity', 'translate', 'fill', 'stroke', 'fillOpacity'].map((name) =>
              styleOf(name),
            ),
          ];
        });
        expect(early).to.be.within(0.01, 0.99);
        expect(seen).to.eql([0, 330, '1', 'none', BLACK, BLUE, '1']);
      },
    ));

  it('pins nothing for a sheet of fonts from another origin', () =>
    withForeignSheet('@font-face{font-family:x;src:local(x)}', async () => {
      await show(context.page, '', RECT);
      expect(await run('new Warp(svg).paths[0].pathElement.getAttributeNames()')).to.eql([
        'id',
        'class',
        'd',
      ]);
    }));

  for (const css of [
    '.a{transform-box:fill-box;translate:50% 0}',
    '.a{--by:50%;transform-box:fill-box;transform:translateX(var(--by))}',
    '.a{transform-box:fill-box;transform:translateX(100%) rotateY(180deg)}',
    '.a{transform-box:fill-box;transform:translate(calc(50% + 1em),min(10%,4px)) rotate(5deg)}',
    '.a{stroke:red;stroke-width:20;transform-box:stroke-box;scale:.5}',
    '.a{offset-path:path("M0 0L200 40");offset-distance:50%}',
    '.a{offset-path:path("M0 0L300 150");offset-distance:70%;transform-box:fill-box;transform-origin:center}',
    '.a{rotate:y 180deg;transform-origin:180px 0}',
    '.a{mask-image:url(#left),url(#right)}',
  ]) {
    it(`bends a shape in its place under ${css}`, async () => {
      const { page, name } = context;
      const masks =
        '<mask id="left"><circle cx="60" cy="80" r="30" fill="#fff"/></mask><mask id="right"><circle cx="130" cy="120" r="30" fill="#fff"/></mask>';
      // A stroke keeps its width, which is the bent picture only where the warp is a shift.
      const slope = css.includes('stroke') ? 0 : 0.05;
      await show(page, css, masks + RECT);
      const expected = dropped(await shoot(page), (x) => 5 + slope * x);
      const seen = await run((by) => {
        const warp = new Warp(svg);
        warp.deform(([x, y]) => [x, y + 5 + by * x]);
        return [warp.skipped.length, mutationsOf(() => warp.refresh()).length];
      }, slope);
      const actual = await shoot(page);
      // What the warp moves out of the SVG is cut off.
      for (const { data, width } of [expected, actual]) data.fill(255, 4 * width * 195);
      expect([...seen, countWrong(`transform-${name}`, expected, actual)]).to.eql([0, 0, 0]);
    });
  }

  it('strokes no closing edge when a later rule outlines an open shape', async () => {
    const { page, name } = context;
    await show(page, '.on{stroke:red;stroke-width:9}', OPEN.replace(/stroke.*"/, ''));
    await run('shape.classList.add("on")');
    const expected = await shoot(page);
    await run('shape.classList.remove("on"), new Warp(svg), shape.classList.add("on")');
    expect(countWrong(`outlined-${name}`, expected, await shoot(page))).to.equal(0);
  });

  it('makes no mutation in a refresh() with nothing changed', async () => {
    await show(context.page, 'rect:hover,g>:first-child{fill:red} path+*{opacity:.5}', CLIPPED);
    const count = await run(() => {
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x, y + x / 9]);
      return mutationsOf(() => warp.refresh()).length;
    });
    expect(count).to.equal(0);
  });

  it('touches one shape among 2,000 in a refresh(), if only that has changed', async () => {
    await show(
      context.page,
      'circle{fill:red}',
      `${CLIPPED}${'<circle cx="9" cy="9" r="5"/>'.repeat(2000)}`,
    );
    const touched = await run(() => {
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x, y + x / 9]);
      shape.setAttribute('width', 50);
      return mutationsOf(() => warp.refresh()).map(
        ({ target, attributeName }) => `${target.id} ${attributeName}`,
      );
    });
    expect(touched).to.eql(['r d']);
  });

  it('does not grow with a thousand new Warps, nor keep a clip that is out of date', async () => {
    await show(context.page, 'rect{fill:red}', CLIPPED);
    const seen = await run(() => {
      const size = () => [svg.outerHTML.length, document.styleSheets[0].cssRules[0].cssText];
      new Warp(svg);
      const first = size();
      for (let i = 0; i < 1000; i++) new Warp(svg);
      const last = size();
      const inner = svg.querySelector('svg');
      inner.setAttribute('viewBox', '0 0 300 300');
      new Warp(svg);
      return { first, last, clip: inner.querySelector('clipPath path').getAttribute('d') };
    });
    expect(seen.last).to.eql(seen.first);
    expect(seen.clip).to.contain('300 300');
  });
});
