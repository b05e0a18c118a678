// Compares a bent drawing with the browser's picture of the original, moved pixel by pixel.
import { PNG } from 'pngjs';
import { compare, pictureOfMeans } from './pixels.mjs';
import { STRONG_WARPS } from './strong-warps.mjs';

export const STRONG_CHECKS = Object.keys(STRONG_WARPS);

/** Each drawing is `ART` pixels wide in a square of `TILE`. Both are drawn `ZOOM` times as large. */
const ART = 160;
const TILE = 200;
const ZOOM = 3;
const COLUMNS = 4;
const PER_SHEET = 12;

const COLOUR_SLACK = 24;

/** A drawing fails with more wrong pixels than this: 0.2% of its area. */
const ALLOWED = Math.floor(ART * ART * 0.002);

/** Runs in the page. Each drawing has a shadow root, which keeps its ids and styles to itself. */
function drawSheet(texts, { art, tile, columns }) {
  document.body.replaceChildren();
  window.drawings = texts.map((text, i) => {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = `position:absolute;width:${art}px;height:${art}px;padding:${(tile - art) / 2}px;
      left:${(i % columns) * tile}px;top:${Math.floor(i / columns) * tile}px;overflow:hidden`;
    const svg = document.importNode(
      new DOMParser().parseFromString(text, 'image/svg+xml').documentElement,
      true,
    );
    host.attachShadow({ mode: 'open' }).append(svg);
    if (!svg.viewBox?.baseVal?.width) {
      const side = (name) => Math.max(parseFloat(svg.getAttribute(name)), 0) || art;
      svg.setAttribute('viewBox', `0 0 ${side('width')} ${side('height')}`);
    }
    svg.style.cssText += `;display:block;width:${art}px;height:${art}px;overflow:visible`;
    return { svg };
  });
}

/** Runs in the page. Gives the error of each drawing, or ''. */
function bendSheet(source, expands, method) {
  const forward = (0, eval)(source);
  const bend = async (drawing) => {
    const { svg } = drawing;
    if (!drawing.warp && expands) await Warp.appearance.expandAppearance(svg);
    const warp = (drawing.warp ??= new Warp(svg));
    const { a, d, e, f } = svg.getScreenCTM();
    const { left, top, width } = svg.getBoundingClientRect();
    const half = width / 2;
    const move = ([x, y]) => {
      const [u, v] = forward([(a * x + e - left) / half - 1, (d * y + f - top) / half - 1]);
      return [((u + 1) * half + left - e) / a, ((v + 1) * half + top - f) / d];
    };
    if (method === 'deform') return warp.deform(move);
    warp.reset();
    warp.interpolate(width / 80 / a);
    return warp.transform(move);
  };
  return Promise.all(
    window.drawings.map((each) =>
      bend(each).then(
        () => '',
        ({ message }) => message,
      ),
    ),
  );
}

/** A channel of a pixel, mixed with a share of that of the pixel on its right. */
function mixedWithNext(data, at, share) {
  return share ? data[at] + share * (data[at + 4] - data[at]) : data[at];
}

/**
 * Averages one tile of a sheet down. That of the original is read through `inverse`. Where `inverse` leads out of the
 * tile the truth is unknown, and the picture is white.
 */
function readTile(sheet, index, inverse, isOriginal) {
  const side = TILE * ZOOM;
  const first = 4 * side * (Math.floor(index / COLUMNS) * sheet.width + (index % COLUMNS));
  const sums = new Float32Array(TILE * TILE * 4);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const at = 2 * (y * side + x);
      const isKnown =
        Math.min(inverse[at], inverse[at + 1]) >= 0 &&
        Math.max(inverse[at], inverse[at + 1]) < side - 1;
      const u = isOriginal && isKnown ? inverse[at] : x;
      const v = isOriginal && isKnown ? inverse[at + 1] : y;
      const s = u - Math.floor(u);
      const t = v - Math.floor(v);
      const from = first + 4 * (Math.floor(v) * sheet.width + Math.floor(u));
      const to = 4 * (Math.floor(y / ZOOM) * TILE + Math.floor(x / ZOOM));
      for (let c = 0; c < 3; c++) {
        const upper = mixedWithNext(sheet.data, from + c, s);
        const lower = t ? mixedWithNext(sheet.data, from + 4 * sheet.width + c, s) : upper;
        sums[to + c] += isKnown ? upper + t * (lower - upper) : 255;
      }
      sums[to + 3] += 255;
    }
  }
  return pictureOfMeans(sums, TILE, ZOOM ** 2);
}

/** For each pixel of a tile, the place in the original that a warp takes to it. */
function inverseMap({ inverse }) {
  const side = TILE * ZOOM;
  const half = (ART * ZOOM) / 2;
  const center = (side - 1) / 2;
  const map = new Float32Array(2 * side * side);
  for (let i = 0; i < side * side; i++) {
    const [u, v] = inverse([((i % side) - center) / half, (Math.floor(i / side) - center) / half]);
    map.set([u * half + center, v * half + center], 2 * i);
  }
  return map;
}

/** As `measure`, for strong warps. Unless `expands` is false, the page needs `Warp.appearance`. */
export async function* measureStrong(
  page,
  texts,
  { checks = STRONG_CHECKS, method = 'deform', expands = true } = {},
) {
  const maps = checks.map((check) => inverseMap(STRONG_WARPS[check]));
  const rows = Math.ceil(Math.min(texts.length, PER_SHEET) / COLUMNS);
  await page.setViewport({ width: COLUMNS * TILE * ZOOM, height: rows * TILE * ZOOM });
  const shoot = async () =>
    PNG.sync.read(
      Buffer.from(
        await page.screenshot({ optimizeForSpeed: page.browser().protocol === 'cdp' || undefined }),
      ),
    );

  for (let first = 0; first < texts.length; first += PER_SHEET) {
    const layout = { art: ART * ZOOM, tile: TILE * ZOOM, columns: COLUMNS };
    await page.evaluate(drawSheet, texts.slice(first, first + PER_SHEET), layout);
    const original = await shoot();
    for (const [k, check] of checks.entries()) {
      const errors = await page.evaluate(
        bendSheet,
        `${STRONG_WARPS[check].forward}`,
        expands,
        method,
      );
      const bent = await shoot();
      for (const [i, error] of errors.entries()) {
        const expected = readTile(original, i, maps[k], true);
        const actual = readTile(bent, i, maps[k], false);
        const { wrong, difference } = compare(expected, actual, COLOUR_SLACK);
        yield {
          index: first + i,
          check,
          passed: !error && wrong <= ALLOWED,
          wrong,
          error,
          expected,
          actual,
          difference,
        };
      }
    }
  }
}
