import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';
import { countWrong, shoot } from './screenshot.mjs';
import { withSite } from './site.mjs';

const SCRIPTS = [
  'warp',
  'warp-text',
  'warp-image',
  'warp-appearance',
  'warp-path',
  'warp-morph',
  'warp-boolean',
];

const FILES = {
  '/': `<!doctype html><link rel="stylesheet" href="/a.css">
    ${SCRIPTS.map((name) => `<script src="/dist/${name}.js"></script>`).join('')}
    <svg width="700" height="500"><clipPath id="c"><circle cx="60" cy="60" r="50"/></clipPath>
      <rect class="cut" width="120" height="120" onclick="void 0" style="fill:lime"/>
      <defs><circle id="u" r="20" onclick="void 0"/></defs><use href="#u" x="300" y="50"/>
      <path d="M140 100V20H220V100" fill="gold" stroke="navy"/>
      <image href="/photo.jpg" y="130" width="300" height="200"/>
      <text x="320" y="200" font-family="Given" font-size="60">File</text>
      <text x="320" y="300" font-size="60">Traced</text></svg>`,
  '/a.css': `@font-face{font-family:Given;src:url(/font.woff2)} rect{fill:teal} .cut{clip-path:url(#c)} text{fill:navy}`,
  '/photo.jpg': readFileSync(fromRoot('examples/photo.jpg')),
  '/font.woff2': readFileSync(
    fromRoot('node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2'),
  ),
};

const TRUSTED = "require-trusted-types-for 'script'";

inEachBrowser('a page with a strict policy', (context) => {
  for (const policy of [`default-src 'self'; ${TRUSTED}`, `${TRUSTED}; trusted-types 'none'`]) {
    it(`looks the same with every entry at work, under ${policy}`, () =>
      withSite(FILES, { 'content-security-policy': policy }, async (origin) => {
        const { page, name } = context;
        await page.goto(`${origin}/`);
        await pause(200);
        const expected = await shoot(page);
        const result = await page.evaluate(async () => {
          window.violations = [];
          document.addEventListener('securitypolicyviolation', (event) =>
            window.violations.push(`${event.effectiveDirective} ${event.sample}`.trim()),
          );
          const svg = document.querySelector('svg');
          svg.querySelector('path').style.strokeLinecap = 'butt';
          const prepared = [
            await Warp.text.outlineText(svg, { fonts: [{ family: 'Given', src: '/font.woff2' }] }),
            await Warp.image.meshImages(svg, { cells: 4 }),
            await Warp.appearance.expandAppearance(svg),
          ];
          const warp = new Warp(svg);
          warp.deform((point) => point);
          warp.refresh();
          window.undo = () => [warp.destroy(), prepared.map((each) => each.restore())];
          const square = 'M0 0H9V9H0Z';
          return {
            skipped: [...prepared, warp].flatMap(({ skipped }) => skipped.map(({ code }) => code)),
            isEmbedded: warp.toSVG().includes('href="data:image/jpeg'),
            length: Warp.path.length(
              Warp.boolean.unite([square, Warp.morph.morph(square, square)(0.5)]),
            ),
          };
        });
        expect(result).to.eql({ skipped: [], isEmbedded: true, length: 36 });
        expect(countWrong(`strict-${name}`, expected, await shoot(page))).to.be.below(100);
        await page.evaluate('undo(), 0');
        expect(countWrong(`strict-undone-${name}`, expected, await shoot(page))).to.equal(0);
        // Firefox reports the page's own blocked handlers again when they are saved. A page that allows
        // no policy at all reports the one attempt to make one.
        const allowed = policy.includes('none') ? /^trusted-types/ : /^script-src-attr$/;
        expect((await page.evaluate('violations')).filter((each) => !allowed.test(each))).to.eql(
          [],
        );
      }));
  }
});
