import { show, waitFrames } from './page.mjs';
import { near, refusal, silhouette, skippedIds } from './promised.mjs';

const WIDE = '0 0 300 120';

/** Half of 0.01 em at the size used here. It covers tracing, and the browser's rounding of advances. */
const LETTER_TOLERANCE = 0.4;

function lettering(style) {
  const layout = 'x="10" y="90" font-size="80" text-rendering="geometricPrecision"';
  return `<text id="word" ${layout} style="${style}">Lo<tspan dy="10">T</tspan></text>`;
}

/** A picture of 80 × 80 at (10, 10), with a colour in each quarter. */
function picture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 80, height: 80 });
  const context = canvas.getContext('2d');
  for (const [i, colour] of ['red', 'lime', 'blue', 'yellow'].entries()) {
    context.fillStyle = colour;
    context.fillRect(40 * (i % 2), 40 * Math.floor(i / 2), 40, 40);
  }
  return `<image id="photo" x="10" y="10" width="80" height="80" href="${canvas.toDataURL()}"/>`;
}

/** The colours that an SVG file has at some points. */
async function coloursAt(file, points) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(file)}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return near(
    points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data]),
    8,
  );
}

/**
 * @param {object} api
 * @param {typeof import('../types/index.mjs')} api.main
 * @param {typeof import('../types/path.mjs')} api.path
 * @param {typeof import('../types/text.mjs')} api.text
 * @param {typeof import('../types/image.mjs')} api.image
 */
export function browserCases({ main, path, text, image }, host) {
  /** All the paths of `#word` in the coordinates of the `<svg>`, however they are grouped. */
  function lettersOf(svg) {
    const parts = [...svg.querySelectorAll('#word path')];
    const placed = parts.map((part) => path.transform(part.getAttribute('d'), part.getCTM()));
    return silhouette(path.stringify(path.merge(placed), { precision: 2 }), LETTER_TOLERANCE);
  }

  /** Lets the page show Roboto as `PageFont` while `use` runs. */
  async function withPageFont(use) {
    const face = await new FontFace('PageFont', host.fonts.regular).load();
    document.fonts.add(face);
    try {
      return await use();
    } finally {
      document.fonts.delete(face);
    }
  }

  return {
    'new Warp takes a selector': () => {
      const svg = show(host, '<path d="M10 50H90"/>');
      return new main.Warp('#art').element === svg;
    },

    toPath2D: () => {
      const context = new OffscreenCanvas(50, 50).getContext('2d');
      const triangle = path.toPath2D('M0 0H40V40Z');
      return [context.isPointInPath(triangle, 30, 10), context.isPointInPath(triangle, 10, 30)];
    },

    'a DOMRect is a box, and a DOMMatrix is a matrix': () => [
      path.transform(path.rect(new DOMRect(1, 2, 30, 20)), new DOMMatrix([2, 0, 1, 3, 5, 6])),
      main.preset('arch', new DOMRect(0, 0, 100, 50))([30, 10]),
    ],

    'animate draws one frame under reduced motion, unless it ignores that': async () => {
      const warp = new main.Warp(show(host, '<path d="M10 50H90"/>'));
      const counts = { heeding: 0, ignoring: 0 };
      const counting = (name) => () => {
        counts[name]++;
        return (point) => point;
      };
      await host.setReducedMotion(true);
      try {
        const stopHeeding = warp.animate(counting('heeding'));
        await waitFrames(host, 6);
        stopHeeding();
        const stopIgnoring = warp.animate(counting('ignoring'), { ignoreReducedMotion: true });
        await waitFrames(host, 6);
        stopIgnoring();
      } finally {
        await host.setReducedMotion(false);
      }
      return [counts.heeding, counts.ignoring > 1];
    },

    'textToPath fetches a font': async () => {
      const url = new URL(host.fontUrls.regular, location.href);
      return [
        silhouette(await text.textToPath('To', url), 0.01),
        silhouette(await text.textToPath('To', host.fontUrls.regular), 0.01),
      ];
    },

    'outlineText traces the text of the page, and restores it': () =>
      withPageFont(async () => {
        const svg = show(host, lettering('font-family: PageFont'), WIDE);
        const [before, original] = [svg.outerHTML, svg.firstChild];
        const prepared = await text.outlineText('#art');
        const group = svg.querySelector('#word');
        const result = {
          letters: lettersOf(svg),
          group: [group.localName, group.getAttribute('role'), group.getAttribute('aria-label')],
          skipped: prepared.skipped,
        };
        const warp = new main.Warp(svg);
        warp.transform(([x, y]) => [x + 20, y / 2]);
        const bent = { letters: lettersOf(svg), skipped: warp.skipped };
        warp.destroy();
        prepared.restore();
        return [result, bent, svg.outerHTML === before, svg.firstChild === original];
      }),

    'outlineText reads fonts from files': async () => {
      const fonts = [
        { family: 'FileFont', src: host.fonts.regular },
        { family: 'FileFont', src: host.fontUrls.boldItalic, weight: 700, style: 'italic' },
      ];
      const results = [];
      for (const style of ['', 'font-weight: bold; font-style: italic']) {
        const svg = show(host, lettering(`font-family: FileFont; ${style}`), WIDE);
        const prepared = await text.outlineText(svg, { fonts });
        results.push([lettersOf(svg), prepared.skipped]);
        prepared.restore();
      }
      return results;
    },

    'outlineText and meshImages leave what is ignored': async () => {
      const svg = show(host, `<g data-warp="ignore">${lettering('')}${picture()}</g>`, WIDE);
      const prepared = await Promise.all([text.outlineText(document), image.meshImages(document)]);
      const tags = ['#word', '#photo'].map((id) => svg.querySelector(id).localName);
      for (const each of prepared) each.restore();
      return tags;
    },

    'meshImages lets a picture bend, and restores it': async () => {
      const svg = show(host, picture());
      const [before, original] = [svg.outerHTML, svg.firstChild];
      const prepared = await image.meshImages('#art');
      const warp = new main.Warp(svg);
      warp.deform(([x, y]) => [100 - x, y / 2]);
      const colours = await coloursAt(warp.toSVG(), [
        [30, 15],
        [70, 15],
        [30, 35],
        [70, 35],
        [50, 70],
      ]);
      const skipped = [prepared.skipped, warp.skipped];
      warp.destroy();
      prepared.restore();
      return [colours, skipped, svg.outerHTML === before, svg.firstChild === original];
    },

    'meshImages bends a picture only at the corners of its cells': async () => {
      const sag = ([x, y]) => [x, y + 25 * Math.sin((Math.PI * (x - 10)) / 80)];
      const results = [];
      for (const cells of [1, 8]) {
        const svg = show(host, picture());
        const prepared = await image.meshImages(svg, { cells });
        const warp = new main.Warp(svg);
        warp.deform(sag);
        results.push(
          await coloursAt(warp.toSVG(), [
            [43, 20],
            [43, 62],
          ]),
        );
        warp.destroy();
        prepared.restore();
      }
      return results;
    },

    'meshImages lists a picture that does not load': async () => {
      const broken = '<image id="broken" width="9" height="9" href="data:image/png;base64,AAAA"/>';
      const prepared = await image.meshImages(show(host, broken));
      const skipped = skippedIds(prepared.skipped);
      prepared.restore();
      return skipped;
    },

    'outlineText and meshImages refuse wrong arguments': async () => [
      await refusal('fonts', () => text.outlineText(show(host, ''), { fonts: 5 })),
      await refusal('cells', () => image.meshImages(show(host, ''), { cells: 0 })),
    ],
  };
}
