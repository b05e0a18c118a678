/* global el, heard */
// `<warp-svg>` in WebKit. The truth is WebKit's picture of the unbent content, moved by a formula.
import { expect } from 'chai';
import { describe } from 'mocha';
import { countWrong, dropped, shoot } from '../../test/browser/screenshot.mjs';
import { urlOf } from '../../test/support/fonts.mjs';
import { DRAWINGS } from './drawings.mjs';
import { checkWith } from './harness.mjs';

const check = checkWith('warp-all');

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];

/** A red bar from (100, 100) to (300, 160), in a drawing whose units are the page's pixels. */
const BAR = `<svg width="400" height="300" style="display:block">
  <rect id="bar" x="100" y="100" width="200" height="60" fill="red"/></svg>`;

/** A spec that moves the content down by twice its own height. */
const LOWERED = JSON.stringify({
  type: 'perspective',
  corners: [
    [0, 2],
    [1, 2],
    [1, 3],
    [0, 3],
  ],
});

/** Shows markup, and names its `<warp-svg>` `el`. */
function show(page, html) {
  return page.evaluate((markup) => {
    document.body.innerHTML = `<style>warp-svg{display:block}</style>${markup}`;
    window.el = document.querySelector('warp-svg');
    return el.ready;
  }, html);
}

/** The left, top, right and bottom of the pixels that have a colour, or nothing if none has it. */
async function boxOf(page, color = RED) {
  const { width, data } = await shoot(page);
  let box;
  for (let i = 0; i < data.length / 4; i++) {
    if (color.some((level, c) => Math.abs(data[4 * i + c] - level) > 100)) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box ??= [x, y, x, y];
    box = [Math.min(box[0], x), box[1], Math.max(box[2], x + 1), y + 1];
  }
  return box;
}

function expectNear(actual, expected) {
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, i) => expect(actual[i], `${actual}`).to.be.closeTo(value, 1));
}

/** The wrong pixels of some content, which starts at the left of the page: at rest, and under a wave. */
async function wrongPixelsOf(page, name, html) {
  await show(page, html);
  const original = await shoot(page);
  const counts = [];
  for (const [shift, amplitude] of [
    [0, 0],
    [20, 12],
  ]) {
    const skipped = await page.evaluate(
      async (by, height) => {
        el.transformer =
          () =>
          ([x, y]) => [x, y + by + height * Math.sin(x / 60)];
        await el.ready;
        // It throws if the content is shown unbent.
        el.toSVG();
        return el.skipped.map(({ code }) => code);
      },
      shift,
      amplitude,
    );
    expect(skipped).to.eql([]);
    const expected = dropped(original, (x) => shift + amplitude * Math.sin(x / 60));
    counts.push(countWrong(`${name}-webkit-${counts.length}`, expected, await shoot(page)));
  }
  return counts;
}

/** Sends real mouse input. Each step is a place to move to, `'down'` or `'up'`. */
function useMouse(page, ...steps) {
  const actions = steps.map((step) =>
    Array.isArray(step)
      ? { type: 'pointerMove', x: step[0], y: step[1], duration: 50 }
      : { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 },
  );
  return page.send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
}

