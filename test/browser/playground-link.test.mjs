import { expect } from 'chai';
import { it } from 'mocha';
import { SPECS } from '../support/specs.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { CARD, drivePlayground } from './playground-driver.mjs';

const linkTo = (spec, rest = '') => `#warp=${encodeURIComponent(JSON.stringify(spec))}${rest}`;

/** Hashes that are refused, each with a part of its notice. */
const REFUSED = [
  ['#top', 'no “warp=”'],
  [linkTo(SPECS.mesh).slice(0, -9), 'cut short'],
  ['#warp=%E0%A4%A', 'not valid JSON'],
  [linkTo(null), 'an object with a type'],
  [linkTo({ version: 2, type: 'fold' }), 'version is 2, which is newer'],
  [linkTo({ ...SPECS.twirl, '<b>bold</b>': 1 }), '<b>bold</b> is not a known key'],
  [linkTo({ type: 'alongPath', spine: "M0 0H1'></script><b>" }), 'spine'],
  [linkTo(SPECS.twirl, `&word=${'a'.repeat(40_000)}`), 'longer than 32,000 characters'],
  [linkTo(SPECS.twirl, `&word=${'a'.repeat(41)}`), 'longer than 40 characters'],
  [linkTo(SPECS.twirl, '&word=a&font=constructor'), 'font must be one of'],
  [linkTo(SPECS.twirl, '&word=a&color=url(a)'), 'six hexadecimal digits'],
  [linkTo(SPECS.twirl, '&sample=Yours'), 'sample must be one of'],
];

inEachBrowser("the playground's address", (context) => {
  const user = drivePlayground(context);
  const notice = () => user.text('#notice-words');

  /** The hash, once it holds some text. */
  async function hashWith(text) {
    await context.page.waitForFunction((part) => location.hash.includes(part), {}, text);
    return context.page.evaluate(() => location.hash);
  }

  /** Goes to a hash in the open page. */
  async function follow(hash) {
    await context.page.evaluate(async (next) => {
      const changed = new Promise((resolve) => addEventListener('hashchange', resolve));
      location.hash = next;
      await changed;
    }, hash);
    await user.settle();
  }

  it('restores the warp and the word, as text, and adds nothing to the history', async () => {
    const { page } = context;
    const entries = () => page.evaluate(() => history.length);
    const before = await entries();
    await user.choose('twirl');
    await user.drag(0, 30, 20);
    await page.type('#word', '<b>&é+#');
    await page.select('#font', 'Serif');
    await page.$eval('#color', (input) => {
      input.value = '#123456';
      input.dispatchEvent(new Event('input'));
    });
    const [drawn, hash] = [await user.drawing(), await hashWith('123456')];
    expect(await entries()).to.equal(before);
    expect(JSON.parse(new URLSearchParams(hash.slice(1)).get('warp')).version).to.equal(1);

    await user.open(hash);
    expect(await user.drawing()).to.eql(drawn);
    const values = ['#word', '#font', '#color', '[name=tool]:checked'].map(user.value);
    expect(await Promise.all(values)).to.eql(['<b>&é+#', 'Serif', '#123456', 'twirl']);
    expect(await page.$('b')).to.equal(null);
  });

  // What a link may hold does not depend on the browser.
  if (context.name !== 'chromium') return;

  it('opens a spec of any type, also a list, and a sample', async () => {
    await user.drop('card.svg', CARD);
    const seen = new Set();
    for (const [name, spec] of Object.entries(SPECS)) {
      await follow(linkTo(spec));
      expect(await notice(), name).to.equal('');
      seen.add(`${await user.drawing()}`);
    }
    expect(seen.size).to.equal(Object.keys(SPECS).length);
    expect(await user.text('#tool-name')).to.equal('Combined warps');
    await follow(linkTo(SPECS.preset, '&sample=Badge'));
    expect(await user.value('[name=sample]:checked')).to.equal('Badge');
    await user.slide('bend', 'End');
    expect(await hashWith('bend%22:1')).to.contain('sample=Badge');
  });

  it('says why it refuses a link, and shows what works', async () => {
    const first = await user.drawing();
    for (const [hash, cause] of REFUSED) {
      await follow(hash);
      expect(await notice())
        .to.contain('Could not open this link')
        .and.contain(cause);
    }
    expect(await user.drawing()).to.eql(first);
    expect(await context.page.$('b')).to.equal(null);

    await user.open(linkTo({ version: 2 }));
    expect(await notice()).to.contain('newer');
    expect(await user.drawing()).to.eql(first);

    await follow(linkTo(SPECS.twirl, '&word=%E2%80%8B'));
    expect(await notice()).to.contain('its word draws nothing');
    expect(await user.value('[name=sample]:checked')).to.equal('Poster');
  });

  it('gives up a warp that would take too many points on a new artwork', async () => {
    await user.drop('card.svg', CARD);
    await follow(linkTo({ type: 'wave', amplitude: 1, wavelength: 0.02 }));
    const lines = 'M0 0H99V99Z'.repeat(3000);
    await user.drop('lines.svg', `<svg viewBox="0 0 99 99"><path d="${lines}"/></svg>`);
    expect(await notice()).to.contain('cannot be drawn on this artwork');
    expect(await user.value('[name=tool]:checked')).to.equal('mesh');
    expect(await user.handles()).to.have.length(12);
  });
});
