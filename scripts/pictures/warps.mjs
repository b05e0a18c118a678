import * as W from '../../dist/index.mjs';
import * as P from '../../dist/path.mjs';
import { lettering } from './lettering.mjs';
import { ACCENT, dots, faint, INK, PALE, shape, sheet } from './sheet.mjs';

const PRESETS =
  'arc arcLower arcUpper arch bulge shellLower shellUpper flag wave fish rise fisheye inflate squeeze twist'.split(
    ' ',
  );

const bent = (path, warp) => W.warpPath(path, warp, { tolerance: 0.1 });
const gridOn = (box, cells, warp, stroke = PALE) =>
  shape(bent(P.grid(box, cells), warp), { stroke, width: 0.8 });
const wordOn = (word, warp) => shape(bent(word, warp), { fill: INK, stroke: 'none' });

const [TILE, STRIP] = [
  { x: 20, y: 26, width: 60, height: 42 },
  { x: 4, y: 34, width: 92, height: 26 },
];
const STRIP_WORD = await lettering('WARP', STRIP);

const presets = PRESETS.flatMap((name) =>
  [0.5, -0.5].flatMap((bend) => [
    [`${name} ${bend}`, gridOn(TILE, [8, 6], W.preset(name, TILE, { bend }), ACCENT)],
    ['', wordOn(STRIP_WORD, W.preset(name, STRIP, { bend }))],
  ]),
);

const BOX = { x: 0, y: 35, width: 160, height: 60 };
const WORD = await lettering('BEND', BOX);
const both = (warp) => [gridOn(BOX, [16, 6], warp), wordOn(WORD, warp)];
const cells = (list) => sheet(list, { size: [160, 130], columns: Math.min(list.length, 4) });

const HEART = 'M80 130C-60 50 35 -30 80 28C125 -30 220 50 80 130Z';
const SHIELD = 'M20 10Q55 18 80 0Q105 18 140 10V55Q140 105 80 130Q20 105 20 55Z';
const QUAD = [
  [20, 40],
  [150, 5],
  [150, 125],
  [20, 90],
];
const ROWS = [
  [
    [0, 35],
    [80, 10],
    [160, 35],
  ],
  [
    [12, 65],
    [100, 75],
    [150, 65],
  ],
  [
    [0, 95],
    [80, 105],
    [160, 120],
  ],
];
const CAGE = [
  [-4, 30],
  [80, 30],
  [164, 30],
  [164, 100],
  [80, 100],
  [-4, 100],
];
const CAGE_TO = [
  [5, 10],
  [80, 50],
  [160, 20],
  [150, 115],
  [80, 100],
  [0, 120],
];
const PINS = [
  [5, 65],
  [80, 65],
  [155, 65],
];
const PINS_TO = [
  [15, 95],
  [80, 50],
  [150, 85],
];

const RIBBON = { x: 0, y: 0, width: 260, height: 20 };
const RIBBON_WORD = await lettering('ALONG THE PATH', RIBBON);
function along(spine) {
  const warp = W.alongPath(RIBBON, spine);
  return [gridOn(RIBBON, [26, 2], warp), wordOn(RIBBON_WORD, warp)];
}

function stretched() {
  const stretch = new W.StretchTransform();
  PINS.forEach((pin, i) => stretch.addAnchor(pin, PINS_TO[i]));
  return stretch.toTransformer();
}

const center = [80, 65];

export default {
  presets: sheet(presets, { columns: 8, size: [100, 95], gap: 22 }),
  'preset-options': cells([
    ['horizontal: 0.5', both(W.preset('arch', BOX, { bend: 0.3, horizontal: 0.5 }))],
    ['vertical: -0.2', both(W.preset('flag', BOX, { bend: 0.3, vertical: -0.2 }))],
    ["orientation: 'vertical'", both(W.preset('arch', BOX, { orientation: 'vertical' }))],
  ]),
  envelopes: cells([
    [
      'top and bottom',
      both(W.envelope(BOX, { top: 'M0 50Q80 -30 160 50', bottom: 'M0 110C50 60 110 150 160 100' })),
    ],
    ['a circle', both(W.envelope(BOX, P.circle(center, 65)))],
    ['a heart', both(W.envelope(BOX, HEART))],
    ['a shield', both(W.envelope(BOX, SHIELD))],
  ]),
  handles: cells([
    ['perspective', both(W.perspective(BOX, QUAD)), dots(QUAD)],
    ['mesh', both(W.mesh(BOX, ROWS)), dots(ROWS.flat())],
    ['cage', faint(P.polygon(CAGE_TO)), both(W.cage(CAGE, CAGE_TO)), dots(CAGE_TO)],
    ['StretchTransform', both(stretched()), dots(PINS_TO)],
    ...['rigid', 'similarity'].map((mode) => [
      `pins, ${mode}`,
      both(W.pins(PINS, PINS_TO, { mode })),
      dots(PINS_TO),
    ]),
  ]),
  'along-path': cells([
    ['a curve', along('M0 100C40 -40 110 170 160 30')],
    ['a circle', along(P.rotate(P.circle(center, 50), 180, center))],
    ['corners', along('M10 120V30H90L115 100L160 60')],
  ]),
  fields: cells([
    ['wave', both(W.wave({ amplitude: 8, wavelength: 80 }))],
    ['ripple', both(W.ripple({ center, amplitude: 2.5, wavelength: 28 }))],
    ['noise', both(W.noise({ amplitude: 8, scale: 40 }))],
    ['twirl', both(W.twirl({ center, radius: 65, angle: 70 }))],
    ['bulge', both(W.bulge({ center, radius: 70, strength: 1 }))],
    ['smudge', both(W.smudge({ from: [80, 45], to: [95, 25], radius: 55 }))],
  ]),
};
