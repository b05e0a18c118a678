// The parts that the manual's pictures are made of.
import { stringify } from '../../dist/path.mjs';

export const INK = '#1d2433';
export const ACCENT = '#e4572e';
export const PALE = '#b9bfca';
const TINT = '#fbd9c9';

export function shape(path, { stroke = INK, fill = 'none', width = 1.5, rule = 'nonzero' } = {}) {
  const d = stringify(path, { precision: 1 });
  return `<path d="${d}" fill="${fill}" fill-rule="${rule}" stroke="${stroke}" stroke-width="${width}"/>`;
}

export const faint = (path) => shape(path, { stroke: PALE, width: 1 });
export const bold = (path) => shape(path, { stroke: ACCENT, width: 2.5 });
export const solid = (path) => shape(path, { fill: TINT, stroke: ACCENT });

export function dots(points, fill = ACCENT) {
  return points
    .map(([x, y]) => `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="2.5" fill="${fill}"/>`)
    .join('');
}

/** Lays out `[label, ...markup]` cells, each of which draws in a box from the origin to `size`. */
export function sheet(cells, { columns = cells.length, size = [100, 100], gap = 40 } = {}) {
  const [stepX, stepY] = [size[0] + gap, size[1] + gap];
  const [width, height] = [columns * stepX, Math.ceil(cells.length / columns) * stepY + 8];
  const groups = cells.map(([label, ...markup], i) => {
    const place = [gap / 2 + (i % columns) * stepX, gap / 3 + Math.floor(i / columns) * stepY];
    const caption = `<text x="${size[0] / 2}" y="${size[1] + gap / 2}">${label}</text>`;
    return `<g transform="translate(${place})">${markup.flat().join('')}${caption}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" fill="${INK}" font-family="monospace" font-size="12" text-anchor="middle" stroke-linejoin="round" stroke-linecap="round">
<rect width="100%" height="100%" rx="8" fill="#faf7f2"/>
${groups.join('\n')}
</svg>\n`;
}