describe('<warp-svg>', () => {
  check('bends the strokes, markers, gradients and patterns of an SVG', 1, async (page) => {
    const failures = [];
    for (const [name, markup] of Object.entries(DRAWINGS)) {
      const counts = await wrongPixelsOf(
        page,
        `element-${name}`,
        `<warp-svg><svg width="400" height="400" style="display:block">
          <g transform="translate(20 20) scale(3)">${markup}</g></svg></warp-svg>`,
      );
      // 180 is 0.2% of the drawing. Hairlines between the turned tiles make about 350 pixels differ.
      const allowed = name === 'nested, turned patterns' ? 400 : 180;
      if (Math.max(...counts) > allowed) failures.push(`${name}: ${counts}`);
    }
    expect(failures).to.eql([]);
  });

  check('bends SVG text and HTML text', 1, async (page) => {
    const contents = {
      'svg-text': `<svg width="700" height="200" style="display:block"><text x="20" y="120">Hello <tspan fill="teal">mild</tspan> hills</text></svg>`,
      'html-text': 'Hello <b style="color:teal">mild</b> hills, in <i>lines</i> filled till full',
      blocks: 'Hello <div style="color:teal">mild</div> hills',
      'text-gradient': `<span style="background:linear-gradient(90deg,red,blue);background-clip:text;color:transparent">Hello hills</span>`,
    };
    for (const [name, content] of Object.entries(contents)) {
      const counts = await wrongPixelsOf(
        page,
        name,
        `<warp-svg style="width:700px;font:72px/1.5 sans-serif">${content}</warp-svg>`,
      );
      expect(Math.max(...counts), `${name}: ${counts}`).to.be.below(50);
    }
  });

  check('hides its content and keeps the layout, however both are displayed', 1, async (page) => {
    const contents = [
      BAR,
      BAR.replace('block', 'inline'),
      `<a href="#">${BAR}</a>`,
      `<div style="display:contents">${BAR}</div>`,
      `<a href="#">${BAR.replace('height="300"', 'height="100%"')}</a>`,
    ];
    const layout = () =>
      [...document.querySelectorAll('warp-svg svg, hr')].flatMap((each) => {
        const { x, y, width, height } = each.getBoundingClientRect();
        return [x, y, width, height];
      });
    for (const display of ['inline', 'block', 'inline-block', 'flex']) {
      for (const content of contents) {
        // No browser hides this, as the manual says.
        if (display === 'flex' && content.includes('display:contents')) continue;
        const style = `display:${display};height:300px`;
        await show(page, `<warp-svg style="${style}">${content}</warp-svg><hr>`);
        const before = await page.evaluate(layout);
        const [left, top, right, bottom] = await boxOf(page);
        await page.evaluate(() => {
          el.transformer =
            () =>
            ([x, y]) => [x, y + 120];
          return el.ready;
        });
        const title = `${display} ${content}`;
        expect(await page.evaluate(layout), title).to.eql(before);
        expect(await boxOf(page), title).to.eql([left, top + 120, right, bottom + 120]);
      }
    }
  });

  check('follows its attributes', 1, async (page) => {
    await show(page, `<warp-svg spec='${LOWERED}'>${BAR}</warp-svg>`);
    expectNear(await boxOf(page), [100, 220, 300, 280]);
    await page.evaluate(() => el.setAttribute('spec', el.getAttribute('spec').replaceAll(3, 5)));
    expectNear(await boxOf(page), [100, 220, 300, 400]);
    await page.evaluate(() => el.setAttribute('fit', ''));
    const [, top, , bottom] = await boxOf(page);
    expect(top).to.be.at.least(0);
    expect(bottom).to.be.at.most(300);
    await page.evaluate(() => ['fit', 'spec'].forEach((name) => el.removeAttribute(name)));
    expectNear(await boxOf(page), [100, 100, 300, 160]);

    // Two opposite bends are mirror images about the middle of the bar.
    await page.evaluate(() => void Object.assign(el, { preset: 'arch', bend: 0.5 }));
    const up = await boxOf(page);
    expect(up[3] - up[1]).to.be.above(80);
    await page.evaluate(() => el.setAttribute('bend', '-0.5'));
    expectNear(await boxOf(page), [up[0], 260 - up[3], up[2], 260 - up[1]]);
    await page.evaluate(() => el.setAttribute('bend', 'wrong'));
    expectNear(await boxOf(page), [100, 100, 300, 160]);
  });

  check('follows changes of its shapes and of their styles', 1, async (page) => {
    await show(page, `<warp-svg spec='${LOWERED}'>${BAR}</warp-svg>`);
    await page.evaluate(() => document.getElementById('bar').setAttribute('width', 100));
    expectNear(await boxOf(page), [100, 220, 200, 280]);
    await page.evaluate(() =>
      el.firstChild.insertAdjacentHTML(
        'beforeend',
        '<circle cx="300" cy="130" r="30" fill="blue"/>',
      ),
    );
    expectNear(await boxOf(page, BLUE), [270, 220, 330, 280]);
    await page.evaluate(() =>
      document.head.insertAdjacentHTML('beforeend', '<style>#bar{fill:blue}</style>'),
    );
    expectNear(await boxOf(page, BLUE), [100, 220, 330, 280]);
    await page.evaluate(() => document.getElementById('bar').remove());
    expectNear(await boxOf(page, BLUE), [270, 220, 330, 280]);
    expect(await boxOf(page)).to.equal(undefined);
  });

  check('follows a change of its text', 1, async (page) => {
    await show(page, '<warp-svg style="font:72px sans-serif">Hello hills</warp-svg>');
    const expected = dropped(await shoot(page), () => 100);
    await page.evaluate(async () => {
      el.textContent = 'Other';
      el.transformer =
        () =>
        ([x, y]) => [x, y + 100];
      await el.ready;
      el.firstChild.data = 'Hello hills';
      await el.ready;
    });
    expect(countWrong('changed-text-webkit', expected, await shoot(page))).to.be.below(50);
  });

  check('follows a font that loads late', 1, async (page) => {
    const texts = {
      html: 'Hello <span style="font-family:Late,serif">mild</span> hills',
      svg: '<svg width="700" height="100"><text y="80" font-family="Late,serif">Hello hills</text></svg>',
    };
    for (const [name, text] of Object.entries(texts)) {
      await show(page, `<warp-svg style="font:72px serif">${text}</warp-svg>`);
      const changeCount = await page.evaluate(async (url) => {
        el.transformer =
          () =>
          ([x, y]) => [x, y + 100];
        await el.ready;
        const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
        el.insertAdjacentHTML(
          'afterend',
          `<style>@font-face{font-family:Late;src:url(${url})}</style>`,
        );
        await wait(2000);
        let count = 0;
        new MutationObserver(() => count++).observe(el.shadowRoot, {
          subtree: true,
          childList: true,
        });
        await wait(500);
        return count;
      }, urlOf('TestSans'));
      expect(changeCount, 'it stops drawing').to.equal(0);
      const actual = await shoot(page);
      await page.evaluate(() => void (el.transformer = null));
      const expected = dropped(await shoot(page), () => 100);
      expect(countWrong(`late-${name}-webkit`, expected, actual), name).to.be.below(50);
    }
  });

  check('follows --warp-amount, in a style and in an animation', 1, async (page) => {
    await show(page, `<warp-svg spec='${LOWERED}' style="--warp-amount:0">${BAR}</warp-svg>`);
    expectNear(await boxOf(page), [100, 100, 300, 160]);
    await page.evaluate(() => el.style.setProperty('--warp-amount', 0.5));
    expectNear(await boxOf(page), [100, 160, 300, 220]);

    // The transition stays at its halfway value, 0.75, for a long time.
    await page.evaluate(() => {
      el.style.transition = '--warp-amount 1000s steps(2, start)';
      el.style.setProperty('--warp-amount', 1);
    });
    expectNear(await boxOf(page), [100, 190, 300, 250]);
    await page.evaluate(() => el.getAnimations()[0].finish());
    expectNear(await boxOf(page), [100, 220, 300, 280]);
  });

  check('runs its clock only while it is playing', 1, async (page) => {
    await show(page, `<warp-svg>${BAR}</warp-svg>`);
    await page.evaluate(() => {
      el.transformer =
        (box, seconds) =>
        ([x, y]) => [x, y + Math.min(1000 * seconds, 100)];
      return el.ready;
    });
    expectNear(await boxOf(page), [100, 100, 300, 160]);
    await page.evaluate(() => {
      el.playing = true;
      return new Promise((resolve) => setTimeout(resolve, 1500));
    });
    expectNear(await boxOf(page), [100, 200, 300, 260]);
  });

  check('sends a click and :hover to the shape where it is drawn', 1, async (page) => {
    await show(
      page,
      `<style>#bar:hover{fill:blue}</style><warp-svg spec='${LOWERED}'>${BAR}</warp-svg>`,
    );
    await page.evaluate(() => {
      window.heard = [];
      document.addEventListener('click', ({ target, clientY }) => heard.push([target.id, clientY]));
    });
    await useMouse(page, [200, 130], 'down', 'up');
    expect(await boxOf(page, BLUE)).to.equal(undefined);
    await useMouse(page, [200, 250], 'down', 'up');
    expectNear(await boxOf(page, BLUE), [100, 220, 300, 280]);
    expect(await page.evaluate(() => heard)).to.eql([
      ['', 130],
      ['bar', 250],
    ]);
  });

  check('fires input and change when a handle is dragged', 1, async (page) => {
    await show(page, `<warp-svg editable>${BAR}</warp-svg>`);
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['input', 'change']) el.addEventListener(type, () => heard.push(type));
    });
    await useMouse(page, [300, 160], 'down', [320, 190], [350, 220], 'up');
    expect((await page.evaluate(() => heard)).join()).to.match(/^(input,){2,}change$/);
    const [x, y] = await page.evaluate(() => el.spec.corners[2]);
    expectNear([100 + 200 * x, 100 + 60 * y], [350, 220]);
    await page.evaluate(() => void (el.editable = false));
    expectNear(await boxOf(page), [100, 100, 350, 220]);
  });
});
