// Follows the steps of docs/getting-started.md as a reader does, for its test and for its pictures.
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../../scripts/browsers.mjs';
import { SAMPLES } from './samples.mjs';

const codeOf = (step) =>
  SAMPLES.find(
    ({ page, heading }) => page === 'docs/getting-started.md' && heading.startsWith(`${step}. `),
  ).code;

/** The reader's file after a step. */
function fileAfter(step) {
  if (step === 1) return codeOf(1);
  if (step === 5) return fileAfter(4) + codeOf(5);
  if (step === 6) return codeOf(1).replace(/^<\/?warp-svg>\n/gm, '') + codeOf(6);
  return codeOf(1).replace('<warp-svg>\n', codeOf(step));
}

/** Makes the reader's folder, and returns the things that a reader does with it in a Chromium page. */
export async function startReading(page) {
  const folder = mkdtempSync(join(tmpdir(), 'warpline-'));
  copyFileSync(fromRoot('dist/warp-all.js'), join(folder, 'warp-all.js'));
  await page.setViewport({ width: 620, height: 300 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);

  return {
    /** Opens the file of a step from the disk, and waits until it is drawn. */
    async open(step) {
      writeFileSync(join(folder, 'logo.html'), fileAfter(step));
      await page.goto(pathToFileURL(join(folder, 'logo.html')).href);
      if (step < 6) await page.$eval('warp-svg', ({ ready }) => ready);
      else {
        const isBent = () => document.querySelector('#logo').getBBox().height > 110;
        await page.waitForFunction(isBent, { polling: 20 });
      }
    },

    /** Drags the two corners on the right apart, by 50 pixels each. */
    async dragCorners() {
      const { x, y, width, height } = await (await page.$('#logo')).boundingBox();
      for (const [cornerY, distance] of [
        [y, -50],
        [y + height, 50],
      ]) {
        await page.mouse.move(x + width, cornerY);
        await page.mouse.down();
        await page.mouse.move(x + width, cornerY + distance, { steps: 2 });
        await page.mouse.up();
      }
    },

    /** Clicks Save, and returns the text of the downloaded file. */
    async save() {
      const session = await page.createCDPSession();
      await session.send('Page.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
      await page.click('button');
      const file = join(folder, 'logo.svg');
      const textOf = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
      for (let tries = 0; tries < 1200 && !textOf(); tries++) await pause(50);
      return readFileSync(file, 'utf8');
    },

    close: () => rmSync(folder, { recursive: true }),
  };
}
