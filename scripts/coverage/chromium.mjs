// Records which parts of the files in dist/ run in Chromium. The files are loaded as they were built.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../browsers.mjs';
import { SUITES } from './suites.mjs';

/** Unless this is set, nothing is recorded. */
const folder = process.env[SUITES.browser.variable];

/** The methods of a page that may end its process, and with it the counts that are not yet taken. */
const LEAVING_METHODS = ['goto', 'reload', 'goBack', 'goForward', 'close'];

const bundles = folder ? readBundles() : [];

/** What V8 has reported for the bundles so far. */
const result = [];

function readBundles() {
  const mapOf = (name) => fromRoot('build/maps', `${name}.map`);
  return readdirSync(fromRoot('dist'))
    .filter((name) => existsSync(mapOf(name)))
    .map((name) => ({
      url: pathToFileURL(fromRoot('dist', name)).href,
      code: readFileSync(fromRoot('dist', name), 'utf8'),
      map: JSON.parse(readFileSync(mapOf(name), 'utf8')),
    }));
}

async function takeCoverage(session) {
  const { result: scripts } = await session.send('Profiler.takePreciseCoverage');
  await Promise.all(
    scripts.map(async ({ scriptId, functions }) => {
      // The script of a frame that has been removed may be gone by now.
      const { scriptSource } = await session
        .send('Debugger.getScriptSource', { scriptId })
        .catch(() => ({ scriptSource: '' }));
      // A bundle is known by its text, since it may be copied, served by any name, or inlined.
      const bundle = bundles.find(({ code }) => scriptSource.startsWith(code));
      if (bundle) result.push({ url: bundle.url, functions });
    }),
  );
}

async function recordPage(page) {
  const session = await page.createCDPSession();
  await session.send('Debugger.enable');
  await session.send('Debugger.setSkipAllPauses', { skip: true });
  await session.send('Profiler.enable');
  await session.send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  for (const name of LEAVING_METHODS) {
    const leave = page[name].bind(page);
    page[name] = async (...args) => {
      await takeCoverage(session);
      return leave(...args);
    };
  }
}

/** Records each page that `browser.newPage` opens from now on. */
export function recordCoverage(browser) {
  if (!folder) return;
  const newPage = browser.newPage.bind(browser);
  browser.newPage = async (...args) => {
    const page = await newPage(...args);
    await recordPage(page);
    return page;
  };
}

/** Writes the record, in the form that Node gives its own under `NODE_V8_COVERAGE`. */
export function saveCoverage() {
  if (result.length === 0) return;
  const sourceMaps = bundles.map(({ url, code, map }) => [
    url,
    {
      lineLengths: code.split('\n').map((line) => line.length),
      data: { ...map, sources: map.sources.map((source) => new URL(source, url).href) },
    },
  ]);
  const record = { result, 'source-map-cache': Object.fromEntries(sourceMaps) };
  writeFileSync(join(folder, `coverage-${process.pid}.json`), JSON.stringify(record));
}
