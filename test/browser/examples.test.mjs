import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { isPrepared, PAGES } from '../../scripts/pictures/thumbnails.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { withSite } from './site.mjs';

const drag = (selector) => async (page) => {
  const { x, y } = await (await page.$(selector)).clickablePoint();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 30, { steps: 2 });
};

const press = (selector, key) => async (page) => {
  await page.mouse.reset();
  await page.$eval(selector, (element) => element.focus());
  await page.keyboard.press(key);
};

const choose = (name, value) => (page) => page.select(`[name=${name}]`, value);
const slide = (name) => press(`[name=${name}]`, 'PageDown');
const move = (selector) => [press(selector, 'ArrowRight'), drag(selector)];
const HANDLE = 'pierce/[role=slider]';

/** What a user does on each page. Each step must change the drawing. */
const USES = {
  anchors: move(HANDLE),
  animated: [],
  arrows: move(HANDLE),
  booleans: [choose('operation', 'unite'), slide('distance'), ...move(HANDLE)],
  classic: [],
  chequered: [],
  element: [(page) => page.hover('#words'), ...move(HANDLE)],
  flag: [],
  heart: [choose('outline', 'shield'), slide('amount')],
  jelly: move('#jelly'),
  lens: [slide('strength'), ...move('svg')],
  morph: [press('[name=progress]', 'PageUp'), press('[name=matches]', ' ')],
  puppet: move(HANDLE),
  rainbow: [slide('bend')],
  smudge: [...move('svg'), press('button', 'Enter')],
  text: [press('[name=word]', 's'), choose('preset', 'flag'), slide('bend')],
  'text-path': [press('[name=words]', 's'), ...move(HANDLE)],
  toggles: [press('button', 'Enter'), press('button:nth-of-type(3)', ' ')],
  wave: [slide('amplitude'), slide('wavelength')],
};

/** The pages that do not move until they are used. */
const STILL = ['element', 'rainbow', 'text', 'wave'];

/** Runs in the page, before its own scripts. */
function prepare() {
  // Firefox cannot be told to prefer reduced motion, nor does it report a missing file.
  const reducedMotion = Object.assign(new EventTarget(), { matches: false });
  window.matchMedia = () => reducedMotion;
  window.reduceMotion = () => {
    reducedMotion.matches = true;
    reducedMotion.dispatchEvent(new Event('change'));
  };
  window.failures = [];
  const record = ({ target }) => target !== window && window.failures.push(target.outerHTML);
  window.addEventListener('error', record, true);

  // Handles are not paths, so moving one alone does not count.
  window.drawing = () =>
    [document, ...[...document.querySelectorAll('warp-svg')].map(({ shadowRoot }) => shadowRoot)]
      .flatMap((root) => [...root.querySelectorAll('path')])
      .map((path) => path.getAttribute('d'))
      .join();
  window.nextFrame = () => new Promise(requestAnimationFrame);
}

inEachBrowser('the examples', (context) => {
  const firstPath = () => context.page.$eval('svg > path', (path) => path.getAttribute('d'));
  const drawing = () => context.page.evaluate(() => window.drawing());
  const waitFor = (condition, ...values) =>
    context.page.waitForFunction(condition, { polling: 20, timeout: 60_000 }, ...values);
  async function changeFrom(before) {
    await waitFor((old) => window.drawing() !== old, before);
    await waitFor(isPrepared);
  }

  /** The drawing, once it has stayed the same for some frames. */
  async function settled() {
    await waitFor(async () => {
      const before = window.drawing();
      for (let i = 0; i < 3; i++) await window.nextFrame();
      return window.drawing() === before;
    });
    return drawing();
  }

  /** Declares a test that may `open` pages, and fails if one of them complains. */
  function quietly(title, test) {
    it(title, async () => {
      const { page } = context;
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => errors.push(message.text()));
      page.on('requestfailed', (request) => errors.push(`Failed: ${request.url()}`));
      page.on('request', (request) => {
        if (/^https?:/.test(request.url())) errors.push(`Not on the disk: ${request.url()}`);
      });
      await page.evaluateOnNewDocument(prepare);

      async function open(name) {
        await page.goto(pathToFileURL(fromRoot('examples', `${name}.html`)).href);
        expect([...errors, ...(await page.evaluate(() => window.failures))]).to.eql([]);
        await waitFor(isPrepared);
      }

      // An error in the page says more than the wait that it caused to time out.
      await test(open, page).finally(() => expect(errors).to.eql([]));
    });
  }

  for (const name of PAGES) {
    quietly(`${name}.html opens from the disk and responds, with no error`, async (open, page) => {
      expect(USES).to.have.property(name);
      await open(name);
      if (!STILL.includes(name)) await changeFrom(await drawing());

      // Under reduced motion it comes to rest, so whatever changes is the user's doing.
      await page.evaluate(() => window.reduceMotion());
      for (const use of USES[name]) {
        const before = await settled();
        await use(page);
        await changeFrom(before);
      }
      expect(await settled()).to.match(/\d[QC]-?\d/);
      expect(await page.$('footer a[href="gallery.html"]')).not.to.equal(null);
    });
  }

  quietly('gallery.html links to every page, with a thumbnail that loads', async (open, page) => {
    await open('gallery');
    const cards = await page.$$eval('li a', (links) =>
      links.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth]),
    );
    expect(PAGES).to.have.members(Object.keys(USES));
    expect(cards).to.have.deep.members(PAGES.map((name) => [`${name}.html`, 640]));
    expect(await page.$('a[href="index.html"]')).not.to.equal(null);
  });

  it("the README's page runs", async () => {
    const [, markup] = /```html\n(.*?)```/s.exec(readFileSync(fromRoot('README.md'), 'utf8'));
    const files = { '/': markup, '/warp-all.js': readFileSync(fromRoot('dist/warp-all.js')) };
    await withSite(files, {}, (origin) => context.page.goto(origin));
    await waitFor(() => document.querySelector('svg > path')?.getAttribute('d').includes('C'));
    expect(await firstPath()).to.contain('C');
    const words = await context.page.$eval('warp-svg', (element) =>
      element.ready.then(() => element.toSVG()),
    );
    expect(words).to.contain('<path');
  });
});
