import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import {
  loadScripts,
  MAX_WRONG_PIXELS,
  measureLettering,
} from '../../scripts/lettering/measure.mjs';
import { fontFile } from '../support/fonts.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { withSite } from './site.mjs';

const FONTS = Object.entries({
  Roboto: ['roboto'],
  Inter: ['inter'],
  Caveat: ['caveat'],
  Pacifico: ['pacifico'],
  Icons: ['material-icons'],
  Tint: ['bungee-tint'],
  Lora: ['lora', 'cyrillic'],
  Amiri: ['amiri', 'arabic'],
  Hebrew: ['noto-sans-hebrew', 'hebrew'],
  Poppins: ['poppins', 'devanagari'],
  Archivo: ['archivo', 'latin-wdth'],
  Bodoni: ['bodoni-moda', 'latin-opsz'],
}).map(([family, [name, subset]]) => ({
  family,
  bytes: fontFile(name, subset),
  isVariable: Boolean(subset?.includes('-')),
}));

const text = (family, words, attributes = '') =>
  `<text font-family="${family}" ${attributes}>${words}</text>`;
const onPath = (words) => `<textPath href="#bow">${words}</textPath>`;
const MOVED = 'dx="0 6 6 6 6" rotate="0 10 -10 10 0"';

const SAMPLES = [
  text('Inter', '3x4'),
  text('Inter', '3x4', MOVED),
  text('Inter', '3x4', 'letter-spacing="4"'),
  text('Inter', '3x4', 'x="0 50 100"'),
  text('Inter', '3x<tspan fill="teal">4</tspan>'),
  text('Caveat', 'banana'),
  text('Caveat', onPath('banana bandana')),
  text('Pacifico', 'over', 'letter-spacing="1"'),
  text('Pacifico', 'overlook', MOVED),
  text('Roboto', '1/16', 'style="font-variant-numeric: diagonal-fractions"'),
  text('Roboto', 'office AVA', 'style="font-kerning: none; font-variant-ligatures: none"'),
  text('Roboto', 'Not faked', 'style="font-weight: bold; font-synthesis: none"'),
  text('Roboto', 'Faked', 'font-weight="bold" font-style="italic"'),
  text('Roboto', 'AV<tspan baseline-shift="super">AT</tspan>'),
  text('Icons', 'home search'),
  text('Lora', 'дгт', 'lang="bg"'),
  text('Lora', 'дгт', 'xml:lang="bg"'),
  text('Lora', 'дгт', 'lang="ru"'),
  text('Archivo', 'Narrow', 'style="font-stretch: 90%"'),
  text('Archivo', 'Axes', `style="font-variation-settings: 'wght' 750, 'wdth' 120"`),
  text('Bodoni', 'Hamburg', 'font-size="16" transform="scale(4)"'),
  text('Amiri', 'السلام عليكم'),
  text('Hebrew, Roboto', 'שָׁלוֹם (12) ab', 'letter-spacing="3"'),
  text('Roboto, Poppins', 'Hi हिन्दी'),
  text('Poppins', onPath('हिन्दी क्षत्रिय')),
  text('Amiri, Roboto', 'محمد (١٢) لا', 'direction="rtl" x="400"'),
  text('Roboto', 'a.com l’eau a_b', 'style="text-transform: capitalize"'),
  text('serif', 'ΟΔΟΣ ΣΑΣ.', 'style="text-transform: lowercase"'),
  text('serif', 'Plain 101', `style="font-feature-settings: 'cv42', 'ss19'"`),
];

/** Tracing cannot do these, and says so. */
const NEED_FILES = [text('Tint', 'Tint'), text('Amiri', 'بِسْمِ اللَّهِ', MOVED)];

const describeResult = ({ way, sample }) => `${way} ${sample}`;

