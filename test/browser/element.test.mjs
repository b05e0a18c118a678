/* global el, drawn, wait */
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { measure } from '../../scripts/fidelity/measure.mjs';
import { FONT_FACES } from '../support/fonts.mjs';
import { inEachBrowser } from './each-browser.mjs';
import {
  addHelpers,
  BARS,
  loadElement,
  showElement,
  showLowered,
  whenReady,
} from './element-page.mjs';
import { complaintsOf } from './frameworks.mjs';
import { BLACK, BLUE, RED } from './living-page.mjs';
import { countWrong, dropped, shoot } from './screenshot.mjs';
import { withSite } from './site.mjs';

const PHOTO = `data:image/jpeg;base64,${readFileSync(fromRoot('examples/photo.jpg'), 'base64')}`;

const svg = (style) =>
  `<svg viewBox="0 0 60 30" style="${style}"><rect x="5" y="5" width="50" height="20" fill="teal"/></svg>`;

/** Places for an element, each with its style and its content. */
const LAYOUTS = [
  ['', svg('width:90px')],
  ['', svg('display:block;width:40%;margin:auto')],
  ['display:block;height:40px', svg('display:block;height:100%')],
  ['display:flex;gap:9px;justify-content:end', `${svg('width:60px')} Flex ${svg('width:80px')}`],
  ['display:grid;place-items:center;height:50px', svg('width:60px')],
  ['display:block;height:40px', svg('position:absolute;right:20px;width:70px')],
  [
    'display:inline-block;padding:7px;border:2px solid',
    svg('width:70px;padding:5px;border:3px solid red;background:gold;box-sizing:border-box'),
  ],
  ['display:inline-block;rotate:10deg;scale:1.2', `Turned ${svg('width:60px;rotate:-30deg')}`],
  [
    'font-size:26px',
    'Words <b style="color:red">that</b> wrap over more than one line, where the browser has put them, and <i>no</i> elsewhere',
  ],
  [
    'display:block;font-size:26px;text-align:center;text-transform:uppercase;letter-spacing:2px',
    'Centred &lt;b&gt;',
  ],
  ['display:block;font-size:26px;direction:rtl', 'שלום עולם abc'],
];

