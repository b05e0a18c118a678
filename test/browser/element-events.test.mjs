/* global el, drawn, wait */
import { expect } from 'chai';
import { it } from 'mocha';
import { inEachBrowser } from './each-browser.mjs';
import { showLowered } from './element-page.mjs';
import { BLACK, RED } from './living-page.mjs';

inEachBrowser('the events of <warp-svg>', (context) => {
  const evaluate = (...args) => context.page.evaluate(...args);

  /** Logs each of some events as its type and its target, wherever the listeners are. */
  const listen = (selector, types, capture = false) =>
    context.page.$$eval(
      selector,
      (all, names, isCapturing) => {
        window.log ??= [];
        const note = ({ type, target }) =>
          window.log.push(`${type} ${target.id || target.localName}`);
        for (const each of all)
          for (const type of names) each.addEventListener(type, note, isCapturing);
      },
      types,
      capture,
    );
  const log = () => evaluate(() => wait(30).then(() => window.log.splice(0)));

  it('reach the shape that is drawn under the pointer, once, and not the one that is written there', async () => {
    await showLowered(context.page, '');
    await listen('main', ['pointerdown', 'mouseup', 'click'], true);
    await context.page.mouse.click(150, 150);
    expect(await log()).to.eql(['pointerdown b', 'mouseup b', 'click b']);
    await context.page.mouse.click(50, 50);
    expect(await log()).to.eql(['pointerdown svg', 'mouseup svg', 'click svg']);
  });

  it('enter and leave each element in order', async () => {
    await showLowered(context.page, '');
    await context.page.mouse.move(600, 400);
    await listen('warp-svg, svg, g, rect', ['mouseenter', 'mouseleave']);
    await listen('rect', ['pointerover', 'pointerout']);
    await context.page.mouse.move(50, 150);
    expect(await log()).to.eql([
      'pointerover a',
      'mouseenter warp-svg',
      'mouseenter svg',
      'mouseenter bars',
      'mouseenter a',
    ]);
    await context.page.mouse.move(150, 150);
    expect(await log()).to.eql(['pointerout a', 'pointerover b', 'mouseleave a', 'mouseenter b']);
    await context.page.mouse.move(600, 400);
    expect(await log()).to.eql([
      'pointerout b',
      'mouseleave b',
      'mouseleave bars',
      'mouseleave svg',
      'mouseleave warp-svg',
    ]);
  });

  it('give :hover and :active, and click although the press has made the shape again', async () => {
    await showLowered(context.page, 'rect:hover{fill:red} rect:active{stroke:blue;stroke-width:9}');
    await context.page.mouse.move(150, 150);
    await listen('rect', ['click', 'mouseenter', 'mouseleave']);
    expect(await evaluate(() => drawn().map(({ fill }) => fill))).to.eql([BLACK, RED, BLACK]);
    await context.page.mouse.down();
    expect(await evaluate(() => window.frames().then(() => drawn().length))).to.equal(4);
    await context.page.mouse.up();
    expect(await log()).to.eql(['click b']);
    await context.page.mouse.move(600, 400);
    expect(await evaluate(() => drawn().map(({ fill }) => fill))).to.eql([BLACK, BLACK, BLACK]);
  });

  it('follow a link once, focus a shape, and reach a <use> and a text', async () => {
    const content = `<svg width="300" height="200"><defs><rect id="r" width="60" height="60"/></defs><a href="#there"><use id="u" href="#r"/></a>
      <rect id="f" tabindex="0" x="80" width="60" height="60"/><text id="t" x="160" y="60" font-size="80">█</text></svg>`;
    await showLowered(context.page, '', content);
    await listen('main', ['click', 'focusin']);
    await context.page.mouse.click(30, 130);
    expect(await log()).to.eql(['focusin a', 'click u']);
    expect(await evaluate(() => location.hash)).to.equal('#there');
    await context.page.mouse.click(110, 130);
    await context.page.mouse.click(180, 130);
    expect(await log()).to.eql(['focusin f', 'click f', 'click t']);
  });

  it('activate a label round the element once', async () => {
    await showLowered(context.page, '');
    await evaluate(() => {
      const label = document.body.appendChild(document.createElement('label'));
      label.append(el, Object.assign(document.createElement('input'), { type: 'checkbox' }));
    });
    await context.page.mouse.click(150, 150);
    expect(await context.page.$eval('input', ({ checked }) => checked)).to.equal(true);
  });

  it('can stop the wheel from scrolling', async () => {
    await showLowered(context.page, 'main{height:3000px}');
    await listen('rect', ['wheel']);
    await evaluate(() =>
      el.firstChild.addEventListener('wheel', (event) => event.preventDefault(), {
        passive: false,
      }),
    );
    await context.page.mouse.move(150, 150);
    await context.page.mouse.wheel({ deltaY: 80 });
    await evaluate(() => wait(200));
    expect([await log(), await evaluate(() => scrollY)]).to.eql([['wheel b'], 0]);
  });

  it('follow a finger that drags a shape', async function () {
    // Firefox gives a desktop page no touch events.
    if (context.name !== 'chromium') this.skip();
    await context.page.setViewport({ width: 800, height: 600, hasTouch: true });
    await showLowered(context.page, 'svg{touch-action:none}');
    await listen('rect', ['touchstart', 'touchmove', 'touchend', 'pointercancel']);
    await evaluate(() =>
      el
        .querySelector('#b')
        .addEventListener('touchmove', ({ target, touches }) =>
          target.setAttribute('x', touches[0].clientX),
        ),
    );
    const { touchscreen } = context.page;
    await touchscreen.touchStart(150, 150);
    for (const x of [180, 210])
      await touchscreen.touchMove(x, 150).then(() => evaluate(() => window.frames()));
    await touchscreen.touchEnd();
    expect(await log()).to.eql(['touchstart b', 'touchmove b', 'touchmove b', 'touchend b']);
  });
});
