// The picture at the top of the README: a flat drawing, bent by a `Warp` under jsdom.
import { JSDOM } from 'jsdom';
import { envelope, Warp } from '../../dist/index.mjs';
import { stringify } from '../../dist/path.mjs';
import { lettering } from './lettering.mjs';
import { ACCENT, INK } from './sheet.mjs';

const BOX = { x: -20, y: 0, width: 940, height: 200 };
const STRIPES = ['#21718b', '#8fcfc0', '#ffc53d', ACCENT];

const band = (y, height, fill) =>
  `<rect x="${BOX.x}" y="${y}" width="${BOX.width}" height="${height}" fill="${fill}"/>`;
const stripes = STRIPES.flatMap((fill, i) => [
  band(11 * i - 22, 8, fill),
  band(214 - 11 * i, 8, fill),
]);
const word = await lettering('WARPLINE', { x: 60, y: 36, width: 780, height: 128 });

const { document } = new JSDOM(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 300" width="900" height="300">
  <clipPath id="card" data-warp="ignore"><rect width="900" height="300" rx="16"/></clipPath>
  <rect width="900" height="300" rx="16" fill="${INK}" data-warp="ignore"/>
  <g clip-path="url(#card)">${stripes.join('')}<path d="${stringify(word)}" fill="#faf7f2"/></g>
</svg>`,
  { contentType: 'image/svg+xml' },
).window;

const warp = new Warp(document, { precision: 1 });
warp.deform(
  envelope(BOX, {
    top: 'M-20 130C160 -60 330 60 480 110S760 90 920 30',
    bottom: 'M-20 270C160 270 300 190 470 235S760 290 920 190',
  }),
);

export default `${warp.toSVG()}\n`;