inEachBrowser('shaping', (context) => {
  it('outlines the letters that the page shows, traced and from files', async () => {
    await loadScripts(context.page);
    const results = await measureLettering(context.page, FONTS, [...SAMPLES, ...NEED_FILES]);
    expect(results.filter(({ wrong }) => wrong > MAX_WRONG_PIXELS).map(describeResult)).to.eql([]);
    expect(results.filter(({ listed }) => listed).map(describeResult)).to.eql(
      NEED_FILES.map((sample) => `traced ${sample}`),
    );
  });

  it('outlines long texts at small and fractional sizes, at any scale', async () => {
    await loadScripts(context.page);
    const listed = await context.page.evaluate(async () => {
      const words = 'The quick brown fox jumps over the lazy dog; illicit little lilies in 1911';
      const texts = [1, 0.37, 2.7].flatMap((scale) =>
        [3, 9, 11, 12.8, 33.33].map(
          (size) => `<text y="20" font-size="${size}" transform="scale(${scale})">${words}</text>`,
        ),
      );
      document.body.innerHTML = `<svg font-family="sans-serif">${texts.join('')}</svg>`;
      return (await Warp.text.outlineText('svg')).skipped.map(({ element }) => element.outerHTML);
    });
    expect(listed).to.eql([]);
  });

  it('is not misled by what the page sets on its root, or by `size-adjust`', async () => {
    const { page } = context;
    await loadScripts(page);
    const rules = [
      'html { letter-spacing: 2px; word-spacing: 9px; font-size-adjust: 0.6 }',
      'html { writing-mode: vertical-rl } body { writing-mode: horizontal-tb; width: 100vw }',
      `@font-face { font-family: Large; size-adjust: 130%;
        src: url(data:font/woff2;base64,${FONTS[0].bytes.toString('base64')}) }`,
    ];
    for (const rule of rules) {
      const family = rule.includes('Large') ? 'Large' : 'Roboto';
      const fonts = [{ ...FONTS[0], family, isDeclared: family === 'Large' }];
      const sample = `<style>${rule}</style>${text(family, 'Two words')}`;
      const results = await measureLettering(page, fonts, [sample]);
      const faults = results.filter(({ wrong, listed }) => wrong > MAX_WRONG_PIXELS || listed);
      expect(faults.map(({ way }) => `${way} ${rule.slice(0, 40)}`)).to.eql([]);
    }
  });

  it('traces a letter where the file is not what the page draws', async () => {
    const { page } = context;
    await loadScripts(page);
    // The page's fonts do not change, so the file gives Roboto's letters for Caveat's.
    await page.evaluate(() => {
      const { outlineText } = Warp.text;
      document.fonts.add = () => {};
      Warp.text = {
        outlineText: (root, { fonts }) =>
          outlineText(root, fonts && { fonts: [{ ...fonts[1], family: 'Caveat' }] }),
      };
    });
    const results = await measureLettering(page, [FONTS[2], FONTS[0]], [text('Caveat', 'illicit')]);
    expect(results.map(({ wrong, listed }) => [wrong, listed])).to.eql(Array(2).fill([0, '']));
  });

  it('takes the file when no canvas can be read', async () => {
    const { page } = context;
    await loadScripts(page);
    await page.evaluate(() => {
      CanvasRenderingContext2D.prototype.getImageData = () => new ImageData(8, 8);
    });
    const [traced, file] = await measureLettering(page, [FONTS[2]], [text('Caveat', 'banana')]);
    expect(traced.listed).to.contain('no canvas');
    expect([file.wrong, file.listed]).to.eql([0, '']);
  });

  it('waits for the font of a text, and not for a picture', async () => {
    const files = {
      '/': `<!doctype html><style>@font-face { font-family: Slow; src: url(/font.woff2) }</style>
        <img src="/never.png"><svg><text y="50" font-size="100" font-family="Slow">home</text></svg>
        <script src="/dist/warp-text.js"></script>
        <script>
          window.outlined = Warp.text.outlineText('svg').then(() => [
            document.readyState,
            Math.round(document.querySelector('path').getBBox().width),
          ]);
        </script>`,
      '/font.woff2': () => new Promise((resolve) => setTimeout(resolve, 300, FONTS[4].bytes)),
      '/never.png': () => new Promise(() => {}),
    };
    await withSite(files, {}, async (origin) => {
      await context.page.goto(`${origin}/`, { waitUntil: 'domcontentloaded' });
      // The icon is 20 of its font's 24 units wide.
      expect(await context.page.evaluate(() => window.outlined)).to.eql(['interactive', 83]);
    });
  });

  it('keeps the features of a font that a sheet from another origin declares', async () => {
    const service = {
      '/fonts.css': '@font-face { font-family: Served; src: url(roboto.woff2) }',
      '/roboto.woff2': FONTS[0].bytes,
    };
    await withSite(service, { 'access-control-allow-origin': '*' }, (other) => {
      const page = `<!doctype html><link rel="stylesheet" href="${other}/fonts.css">
        <svg><text y="50" style="font: 50px Served; font-feature-settings: 'frac'">1/16</text></svg>`;
      return withSite({ '/': page }, {}, async (origin) => {
        await context.page.goto(`${origin}/`);
        await context.page.addScriptTag({ path: fromRoot('dist/warp-text.js') });
        const [skipped, width, fonts] = await context.page.evaluate(async () => [
          (await Warp.text.outlineText('svg')).skipped.length,
          document.querySelector('path').getBBox().width,
          document.fonts.size,
        ]);
        // As four whole characters it is 100 wide.
        expect([skipped, width < 80, fonts]).to.eql([0, true, 1]);
      });
    });
  });
});
