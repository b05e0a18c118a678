import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { it } from 'mocha';
import { fromRoot } from '../../scripts/browsers.mjs';
import { ALIKE, REFUSED } from '../support/saved-files.mjs';
import { inEachBrowser, pause } from './each-browser.mjs';
import { drivePlayground } from './playground-driver.mjs';

/** A drawing that tries to run, to fetch from `url` and to restyle the page. */
const nosy = (url) => `<?xml-stylesheet href="${url}/sheet"?>
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90" onload="top.ran = 1">
  <script>top.ran = 1</script>
  <style>
    @import "${url}/import";
    @font-face { font-family: far; src: url(${url}/font) }
    h1, header { display: none } html { --far: u\\72l(${url}/escaped); background: var(--far) }
    @media all { .kept { fill: rgb(1, 2, 3); cursor: image-set("${url}/set" 1x), auto } }
  </style>
  <rect id="a" class="kept" width="40" height="40" style="opacity: 0.5; mask: url('${url}/mask')"/>
  <use href="#a" x="50" y="50"/>
  <path d="M0 0H9V9Z" mask="u\\72&#13;&#10;l(${url}/line-break)" fill="url(\\22#${url}/quote)"/>
  <flowRoot><flowRegion><rect class="kept" width="9" height="9"/></flowRegion></flowRoot>
  <use href="${url}/use#a"/>
  <image href="${url}/image" width="9" height="9" onerror="top.ran = 1"/>
  <filter id="f"><feImage href="${url}/filter"/></filter>
  <a href="javascript:top.ran = 1"><circle r="5" cx="70" cy="9" filter="url(#f)" stroke="url(${url}/paint#a)"/></a>
  <set href="#a" attributeName="mask" to="url(${url}/set)"/>
  <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="${url}/img" onerror="top.ran = 1"/></foreignObject>
  <text y="80" font-family="far">a</text>
</svg>`;

inEachBrowser("the playground's files", (context) => {
  const user = drivePlayground(context);

  it('open alike, however they were saved', async () => {
    await user.click('[name=tool][value=preset-arch]');
    let first;
    for (const [name, content] of Object.entries(ALIKE)) {
      await user.drop(name, content);
      const drawn = await user.drawing();
      first ??= drawn;
      expect(await user.text('#notice-words'), name).to.equal('');
      expect(drawn, name).to.eql(first).and.have.length(2);
      const [title, fill] = await context.page.evaluate(() => [
        window.art().querySelector('title').textContent,
        getComputedStyle(window.art().querySelector('path')).fill,
      ]);
      expect([title, fill], name).to.eql(['Café', 'rgb(255, 99, 71)']);
    }
  });

  it('are refused with the cause, and the work stays', async () => {
    const before = await user.drawing();
    expect(before).to.not.eql([]);
    for (const [name, [content, cause]] of Object.entries(REFUSED)) {
      await user.drop(name, content);
      expect(await user.text('#notice-words'))
        .to.contain(`“${name}”`)
        .and.contain(cause);
      expect(await user.drawing(), name).to.eql(before);
    }
    expect(await context.page.$$eval('iframe', ({ length }) => length)).to.equal(1);
  });

  it('come by the chooser and by pasting too', async () => {
    const { page } = context;
    await (await page.$('#file')).uploadFile(fromRoot('test/fixtures/figma-card.svg'));
    await page.waitForSelector('[value=Yours]:checked');
    expect((await user.download())[1]).to.equal('figma-card-warped.svg');
    await page.evaluate((text) => {
      const clipboardData = { files: [], getData: () => text };
      document.body.dispatchEvent(
        Object.assign(new Event('paste', { bubbles: true }), { clipboardData }),
      );
    }, ALIKE['no-xmlns.svg']);
    expect(await user.drawing()).to.have.length(2);
    await user.click('[value=Badge]');
    await user.click('[value=Yours]');
    expect(await user.drawing()).to.have.length(2);
  });

  it('keep the crop, the stretch and the shadows of their artboard, and drop what is far off it', async () => {
    const circle = '<circle cx="50" cy="50" r="30"/>';
    const cases = [
      ['', '<circle cx="50" cy="50" r="400"/>', [-1, -1, 102, 102]],
      [
        '',
        `<g>${circle}<rect x="-900" y="-500" width="9" height="9"/></g>`,
        [19.4, 19.4, 61.2, 61.2],
      ],
      ['width="200" height="100" preserveAspectRatio="none"', circle, [38.8, 18.8, 122.4, 62.4]],
      ['', `<g style="filter: drop-shadow(0 9px 4px)">${circle}</g>`, [0, 0, 100, 100]],
    ];
    await user.click('[name=tool][value=wave]');
    await context.page.focus('[name=amplitude]');
    await context.page.keyboard.press('Home');
    for (const [attributes, content, expected] of cases) {
      await user.drop('a.svg', `<svg viewBox="0 0 100 100" ${attributes}>${content}</svg>`);
      const viewBox = /viewBox="(.*?)"/.exec((await user.download())[0])[1].split(' ');
      expected.forEach((value, i) => expect(+viewBox[i], content).to.be.closeTo(value, 0.1));
    }
  });

  it('run no script, fetch nothing and leave the page alone, and neither does what is made of them', async () => {
    const requests = [];
    const server = createServer(({ url }, response) => {
      requests.push(url);
      response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const url = `http://127.0.0.1:${server.address().port}`;
      await user.drop('nosy.svg', nosy(url));
      expect(await user.text('#notice-words')).to.match(
        /scripts.*other files.*flowed.*animations.*HTML/,
      );
      for (const text of [(await user.download())[0], await user.copy()]) {
        expect(text).to.contain('<svg');
        expect(text).to.not.contain('127.0.0.1').and.not.contain('top.ran');
      }
      const state = await context.page.evaluate(() => [
        'ran' in window,
        getComputedStyle(document.querySelector('h1')).display,
        ...[...window.art().querySelectorAll('path.kept')].map((path) => {
          const { fill, opacity } = getComputedStyle(path);
          return `${fill} ${opacity}`;
        }),
      ]);
      expect(state).to.eql([false, 'block', 'rgb(1, 2, 3) 0.5', 'rgb(1, 2, 3) 0.5']);
      await pause(200);
      expect(requests).to.eql([]);
    } finally {
      server.close();
    }
  });
});
