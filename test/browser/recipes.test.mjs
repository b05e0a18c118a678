import { expect } from 'chai';
import { build } from 'esbuild';
import { beforeEach, it } from 'mocha';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { fromRoot } from '../../scripts/browsers.mjs';
import { recipe } from '../support/samples.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';

/** For each framework, a development build's `render(props)` and `unmount()` of the recipe. */
const HOSTS = {
  React: `
    import { createElement, StrictMode } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import Recipe from 'recipe';
    const root = createRoot(document.querySelector('main'));
    export const render = (props) =>
      flushSync(() => root.render(createElement(StrictMode, null, createElement(Recipe, props))));
    export const unmount = () => root.unmount();`,
  Vue: `
    import { createApp, h, nextTick, shallowRef } from 'vue';
    import Recipe from 'recipe';
    const state = shallowRef();
    const app = createApp(() => state.value && h(Recipe, state.value));
    app.mount('main');
    export function render(props) {
      state.value = props;
      return nextTick();
    }
    export const unmount = () => app.unmount();`,
  Svelte: `
    import * as svelte from 'svelte';
    import { SvelteMap } from 'svelte/reactivity';
    import Recipe from 'recipe';
    const state = new SvelteMap();
    const props = { get values() { return state.get('values'); }, get bend() { return state.get('bend'); } };
    let app;
    export function render(next) {
      for (const name in next) state.set(name, next[name]);
      app ??= svelte.mount(Recipe, { target: document.querySelector('main'), props });
      svelte.flushSync();
    }
    export const unmount = () => svelte.unmount(app);`,
};

const DRAWING = `<svg width="400" height="200" viewBox="0 0 200 100">
  <rect x="20" y="20" width="160" height="60"></rect></svg>`;

function toModule({ language, code }) {
  if (language === 'vue') {
    const { descriptor, errors } = parse(code);
    expect(errors).to.eql([]);
    const { content } = compileScript(descriptor, { id: 'recipe', inlineTemplate: true });
    return { contents: content, loader: 'ts' };
  }
  if (language === 'svelte') {
    const { js, warnings } = compile(code, { filename: 'Recipe.svelte', dev: true });
    expect(warnings).to.eql([]);
    return { contents: js.code, loader: 'js' };
  }
  return { contents: code, loader: language };
}

/** A script that runs `host`, which imports the sample as `recipe`, and puts its exports on `app`. */
async function bundle(heading, host) {
  const resolveDir = fromRoot();
  const plugin = {
    name: 'recipe',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: 'manual' }));
      onLoad({ filter: /./, namespace: 'manual' }, () => ({
        ...toModule(recipe(heading)),
        resolveDir,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: host, resolveDir },
    plugins: [plugin],
    bundle: true,
    write: false,
    globalName: 'app',
    jsx: 'automatic',
    conditions: ['development'],
    // No recipe reads a font file.
    external: ['fontkit'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0].text;
}

inEachBrowser('the recipes', (context) => {
  // The order of a framework's hooks is the same in any browser, and a second one doubles the time.
  if (context.name !== 'chromium') return;

  let complaints;
  beforeEach(() => {
    complaints = [];
    context.page.on('pageerror', (error) => complaints.push(error.message));
    context.page.on('console', (message) => {
      if (/error|warn/.test(message.type())) complaints.push(message.text());
    });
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
      await context.page.addScriptTag({ content: await bundle(heading, host) });
      await test();
      await evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      expect(complaints).to.eql([]);
    });
  }

  /** Unmounts, and gives the tags that are left in the page and in the drawing. */
  const unmount = () =>
    evaluate(async () => {
      const svg = document.querySelector('svg');
      await window.app.unmount();
      await new Promise((resolve) => setTimeout(resolve));
      const tagsIn = (root) => [...root.querySelectorAll('*')].map(({ localName }) => localName);
      return { page: tagsIn(document.querySelector('main')), drawing: tagsIn(svg) };
    });

  for (const [name, host] of Object.entries(HOSTS)) {
    itRuns(name, 'bends, follows its props and cleans up', { host }, async () => {
      const props = { values: [30, 60, 90], bend: 0.5 };
      await render(props);
      const first = await outlines();
      expect(first.filter((d) => d.includes('C'))).to.have.length(3);

      await evaluate((values) => (window.values = values), props.values);
      for (const bend of [0.5, -0.3]) {
        // The same array both times, so that only the bend can cause the second drawing.
        await evaluate((bend) => window.app.render({ values: window.values, bend }), bend);
      }
      const second = await outlines();
      expect(second).to.have.length(first.length);
      second.forEach((d, i) => expect(d).to.not.equal(first[i]));

      // With no bend, each bar is as tall as its value: edited, added, removed, and from none.
      for (const values of [[30, 60, 90], [10, 20, 40], [50, 10, 20, 40], [70], [], [20, 30]]) {
        await render({ values, bend: 0 });
        const heights = await context.page.$$eval('svg > *', (bars) =>
          bars.map((bar) => [bar.localName, Math.round(bar.getBBox().height)]),
        );
        expect(heights).to.eql(values.map((value) => ['path', value]));
      }

      await render(props);
      expect(await outlines()).to.eql(first);
      expect(await unmount()).to.eql({ page: [], drawing: ['rect', 'rect', 'rect'] });
    });
  }

  itRuns(
    'Text in React',
    'bends the latest text and cleans up',
    { host: HOSTS.React },
    async () => {
      async function heightOf(text, bend) {
        const [last] = await outlines();
        await render({ text, bend });
        const drawn = await until(
          (text, last) => {
            const path = document.querySelector(`[aria-label=${text}] path`);
            return path && path.getAttribute('d') !== last && path.getBBox().height;
          },
          text,
          last,
        );
        return drawn.jsonValue();
      }
      const arched = await heightOf('HHHH', 0.8);
      expect(arched).to.be.above((await heightOf('HHHH', 0)) + 10);

      await evaluate(() => ['A', 'B'].forEach((text) => window.app.render({ text, bend: 0.3 })));
      await heightOf('Latest', 0.3);
      expect(await outlines()).to.have.length(1);
      expect(await unmount()).to.eql({ page: [], drawing: ['text'] });
    },
  );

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
