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

  it('rests off screen, goes on when back, and ends with destroy', async () => {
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
