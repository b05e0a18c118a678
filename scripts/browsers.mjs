// Finds and starts the installed Chromium and Firefox, for the tests, the benchmark and the tools.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';

const BROWSERS = {
  chromium: {
    browser: 'chrome',
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: [
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-gpu',

      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    variable: 'FIREFOX_PATH',
    commands: ['firefox', 'firefox-esr'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    args: [],
  },
};

export const BROWSER_NAMES = Object.keys(BROWSERS);

/** The absolute path of a file of the project. */
export function fromRoot(...parts) {
  return join(fileURLToPath(new URL('..', import.meta.url)), ...parts);
}

export function launch(name) {
  const { browser, variable, commands, places, args } = BROWSERS[name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath = process.env[variable] ?? [...onPath, ...places].find(existsSync);
  if (!executablePath) throw new Error(`Found no ${name}. Install it, or set ${variable}.`);
  return puppeteer.launch({
    browser,
    executablePath,
    args,
    protocolTimeout: 600_000,
    extraPrefsFirefox: { 'privacy.reduceTimerPrecision': false },
  });
}

/** A blank page with the built script as `Warp` and, if asked, warp.js as `WarpJS`. */
export async function openPage(browser, { peer = false } = {}) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body style="margin:0"></body>');
  if (peer) {
    await page.addScriptTag({ path: fromRoot('node_modules/warpjs/dist/warp.js') });
    await page.evaluate(() => {
      window.WarpJS = window.Warp;
    });
  }
  await page.addScriptTag({ path: fromRoot('dist/warp.js') });
  return page;
}
