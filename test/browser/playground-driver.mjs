import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { afterEach, beforeEach } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';

/** Runs in the page, before its own script. */
function prepare() {
  window.art = () =>
    document.querySelector('iframe:not(.loading)')?.contentDocument.querySelector('svg');
  window.pathsIn = (svg) => [...svg.querySelectorAll('path')].map((path) => path.getAttribute('d'));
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
    await page.goto(pathToFileURL(fromRoot('examples/index.html')).href);
    await user.settle();
  });
  // Firefox itself reports each file that its parser refuses.
  afterEach(() => expect(messages.filter((text) => !/^XML Parsing Error/.test(text))).to.eql([]));
  return user;
}
