/* global svg, shape, styleOf, wait */
import { expect } from 'chai';
import { it } from 'mocha';
import { inEachBrowser } from './each-browser.mjs';
import { OPEN, RECT, show } from './living-page.mjs';
import { countWrong, shoot } from './screenshot.mjs';

const FADE = '@keyframes in{from{fill-opacity:0}}';
const SMIL = '<animate attributeName="fill-opacity" from="0" to="1" dur="4s"';

inEachBrowser("the page's own animations", (context) => {
  const run = (...args) => context.page.evaluate(...args);

  /** Each fades a shape in over four seconds. */
  const FADES = {
    CSS: [`${FADE} @layer x{.a{animation:in 4s linear}}`, (shape) => shape, ''],
    'a transition': [
      '.a{fill-opacity:0;transition:fill-opacity 4s linear} .on{fill-opacity:1}',
      (shape) => shape,
      'shape.classList.add("on")',
    ],
    'a script': ['', (shape) => shape, 'shape.animate({ fillOpacity: [0, 1] }, 4000)'],
    'a SMIL child': ['', (shape) => shape.replace(/<(\w+)(.*)\/>/, `<$1$2>${SMIL}/></$1>`), ''],
    'SMIL by href': ['', (shape) => `${shape}${SMIL} href="#r"/>`, ''],
  };
  for (const [kind, [css, wrap, start]] of Object.entries(FADES)) {
    for (const [title, markup] of Object.entries({
      'a replaced shape': RECT,
      'a helper path': OPEN,
    })) {
      it(`carry on by ${kind} on ${title}, through binding, refresh() and destroy()`, async () => {
        await show(context.page, css, wrap(markup));
        await run(`${start}; 0`);
        const steps = await run(async () => {
          await wait(400);
          let warp;
          const samples = [];
          for (const change of [
            () => {},
            () => (warp = new Warp(svg)),
            () => warp.refresh(),
            () => warp.destroy(),
          ]) {
            change();
            await wait(100);
            await window.frames();
            const values = [...svg.querySelectorAll('.a')].map((each) =>
              Number(getComputedStyle(each).fillOpacity),
            );
            samples.push({ values, time: document.timeline.currentTime });
          }
          const [first] = samples;
          return samples.map(({ values, time }) =>
            values.map((value) => value - first.values[0] - (time - first.time) / 4000),
          );
        });
        expect(steps[1]).to.have.length(markup === OPEN ? 2 : 1);
        for (const drift of steps.flat()) expect(drift).to.be.closeTo(0, 0.03);
      });
    }
  }

  it('do not play or tell of their start again', async () => {
    await show(
      context.page,
      `${FADE} rect{animation:in .3s} circle{animation:in 9s}`,
      `${RECT}<circle r="9"/>`,
    );
    const seen = await run(async () => {
      await wait(400);
      const events = [];
      for (const type of ['animationstart', 'animationend']) {
        for (const each of [shape, svg]) each.addEventListener(type, () => events.push(type));
      }
      const warp = new Warp(svg);
      const values = [styleOf('fillOpacity')];
      for (const change of ['refresh', 'destroy']) {
        await window.frames();
        warp[change]();
        values.push(styleOf('fillOpacity'));
      }
      await window.frames();
      return [...values, ...events];
    });
    expect(seen).to.eql(['1', '1', '1']);
  });

  it('tell the original when they end', async () => {
    await show(
      context.page,
      `${FADE} rect{transition:opacity .4s} .on{animation:in .4s;opacity:.5}`,
      RECT,
    );
    const events = await run(async () => {
      const heard = [];
      for (const type of ['animationend', 'transitionend'])
        shape.addEventListener(type, () => heard.push(type));
      shape.classList.add('on');
      await window.frames();
      new Warp(svg);
      await wait(700);
      return heard.sort();
    });
    expect(events).to.eql(['animationend', 'transitionend']);
  });

  it('are listed if they animate geometry, now or later', async () => {
    const content = `${RECT}<circle id="c" r="5"/><circle id="s" r="5"/><animate href="#s" attributeName="r" to="9" dur="9s"/>
      <circle id="m" r="5"><animateMotion path="M0 0H99" dur="9s"/></circle>`;
    await show(
      context.page,
      '@keyframes grow{to{r:9px;width:9px}} #c,.on{animation:grow 9s}',
      content,
    );
    const listed = await run(async () => {
      const warp = new Warp(svg);
      const list = () => warp.skipped.map(({ element, code }) => `${element.id} ${code}`);
      const first = list();
      shape.classList.add('on');
      await wait(200);
      return [first, list()[0]];
    });
    expect(listed).to.eql([
      ['c animated-geometry', 's animated-geometry', 'm motion-path'],
      'r animated-geometry',
    ]);
  });

  it('go on turning a gradient that follows a shape', async () => {
    const { page, name } = context;
    await show(
      page,
      '',
      `<linearGradient id="g" gradientUnits="userSpaceOnUse" x2="200"><stop stop-color="red"/><stop offset="1" stop-color="blue"/>
      <animateTransform attributeName="gradientTransform" type="rotate" values="0 100 100;360 100 100" dur="4s"/></linearGradient>
      ${RECT.replace('/>', ' fill="url(#g)"/>')}`,
    );
    await run('svg.pauseAnimations(), svg.setCurrentTime(1.5)');
    const expected = await shoot(page);
    await run('svg.setCurrentTime(0), new Warp(svg)');
    expect(countWrong(`turned-${name}`, expected, await shoot(page))).to.be.above(1000);
    await run('svg.setCurrentTime(1.5)');
    expect(countWrong(`turning-${name}`, expected, await shoot(page))).to.equal(0);
  });
});
