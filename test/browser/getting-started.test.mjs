import { expect } from 'chai';
import { afterEach, beforeEach, it } from 'mocha';
import { startReading } from '../support/getting-started.mjs';
import { inEachBrowser } from './each-browser.mjs';
import { complaintsOf } from './frameworks.mjs';

inEachBrowser('docs/getting-started.md', (context) => {
  // Only Chromium lets a test choose the folder of a download.
  if (context.name !== 'chromium') return;

  let complaints;
  let reader;
  beforeEach(async () => {
    complaints = complaintsOf(context.page);
    reader = await startReading(context.page);
  });
  afterEach(() => {
    reader.close();
    expect(complaints).to.eql([]);
  });

  const drawn = () => context.page.$eval('warp-svg', (element) => element.toSVG());
  /** The logo is 100 units high while it is flat. */
  const heightOf = (file) => Number(/viewBox="([^"]+)"/.exec(file)[1].split(' ')[3]);

  it('shows a flat logo, bends it, and animates it', async () => {
    await reader.open(1);
    expect(await context.page.$eval('#logo', (svg) => svg.clientWidth)).to.equal(420);

    await reader.open(2);
    expect(heightOf(await drawn())).to.be.above(120);
    expect(await context.page.$eval('warp-svg', ({ skipped }) => skipped.length)).to.equal(0);

    await reader.open(3);
    const hasMoved = (first) => document.querySelector('warp-svg').toSVG() !== first;
    await context.page.waitForFunction(hasMoved, { polling: 20 }, await drawn());
  });

  it('saves what was dragged, as a file with no text and no handles', async () => {
    await reader.open(5);
    await reader.dragCorners();
    const { corners } = await context.page.$eval('warp-svg', ({ spec }) => spec[1]);
    expect(corners[1][1]).to.be.closeTo(-50 / 140, 0.02);
    expect(corners[2][1]).to.be.closeTo(1 + 50 / 140, 0.02);

    const file = await reader.save();
    expect(heightOf(file)).to.be.above(140);
    expect(file).to.contain('<linearGradient');
    expect(file).not.to.match(/<text|slider/);
    await context.page.evaluate(
      (src) => Object.assign(new Image(), { src }).decode(),
      `data:image/svg+xml,${encodeURIComponent(file)}`,
    );
  });

  it('bends the text and the stroke with the class', async () => {
    await reader.open(6);
    const { textCount, height } = await context.page.$eval('#logo', (svg) => ({
      textCount: [...svg.querySelectorAll('text')].filter((text) => text.checkVisibility()).length,
      height: svg.querySelector('[stroke-width="6"] > path:last-child').getBBox().height,
    }));
    expect(textCount).to.equal(0);
    // The middle is stretched 1.7 times. Without the outline of the stroke, it would be 160 high.
    expect(height).to.be.closeTo(170, 2);
  });
});
