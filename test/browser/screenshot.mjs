import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { fromRoot } from '../../scripts/browsers.mjs';
import { compare } from '../../scripts/fidelity/pixels.mjs';
import { pause } from './each-browser.mjs';

export async function shoot(page) {
  await pause(150);
  return PNG.sync.read(Buffer.from(await page.screenshot()));
}

/** A picture with each column moved down by `drop(x)`, on white. */
export function dropped({ width, height, data }, drop) {
  const moved = Buffer.alloc(data.length, 255);
  for (let x = 0; x < width; x++) {
    const exact = -drop(x + 0.5);
    const [whole, share] = [Math.floor(exact), exact - Math.floor(exact)];
    for (let y = Math.max(-whole, 0); y < Math.min(height, height - whole - 1); y++) {
      for (let c = 0, at = 4 * ((y + whole) * width + x); c < 3; c++) {
        moved[4 * (y * width + x) + c] =
          (1 - share) * data[at + c] + share * data[at + 4 * width + c];
      }
    }
  }
  return { width, height, data: moved };
}

/** Counts the pixels that differ. With `SAVE_SHOTS` set, it leaves the pictures in fidelity-report/. */
export function countWrong(name, expected, actual) {
  const { wrong, difference } = compare(expected, actual);
  for (const [kind, picture] of process.env.SAVE_SHOTS
    ? Object.entries({ expected, actual, difference })
    : []) {
    mkdirSync(fromRoot('fidelity-report'), { recursive: true });
    writeFileSync(fromRoot('fidelity-report', `${name}-${kind}.png`), PNG.sync.write(picture));
  }
  return wrong;
}

/** The wrong pixels of the page's SVG once `prepare` has run: at rest, shifted, and under a wave. */
export async function wrongPixels({ page, name }, title, prepare) {
  const original = await shoot(page);
  await prepare();
  const counts = [];
  for (const [shift, amplitude] of [
    [0, 0],
    [7, 0],
    [0, 6],
  ]) {
    await page.evaluate(
      (by, height) => {
        window.warp ??= new Warp('svg');
        window.warp.deform(([x, y]) => [x, y + by + height * Math.sin(x / 60)]);
      },
      shift,
      amplitude,
    );
    const expected = dropped(original, (x) => shift + amplitude * Math.sin(x / 60));
    counts.push(countWrong(`${title}-${name}-${counts.length}`, expected, await shoot(page)));
  }
  return counts;
}
