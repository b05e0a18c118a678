import { expect } from 'chai';
import { it } from 'mocha';
import { bounds, merge } from 'warpline/path';
import { inEachBrowser } from './each-browser.mjs';
import { CARD, drivePlayground } from './playground-driver.mjs';

inEachBrowser('the playground', (context) => {
  const user = drivePlayground(context);
  const { choose, centerOf, drag } = user;
  const count = async () => (await user.handles()).length;

  it('bends each sample whole, and shows points and frame time', async () => {
    const seen = new Set();
    for (const name of ['Badge', 'Photo', 'Poster']) {
      await user.click(`[name=sample][value=${name}]`);
      seen.add(`${await user.drawing()}`);
      expect(await user.text('#notice-words')).to.equal('');
    }
    expect(seen.size).to.equal(3);
    await context.page.waitForFunction(() =>
      /^[1-9][\d,]+ points\s*[\d.]+ ms/.test(document.querySelector('.meter').textContent.trim()),
    );
    const overlay = () => context.page.$eval('canvas', (canvas) => canvas.toDataURL());
    const without = await overlay();
    await user.click('#show-points');
    expect(await overlay()).to.not.equal(without);
  });

  it('moves a handle by mouse and by keyboard, and resets', async () => {
    await choose('perspective');
    const first = await user.drawing();
    const [dx, dy] = await drag(0, 40, 30);
    expect(dx).to.be.closeTo(40, 2);
    expect(dy).to.be.closeTo(30, 2);
    const dragged = await user.drawing();
    expect(dragged).to.not.eql(first);
    await user.focusHandle(0);
    await context.page.keyboard.press('ArrowRight');
    expect(await user.drawing()).to.not.eql(dragged);
    await user.click('#reset');
    expect(await user.drawing()).to.eql(first);
  });

  it('undoes and redoes one gesture at a time, but not while a word is typed', async () => {
    const { page } = context;
    await user.drop('card.svg', CARD);
    const disabled = () => page.$$eval('[aria-disabled=true]', (all) => all.map(({ id }) => id));
    expect(await disabled()).to.eql(['undo', 'redo']);
    const gestures = [
      () => drag(5, 30, 30, 3),
      () => choose('preset-arch'),
      () => user.slide('bend', 'ArrowRight', 'ArrowRight', 'ArrowRight'),
      async () => {
        const { x, y } = await (await page.$('[name=vertical]')).clickablePoint();
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + 40, y, { steps: 3 });
        await page.mouse.up();
      },
    ];
    const states = [await user.drawing()];
    for (const gesture of gestures) {
      await gesture();
      states.push(await user.drawing());
    }
    expect(new Set(states.map(String)).size).to.equal(5);

    const moves = [
      [() => user.press('Control', 'z'), 3],
      [() => user.press('Meta', 'z'), 2],
      [() => user.click('#undo'), 1],
      [() => user.click('#undo'), 0],
      [() => user.press('Control', 'Shift', 'Z'), 1],
      [() => user.press('Control', 'y'), 2],
      [() => user.click('#redo'), 3],
      [() => page.focus('#word').then(() => user.press('Control', 'z')), 3],
    ];
    for (const [move, index] of moves) {
      await move();
      expect(await user.drawing(), `${move}`).to.eql(states[index]);
    }
    expect([await user.value('[name=bend]'), await disabled()]).to.eql(['43', []]);
    await user.click('#reset');
    expect(await disabled()).to.eql(['redo']);
  });

  it('keeps the last good corners when they are crossed', async () => {
    await choose('perspective');
    const first = await user.drawing();
    const [from, to] = [await centerOf(0), await centerOf(2)];
    await drag(0, to.x - from.x + 30, to.y - from.y + 30, 1);
    expect(await user.drawing()).to.eql(first);
  });

  it('adds a pin where the artwork is, and removes it', async () => {
    await choose('pins');
    const { x, y } = await (await context.page.$('#stage')).clickablePoint();
    await context.page.mouse.click(x + 70, y + 70, { count: 2 });
    expect(await count()).to.equal(6);
    const added = await centerOf(5);
    expect(Math.hypot(added.x - x - 70, added.y - y - 70)).to.be.below(2);
    await user.focusHandle(5);
    await context.page.keyboard.press('Delete');
    expect(await count()).to.equal(5);
    await user.click('#add');
    expect(await count()).to.equal(6);
  });

  if (context.name === 'chromium') {
    it('keeps sliders and menus in step with the handles, both ways', async () => {
      await choose('lens');
      const radius = async () =>
        (await user.handles())[1].evaluate((each) => each.getAttribute('aria-valuenow'));
      await user.slide('radius', 'Home');
      expect(await radius()).to.equal('0.05');
      await drag(1, 80, 0);
      expect(Number(await radius())).to.be.above(0.1);
      expect(Number(await user.value('[name=radius]'))).to.be.closeTo(100 * (await radius()), 0.5);

      await choose('mesh');
      await user.slide('columns', 'ArrowRight');
      await user.slide('rows', 'Home');
      expect(await count()).to.equal(5 * 2);

      await choose('outline');
      await context.page.select('[name=shape]', 'diamond');
      await user.slide('height', 'Home');
      expect([await count(), await user.value('[name=shape]')]).to.eql([4, 'diamond']);
      await drag(0, 40, -40);
      expect(await user.value('[name=shape]')).to.equal('');
      expect(Number(await user.value('[name=height]'))).to.be.above(25);
    });

    it('fits a phone, where a finger drags a handle and not the page', async () => {
      const { page } = context;
      await page.setViewport({ width: 360, height: 640, hasTouch: true, isMobile: true });
      const first = await user.drawing();
      const { x, y } = await centerOf(5);
      await page.touchscreen.touchStart(x, y);
      for (const step of [10, 25, 40]) await page.touchscreen.touchMove(x, y - step);
      await user.settle();
      expect((await centerOf(5)).y).to.be.closeTo(y - 40, 2);
      await page.touchscreen.touchEnd();
      expect(await user.drawing()).to.not.eql(first);
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, scrollY])).to.eql([
        360, 0,
      ]);
    });
  }

  it('downloads what is drawn, fitted and at its own scale, and goes on as it was', async () => {
    await user.drop('card.svg', CARD.replace('<svg', '<svg width="100mm" height="50mm"'));
    await choose('preset-arc');
    const drawn = await user.drawing();
    const [file, name] = await user.download();
    expect(name).to.equal('card-warped.svg');
    expect(drawn).to.have.length(2);
    for (const d of drawn) expect(file).to.contain(d);
    const viewBox = /viewBox="(.*?)"/.exec(file)[1].split(' ').map(Number);
    const { x, y, width, height } = bounds(merge(drawn));
    [x - 2, y - 2, width + 4, height + 4].forEach((value, i) =>
      expect(viewBox[i]).to.be.closeTo(value, 0.05),
    );
    expect(Number(/ width="(.*?)mm"/.exec(file)[1])).to.be.closeTo(viewBox[2] / 2, 0.01);
    expect(await user.drawing()).to.eql(drawn);
  });
});
