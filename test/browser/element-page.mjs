import { fromRoot } from '../../scripts/browsers.mjs';

/** Three bars in a drawing whose units are the page's pixels. */
export const BARS = `<svg width="300" height="200" viewBox="0 0 300 200" style="display:block"><g id="bars">
  <rect id="a" x="10" y="20" width="80" height="60"/><rect id="b" x="110" y="20" width="80" height="60"/><rect id="c" x="210" y="20" width="80" height="60"/></g></svg>`;

/**
 * Gives the page `el` (its first `<warp-svg>`), `frames()`, `wait(ms)` and `drawn(element)`, which lists the
 * paths that are shown, with their looks.
 */
export function addHelpers(page) {
  return page.evaluate(() => {
    Object.defineProperty(window, 'el', {
      get: () => document.querySelector('warp-svg'),
      configurable: true,
    });
    window.wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    window.frames = () =>
      new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    window.drawn = (element = window.el) =>
      [...element.shadowRoot.querySelectorAll('.view path')]
        .filter(
          (path) =>
            !path.closest('defs, clipPath, mask, [data-warp-discarded]') &&
            path.checkVisibility({ opacityProperty: true }),
        )
        .map((path) => {
          let opacity = 1;
          for (let at = path; at; at = at.parentElement) opacity *= getComputedStyle(at).opacity;
          const { x, y, width, height } = path.getBoundingClientRect();
          const origin = element.getBoundingClientRect();
          const box = [x - origin.x, y - origin.y, width, height].map(Math.round);
          const fill = getComputedStyle(path).fill.replace(/url.*/, 'url');
          return { d: path.getAttribute('d'), fill, opacity, box };
        });
  });
}

export function loadElement(page) {
  return page.addScriptTag({ path: fromRoot('dist/warp-all.js') });
}

export function whenReady(page) {
  return page.$$eval('warp-svg', (all) =>
    Promise.all(all.map(({ ready }) => ready)).then(window.frames),
  );
}

/** Shows some markup, and waits until its elements have drawn. */
export async function showElement(page, html) {
  await addHelpers(page);
  await page.$eval('body', (body, markup) => (body.innerHTML = markup), html);
  await loadElement(page);
  await whenReady(page);
}

/** Shows a drawing that is drawn 100 pixels lower than it is written, where nothing else is. */
export async function showLowered(page, css, content = BARS) {
  await showElement(
    page,
    `<style>warp-svg{display:block}${css}</style><main><warp-svg>${content}</warp-svg></main>`,
  );
  await page.$eval(
    'warp-svg',
    (element) =>
      void (element.transformer =
        () =>
        ([x, y]) => [x, y + 100]),
  );
  await whenReady(page);
}
