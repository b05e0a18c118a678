/* global el, drawn */
import { createRequire } from 'node:module';
import { expect } from 'chai';
import fc from 'fast-check';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { addHelpers, loadElement, whenReady } from './element-page.mjs';
import { bundle, complaintsOf, HOSTS } from './frameworks.mjs';

const SEED = Number(process.env.SEED ?? 20261224);
const EDITS = Number(process.env.EDITS ?? 25);

const STYLE =
  '<style>warp-svg{display:block;width:400px} .on{fill:tomato} g > :first-child{opacity:.5}</style>';
const DEFS =
  '<linearGradient id="ramp"><stop stop-color="gold"/><stop offset="1" stop-color="green"/></linearGradient><clipPath id="cut"><circle cx="100" cy="50" r="70"/></clipPath><path id="leaf" d="M0 0Q20 0 20 20Q0 20 0 0Z"/>';

/** The same chart in each framework. `values` are groups of items, each with its tag and attributes. */
const CHARTS = {
  React: {
    language: 'tsx',
    code: `export default ({ values, bend }) => (
      <warp-svg preset="arch" bend={bend} fit onChange={() => log.push('change')}><svg viewBox="0 0 200 100"><defs>${DEFS.replaceAll('stop-color', 'stopColor')}</defs>
        {values.map(({ id, items, transform, clip }) => <g key={id} transform={transform} clipPath={clip}>
          {items.map(({ id, tag: Tag, text, attributes: { class: name, ...rest } }) =>
            <Tag key={id} id={id} className={name} {...rest} onClick={() => log.push(id)} onMouseEnter={() => log.push('enter ' + id)}>{text}</Tag>)}
        </g>)}
      </svg></warp-svg>);`,
  },
  Vue: {
    language: 'vue',
    code: `<script setup>defineProps(['values', 'bend']);</script>
      <template><warp-svg preset="arch" :bend="bend" fit><svg viewBox="0 0 200 100"><defs>${DEFS}</defs>
        <g v-for="group in values" :key="group.id" :transform="group.transform" :clip-path="group.clip">
          <component v-for="item in group.items" :is="item.tag" :key="item.id" :id="item.id" v-bind="item.attributes">{{ item.text }}</component>
        </g></svg></warp-svg></template>`,
  },
  Svelte: {
    language: 'svelte',
    code: `<script>let { values, bend } = $props();</script>
      <warp-svg preset="arch" {bend} fit><svg viewBox="0 0 200 100"><defs>${DEFS}</defs>
        {#each values as group (group.id)}<g transform={group.transform} clip-path={group.clip}>
          {#each group.items as item (item.id)}<svelte:element this={item.tag} xmlns="http://www.w3.org/2000/svg" id={item.id} {...item.attributes}>{item.text}</svelte:element>{/each}
        </g>{/each}</svg></warp-svg>`,
  },
};

const item = fc
  .record({
    tag: fc.constantFrom('rect', 'rect', 'circle', 'path', 'text', 'use'),
    x: fc.integer({ min: 0, max: 170 }),
    y: fc.integer({ min: 15, max: 70 }),
    paint: fc.constantFrom(
      {},
      { class: 'on' },
      { fill: 'url(#ramp)' },
      { stroke: 'navy' },
      { fill: 'teal' },
    ),
  })
  .map(({ tag, x, y, paint }) => {
    const geometry = {
      rect: { x, y, width: 20, height: 25 },
      circle: { cx: x, cy: y, r: 12 },
      path: { d: `M${x} ${y}h20l-10 20Z` },
      text: { x, y },
      use: { x, y, href: '#leaf' },
    };
    return {
      tag,
      text: tag === 'text' ? `${x}` : undefined,
      attributes: { ...geometry[tag], ...paint },
    };
  });

const edit = fc.record({
  kind: fc.constantFrom(
    'add',
    'add',
    'add',
    'remove',
    'change',
    'move',
    'reverse',
    'group',
    'swap',
    'bend',
  ),
  group: fc.nat(1),
  index: fc.nat(20),
  item,
});

