import flubber from 'flubber';
import { logosNamed } from '../../bench/artwork.mjs';
import { iconPath } from '../../bench/icon-pairs.mjs';
import { morph } from '../../dist/morph.mjs';
import * as toolkit from '../../dist/path.mjs';
import { ACCENT, INK, PALE, shape, sheet } from './sheet.mjs';

const { rotate, scale, stringify } = toolkit;

const logos = (...names) =>
  logosNamed(...names).map((d) => stringify(scale(d, 10), { precision: 2 }));
const [apple] = logos('apple');
const PAIRS = [
  logos('github', 'gitlab'),
  logos('facebook', 'tiktok'),
  logos('x', 'bluesky'),
  logos('nike', 'puma'),
  [apple, String(rotate(apple, 150, [120, 120]))],
];

function strip(frameAt, fill, label) {
  return [0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => [
    t ? '' : label,
    shape(scale(frameAt(t), 0.25), { fill, stroke: 'none' }),
  ]);
}

const ICON_PAIRS = [
  ['menu', 'x'],
  ['play', 'pause'],
  ['eye', 'eye-off'],
  ['chevron-down', 'chevron-up'],
  ['circle', 'circle-check'],
  ['bell', 'bell-off'],
];

function iconStrip(names, i) {
  const between = morph(...names.map((name) => iconPath(name, toolkit)));
  const stroke = (i + (i >> 1)) % 2 ? INK : ACCENT;
  return [0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => [
    '',
    shape(scale(between(t), 2.5, [0, 0]), { stroke, width: 4 }),
  ]);
}

export default {
  'icon-morphs': sheet(ICON_PAIRS.flatMap(iconStrip), { columns: 12, size: [60, 60], gap: 18 }),
  morphs: sheet(
    PAIRS.flatMap(([a, b], i) => {
      const last = i === PAIRS.length - 1;
      return [
        ...strip(morph(a, b), ACCENT, last ? 'morph' : ''),
        ...strip(flubber.interpolate(a, b), PALE, last ? 'flubber' : ''),
      ];
    }),
    { columns: 12, size: [60, 64], gap: 18 },
  ),
};
