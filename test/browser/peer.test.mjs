import { expect } from 'chai';
import { it } from 'mocha';
import { layOut, twelveLogos } from '../../bench/artwork.mjs';
import { distanceBetween } from '../support/oracle.js';
import { inEachBrowser } from './each-browser.mjs';

/** Programs as they are written for warp.js. */
const PROGRAMS = {
  'the still wave of its README'(warp) {
    warp.interpolate(4);
    warp.transform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
  },
  'the animation of its README'(warp) {
    warp.interpolate(4);
    warp.transform(([x, y]) => [x, y, y]);
    for (let offset = 0; offset < 1; offset += 0.1) {
      warp.transform(([x, , oy]) => [x, oy + 4 * Math.sin(x / 16 + offset), oy]);
    }
  },
  'a cage of weights'(warp) {
    const cage = [
      [0, 0],
      [400, -50],
      [800, 0],
      [800, 600],
      [400, 650],
      [0, 600],
    ];
    warp.interpolate(8);
    warp.transform(([x, y], handles = cage) => {
      const weights = handles.map(([u, v]) => 1 / Math.hypot(x - u, y - v) ** 2);
      const sum = weights.reduce((a, b) => a + b);
      return [x, y, ...weights.map((weight) => weight / sum)];
    });
    warp.interpolate(4);
    cage[1] = [450, -120];
    warp.transform(([, , ...weights], handles = cage) =>
      [0, 1]
        .map((axis) => weights.reduce((sum, w, i) => sum + w * handles[i][axis], 0))
        .concat(weights),
    );
  },
};

inEachBrowser('beside warp.js', (context) => {
  for (const [title, program] of Object.entries(PROGRAMS)) {
    it(`${title} gives the same drawing from about as many points`, async () => {
      const paths = layOut(twelveLogos().slice(0, 6)).map((d) => `<path d="${d}"/>`);
      const markup = `<svg viewBox="0 0 800 600">${paths.join('')}<rect x="9" y="500" width="300" height="70"/></svg>`;
      const [ours, theirs] = await context.page.evaluate(`[Warp, WarpJS].map((Library) => {
        const holder = document.createElement('div');
        holder.innerHTML = ${JSON.stringify(markup)};
        const warp = new Library(holder);
        Object.values({ ${program} })[0](warp);
        let points = 0;
        warp.transform((point) => ++points && point);
        return { points, paths: warp.paths.map(({ pathElement }) => pathElement.getAttribute('d')) };
      })`);
      expect(ours.points / theirs.points).to.be.closeTo(1, 0.03);
      expect(ours.paths).to.have.length(7);
      ours.paths.forEach((d, i) =>
        expect(distanceBetween(d, theirs.paths[i], 1)).to.be.below(0.06),
      );
    });
  }

  it('keeps as much of broken path data as the browser does', async () => {
    const lengths = await context.page.evaluate(() =>
      [
        'M0 0L8 8 3',
        'M0 0H5L1. 1',
        'M0 0H5L,1 1',
        'M0 0H5zzL0 4',
        'M0 0H5z,L0 4',
        'H5',
        'M0 0H5a1 1 0 2 0 1 1',

        'M0 0A-4 9 30 1 0 2 3',
      ].map((d) => {
        document.body.innerHTML = `<svg><path d="${d}"/></svg>`;
        const path = document.querySelector('path');
        const before = path.getTotalLength();
        // At twice the size, so that data which is left as it was does not pass.
        new Warp(path).transform(([x, y]) => [2 * x, 2 * y]);
        return [d, before, path.getTotalLength() / 2];
      }),
    );
    for (const [d, before, after] of lengths) expect(after, d).to.be.closeTo(before, 0.02);
  });
});
