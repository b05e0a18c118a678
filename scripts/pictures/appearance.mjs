// The same drawings under the same warps, without and with `expandAppearance`.
import { JSDOM } from 'jsdom';
import { expandAppearance } from '../../dist/appearance.mjs';
import { perspective, preset, Warp } from '../../dist/index.mjs';
import { SAMPLES } from '../../test/support/appearance.mjs';
import { sheet } from './sheet.mjs';

const BOX = { x: 0, y: 0, width: 100, height: 100 };
const receding = perspective(BOX, [
  [0, -10],
  [100, 30],
  [100, 70],
  [0, 110],
]);
const WARPS = [
  preset('arc', { ...BOX, y: 25, height: 50 }, { bend: 0.45 }),
  preset('flag', BOX, { bend: 0.3 }),
  receding,
  receding,
];

const { document } = new JSDOM().window;
const cells = [];
for (const isExpanded of [false, true]) {
  for (const [i, [name, markup]] of Object.entries(SAMPLES).entries()) {
    const unique = markup.replace(/(id="|url\(#)/g, `$1${isExpanded ? 'expanded' : 'plain'}-`);
    document.body.innerHTML = `<svg viewBox="0 0 100 100">${unique}</svg>`;
    if (isExpanded) await expandAppearance(document);
    new Warp(document.body, { precision: 2 }).deform(WARPS[i]);
    cells.push([
      isExpanded ? 'expanded' : name,
      document.body.firstChild.innerHTML.replaceAll('xlink:href', 'href'),
    ]);
  }
}

export default { appearance: sheet(cells, { columns: 4, gap: 70 }) };