inEachBrowser('<warp-svg>', (context) => {
  const evaluate = (...args) => context.page.evaluate(...args);
  const fills = () => evaluate(() => drawn().map(({ fill }) => fill));

  it('draws the fixtures as they are, and under a wave', async () => {
    const folder = fromRoot('test/fixtures');
    const names = readdirSync(folder);
    await loadElement(context.page);
    const texts = names.map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
    const failures = [];
    for await (const { index, check, passed, wrong, error } of measure(context.page, texts, {
      checks: ['still', 'wave'],
      method: 'element',
    })) {
      if (!passed) failures.push(`${names[index]} ${check}: ${error || wrong}`);
    }
    expect(failures).to.eql([]);
  });

  it('shifts no layout, and lays its copies exactly over the content', async () => {
    const { page } = context;
    await page.setViewport({ width: 600, height: 800 });
    await addHelpers(page);
    const html = LAYOUTS.map(
      ([style, content]) =>
        `<div style="position:relative;margin:6px 20px">A <warp-svg preset="arc" bend="0" style="${style}">${content}</warp-svg> z</div>`,
    );
    await page.$eval('body', (body, markup) => (body.innerHTML = markup), html.join(''));
    const layout = () =>
      page.$$eval('html, div, svg, b, i', (all) =>
        all.map((each) => [
          JSON.stringify(each.getBoundingClientRect()),
          each.localName === 'html' && each.scrollWidth,
        ]),
      );
    const [before, picture] = [await layout(), await shoot(page)];
    await loadElement(page);
    await whenReady(page);
    expect(await layout()).to.eql(before);
    expect(
      await page.$$eval('warp-svg', (all) => all.map((each) => drawn(each).length > 0)),
    ).to.not.include(false);
    // Text is hinted and its outlines are not.
    expect(countWrong(`element-layout-${context.name}`, picture, await shoot(page))).to.be.below(
      400,
    );
    await page.addStyleTag({ content: 'warp-svg { translate: 0 }' });
    await page.$$eval('warp-svg', (all) =>
      all.forEach(
        (each) =>
          (each.transformer =
            () =>
            ([x, y]) => [x + 9000, y]),
      ),
    );
    expect(await layout(), 'a result that overflows makes no scroll bar').to.eql(before);
  });

  it('bends as the class does, and changes no node of the page', async () => {
    await showElement(
      context.page,
      `<warp-svg>${BARS}</warp-svg><div>${BARS.replaceAll(' id=', ' class=')}</div>`,
    );
    const [ours, theirs, changes] = await evaluate(async () => {
      const markup = el.innerHTML;
      const records = [];
      new MutationObserver((list) => records.push(...list)).observe(el.firstChild, {
        subtree: true,
        childList: true,
        attributes: true,
      });
      el.preset = 'flag';
      await el.ready;
      const warp = new Warp('div > svg');
      warp.deform(Warp.preset('flag', warp.bounds()));
      const ids = el.shadowRoot.querySelectorAll('#a, #b, #c, #bars').length;
      return [
        drawn().map(({ d }) => d),
        warp.paths.map(({ pathElement }) => pathElement.getAttribute('d')),
        [records.length, ids, el.innerHTML === markup],
      ];
    });
    expect(ours).to.eql(theirs).and.have.length(3);
    expect(changes).to.eql([0, 0, true]);
  });

  it('follows an edit before the next paint, and makes only that shape again', async () => {
    await showLowered(context.page, '');
    const result = await evaluate(async () => {
      const paths = () => [...el.shadowRoot.querySelectorAll('path')];
      const before = paths();
      await new Promise(requestAnimationFrame);
      document.getElementById('b').setAttribute('height', 30);
      await Promise.resolve();
      return [drawn().map(({ box }) => box[3]), paths().map((path, i) => path === before[i])];
    });
    expect(result).to.eql([
      [60, 30, 60],
      [true, false, true],
    ]);
  });

  it('keeps the last frame of a picture until the next has loaded, while shapes go on', async () => {
    await showLowered(
      context.page,
      '',
      `<svg width="300" height="200"><image width="80" height="60" href="${PHOTO}"/><rect x="100" width="9" height="9"/></svg>`,
    );
    const widths = await evaluate(async () => {
      const now = () => drawn().map(({ box }) => box[2]);
      const before = now();
      el.querySelector('image').setAttribute('width', 40);
      el.querySelector('rect').setAttribute('width', 20);
      await Promise.resolve();
      const during = now();
      await el.ready;
      return [before, during, now()].map((list) => [list[0], list.at(-1)]);
    });
    expect(widths.map(([, shape]) => shape)).to.eql([9, 20, 20]);
    expect(widths[1][0]).to.equal(widths[0][0]);
    expect(widths[2][0]).to.be.below(widths[0][0]);
  });

  it('follows a sprite and a gradient elsewhere in the page, with variables from the <use>', async () => {
    await showLowered(
      context.page,
      '.icon{--ink:blue}',
      '<svg width="300" height="200"><use class="icon" href="#icon"/></svg>',
    );
    expect(await fills()).to.eql([]);
    await evaluate(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<svg width="0" height="0"><symbol id="icon"><rect width="20" height="20" fill="var(--ink)"/></symbol></svg>',
      ),
    );
    await evaluate(() => window.frames());
    expect(await fills()).to.eql([BLUE]);
    await evaluate(() => document.querySelector('#icon rect').setAttribute('fill', 'red'));
    expect(await fills()).to.eql([RED]);
  });

  it('follows a theme, a variable and a transition from above', async () => {
    const css =
      '#a{fill:var(--ink,black)} .dark #b{fill:red} #c{fill:black;transition:fill .2s} .dark #c{fill:blue}';
    await showLowered(context.page, css);
    await evaluate(() => document.documentElement.style.setProperty('--ink', 'blue'));
    expect(await fills()).to.eql([BLUE, BLACK, BLACK]);
    const seen = await evaluate(async () => {
      document.body.className = 'dark';
      const colors = new Set();
      while (drawn()[2].fill !== 'rgb(0, 0, 255)')
        colors.add(await new Promise(requestAnimationFrame).then(() => drawn()[2].fill));
      return colors.size;
    });
    expect(seen).to.be.above(2);
    expect(await fills()).to.eql([BLUE, RED, BLUE]);
  });

  it('bends animations of geometry, by CSS and by SMIL', async () => {
    const content = `<svg width="300" height="200"><circle id="a" cx="50" cy="50" r="5"/>
      <rect x="100" width="10" height="10"><animate attributeName="width" to="80" dur="0.3s" fill="freeze"/>
      <animateTransform attributeName="transform" type="translate" from="0 0" to="0 30" dur="0.3s" fill="freeze"/></rect></svg>`;
    await showLowered(
      context.page,
      '@keyframes grow{to{r:30px}} #a{animation:grow .3s forwards}',
      content,
    );
    await context.page.waitForFunction(
      () => `${drawn().map(({ box }) => box)}` === '20,120,60,60,100,130,80,10',
    );
    expect(await evaluate(() => el.skipped.length)).to.equal(0);
  });

  it('takes the styles of a sheet from another origin, under a strict policy', async () => {
    await withSite(
      { '/far.css': 'rect{fill:blue} .on rect:first-child{fill:red;height:10px}' },
      {},
      async (far) => {
        const page = `<!doctype html><link rel="stylesheet" href="${far}/far.css"><script src="/dist/warp-all.js"></script>
        <warp-svg preset="arc" bend="0" editable>${BARS.replace('style=', 'class=')} Words</warp-svg>`;
        const policy = `default-src 'self' ${far}; require-trusted-types-for 'script'`;
        await withSite({ '/': page }, { 'content-security-policy': policy }, async (near) => {
          const complaints = complaintsOf(context.page);
          await context.page.goto(near);
          await addHelpers(context.page);
          await whenReady(context.page);
          expect((await fills()).slice(0, 3)).to.eql([BLUE, BLUE, BLUE]);
          await evaluate(() => (document.body.className = 'on'));
          expect(await evaluate(() => [drawn()[0].fill, drawn()[0].box[3]])).to.eql([RED, 10]);
          expect(complaints).to.eql([]);
        });
      },
    );
  });

  it('bends words in their font and colour, follows both, and keeps them text', async () => {
    await showElement(
      context.page,
      '<h1 style="font:20px serif;color:red;margin:60px"><warp-svg preset="arch">HHH</warp-svg></h1>',
    );
    const [small] = await evaluate(() => drawn());
    expect(small.fill).to.equal(RED);
    await evaluate(
      () => (document.querySelector('h1').style.cssText = 'font:40px serif;color:blue'),
    );
    await whenReady(context.page);
    const [large] = await evaluate(() => drawn());
    expect(large.fill).to.equal(BLUE);
    expect(large.box[2]).to.be.closeTo(2 * small.box[2], 4);

    await evaluate(() => (el.textContent = '<img src=x> once'));
    await whenReady(context.page);
    expect(
      await evaluate(() => [drawn().length, el.shadowRoot.querySelector('img, image')]),
    ).to.eql([3, null]);
    if (context.name !== 'chromium') return;
    const namesIn = ({ role, name, children = [] }) => [
      ...(/StaticText|image/.test(role) ? [name] : []),
      ...children.flatMap(namesIn),
    ];
    const tree = await context.page.accessibility.snapshot({ interestingOnly: false });
    expect(namesIn(tree).join('')).to.equal('<img src=x> once');
  });

  it('bends a gradient that shows through words, and an icon in a component, but no hidden words', async () => {
    await evaluate(() =>
      customElements.define(
        'x-icon',
        class extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML =
              '<style>rect{fill:blue}</style><svg width="30" height="30"><rect width="30" height="30"/></svg>';
          }
        },
      ),
    );
    await addHelpers(context.page);
    const html = `<h1 style="font-size:90px;width:300px;background:linear-gradient(to right,red,blue 80%);background-clip:text;color:transparent"><warp-svg>HIH</warp-svg></h1>
      <warp-svg><x-icon></x-icon><span style="position:absolute;width:1px;height:1px;overflow:hidden">Unseen</span></warp-svg>`;
    await context.page.$eval('body', (body, markup) => (body.innerHTML = markup), html);
    const flat = await shoot(context.page);
    await loadElement(context.page);
    await context.page.$$eval('warp-svg', (all) =>
      all.forEach(
        (each) =>
          (each.transformer =
            () =>
            ([x, y]) => [x, y + 40]),
      ),
    );
    await whenReady(context.page);
    expect(
      countWrong(
        `element-gradient-${context.name}`,
        dropped(flat, () => 40),
        await shoot(context.page),
      ),
    ).to.be.below(150);
    await evaluate(() =>
      document.querySelector('x-icon').shadowRoot.querySelector('rect').remove(),
    );
    expect(await evaluate(() => drawn(document.querySelector('body > warp-svg')))).to.eql([]);
  });

  it('draws a web font that comes late, and a host that is shown late', async () => {
    await showElement(
      context.page,
      '<p hidden style="font:40px Late,monospace"><warp-svg preset="arc" bend="0">iiii</warp-svg></p>',
    );
    expect(await fills()).to.eql([]);
    await evaluate(() => (document.querySelector('p').hidden = false));
    await context.page.waitForFunction(() => drawn()[0]?.box[2] > 80);
    const font = readFileSync(
      fromRoot('node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2'),
      'base64',
    );
    await evaluate(
      (data) =>
        void document.fonts.add(new FontFace('Late', `url(data:font/woff2;base64,${data})`)),
      font,
    );
    await context.page.waitForFunction(() => drawn()[0]?.box[2] < 45);
  });

  it('outlines a text with font features once, and then stops loading fonts', async () => {
    await showElement(
      context.page,
      `<style>${FONT_FACES}</style><warp-svg preset="arc" style="font:40px TestSans;font-feature-settings:'ss01'">go</warp-svg>`,
    );
    const loadCount = await evaluate(async () => {
      await wait(500);
      await el.ready;
      let count = 0;
      document.fonts.addEventListener('loading', () => count++);
      await wait(700);
      return count;
    });
    expect(loadCount).to.equal(0);
    expect(await fills()).to.eql([BLACK]);
  });

  it('overflows without fit, stays inside with it, and saves a file that is not cropped', async () => {
    await showElement(
      context.page,
      `<warp-svg preset="arc" bend="0.9" style="display:block;width:300px;margin:150px">${BARS}</warp-svg>`,
    );
    const extent = () =>
      evaluate(() =>
        [0, 1].flatMap((i) => [
          Math.min(...drawn().map(({ box }) => box[i])),
          Math.max(...drawn().map(({ box }) => box[i] + box[i + 2])),
        ]),
      );
    const [left, right, top] = await extent();
    expect([left, 300 - right, top].map(Math.sign)).to.eql([-1, -1, -1]);
    const file = await evaluate(() => {
      const root = new DOMParser().parseFromString(el.toSVG(), 'image/svg+xml').documentElement;
      return [
        root.getAttribute('viewBox').split(' ').map(Number),
        root.querySelectorAll('path').length,
      ];
    });
    expect(file[0][0]).to.be.closeTo(left, 1);
    expect(file[0][1]).to.be.closeTo(top, 1);
    expect(file[1]).to.equal(3);
    await evaluate(() => (el.fit = true));
    const fitted = await extent();
    expect(fitted[0]).to.be.closeTo(0, 1);
    expect(fitted[1]).to.be.closeTo(300, 1);
    expect(fitted[2]).to.be.at.least(0);
  });

  it('saves words and drawings together, as they are shown', async () => {
    await showElement(
      context.page,
      `<warp-svg preset="arc" bend="0.1" style="display:block;font-size:40px;margin:80px">${BARS} Words <canvas></canvas></warp-svg>`,
    );
    const [shown, saved, skipped] = await evaluate(() => {
      const holder = document.body.appendChild(document.createElement('div'));
      holder.innerHTML = el.toSVG();
      const boxes = [...holder.querySelectorAll('path')].map((path) =>
        path.getBoundingClientRect(),
      );
      const [first] = drawn();
      return [
        drawn().map(({ box }) => box[0] - first.box[0]),
        boxes.map(({ x }) => x - boxes[0].x),
        el.skipped.map(({ element }) => element.localName),
      ];
    });
    expect(saved).to.have.length(4);
    saved.forEach((x, i) => expect(x).to.be.closeTo(shown[i], 1.5));
    expect(skipped).to.eql(['canvas']);
  });

  it('ranks transformer over spec over preset, and takes properties that were set early', async () => {
    await addHelpers(context.page);
    await evaluate((bars) => {
      document.body.innerHTML = `<warp-svg preset="arc" bend="0" style="display:block">${bars}</warp-svg>`;
      el.spec = {
        type: 'perspective',
        corners: [
          [0, 1],
          [1, 1],
          [1, 2],
          [0, 2],
        ],
      };
      el.transformer =
        () =>
        ([x, y]) => [x, y + 100];
    }, BARS);
    await loadElement(context.page);
    const tops = await evaluate(async () => {
      const list = [];
      for (const name of ['transformer', 'spec', 'preset']) {
        await el.ready;
        list.push(drawn()[0].box[1]);
        el[name] = null;
      }
      return list;
    });
    expect(tops).to.eql([120, 80, 20]);
    expect(await fills()).to.eql([]);
  });

  it('shows the content, with one error, for a wrong attribute or a transformer that throws', async () => {
    await showElement(context.page, `<warp-svg preset="arc">${BARS}</warp-svg>`);
    const results = await evaluate(async () => {
      const errors = [];
      console.error = (text) => errors.push(text);
      const list = [];
      const broken = () => {
        throw new Error('No luck');
      };
      for (const [name, value] of [
        ['preset', 'dome'],
        ['bend', 'much'],
        ['bend', 3],
        ['orientation', 'up'],
        ['spec', '{type:1}'],
        ['spec', { version: 2 }],
        ['spec', { type: 'twirl' }],
        ['transformer', broken],
        ['transformer', 5],
      ]) {
        el[name] = value;
        await el.ready;
        el.querySelector('rect').setAttribute('x', list.length);
        await window.frames();
        const isShown = el.firstChild.checkVisibility({ opacityProperty: true }) && !drawn().length;
        el[name] = name === 'preset' ? 'arc' : null;
        await el.ready;
        list.push([errors.splice(0), isShown, drawn().length]);
      }
      return list;
    });
    const words = [
      /preset .*"dome"/,
      /bend .*"much"/,
      /bend .* -1 to 1/,
      /orientation/,
      /spec must be JSON/,
      /newer/,
      /spec\.center/,
      /No luck/,
      /transformer must/,
    ];
    results.forEach(([errors, isShown, count], i) => {
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(words[i]);
      expect([isShown, count]).to.eql([true, 3]);
    });
  });

  it('releases all on removal, works when added again, and bears a second script', async () => {
    const complaints = complaintsOf(context.page);
    await showLowered(context.page, 'rect:hover{fill:red}');
    await loadElement(context.page);
    await context.page.mouse.move(50, 150);
    const selector = () => evaluate(() => document.styleSheets[0].cssRules[1].selectorText);
    expect(await selector()).to.not.equal('rect:hover');
    const left = await evaluate(async () => {
      window.kept = el;
      el.remove();
      await wait(0);
      return [
        window.kept.shadowRoot.children.length,
        window.kept.querySelector('[data-warp-state]'),
      ];
    });
    expect([...left, await selector()]).to.eql([1, null, 'rect:hover']);
    await evaluate(() => void document.body.append(window.kept));
    expect(await fills()).to.have.length(3);
    expect(complaints).to.eql([]);
    if (context.name !== 'chromium') return;

    await context.page.mouse.move(700, 500);
    await evaluate(async () => {
      Object.assign(el, {
        transformer: null,
        spec: { type: 'wave', amplitude: 0.1, wavelength: 1 },
        playing: true,
        editable: true,
      });
      await window.frames();
      window.ref = new WeakRef(el);
      el.remove();
      window.kept = undefined;
      await window.frames();
    });
    const session = await context.page.createCDPSession();
    for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
    expect(await evaluate(() => window.ref.deref() === undefined)).to.equal(true);
  });
});

