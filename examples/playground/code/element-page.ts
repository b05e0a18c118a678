import type { Specs } from 'warpline';
import { AMOUNT_TIMING, clockOf } from '../motion';
import { PAGE_START, writeJSON, type Page, type Scene } from './page';

const STYLE = 'warp-svg { display: block; width: 50vmin; margin: 25vmin auto }';

const SWING_STYLE = [
  '@keyframes swing { to { --warp-amount: 0 } }',
  '@media (prefers-reduced-motion: no-preference) {',
  `  warp-svg { animation: swing ${AMOUNT_TIMING} }`,
  '}',
];

/** A preset has an attribute for each of its keys. Any other spec is written as JSON. */
function attributesFor(spec: Specs): string[] {
  if (!('type' in spec) || spec.type !== 'preset') return [`spec='${writeJSON(spec)}'`];
  const { name, bend, horizontal, vertical, orientation } = spec;
  return Object.entries({ preset: name, bend, horizontal, vertical, orientation })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}="${value}"`);
}

/** The page that uses `<warp-svg>`, and has no script of its own. */
export function elementPageFor({ spec, isPlaying }: Scene): Page {
  const hasClock = clockOf(spec) !== undefined;
  const attributes = [...(isPlaying && hasClock ? ['playing'] : []), ...attributesFor(spec)];
  const rules = [STYLE, ...SWING_STYLE].map((line) => `\n  ${line}`);
  const before = [
    PAGE_START,
    `<style>${isPlaying && !hasClock ? `${rules.join('')}\n` : STYLE}</style>`,
    '<script src="warp-all.js"></script>',
    `<warp-svg ${attributes.join(' ')}>`,
  ];
  return [`${before.join('\n')}\n`, '\n</warp-svg>\n'];
}
