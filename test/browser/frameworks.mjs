import { expect } from 'chai';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { fromRoot } from '../../scripts/browsers.mjs';

/** For each framework, a development build's `render(props)` and `unmount()` of the recipe. */
export const HOSTS = {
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

function toModule({ language, code }) {
  if (language === 'vue') {
    const compilerOptions = { isCustomElement: (tag) => tag === 'warp-svg' };
    const { descriptor, errors } = parse(code, { templateParseOptions: compilerOptions });
    expect(errors).to.eql([]);
    const { content } = compileScript(descriptor, {
      id: 'recipe',
      inlineTemplate: true,
      templateOptions: { compilerOptions },
    });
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
export async function bundle(sample, host, options = {}) {
  const resolveDir = fromRoot();
  const plugin = {
    name: 'recipe',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: 'manual' }));
      onLoad({ filter: /./, namespace: 'manual' }, () => ({
        ...toModule(sample),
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
    external: ['./text-font-files.mjs'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });
  return outputFiles[0].text;
}

/** The list that gets the page's errors and warnings from now on. */
export function complaintsOf(page) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (/error|warn/.test(message.type())) complaints.push(message.text());
  });
  return complaints;
}