/** The props after each of a seeded run of edits. */
function randomStates() {
  const state = { values: ['g', 'h'].map((id) => ({ id, items: [] })), bend: 0.3 };
  return fc
    .sample(fc.array(edit, { minLength: 1, maxLength: 3 }), {
      seed: SEED,
      numRuns: EDITS,
      unbiased: true,
    })
    .map((edits, step) => {
      edits.forEach(({ kind, group, index, item: made }, i) => {
        const { items } = state.values[group];
        const at = index % (items.length || 1);
        const changes = {
          add: () => items.splice(at, 0, { ...made, id: `s${step}-${i}` }),
          remove: () => items.splice(at, 1),
          change: () => items[at] && Object.assign(items[at], made),
          move: () => state.values[1 - group].items.push(...items.splice(at, 1)),
          reverse: () => items.reverse(),
          group: () =>
            Object.assign(state.values[group], {
              transform: `translate(${index})`,
              clip: index % 2 ? 'url(#cut)' : undefined,
            }),
          swap: () => state.values.reverse(),
          bend: () => (state.bend = index / 25),
        };
        changes[kind]();
      });
      return structuredClone(state);
    });
}

const ONE_BAR = {
  bend: 0,
  values: [{ id: 'g', items: [{ id: 'bar', tag: 'rect', attributes: { width: 50, height: 50 } }] }],
};

async function renderOnServer(props) {
  const host = `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
    import 'warpline/all'; import Chart from 'recipe';
    export const render = (props) => renderToString(createElement(Chart, props));`;
  const code = await bundle(CHARTS.React, host, { platform: 'node', format: 'iife' });
  return new Function('require', `${code}; return app`)(
    createRequire(fromRoot('package.json')),
  ).render(props);
}

inEachBrowser('<warp-svg> in a framework', (context) => {
  const evaluate = (...args) => context.page.evaluate(...args);

  async function start(markup = '') {
    await addHelpers(context.page);
    await context.page.$eval(
      'body',
      (body, html) => (body.innerHTML = html),
      `${STYLE}<main>${markup}</main><aside></aside>`,
    );
    await evaluate(() => (window.log = []));
    return complaintsOf(context.page);
  }

  for (const [name, host] of Object.entries(HOSTS)) {
    it(`${name}: after each of a run of random edits, it draws what a fresh render draws`, async () => {
      const complaints = await start();
      await loadElement(context.page);
      await context.page.addScriptTag({ content: await bundle(CHARTS[name], host) });
      let most = 0;
      for (const [step, props] of randomStates().entries()) {
        const { live, fresh, ids } = await evaluate(async (next) => {
          await window.app.render(next);
          await el.ready;
          const aside = document.querySelector('aside');
          const found = [...document.querySelectorAll('g > *')].map(({ id }) => id);
          aside.innerHTML = el.outerHTML;
          await aside.firstChild.ready;
          const result = { live: drawn(), fresh: drawn(aside.firstChild), ids: found };
          aside.replaceChildren();
          return result;
        }, props);
        expect(ids).to.eql(props.values.flatMap(({ items }) => items.map(({ id }) => id)));
        expect(
          live.map(({ d, fill, opacity }) => [d, fill, opacity]),
          `edit ${step}`,
        ).to.eql(fresh.map(({ d, fill, opacity }) => [d, fill, opacity]));
        expect(live.length).to.be.at.least(ids.length);
        most = Math.max(most, ids.length);
      }
      expect(most).to.be.above(5);
      await evaluate(() => window.app.unmount());
      expect(complaints).to.eql([]);
    });
  }

  for (const isDefinedFirst of [true, false]) {
    it(`React hydrates a server render ${isDefinedFirst ? 'after' : 'before'} the script has loaded, and hears events once`, async () => {
      const complaints = await start(await renderOnServer(ONE_BAR));
      const host = `import { createElement, StrictMode } from 'react'; import { hydrateRoot } from 'react-dom/client'; import Chart from 'recipe';
        hydrateRoot(document.querySelector('main'), createElement(StrictMode, null, createElement(Chart, ${JSON.stringify(ONE_BAR)})));`;
      const script = await bundle(CHARTS.React, host);
      await context.page.mouse.move(600, 400);
      await evaluate(() => (window.served = document.getElementById('bar')));
      const steps = [
        () => loadElement(context.page),
        () => context.page.addScriptTag({ content: script }),
      ];
      for (const step of isDefinedFirst ? steps : steps.reverse()) {
        await step();
        await whenReady(context.page);
      }
      await context.page.mouse.click(50, 50);
      await evaluate(() => (el.editable = true));
      await context.page.keyboard.press('Tab');
      await evaluate(() =>
        el.shadowRoot
          .querySelector('warp-handles')
          .shadowRoot.querySelector('[role=slider]')
          .focus(),
      );
      await context.page.keyboard.press('ArrowUp');
      expect(await evaluate(() => [window.log, drawn().length, window.served.isConnected])).to.eql([
        ['enter bar', 'bar', 'change'],
        1,
        true,
      ]);
      expect(complaints).to.eql([]);
    });
  }
});
