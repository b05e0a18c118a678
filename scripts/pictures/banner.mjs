// The moving picture at the top of the README. A `Warp` under jsdom bends a flat ribbon at several phases
// of a wave, and SMIL blends from each of these frames to the next, since no script runs in an <img>.
import { JSDOM } from 'jsdom';
import { expandAppearance } from '../../dist/appearance.mjs';
import { unite } from '../../dist/boolean.mjs';
import { Warp } from '../../dist/index.mjs';
import { stringify } from '../../dist/path.mjs';
import { lettering } from './lettering.mjs';
import { ACCENT, INK } from './sheet.mjs';

const FRAMES = 12;
const SECONDS = 5;
/** Coordinates are written as whole numbers of this many steps to a pixel. */
const STEPS = 5;

const [CREAM, GOLD, MINT, TEAL] = ['#faf7f2', '#ffc53d', '#8fcfc0', '#21718b'];

// The font's contours overlap, and a stroke would show that.
const word = unite(await lettering('WARPLINE', { x: 70, y: 112, width: 760, height: 96 }));
const line = (y, attributes) => `<path d="M-10 ${y}H910" fill="none" ${attributes}/>`;

const { document } = new JSDOM(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 320">
  <pattern id="checks" y="54" width="30" height="60" patternUnits="userSpaceOnUse">
    <path d="M0 0H15V15H0ZM15 15H30V30H15Z" fill="${MINT}"/>
  </pattern>
  <pattern id="peaks" y="240" width="36" height="60" patternUnits="userSpaceOnUse">
    <path d="M0 26L18 0L36 26Z" fill="${GOLD}"/>
  </pattern>
  <g id="ribbon">
    ${line(69, `stroke="${TEAL}" stroke-width="30"`)}
    <rect y="54" width="900" height="30" fill="url(#checks)"/>
    ${line(93, `stroke="${GOLD}" stroke-width="4"`)}
    <path d="${stringify(word)}" fill="${ACCENT}" stroke="${CREAM}" stroke-width="5"/>
    ${line(227, `stroke="${MINT}" stroke-width="6" stroke-dasharray="30 14"`)}
    ${line(253, `stroke="${ACCENT}" stroke-width="26"`)}
    <rect y="240" width="900" height="26" fill="url(#peaks)"/>
  </g>
</svg>`,
  { contentType: 'image/svg+xml' },
).window;

/** Cloth in the wind: it swings, and its folds come nearer and move away. */
function flutter(phase) {
  return ([, , x, y]) => {
    const angle = x / 105 - phase;
    const nearness = 1 + 0.24 * Math.sin(angle + 1);
    const edgeDamping = Math.sin((Math.PI * x) / 900);
    return [
      x - 30 * edgeDamping * Math.cos(angle + 1),
      160 + (y - 160) * nearness + 20 * Math.sin(angle - 0.6),
    ];
  };
}

/** Absolute path data as relative commands and whole numbers, which takes about half the bytes. */
function compact(d) {
  let [start, current, previousLetter] = [[0, 0], [0, 0], ''];
  return d.replace(/([A-Z])([^A-Z]*)/g, (_, letter, text) => {
    const numbers = (text.match(/-?[\d.]+/g) ?? []).map((number) => Math.round(STEPS * number));
    const offsets = numbers.map((number, i) => number - current[i % 2]);
    const prefix = letter === previousLetter ? ' ' : letter.toLowerCase();
    current = letter === 'Z' ? start : numbers.slice(-2);
    if (letter === 'M') start = current;
    previousLetter = letter;
    return `${prefix}${offsets.join(' ')}`.replaceAll(' -', '-');
  });
}

await expandAppearance(document);
const warp = new Warp(document);
// `transform` writes the same commands in every frame, which SMIL needs in order to blend them.
warp.interpolate(32);
warp.transform(([x, y]) => [x, y, x, y]);

const ribbon = document.getElementById('ribbon');
// Each pattern shows one row of tiles, which lies inside its shape, so the picture needs no clips.
const paths = [...ribbon.querySelectorAll('path:not(clipPath > *, [opacity="0"])')];
const frames = Array.from({ length: FRAMES }, (_, i) => {
  warp.transform(flutter((2 * Math.PI * i) / FRAMES));
  return paths.map((path) => compact(path.getAttribute('d')));
});

const fills = paths.map((path) => path.closest('[fill]').getAttribute('fill'));
const still = fills.map((fill, i) => `<path fill="${fill}" d="${frames[0][i]}"/>`);
const moving = fills.map((fill, i) => {
  const values = [...frames, frames[0]].map((frame) => frame[i]).join(';');
  return `<path fill="${fill}"><animate attributeName="d" dur="${SECONDS}s" repeatCount="indefinite" values="${values}"/></path>`;
});

const card = `width="${900 * STEPS}" height="${320 * STEPS}" rx="${16 * STEPS}"`;
export default `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${900 * STEPS} ${320 * STEPS}" width="900" height="320">
<style>#still { display: none } @media (prefers-reduced-motion: reduce) { #still { display: inline } #moving { display: none } }</style>
<clipPath id="card"><rect ${card}/></clipPath>
<rect ${card} fill="${INK}"/>
<g id="still" clip-path="url(#card)">${still.join('')}</g>
<g id="moving" clip-path="url(#card)">
${moving.join('\n')}
</g>
</svg>\n`;
