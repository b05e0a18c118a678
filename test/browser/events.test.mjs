/* global svg, shape, styleOf, heard, warp */
import { expect } from 'chai';
import { it } from 'mocha';
import { inEachBrowser, pause } from './each-browser.mjs';
import { BLUE, OPEN, RECT, RED, show } from './living-page.mjs';

const SHAPES = {
  'a replaced shape': RECT,
  'a shape with a helper path': OPEN,
  'a replaced shape with a helper path':
    '<polyline id="r" class="a" points="40,160 40,40 160,40 160,160" fill="gold" stroke="navy" stroke-width="8"/>',
  'a <use>':
    '<defs><rect id="u" x="30" y="40" width="120" height="120"/></defs><use id="r" class="a" href="#u" x="10"/>',
};

inEachBrowser('events on a bound drawing', (context) => {
  const run = (...args) => context.page.evaluate(...args);

  for (const [title, markup] of Object.entries(SHAPES)) {
    it(`reach the listeners of ${title} and its ancestors as they would unbound`, async () => {
      const { mouse, keyboard } = context.page;
      await show(
        context.page,
        '',
        markup.replace('id="r"', 'id="r" tabindex="0" onclick="heard.push(\'onclick\')"'),
      );
      await run(() => {
        const types =
          'pointerover pointerenter pointerout mouseleave mousedown click focus blur keydown'.split(
            ' ',
          );
        for (const type of types) {
          shape.addEventListener(type, ({ target }) => heard.push(`${type} ${target === shape}`));
        }
        for (const capture of [true, false])
          document.addEventListener('click', () => heard.push(`page ${capture}`), capture);
      });
      async function use() {
        await mouse.move(300, 100);
        await run('window.heard = []');
        await mouse.click(100, 100);
        await mouse.move(100, 42);
        await keyboard.press('a');
        await mouse.click(300, 100);
        return run('heard');
      }
      const unbound = await use();
      await run('new Warp(svg).deform(([x, y]) => [x + 1, y])');
      expect(unbound).to.include.members([
        'click true',
        'onclick',
        'keydown true',
        'mouseleave true',
      ]);
      expect(await use()).to.eql(unbound);
    });

    it(`can be stopped and cancelled on ${title}`, async () => {
      await show(context.page, '', `<a href="#went">${markup}</a>`);
      await run(() => {
        window.heard = [];
        const cancel = (event) => {
          event.preventDefault();
          event.stopPropagation();
        };
        shape.addEventListener('click', cancel, { once: true });
        svg.addEventListener('click', () => heard.push('svg'));
        new Warp(svg);
      });
      const results = [];
      for (let i = 0; i < 2; i++) {
        await context.page.mouse.click(100, 100);
        await pause(100);
        results.push(await run('[location.hash, ...heard]'));
      }
      expect(results).to.eql([[''], ['#went', 'svg']]);
    });

    it(`leave the focus on ${title} through binding, refresh() and destroy(), unheard`, async () => {
      await show(context.page, '', `<svg>${markup.replace('id="r"', 'id="r" tabindex="0"')}</svg>`);
      const seen = await run(() => {
        const log = [];
        shape.focus();
        for (const type of ['focus', 'blur'])
          document.addEventListener(type, () => log.push(type), true);
        const warp = new Warp(svg);
        log.push(document.activeElement.id);
        for (const change of ['refresh', 'destroy']) {
          warp[change]();
          log.push(document.activeElement.id);
        }
        return log;
      });
      expect(seen).to.eql(['r', 'r', 'r']);
    });
  }

  it('keep the hover colour when bound in a click handler, and lose it with the pointer', async () => {
    await show(context.page, 'rect{fill:blue;transition:fill .2s} rect:hover{fill:red}', RECT);
    await run(() =>
      shape.addEventListener('click', () => {
        window.warp = new Warp(svg);
        window.heard = styleOf('fill');
      }),
    );
    await context.page.mouse.move(100, 100);
    await pause(400);
    await context.page.mouse.click(100, 100);
    expect(await run('heard')).to.equal(RED);
    await context.page.mouse.move(300, 100);
    await pause(400);
    expect(await run('styleOf("fill")')).to.equal(BLUE);
  });

  it('do not make the SVG focusable, and let a listener capture the pointer', async () => {
    await show(context.page, '', RECT);
    await run(() => {
      window.heard = [];
      shape.addEventListener('pointerdown', ({ target, pointerId }) =>
        target.setPointerCapture(pointerId),
      );
      shape.addEventListener('pointerup', ({ target }) =>
        heard.push(target.closest('svg') === svg),
      );
      new Warp(svg);
    });
    const { mouse } = context.page;
    await mouse.move(100, 100);
    await mouse.down();
    await mouse.move(300, 100);
    await mouse.up();
    expect(await run('[...heard, document.activeElement.localName]')).to.eql([true, 'body']);
  });

  for (const type of ['mouseenter', 'pointerdown']) {
    it(`stay as they are when a ${type} listener binds the drawing`, async () => {
      await show(context.page, '', RECT);
      const { mouse } = context.page;
      await mouse.move(300, 100);
      await run((first) => {
        window.heard = [];
        shape.addEventListener(first, () => new Warp(svg), { once: true });
        for (const each of ['mouseenter', 'click', 'mouseleave'])
          shape.addEventListener(each, () => heard.push(each));
      }, type);
      for (const step of [
        () => mouse.move(100, 100),
        () => mouse.down(),
        () => mouse.up(),
        () => mouse.move(101, 100),
        () => mouse.move(300, 100),
      ]) {
        await step();
        await pause(100);
      }
      expect(await run('heard')).to.eql(['mouseenter', 'click', 'mouseleave']);
    });
  }

  it('reshape a circle whose radius has a :hover rule', async () => {
    await show(context.page, 'circle:hover{r:60px}', '<circle id="r" cx="100" cy="100" r="30"/>');
    await run('window.warp = new Warp(svg), 0');
    const widths = [];
    for (const x of [100, 300]) {
      await context.page.mouse.move(x, 100);
      await pause(150);
      widths.push(await run('Math.round(warp.bounds().width)'));
    }
    expect(widths).to.eql([120, 60]);
  });

  it('give their position in the units of transformers, through fromClient', async () => {
    await show(
      context.page,
      'svg{margin:30px 20px;scale:.5;transform-origin:0 0}',
      `<g id="g" transform="translate(110 60) scale(2)">${SHAPES['a <use>']}</g>`,
      'viewBox="100 50 100 50"',
    );
    const points = await run(() => {
      const at = { clientX: 60, clientY: 70 };
      const results = [['svg', { normalize: false }], ['body'], ['#g'], ['#r']].map((args) => {
        window.warp = new Warp(...args);
        const point = warp.fromClient(at).map((value) => Math.round(value * 100) / 100);
        warp.destroy();
        return point;
      });
      try {
        new Warp(svg).fromClient({ x: 1 });
      } catch (error) {
        results.push(error.name);
      }
      return results;
    });
    expect(points).to.eql([[120, 70], [120, 70], [5, 5], [-5, 5], 'TypeError']);
  });
});