inEachBrowser('the motion of <warp-svg>', (context) => {
  const evaluate = (...args) => context.page.evaluate(...args);
  const top = () => evaluate(() => drawn()[0].box[1]);

  /** The calls in a spell of time of the functions that any work of the element goes through. */
  const workIn = (milliseconds) =>
    evaluate(async (time) => {
      await wait(100);
      let count = 0;
      const originals = { requestAnimationFrame, getComputedStyle, setTimeout };
      const done = wait(time);
      for (const [name, original] of Object.entries(originals))
        window[name] = (...args) => ++count && original.apply(window, args);
      await done;
      Object.assign(window, originals);
      return count;
    }, milliseconds);

  it('eases with a transition of --warp-amount, and then rests', async () => {
    await showLowered(
      context.page,
      'warp-svg{--warp-amount:0;transition:--warp-amount .4s linear} warp-svg:hover{--warp-amount:1}',
    );
    await context.page.mouse.move(700, 500);
    await context.page.waitForFunction(() => drawn()[0].box[1] === 20);
    await evaluate(() => {
      window.tops = new Set();
      new MutationObserver(() => window.tops.add(drawn()[0].box[1])).observe(el.shadowRoot, {
        subtree: true,
        attributeFilter: ['d'],
      });
    });
    await context.page.mouse.move(5, 5);
    await context.page.waitForFunction(() => drawn()[0].box[1] === 120);
    expect(await evaluate(() => window.tops.size)).to.be.above(3);
    expect(await workIn(300)).to.equal(0);
  });

  it('scales the amounts of a preset, and follows a scroll timeline or a script', async () => {
    await showElement(
      context.page,
      `<style>@keyframes less{from{--warp-amount:1}to{--warp-amount:0}}</style>
      <warp-svg preset="arc" bend="0.8" style="position:fixed">${BARS}</warp-svg><warp-svg id="half" preset="arc" bend="0.4">${BARS}</warp-svg><div style="height:2000px"></div>`,
    );
    await evaluate(() => {
      if (!CSS.supports('animation-timeline: scroll()')) {
        const animation = el.animate({ '--warp-amount': [1, 0] }, 1000);
        animation.pause();
        animation.currentTime = 500;
        return;
      }
      el.style.cssText +=
        'animation:less linear both;animation-timeline:scroll(root);animation-range:0 400px';
      window.frames().then(() => scrollTo(0, 200));
    });
    await context.page.waitForFunction(
      () => drawn()[1].d === drawn(document.getElementById('half'))[1].d,
    );
    expect(await workIn(200)).to.equal(0);
  });

  it('keeps its clock through edits, moves and pauses, and does nothing off screen', async () => {
    await showLowered(context.page, 'main{height:4000px}');
    const times = await evaluate(async () => {
      window.times = [];
      el.transformer = (box, seconds) =>
        window.times.push(seconds) && (([x, y]) => [x, y + seconds]);
      el.playing = true;
      const element = el;
      const changes = [
        () => el.querySelector('rect').remove(),
        () => el.parentNode.append(el),
        () => (el.playing = false),
        () => (el.playing = true),
        () => el.remove(),
        () => document.querySelector('main').append(element),
      ];
      for (const change of changes) {
        await wait(80);
        change();
      }
      await wait(80);
      scrollTo(0, 2000);
      return window.times;
    });
    expect(times).to.eql([...times].sort((a, b) => a - b));
    expect(times.at(-1)).to.be.above(0.1);
    await context.page.addStyleTag({
      content: '@keyframes less{to{--warp-amount:0}} warp-svg{animation:less 1s infinite}',
    });
    expect(await workIn(400)).to.equal(0);
    await evaluate(() => scrollTo(0, 0));
    expect(await workIn(100)).to.be.above(0);
  });

  it('plays a wave, but has nothing to play in a preset', async () => {
    await showElement(
      context.page,
      `<warp-svg playing spec='{"type":"wave","amplitude":0.1,"wavelength":2}'>${BARS}</warp-svg>`,
    );
    await context.page.waitForFunction((first) => drawn()[0].box[1] !== first, {}, await top());
    await evaluate(() => (el.spec = { type: 'preset', name: 'arc' }));
    await evaluate(() => wait(300));
    expect(await workIn(200)).to.equal(0);
  });

  it('stands still for a user who prefers reduced motion', async function () {
    // Only Chromium lets a test set the preference.
    if (context.name !== 'chromium') this.skip();
    await context.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await showLowered(
      context.page,
      '@keyframes less{to{--warp-amount:0}} .keys{animation:less 2s infinite} .ease{--warp-amount:0;transition:--warp-amount 9s}',
    );
    await evaluate(() => {
      el.transformer =
        (box, seconds) =>
        ([x, y]) => [x, y + 100 + 100 * seconds];
      el.playing = true;
      el.className = 'keys';
      return wait(300);
    });
    expect(await top()).to.equal(120);
    await evaluate(async () => {
      el.className = '';
      await window.frames();
      el.className = 'ease';
      await wait(200);
    });
    expect(await top()).to.equal(20);
  });
});
