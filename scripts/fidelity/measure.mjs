// Draws SVG files in a browser, as they are and through a warp, and compares the pixels.
import { PNG } from 'pngjs';
import { compare, cutTile } from './pixels.mjs';

export const CHECKS = ['still', 'shift', 'wave'];

/** Each drawing is fitted to `ART` pixels, inside a margin that it may overflow into. */
const ART = 240;
const TILE = 280;
const COMPARED = 260;
const COLUMNS = 6;
const PER_SHEET = 24;

/** In pixels. The wave's amplitude is 2% of the drawing, and its steepest slope 1 in 8. */
const MOTION = { dx: 17, dy: -11, amplitude: 4.8, k: 38.4 };

/** A drawing fails with more wrong pixels than this: 0.1% of its area. */
const ALLOWED = Math.floor(ART * ART * 0.001);

/** Runs in the page. Each drawing has a shadow root, which keeps its ids and styles to itself. */
function drawSheet(texts, check, warped, { art, tile, columns, motion, method, library }) {
  document.body.replaceChildren();
  const drawOne = async (text, i) => {
    const host = document.body.appendChild(document.createElement('div'));
    const margin = (tile - art) / 2;
    host.style.cssText = `position:absolute;width:${art}px;height:${art}px;padding:${margin}px;
      left:${(i % columns) * tile}px;top:${Math.floor(i / columns) * tile}px;overflow:hidden`;
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    if (file.querySelector('parsererror')) return 'not well-formed XML';
    const svg = document.importNode(file.documentElement, true);
    const root = host.attachShadow({ mode: 'open' });
    const element = method === 'element' && root.appendChild(document.createElement('warp-svg'));
    if (method !== 'detached' || !warped) (element || root).append(svg);
    if (!svg.viewBox?.baseVal?.width) {
      const side = (name) => Math.max(parseFloat(svg.getAttribute(name)), 0) || art;
      svg.setAttribute('viewBox', `0 0 ${side('width')} ${side('height')}`);
    }
    svg.style.cssText += `;display:block;width:${art}px;height:${art}px;overflow:visible`;

    try {
      const warp = warped && !element && new window[library](svg);
      if (!svg.isConnected) root.append(svg);
      const { a, d, e } = svg.getScreenCTM();
      const [dx, dy] = check === 'shift' ? [motion.dx / a, motion.dy / d] : [0, 0];
      const amplitude = check === 'wave' ? motion.amplitude / d : 0;
      const left = (i % columns) * tile;
      const move = ([x, y]) => [
        x + dx,
        y + dy + amplitude * Math.sin((a * x + e - left) / motion.k),
      ];
      if (warped && element) {
        element.transformer = () => move;
        await element.ready;
        // It throws if the content is shown unbent.
        element.toSVG();
      } else if (!warp) {
        const { x, y, width, height } = svg.viewBox.baseVal;
        svg.setAttribute('viewBox', `${x - dx} ${y - dy} ${width} ${height}`);
      } else if (method === 'deform') {
        warp.deform(move);
      } else {
        if (check === 'wave') warp.interpolate(6 / a);
        warp.transform(move);
      }
      return '';
    } catch (error) {
      return error.message;
    }
  };
  return Promise.all(texts.map(drawOne));
}

/**
 * Yields `{ index, check, passed, wrong, error, expected, actual, difference }` for each SVG text
 * and each check. `method` is 'transform', 'deform', 'detached' to bind outside the page, or
 * 'element' for `<warp-svg>`.
 */
export async function* measure(
  page,
  texts,
  { checks = CHECKS, method = 'transform', library = 'Warp' } = {},
) {
  const settings = { art: ART, tile: TILE, columns: COLUMNS, motion: MOTION, method, library };
  const rows = Math.ceil(Math.min(texts.length, PER_SHEET) / COLUMNS);
  await page.setViewport({ width: COLUMNS * TILE, height: rows * TILE, deviceScaleFactor: 2 });

  for (let first = 0; first < texts.length; first += PER_SHEET) {
    const batch = texts.slice(first, first + PER_SHEET);
    const draw = async (check, warped) => {
      const errors = await page.evaluate(drawSheet, batch, check, warped, settings);
      const png = await page.screenshot({
        optimizeForSpeed: page.browser().protocol === 'cdp' || undefined,
      });
      return { errors, sheet: PNG.sync.read(Buffer.from(png)) };
    };
    const original = await draw('still', false);
    for (const check of checks) {
      const truth = check === 'shift' ? await draw(check, false) : original;
      const { errors, sheet } = await draw(check, true);
      for (const [i, error] of errors.entries()) {
        const left = 2 * TILE * (i % COLUMNS);
        const top = 2 * TILE * Math.floor(i / COLUMNS);
        const inset = TILE - COMPARED;
        const wave = (x) => 2 * MOTION.amplitude * Math.sin((x - left) / 2 / MOTION.k);
        const expected = cutTile(
          truth.sheet,
          left + inset,
          top + inset,
          COMPARED,
          check === 'wave' ? wave : undefined,
        );
        const actual = cutTile(sheet, left + inset, top + inset, COMPARED);
        const { wrong, difference } = compare(expected, actual);
        const passed = !error && wrong <= ALLOWED;
        yield { index: first + i, check, passed, wrong, error, expected, actual, difference };
      }
    }
  }
}
