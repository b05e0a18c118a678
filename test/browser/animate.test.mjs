import { expect } from 'chai';
import { beforeEach, it } from 'mocha';
import { inEachBrowser, pause } from './each-browser.mjs';

inEachBrowser('animate', (context) => {
  const run = (script) => context.page.evaluate(script);
  const running = async () =>
    context.page.waitForFunction(`calls > ${(await run('calls')) + 3}`, { polling: 20 });

  async function expectRest() {
    await pause(300);
    const before = await run('calls');
    await pause(200);
    expect(await run('calls')).to.equal(before);
  }

  beforeEach(() =>
    run(() => {
      document.body.innerHTML =
        '<svg viewBox="0 0 100 50"><path d="M0 9H100"/></svg><div style="height:9000px"></div>';
      window.calls = 0;
      window.warp = new Warp('svg');
      window.frame = (seconds) => {
        window.calls++;
        return ([x, y]) => [x, y + 1 + seconds];
      };
    }),
  );

  it('pauses off screen, goes on when back, and ends with destroy', async () => {
    await run('warp.animate(frame), 0');
    await running();
    await run('scrollTo(0, 5000)');
    await expectRest();
    await run('scrollTo(0, 0)');
    await running();
    await run('warp.destroy()');
    await expectRest();
    expect(await run('document.querySelector("path").getAttribute("d")')).to.equal('M0 9H100');
  });

  it('goes on with an SVG that has replaced the first, after a refresh', async () => {
    await run('warp.destroy(), (warp = new Warp(document.body)).animate(frame), 0');
    await running();
    await run(() => {
      document.body.innerHTML = '<svg><path d="M0 9H50"/></svg>';
    });
    await expectRest();
    await run('warp.refresh()');
    await running();
  });

  const SHAPE = '<path id="p" d="M0 9H100V20Z"/>';
  for (const [title, markup, target = 'svg'] of [
    [
      'overflows its box',
      `<svg height="9" style="overflow:visible"><g transform="scale(1 300)">${SHAPE}</g></svg>`,
    ],
    [
      'clips an HTML element',
      `<style>html,body{height:100%}</style><svg height="0"><clipPath>${SHAPE}</clipPath></svg>`,
    ],
    [
      'is shown by a <use> elsewhere',
      `<svg><g id="g">${SHAPE}</g></svg><svg style="position:fixed;top:0"><use href="#g"/></svg>`,
      '#g',
    ],
  ]) {
    it(`plays on when its SVG has scrolled away, if the drawing ${title}`, async () => {
      await context.page.evaluate(
        (html, selector) => {
          document.body.innerHTML = `${html}<div style="height:9000px"></div>`;
          new Warp(selector).animate(window.frame);
          scrollTo(0, 3000);
        },
        markup,
        target,
      );
      await pause(300);
      await running();
    });
  }

  it('plays on when its SVG is moved out of an iframe that then closes', async () => {
    await run(async () => {
      const svg = window.warp.element;
      const frame = document.createElement('iframe');
      document.body.prepend(frame);
      await new Promise((resolve) => setTimeout(resolve, 100));
      frame.contentDocument.body.append(svg);
      new Warp(svg).animate(window.frame);
      await new Promise((resolve) => setTimeout(resolve, 100));
      frame.replaceWith(svg);
    });
    await running();
  });

  it('keeps its place through pause() and resume(), and through a spell without frames', async () => {
    await run('window.times = [], warp.animate((t) => (times.push(t), frame(t))), 0');
    await running();
    await run('warp.pause()');
    await expectRest();
    await run('warp.resume()');
    await running();
    await run('for (const end = performance.now() + 1200; performance.now() < end; );');
    await running();
    expect(await run('Math.max(...times.slice(1).map((t, i) => t - times[i]))')).to.be.within(
      0.001,
      0.45,
    );
  });

  it('draws only its first frame if it starts while paused', async () => {
    await run('warp.pause(), warp.animate(frame), 0');
    await expectRest();
    expect(await run('calls')).to.equal(1);
  });

  it('draws no more frames than fps allows, on the same clock', async () => {
    await run('window.times = [], warp.animate((t) => (times.push(t), frame(t)), { fps: 8 }), 0');
    await context.page.waitForFunction('times.length > 8');
    expect(await run('times[8]')).to.be.within(0.95, 2);
  });

  it('stops when its callback throws, and lets the error be seen once', async () => {
    const errors = [];
    context.page.on('pageerror', (error) => errors.push(error.message));
    await context.page.addScriptTag({
      content:
        'warp.animate((t) => { if (calls === 2) throw new Error("mine"); return frame(t); })',
    });
    await context.page.waitForFunction('calls === 2');
    await expectRest();
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('mine');
  });

  // Only Chromium lets a test set the preference.
  if (context.name !== 'chromium') return;
  it('draws one still frame under prefers-reduced-motion, unless told otherwise', async () => {
    const prefer = (value) =>
      context.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
    await prefer('reduce');
    await run('window.end = warp.animate(frame), 0');
    await expectRest();
    expect(await run('[calls, document.querySelector("path").getAttribute("d")]')).to.eql([
      1,
      'M0 10L100 10',
    ]);
    await prefer('no-preference');
    await running();
    await prefer('reduce');
    await run('end(), warp.animate(frame, { ignoreReducedMotion: true }), 0');
    await running();
  });
});
