/* global prepared, svg, warp */
// `expandAppearance` in WebKit. The truth is WebKit's picture of the original, moved pixel by pixel.
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'chai';
import { describe } from 'mocha';
import { countWrong, shoot } from '../../test/browser/screenshot.mjs';
import { fileOf, SAMPLES } from '../../test/support/appearance.mjs';
import { measureStrong } from '../fidelity/measure-strong.mjs';
import { DRAWINGS } from './drawings.mjs';
import { checkWith } from './harness.mjs';

const check = checkWith('warp', 'warp-appearance');

async function failuresOf(page, drawings, options) {
  const names = Object.keys(drawings);
  const results = [];
  // WebKit takes a screenshot without waiting for the picture in a pattern.
  const patient = { ...page, screenshot: () => pause(500).then(page.screenshot) };
  for await (const result of measureStrong(patient, Object.values(drawings).map(fileOf), options)) {
    const title = `${result.check} ${names[result.index]}`;
    // This saves the pictures if SAVE_SHOTS is set.
    countWrong(`appearance-webkit-${title}`, result.expected, result.actual);
    results.push(result.passed ? [] : `${title}: ${result.error || result.wrong}`);
  }
  expect(results).to.have.length(names.length * options.checks.length);
  return results.flat();
}

describe('expandAppearance', () => {
  for (const [method, checks] of Object.entries({
    deform: ['rest', 'perspective', 'swirl'],
    transform: ['fan'],
  })) {
    check(`draws as the original does, by ${method}: ${checks.join(', ')}`, 1, async (page) => {
      expect(await failuresOf(page, DRAWINGS, { method, checks })).to.eql([]);
    });
  }

  check(
    'keeps a picture as a fill in a shadow root, before the first frame too',
    1,
    async (page) => {
      await page.evaluate((file) => {
        const root = document.body.attachShadow({ mode: 'open' });
        root.innerHTML = file.replace('<svg', '<svg width="400" height="400"');
        window.svg = root.firstChild;
      }, fileOf(DRAWINGS['a picture as a fill']));
      const original = await shoot(page);
      const steps = {
        expanded: () =>
          Warp.appearance.expandAppearance(svg).then((result) => void (window.prepared = result)),
        bound: () => void (window.warp = new Warp(svg)),
        reset: () => void [warp.deform(([x, y]) => [x, y + Math.sin(x)]), warp.reset()],
        destroyed: () => void warp.destroy(),
        restored: () => prepared.restore(),
      };
      for (const [name, step] of Object.entries(steps)) {
        await page.evaluate(step);
        expect(countWrong(`fill-${name}`, original, await shoot(page)), name).to.be.below(50);
      }
    },
  );

  check('is needed for that: a Warp alone leaves the paint flat', 1, async (page) => {
    const failures = await failuresOf(page, SAMPLES, { checks: ['swirl'], expands: false });
    expect(failures).to.have.length(Object.keys(SAMPLES).length);
  });
});
