import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';

inEachBrowser('a drawing in a page', (context) => {
  for (const [kind, wrap] of Object.entries({
    plain: (css) => css,
    '@container': (css) => `body{container-type:inline-size}@container (width>1px){${css}}`,
  })) {
    it(`keeps the look and place that ${kind} rules of the page give it, also as a file`, async () => {
      const css = wrap(
        `.card > rect{fill:rgb(1,2,3);transform:translate(10px)} path{stroke:red} circle{r:7px} div{color:rgb(4,5,6)}`,
      );
      const result = await context.page.evaluate((style) => {
        document.body.innerHTML = `<style>${style}</style><div><svg class="card"><rect width="5" height="5"/><circle fill="currentColor"/></svg></div>`;
        const looks = () =>
          [...document.querySelectorAll('svg > path')].map((path) => {
            const { fill, stroke } = getComputedStyle(path);
            return [fill, stroke];
          });
        const markup = document.body.innerHTML;
        const warp = new Warp('.card');
        const [live, bounds, file] = [looks(), warp.bounds(), warp.toSVG()];
        warp.destroy();
        const restored = document.body.innerHTML === markup;
        document.body.replaceChildren(
          new DOMParser().parseFromString(file, 'image/svg+xml').documentElement,
        );
        return { live, bounds, restored, saved: looks() };
      }, css);
      const look = [
        ['rgb(1, 2, 3)', 'none'],
        ['rgb(4, 5, 6)', 'none'],
      ];
      expect(result).to.eql({
        live: look,
        saved: look,
        restored: true,
        bounds: { x: -7, y: -7, width: 22, height: 14 },
      });
    });
  }

  it('bends alike when hidden, in a shadow root, in an iframe or fresh from a parser', async () => {
    const results = await context.page.evaluate(() => {
      const markup =
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><style>g{transform:translate(50%,1px)}</style><g><rect width="10%" height="4"/></g></svg>';
      const add = (tag) => document.body.appendChild(document.createElement(tag));
      const holders = [
        Object.assign(add('div'), { hidden: true }),
        add('div').attachShadow({ mode: 'open' }),
        add('iframe').contentDocument.body,
      ];
      for (const holder of holders) holder.innerHTML = markup;
      holders.push(new DOMParser().parseFromString(markup, 'image/svg+xml'));
      return holders.map((holder) => new Warp(holder.firstChild).bounds());
    });
    expect(results).to.eql(Array(4).fill({ x: 50, y: 1, width: 10, height: 4 }));
  });

  it('keeps a sprite icon at its CSS size, though it was hidden and is resized', async () => {
    const sizes = await context.page.evaluate(() => {
      document.body.innerHTML = `<svg><symbol id="s" viewBox="0 0 8 8"><rect width="8" height="8"/></symbol></svg>
  <div hidden><svg id="icon" style="width:24px;height:24px"><use href="#s"/></svg></div>`;
      const warp = new Warp('#icon');
      const width = () => Math.round(warp.paths[0].pathElement.getBoundingClientRect().width);
      document.querySelector('div').hidden = false;
      const shown = width();
      warp.element.style.cssText = 'width:64px;height:64px';
      return [warp.bounds().width, shown, width()];
    });
    expect(sizes).to.eql([24, 24, 64]);
  });

  it('lets a later class outrank the tag rule that a shape has lost', async () => {
    const fills = await context.page.evaluate(() => {
      document.body.innerHTML =
        '<style>circle{fill:#f00} .on{fill:#00f}</style><svg><circle r="5"/></svg>';
      const [{ pathElement }] = new Warp('svg').paths;
      return ['', 'on'].map((name) => {
        pathElement.setAttribute('class', name);
        return getComputedStyle(pathElement).fill;
      });
    });
    expect(fills).to.eql(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  });

  it('fetches nothing that it refers to', async () => {
    const requests = [];
    const server = createServer(({ url }, response) => {
      requests.push(url);
      response
        .setHeader('content-type', 'text/html')
        .end('<!doctype html><link rel="icon" href="data:,">');
    }).listen(0, '127.0.0.1');
    try {
      await once(server, 'listening');
      await context.page.goto(`http://127.0.0.1:${server.address().port}/`);
      await context.page.addScriptTag({ path: fromRoot('dist/warp.js') });
      const listed = await context.page.evaluate(async () => {
        const markup = `<svg xmlns="http://www.w3.org/2000/svg"><style>@import url(/a.css);</style>
  <use href="/b.svg#b"/><image id="i" href="/c.png"/><use href="#i"/><circle r="5" fill="url(/d.svg#d)"/></svg>`;
        const warp = new Warp(new DOMParser().parseFromString(markup, 'image/svg+xml'));
        warp.deform(([x, y]) => [y, x]);
        warp.toSVG();
        await fetch('/seen');
        return warp.skipped.length;
      });
      await pause(200);
      expect([listed, requests]).to.eql([4, ['/', '/seen']]);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });

  it('leaves warpPath free to run in a worker', async () => {
    const d = await context.page.evaluate(
      (library) => {
        const code = `${library};postMessage(Warp.warpPath('M0 0H9', ([x, y]) => [y, x]))`;
        const worker = new Worker(
          URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
        );
        return new Promise((resolve) => {
          worker.onmessage = worker.onerror = ({ data, message }) => resolve(data ?? message);
        });
      },
      readFileSync(fromRoot('dist/warp.js'), 'utf8'),
    );
    expect(d).to.equal('M0 0L0 9');
  });

  it('shows all of a non-scaling stroke after fitViewBox', async () => {
    const margin = await context.page.evaluate(() => {
      document.body.innerHTML = `<svg viewBox="0 0 2000 2000" width="200" height="200" style="display:block">
        <circle r="500" stroke="red" stroke-width="20" stroke-linejoin="round" vector-effect="non-scaling-stroke"/></svg>`;
      const warp = new Warp('svg');
      warp.fitViewBox();
      return new DOMPoint(-500, 0).matrixTransform(warp.element.getScreenCTM()).x;
    });
    expect(margin).to.be.closeTo(10, 0.05);
  });

  it("paints outlined text with its own SVG's gradient, though another SVG has the same id", async () => {
    await context.page.addScriptTag({ path: fromRoot('dist/warp-text.js') });
    const color = await context.page.evaluate(async () => {
      const svg = (stop) =>
        `<svg><linearGradient id="g"><stop stop-color="${stop}"/></linearGradient><text y="50" fill="url(#g)">Hi</text></svg>`;
      document.body.innerHTML = svg('red') + svg('blue');
      await Warp.text.outlineText(document.body.lastChild);
      const id = /#([\w-]+)/.exec(getComputedStyle(document.querySelector('path')).fill)[1];
      return document.querySelector(`#${id} stop`).getAttribute('stop-color');
    });
    expect(color).to.equal('blue');
  });

  it('shows all of itself after fitViewBox', async () => {
    const [outside, slack] = await context.page.evaluate(() => {
      document.body.innerHTML =
        '<svg viewBox="0 0 100 100"><g transform="rotate(20)"><circle r="30"/></g><text y="300">Word</text></svg>';
      const svg = document.querySelector('svg');
      const warp = new Warp(svg);
      warp.deform(([x, y]) => [x * 3 + 400, y]);
      warp.fitViewBox();
      const { x, y, width, height } = svg.viewBox.baseVal;
      const text = svg.querySelector('text').getBBox();
      return [
        Math.max(x - text.x, text.y + text.height - y - height),
        Math.abs(x + width - 490) + Math.abs(y + 30),
      ];
    });
    expect(outside).to.be.below(0.5);
    expect(slack).to.be.below(0.3);
  });
});
