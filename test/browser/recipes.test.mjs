import { expect } from 'chai';
import { beforeEach, it } from 'mocha';
import { recipe } from '../support/samples.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';
import { bundle, complaintsOf, HOSTS } from './frameworks.mjs';

const DRAWING = `<svg width="400" height="200" viewBox="0 0 200 100">
  <rect x="20" y="20" width="160" height="60"></rect></svg>`;

inEachBrowser('the recipes', (context) => {
  // `element-frameworks.test.mjs` runs the frameworks in both browsers.
  if (context.name !== 'chromium') return;

  let complaints;
  beforeEach(() => {
    complaints = complaintsOf(context.page);
  });

  const evaluate = (...args) => context.page.evaluate(...args);
  const until = (test, ...values) =>
    context.page.waitForFunction(test, { polling: 20, timeout: 60_000 }, ...values);
  const render = (props) => evaluate((props) => window.app.render(props), props);
  const drawing = () => context.page.$eval('svg', (svg) => svg.innerHTML);
  const outlines = () =>
    context.page.$$eval('path', (paths) => paths.map((path) => path.getAttribute('d')));

  /** Declares a test of a recipe, in which the console must stay free of errors and warnings. */
  function itRuns(heading, behaviour, { markup = '<main></main>', host, before }, test) {
    it(`${heading}: ${behaviour}`, async () => {
      await context.page.$eval('body', (body, html) => (body.innerHTML = html), markup);
      if (before) await evaluate(before);
      await context.page.addScriptTag({ content: await bundle(recipe(heading), host) });
      await test();
      await evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      expect(complaints).to.eql([]);
    });
  }

  for (const [name, host] of Object.entries(HOSTS)) {
    itRuns(name, 'bends, and follows its props', { host }, async () => {
      const heights = () =>
        context.page.$eval('warp-svg', ({ shadowRoot }) =>
          [...shadowRoot.querySelectorAll('path')].map((path) => Math.round(path.getBBox().height)),
        );
      for (const values of [[30, 60, 90], [50, 10, 20, 40], [], [70]]) {
        await render({ values, bend: 0 });
        expect(await heights()).to.eql(values);
      }
      await render({ values: [70], bend: 0.5 });
      expect((await heights())[0]).to.be.above(74);
    });
  }

  const vite = { markup: '<div id="app"></div>', host: "import 'recipe';" };
  itRuns('Vite with TypeScript', 'draws a bent flag', vite, async () => {
    await until(() => document.querySelector('#flag path').getBBox().height > 110);
  });

  const hydrating = {
    host: `
      import { createElement } from 'react';
      import { hydrateRoot } from 'react-dom/client';
      import { renderToString } from 'react-dom/server';
      import Wavy from 'recipe';
      const main = document.querySelector('main');
      const page = createElement(Wavy, null, 'Hello');
      main.innerHTML = renderToString(page);
      hydrateRoot(main, page);`,
  };
  itRuns('Next.js', 'keeps its spec through a server render', hydrating, async () => {
    const [spec, playing, file] = await context.page.$eval('warp-svg', async (element) => {
      await element.ready;
      return [element.spec, element.playing, element.toSVG()];
    });
    expect(spec).to.include({ type: 'wave' });
    expect(playing).to.equal(true);
    expect(file).to.contain('<path');
  });

  const swaying = { markup: DRAWING, host: "export { default as sway } from 'recipe';" };
  itRuns('GSAP', 'keeps bending until it is reverted', swaying, async () => {
    const original = await drawing();
    await evaluate(() => void (window.tween = window.app.sway(document.querySelector('svg'))));
    await until(() => document.querySelector('path').getBBox().height > 62);
    const [bent] = await outlines();
    await until((d) => document.querySelector('path').getAttribute('d') !== d, bent);

    await evaluate(() => void window.tween.revert());
    await pause(100);
    expect(await drawing()).to.equal(original);
  });

  const fragment = {
    markup: `${DRAWING}<canvas></canvas>`,
    host: "import 'recipe';",
    before() {
      window.svg = document.querySelector('svg');
      window.canvas = document.querySelector('canvas');
      window.warp = new Warp(window.svg);
      // A link is recorded and not followed, so that no file is saved.
      HTMLAnchorElement.prototype.click = function () {
        window.link = this;
      };
    },
  };

  itRuns('Follow the pointer', 'bulges the edge near the pointer', fragment, async () => {
    // That is (100, 30) in the drawing: 10 below the top edge, and out of reach of the others.
    await context.page.mouse.move(200, 60);
    await until(() => document.querySelector('path').getBBox().y < 18);
    const rest = await context.page.$eval('path', (path) => {
      const { x, y, width, height } = path.getBBox();
      return [x, width, y + height].map(Math.round);
    });
    expect(rest).to.eql([20, 160, 80]);
  });

  itRuns('Download as a file', 'offers the drawing', fragment, async () => {
    const [name, text] = await evaluate(async () => {
      const response = await fetch(window.link.href);
      return [window.link.download, await response.text()];
    });
    expect(name).to.match(/\.svg$/);
    expect(text).to.contain((await outlines())[0]);
  });

  itRuns('Draw on a canvas', 'fills a wavy band', fragment, async () => {
    const alphas = await evaluate(() => {
      const { data } = window.canvas.getContext('2d').getImageData(0, 20, 100, 1);
      return [25, 75].map((x) => data[4 * x + 3]);
    });
    expect(alphas).to.eql([0, 255]);
  });
});
