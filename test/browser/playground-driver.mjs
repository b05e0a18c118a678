import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { afterEach, beforeEach } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';

const PLAYGROUND = pathToFileURL(fromRoot('examples/index.html')).href;

export const CARD =
  '<svg viewBox="0 0 200 100"><rect width="200" height="100" fill="teal"/><circle cx="70" cy="50" r="30"/></svg>';

/** Runs in the page, before its own script. */
function prepare() {
  window.art = () =>
    document.querySelector('iframe:not(.loading)')?.contentDocument.querySelector('svg');
  window.pathsIn = (svg) =>
    [...svg.querySelectorAll('path[d]')].map((path) => path.getAttribute('d'));
  // A `<warp-svg>` draws in its shadow root.
  window.pathsOfPage = () =>
    window.pathsIn(document.querySelector('warp-svg')?.shadowRoot ?? document);
  // What would leave the page is kept in it.
  const createObjectURL = URL.createObjectURL;
  URL.createObjectURL = (blob) => createObjectURL((window.saved = blob));
  HTMLAnchorElement.prototype.click = function () {
    window.savedAs = this.download;
  };
  if (navigator.clipboard) navigator.clipboard.writeText = async (text) => (window.copied = text);
}

/** Opens the playground for each test, which fails on any console message, and gives what a user does. */
export function drivePlayground(context) {
  let messages;
  const user = {
    /** Waits until no artwork is loading, and what was asked for is drawn. */
    async settle() {
      await context.page.waitForSelector('#stage[aria-busy=false]');
      await context.page.evaluate(() => new Promise(requestAnimationFrame).then(Boolean));
    },
    async click(selector) {
      await context.page.click(selector);
      await user.settle();
    },
    choose: (tool) => user.click(`[name=tool][value=${tool}]`),
    handles: () => context.page.$$('pierce/[role=slider]'),
    focusHandle: async (index) => (await user.handles())[index].evaluate((each) => each.focus()),
    /** The centre of the handle with an index. */
    centerOf: async (index) => (await user.handles())[index].clickablePoint(),
    /** Drags a handle, and gives how far it had moved before it was let go. */
    async drag(index, dx, dy, steps = 2) {
      const { mouse } = context.page;
      const { x, y } = await user.centerOf(index);
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(x + dx, y + dy, { steps });
      const held = await user.centerOf(index);
      await mouse.up();
      return [held.x - x, held.y - y];
    },
    /** Holds some keys down in order, and lets them go. */
    async press(...keys) {
      for (const key of keys) await context.page.keyboard.down(key);
      for (const key of new Set(keys.reverse())) await context.page.keyboard.up(key);
    },
    /** Focuses a slider, and presses keys on it. */
    async slide(name, ...keys) {
      await context.page.focus(`[name=${name}]`);
      await user.press(...keys);
    },
    value: (selector) => context.page.$eval(selector, ({ value }) => value),
    /** Loads the playground afresh, with a hash. */
    async open(hash) {
      await context.page.goto('about:blank');
      await context.page.goto(PLAYGROUND + hash);
      await user.settle();
    },
    async drawing() {
      await user.settle();
      return context.page.evaluate(() => window.pathsIn(window.art()));
    },
    text: (selector) => context.page.$eval(selector, ({ textContent }) => textContent),
    /** Drops a file on the page. */
    async drop(name, content) {
      await context.page.evaluate(
        (fileName, base64) => {
          const dataTransfer = new DataTransfer();
          const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
          dataTransfer.items.add(new File([bytes], fileName));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        name,
        Buffer.from(content).toString('base64'),
      );
      await user.settle();
    },
    async download() {
      await user.click('#download');
      return context.page.evaluate(async () => [await window.saved.text(), window.savedAs]);
    },
    async copy() {
      await user.click('#copy');
      return context.page.evaluate(() => window.copied);
    },
  };

  beforeEach(async () => {
    const { page } = context;
    messages = [];
    page.on('pageerror', (error) => messages.push(error.message));
    page.on('console', (message) => messages.push(message.text()));
    await page.evaluateOnNewDocument(prepare);
    await page.setViewport({ width: 1200, height: 900 });
    await page.goto(PLAYGROUND);
    await user.settle();
  });
  // Firefox itself reports each file that its parser refuses.
  afterEach(() => expect(messages.filter((text) => !/^XML Parsing Error/.test(text))).to.eql([]));
  return user;
}
