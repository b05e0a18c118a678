// Compares screenshots of texts before and after `outlineText`.
import { PNG } from 'pngjs';
import { fromRoot } from '../browsers.mjs';
import { compare } from '../fidelity/pixels.mjs';

const [COLUMNS, WIDTH, HEIGHT] = [3, 520, 150];
const FONT_SIZE = 56;

/** Browsers draw text a little bolder than paths, so a pixel is wrong only this far outside its neighbours' range. */
const SLACK = 100;

/** A text is wrong if more of its pixels are. */
export const MAX_WRONG_PIXELS = 4;

const shoot = async (page) => PNG.sync.read(Buffer.from(await page.screenshot()));

function cellOf(sheet, index) {
  const cell = new PNG({ width: WIDTH, height: HEIGHT });
  const [x, y] = [WIDTH * (index % COLUMNS), HEIGHT * Math.floor(index / COLUMNS)];
  PNG.bitblt(sheet, cell, x, y, WIDTH, HEIGHT, 0, 0);
  return cell;
}

export async function loadScripts(page) {
  for (const name of ['text', 'fontkit']) {
    await page.addScriptTag({ path: fromRoot(`dist/warp-${name}.js`) });
  }
}

/**
 * Shows some `<text>` elements in some fonts, and outlines them by tracing and from the files. Each font is
 * `{ family, bytes, isVariable, isDeclared }`, where `isDeclared` says that a sample has the `@font-face` rule.
 * Each result has `way`, `sample`, `wrong`, `listed` and the two pictures.
 */
export async function measureLettering(page, fonts, samples) {
  const size = { width: COLUMNS * WIDTH, height: HEIGHT * Math.ceil(samples.length / COLUMNS) };
  const files = fonts.map(({ family, bytes }) => ({
    family,
    src: `data:font/woff2;base64,${bytes.toString('base64')}`,
  }));
  const faces = files.map(({ family, src }, i) => {
    if (fonts[i].isDeclared) return '';
    const ranges = fonts[i].isVariable ? 'font-weight: 1 1000; font-stretch: 25% 200%' : '';
    return `@font-face { font-family: ${family}; src: url(${src}); ${ranges} }`;
  });
  const cells = samples.map((sample, i) => {
    const [x, y] = [WIDTH * (i % COLUMNS) + 30, HEIGHT * Math.floor(i / COLUMNS) + 100];
    return `<g class="cell" transform="translate(${x} ${y})">${sample}</g>`;
  });
  await page.setViewport(size);
  await page.evaluate(
    async (markup) => {
      document.body.innerHTML = markup;
      await Promise.all([...document.fonts].map((face) => face.load()));
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    },
    `<style>${faces.join('')} body { margin: 0 } svg { display: block; will-change: opacity }</style>
    <svg width="${size.width}" height="${size.height}" font-family="${fonts[0].family}" font-size="${FONT_SIZE}">
    <defs><path id="bow" d="M0 10Q230 -70 460 10"/></defs>${cells.join('')}</svg>`,
  );
  const before = await shoot(page);

  const results = [];
  for (const [way, options] of Object.entries({ traced: {}, file: { fonts: files } })) {
    const reasons = await page.evaluate(async (given) => {
      window.outlined = await Warp.text.outlineText('svg', given);
      return [...document.querySelectorAll('.cell')].map((cell) => {
        // A text that has been replaced is no longer in its cell.
        const entry = window.outlined.skipped.find(
          ({ element }) =>
            cell.contains(element) || (!element.isConnected && cell.querySelector('text')),
        );
        return entry?.reason ?? '';
      });
    }, options);
    const after = await shoot(page);
    await page.evaluate(() => window.outlined.restore());
    samples.forEach((sample, i) => {
      const [expected, actual] = [cellOf(before, i), cellOf(after, i)];
      const { wrong } = compare(expected, actual, SLACK);
      results.push({ way, sample, wrong, listed: reasons[i], expected, actual });
    });
  }
  return results;
}
