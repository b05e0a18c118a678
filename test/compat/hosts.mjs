// Runs a release's program on the package that is built now, in Node or in Chromium. A host has the
// `titles` of its cases, `run(title)`, which gives a result as JSON would hold it, and `close()`.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import { fromRoot, launch } from '../../scripts/browsers.mjs';

const require = createRequire(import.meta.url);

/** The exports of each entry of a release, loaded by the package's name. */
export async function loadEntries({ entries }, form) {
  const api = {};
  for (const [name, { specifier }] of Object.entries(entries)) {
    api[name] = form === 'import' ? await import(specifier) : require(specifier);
  }
  return api;
}

function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}

/** @param {'import' | 'require'} form */
export async function openNodeHost(release, form) {
  const { window } = new JSDOM('<!doctype html>', { pretendToBeVisual: true });
  const fonts = mapValues(
    release.fonts,
    (file) => new Uint8Array(readFileSync(fromRoot('node_modules', file))),
  );
  const program = await release.load('program/index.mjs');
  const cases = program.cases(await loadEntries(release, form), { form, window, fonts });
  return {
    titles: Object.keys(cases),
    run: async (title) => JSON.parse(JSON.stringify(await cases[title]())),
    close: () => window.close(),
  };
}

/** A script that sets the global `api`, as a bundler would make it from a user's module. */
async function bundleEntries({ entries }, form) {
  const lines = Object.entries(entries).map(([name, { specifier }]) =>
    form === 'import'
      ? `import * as ${name} from '${specifier}';`
      : `const ${name} = require('${specifier}');`,
  );
  const contents = `${lines.join('\n')}\nglobalThis.api = { ${Object.keys(entries)} };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fromRoot() },
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves a blank page, the scripts, the programs and the fonts, to this machine only. */
async function serve() {
  const served = /^\/(dist|test\/compat|node_modules\/@fontsource)(\/\w[\w.-]*)+$/;
  const server = createServer(async ({ url }, response) => {
    if (url === '/') {
      response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><body>');
      return;
    }
    const body = served.test(url) && (await readFile(fromRoot(url)).catch(() => false));
    const type = /\.m?js$/.test(url)
      ? 'text/javascript; charset=utf-8'
      : 'application/octet-stream';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body || '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Runs in the page: sets the global `cases`, and gives their titles. */
async function loadCases(programUrl, form, names, fontUrls) {
  const fromTags = (name) => [name, name === 'main' ? Warp : Warp[name]];
  const api = form === 'script' ? Object.fromEntries(names.map(fromTags)) : window.api;
  const fonts = {};
  for (const [name, url] of Object.entries(fontUrls)) {
    fonts[name] = new Uint8Array(await (await fetch(url)).arrayBuffer());
  }
  const host = { form, window, fonts, fontUrls, setReducedMotion: window.setReducedMotion };
  const program = await import(programUrl);
  window.cases = { ...program.cases(api, host), ...program.browserCases(api, host) };
  return Object.keys(window.cases);
}

/** @param {'import' | 'require' | 'script'} form */
export async function openBrowserHost(release, form) {
  const browser = await launch('chromium');
  const server = await serve();
  const close = async () => {
    await browser.close();
    server.close();
  };
  try {
    const page = await browser.newPage();
    const setReducedMotion = (reduce) =>
      page.emulateMediaFeatures([
        { name: 'prefers-reduced-motion', value: reduce ? 'reduce' : 'no-preference' },
      ]);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.exposeFunction('setReducedMotion', setReducedMotion);
    await setReducedMotion(false);
    if (form === 'script') {
      for (const { script } of Object.values(release.entries)) {
        await page.addScriptTag({ url: `/${script}` });
      }
    } else {
      await page.addScriptTag({ content: await bundleEntries(release, form) });
    }
    const titles = await page.evaluate(
      loadCases,
      `/test/compat/${release.name}/program/index.mjs`,
      form,
      Object.keys(release.entries),
      mapValues(release.fonts, (file) => `/node_modules/${file}`),
    );
    const runInPage = async (title) => JSON.stringify(await window.cases[title]());
    return {
      titles,
      run: async (title) => JSON.parse(await page.evaluate(runInPage, title)),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
