/* global el, drawn, editor, handles, warp */
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { SPECS } from '../support/specs.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { BARS, showElement } from './element-page.mjs';
import { complaintsOf } from './frameworks.mjs';

/** The box is 400 × 200 pixels, with its corner at (200, 150). */
const DRAWING = `<div style="position:absolute;left:200px;top:150px"><svg width="400" height="200" viewBox="10 20 40 20" style="display:block;overflow:visible">
  <rect x="10" y="20" width="40" height="20" fill="pink"/></svg></div>`;

inEachBrowser('editWarp', (context) => {
  const evaluate = (...args) => context.page.evaluate(...args);
  const spec = () => evaluate(() => editor.spec);
  const calls = () => evaluate(() => window.calls.splice(0));
  const places = () => evaluate(() => handles().map(({ at }) => at));
  const focus = (index) => evaluate((i) => handles()[i].handle.focus(), index);

  function findHandles() {
    return evaluate(() => {
      window.handles = () => {
        const host = (document.querySelector('warp-svg')?.shadowRoot ?? document).querySelector(
          'warp-handles',
        );
        return [...(host?.shadowRoot.querySelectorAll('[role=slider]') ?? [])].map((handle) => {
          const { x, y, width, height } = handle.lastChild.getBoundingClientRect();
          return {
            handle,
            at: [Math.round(x + width / 2), Math.round(y + height / 2)],
            size: width,
          };
        });
      };
    });
  }

  async function edit(first) {
    await context.page.addScriptTag({ path: fromRoot('dist/warp-handles.js') });
    await findHandles();
    await evaluate(
      (html, given) => {
        document.body.innerHTML = html;
        window.calls = [];
        window.warp = new Warp('svg');
        window.editor = Warp.handles.editWarp(warp, given, {
          onInput: () => window.calls.push('input'),
          onChange: () => window.calls.push('change'),
        });
      },
      DRAWING,
      first,
    );
  }

  async function drag(from, ...stops) {
    const { mouse } = context.page;
    await mouse.move(...from);
    await mouse.down();
    for (const stop of stops) await mouse.move(...stop);
    await mouse.up();
  }

  it('has labelled handles for every spec, and each of them edits it and redraws', async () => {
    await edit(SPECS.preset);
    for (const [name, example] of Object.entries(SPECS)) {
      const results = await evaluate((given) => {
        editor.spec = given;
        const d = () => warp.paths[0].pathElement.getAttribute('d');
        return handles().map(({ handle }) => {
          editor.spec = given;
          const before = JSON.stringify(editor.spec);
          handle.dispatchEvent(
            new KeyboardEvent('keydown', { key: 'ArrowUp', shiftKey: true, bubbles: true }),
          );
          const shown = d();
          warp.deform(Warp.fromSpec(JSON.parse(JSON.stringify(editor.spec)), warp.bounds()));
          return {
            label: handle.getAttribute('aria-label'),
            isEdited: JSON.stringify(editor.spec) !== before,
            isDrawn: shown === d(),
          };
        });
      }, example);
      expect(new Set(results.map(({ label }) => label)).size, name)
        .to.equal(results.length)
        .and.be.above(1);
      expect(
        results.filter(({ isEdited, isDrawn }) => !isEdited || !isDrawn),
        name,
      ).to.eql([]);
      expect(
        [await spec()].flat().map(({ version }) => version),
        name,
      ).to.not.include(undefined);
    }
  });

  it('keeps a dragged handle under the pointer, also behind a later warp', async () => {
    await edit(SPECS.preset);
    for (const name of [
      'preset',
      'envelope',
      'outline',
      'mesh',
      'pins',
      'alongPath',
      'twirl',
      'list',
    ]) {
      await evaluate((given) => (editor.spec = given), SPECS[name]);
      const [[x, y]] = await places();
      await drag([x + 2, y + 2], [x + 2, y - 8], [x + 2, y - 18]);
      expect((await places())[0], name).to.eql([x, y - 20]);
      expect(await calls()).to.eql(['input', 'input', 'change']);
    }
  });

  it('stops at the last good place, and takes a drag back on Escape', async () => {
    await edit(SPECS.perspective);
    await drag([200, 150], [240, 170], [700, 300]);
    expect((await spec()).corners[0]).to.eql([0.1, 0.1]);
    await calls();
    await context.page.mouse.move(240, 170);
    await context.page.mouse.down();
    await context.page.mouse.move(210, 170);
    await context.page.keyboard.press('Escape');
    await context.page.mouse.up();
    expect((await spec()).corners[0]).to.eql([0.1, 0.1]);
    expect(await calls()).to.eql(['input', 'input']);
  });

  it('takes a finger and a pen', async function () {
    // Only Chromium lets a test make these.
    if (context.name !== 'chromium') this.skip();
    const session = await context.page.createCDPSession();
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await edit(SPECS.perspective);
    await evaluate(() => (document.body.style.height = '3000px'));
    await context.page.touchscreen.touchStart(200, 150);
    for (const y of [130, 110]) await context.page.touchscreen.touchMove(200, y);
    await context.page.touchscreen.touchEnd();
    for (const [type, x] of [
      ['mousePressed', 200],
      ['mouseMoved', 240],
      ['mouseReleased', 240],
    ]) {
      await session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y: 350,
        button: 'left',
        pointerType: 'pen',
      });
    }
    const { corners } = await spec();
    expect([corners[0], corners[3], await evaluate(() => scrollY)]).to.eql([
      [0, -0.2],
      [0.1, 1],
      0,
    ]);
  });

  it('moves, adds and removes by keyboard, and adds and removes by double click', async () => {
    await edit(SPECS.pins);
    const { keyboard, mouse } = context.page;
    await keyboard.press('Tab');
    await keyboard.press('ArrowRight');
    expect([(await spec()).to[0], await calls()]).to.eql([
      [0.06, 0.25],
      ['input', 'change'],
    ]);
    await keyboard.press('+');
    await focus(4);
    await keyboard.press('Delete');
    await keyboard.press('Delete');
    expect((await spec()).to).to.have.length(3);
    const before = await spec();
    await mouse.click(380, 240, { count: 2 });
    expect((await spec()).to[3]).to.eql([0.45, 0.45]);
    const held = await evaluate(
      (old) =>
        Warp.fromSpec(
          old,
          warp.bounds(),
        )([10 + 40 * editor.spec.from[3][0], 20 + 20 * editor.spec.from[3][1]]),
      before,
    );
    held.forEach((value, i) =>
      expect(value, 'a new pin holds what is under it').to.be.closeTo([28, 29][i], 0.01),
    );
    await mouse.click(380, 240, { count: 2 });
    expect((await spec()).to).to.have.length(3);
  });

  it('keeps its size and its place under transforms and a new viewBox, and takes styles', async () => {
    const complaints = complaintsOf(context.page);
    await edit(SPECS.perspective);
    await evaluate(() =>
      warp.element.insertAdjacentHTML('beforeend', '<circle cx="10" cy="20" r="0.001"/>'),
    );
    const size = await evaluate(() => handles()[0].size);
    for (const change of [
      'transform: scale(0.5) rotate(90deg)',
      'zoom: 1.3',
      'transform: scale(1.5, 0.7); transition: transform .1s',
    ]) {
      const [first, corner] = await evaluate(async (css) => {
        document.querySelector('div').style.cssText += css;
        warp.element.viewBox.baseVal.width += 5;
        await new Promise((resolve) => setTimeout(resolve, 250));
        const { x, y } = document.querySelector('circle').getBoundingClientRect();
        return [{ ...handles()[0], handle: null }, [x, y]];
      }, change);
      expect(first.size, change).to.be.closeTo(size, 0.5);
      first.at.forEach((value, i) => expect(value, change).to.be.closeTo(corner[i], 1));
    }
    const styled = await evaluate(async () => {
      warp.element.style.cssText += '--warp-handle-size: 30px; --warp-handle-fill: red';
      await new Promise(requestAnimationFrame);
      return [handles()[0].size, getComputedStyle(handles()[0].handle.lastChild).fill];
    });
    expect(styled[0]).to.be.closeTo(size + 16, 0.5);
    expect([styled[1], complaints]).to.eql(['rgb(255, 0, 0)', []]);
  });

  it('takes a Warp whose target is one shape', async () => {
    await edit(SPECS.perspective);
    await evaluate((given) => {
      editor.destroy();
      warp.destroy();
      Warp.handles.editWarp(new Warp('rect'), given);
    }, SPECS.perspective);
    expect((await places())[1]).to.eql([600, 190]);
  });

  it('is in no saved file, refuses a wrong spec, and leaves nothing behind', async () => {
    await edit(SPECS.mesh);
    const result = await evaluate(() => {
      const errors = [
        () => (editor.spec = { type: 'mesh', rows: 5 }),
        () => Warp.handles.editWarp(warp, { type: 'x' }),
        () => Warp.handles.editWarp('svg', editor.spec),
      ].map((wrong) => {
        try {
          return wrong();
        } catch (error) {
          return /spec\.\w+|warp must/.exec(error.message)[0];
        }
      });
      const file = warp.toSVG();
      const count = handles().length;
      editor.destroy();
      return [
        errors,
        count,
        file === warp.toSVG(),
        file.includes('circle'),
        warp.element.parentNode.children.length,
      ];
    });
    expect(result).to.eql([['spec.rows', 'spec.type', 'warp must'], 6, true, false, 1]);
  });

  it('edits the spec of <warp-svg editable>, which fires input and change', async () => {
    await showElement(
      context.page,
      `<warp-svg editable fit preset="arch" bend="0" style="display:block;width:300px;margin:150px">${BARS}</warp-svg>`,
    );
    await findHandles();
    const flat = await evaluate(() => {
      window.calls = [];
      for (const type of ['input', 'change'])
        document.addEventListener(type, ({ target }) =>
          window.calls.push([type, target.spec.version, target.spec.bend > 0]),
        );
      return drawn();
    });
    await drag([300, 170], [300, 120]);
    expect(await calls()).to.eql([
      ['input', 1, true],
      ['change', 1, true],
    ]);
    expect(await evaluate(() => drawn())).to.not.eql(flat);
    expect((await places())[0], 'it is fitted once the handle is let go').to.eql([300, 150]);
    expect(await evaluate(() => el.toSVG())).to.not.contain('circle');
    await evaluate(() => (el.editable = false));
    expect(await places()).to.eql([]);
  });
});
