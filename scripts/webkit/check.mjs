// The built scripts in WebKitGTK. Needs Debian's webkit2gtk-driver, and a screen of 3600 by 2600.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { wrongPixels } from '../../test/browser/screenshot.mjs';
import { FONT_FACES, FONTS, urlOf } from '../../test/support/fonts.mjs';
import { fromRoot } from '../browsers.mjs';
import { CHECKS, measure } from '../fidelity/measure.mjs';
import './appearance.mjs';
import './element.mjs';
import { checkWith } from './harness.mjs';

const check = checkWith('warp', 'warp-text', 'warp-fontkit', 'warp-image');

for (const method of ['transform', 'deform', 'detached']) {
  check(`draws the fixtures by ${method}`, 2, async (page) => {
    const names = readdirSync(fromRoot('test/fixtures'));
    const texts = names.map((name) => readFileSync(fromRoot('test/fixtures', name), 'utf8'));
    const failures = [];
    for await (const result of measure(page, texts, { method })) {
      if (!result.passed) failures.push(`${result.check} ${names[result.index]}`);
    }
    // Each is drawn in a shadow root, where WebKit loses a pattern that moves.
    expect(failures).to.eql(CHECKS.map((name) => `${name} approximate-paint.svg`));
  });
}

for (const exact of [false, true]) {
  check(`outlines text ${exact ? 'from font files' : 'by tracing'}`, 1, async (page) => {
    const sheet = readFileSync(fromRoot('test/browser/lettering.svg'), 'utf8');
    const fonts = Object.keys(exact ? FONTS : {}).map((family) => ({ family, src: urlOf(family) }));
    const listed = await page.evaluate(async (html) => {
      document.body.innerHTML = html;
      const { skipped, restore } = await Warp.text.outlineText('svg');
      restore();
      for (const { element } of skipped) element.remove();
      // WebKit does not draw this text where it belongs, so there is nothing to compare with.
      document.querySelector('text[style*=rotate]').remove();
      return skipped.length;
    }, `<style>${FONT_FACES}</style>${sheet}`);
    expect(listed, 'two from the right, and one that runs off its path').to.equal(3);
    const counts = await wrongPixels({ page, name: 'webkit' }, `text-${exact}`, () =>
      page.evaluate((list) => Warp.text.outlineText('svg', { fonts: list }).then(Boolean), fonts),
    );
    // WebKit reports kerning a letter late, which is most of the 590 to 740 pixels that differ.
    expect(Math.max(...counts), `${counts}`).to.be.below(800);
  });
}

check('meshes a picture in a shadow root', 1, async (page) => {
  await page.evaluate(
    async (photo) => {
      const root = document.body.attachShadow({ mode: 'open' });
      root.innerHTML = `<svg width="800" height="600"><image x="40" y="40" width="600" height="450"
      href="data:image/jpeg;base64,${photo}"/></svg>`;
    },
    readFileSync(fromRoot('examples/photo.jpg'), 'base64'),
  );
  const counts = await wrongPixels({ page, name: 'webkit' }, 'image', () =>
    page.evaluate(async () => {
      const svg = document.body.shadowRoot.firstChild;
      await Warp.image.meshImages(svg);
      window.warp = new Warp(svg);
    }),
  );
  // Resampling the photograph's fine lines makes about 120 pixels differ.
  expect(Math.max(...counts), `${counts}`).to.be.below(200);
});

check('reads the styles of a document that has no window', 1, async (page) => {
  const x = await page.evaluate((text) => {
    return new Warp(new DOMParser().parseFromString(text, 'image/svg+xml')).bounds().x;
  }, '<svg xmlns="http://www.w3.org/2000/svg"><style>path{translate:5px}</style><path d="M0 0H9"/></svg>');
  expect(x).to.equal(5);
});
