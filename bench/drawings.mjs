// Whole drawings of 800 × 600 pixels, for the parts of the benchmark that paint.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../scripts/browsers.mjs';
import { layOut, twelveLogos } from './artwork.mjs';

const svg = (content, viewBox = '0 0 800 600') =>
  `<svg viewBox="${viewBox}" width="800" height="600">${content}</svg>`;
const contentOf = (file) => /<svg[^>]*>([^]*)<\/svg>/.exec(readFileSync(file, 'utf8'))[1];
const paths = (list) => list.map((d) => `<path d="${d}"/>`).join('');

/** A drawing of `{ d, fill }` shapes. */
export const sheet = (shapes) =>
  svg(shapes.map(({ d, fill }) => `<path d="${d}" fill="${fill}"/>`).join(''));

export function circles(count) {
  const columns = Math.ceil(Math.sqrt((count * 4) / 3));
  const gap = 780 / columns;
  const at = (index) => (10 + gap * (index + 0.5)).toFixed(2);
  const list = Array.from(
    { length: count },
    (_, i) =>
      `<circle cx="${at(i % columns)}" cy="${at(Math.floor(i / columns))}" r="${(gap / 3).toFixed(2)}"/>`,
  );
  return svg(list.join(''));
}

function emoji() {
  const folder = fromRoot('node_modules/@twemoji/svg');
  const names = readdirSync(folder)
    .filter((name) => name.endsWith('.svg'))
    .sort();
  const groups = Array.from({ length: 48 }, (_, i) => {
    const content = contentOf(`${folder}/${names[Math.floor((i * names.length) / 48)]}`);
    return `<g transform="translate(${5 + 100 * (i % 8)} ${5 + 100 * Math.floor(i / 8)}) scale(2.5)">${content}</g>`;
  });
  return svg(groups.join(''));
}

export const DRAWINGS = {
  'one logo': () => svg(paths(layOut(twelveLogos().slice(6, 7)))),
  'twelve logos': () => svg(paths(layOut(twelveLogos()))),
  '48 emoji': emoji,
  'world map': () =>
    svg(contentOf(fromRoot('node_modules/@svg-maps/world/world.svg')), '0 0 1010 666'),
  '2,000 circles': () => circles(2000),
  '20,000 circles': () => circles(20_000),
};
