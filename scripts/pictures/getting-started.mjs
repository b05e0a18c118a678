// Photographs each step of docs/getting-started.md. The lettering depends on the installed fonts.
import { writeFileSync } from 'node:fs';
import { startReading } from '../../test/support/getting-started.mjs';
import { fromRoot, launch } from '../browsers.mjs';
import { animatedWebp } from './animated-webp.mjs';

/** A playing wave repeats after this time. */
const LOOP_MS = 2000;
const LOOP_FRAMES = 25;

/** Runs in the page. Frames still come, but their time is `window.time`, so every run draws the same ones. */
function setClockByHand() {
  const request = window.requestAnimationFrame;
  window.time = 0;
  window.requestAnimationFrame = (callback) => request(() => callback(window.time));
}

/** Runs in the page. */
async function showTime(milliseconds) {
  window.time = milliseconds;
  for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
}

export async function drawGettingStarted() {
  const browser = await launch('chromium');
  const page = await browser.newPage();
  const reader = await startReading(page);
  const photograph = (quality = 90) => page.screenshot({ type: 'webp', quality });
  const write = (step, bytes) => writeFileSync(fromRoot(`docs/pictures/start-${step}.webp`), bytes);
  try {
    await page.evaluateOnNewDocument(setClockByHand);
    for (const step of [1, 2, 6]) {
      await reader.open(step);
      write(step, await photograph());
    }

    await reader.open(3);
    const stills = [];
    for (let i = 0; i < LOOP_FRAMES; i++) {
      await page.evaluate(showTime, (i * LOOP_MS) / LOOP_FRAMES);
      stills.push(await photograph(60));
    }
    write(3, animatedWebp(stills, page.viewport(), LOOP_MS / LOOP_FRAMES));

    await reader.open(4);
    await reader.dragCorners();
    write(4, await photograph());

    await reader.open(5);
    await reader.dragCorners();
    const file = encodeURIComponent(await reader.save());
    await page.setContent(
      `<body style="margin: 0; height: 100vh; display: grid; place-items: center"><img width="420" src="data:image/svg+xml,${file}">`,
    );
    write(5, await photograph());
  } finally {
    await browser.close();
    reader.close();
  }
}
