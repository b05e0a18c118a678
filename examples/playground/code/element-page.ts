import type { Specs } from 'warpline';
import type { Artwork } from '../artwork';
import { makeSVG } from '../elements';
import { AMOUNT_TIMING, clockOf } from '../motion';
import { PAGE_START, writeJSON, type Page, type Scene } from './page';

const STYLE = ['warp-svg { display: block; width: 50vmin; margin: 25vmin auto }'];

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

/** The element lays its warp over what is drawn, so an unseen rectangle gives a line the stage's box. */
function markupFor({ markup, box, isThin }: Artwork): string {
  if (!isThin) return markup;
  const frame = makeSVG('rect', { ...box, style: 'fill: none; stroke: none' });
  return markup.replace(/<\/svg>$/, `${frame.outerHTML}</svg>`);
}

/** The page that uses `<warp-svg>`, and has no script of its own. */
export function elementPageFor({ artwork, spec, isPlaying }: Scene): Page {
  const hasClock = clockOf(spec) !== undefined;
  const attributes = [...(isPlaying && hasClock ? ['playing'] : []), ...attributesFor(spec)];
  const rules = [...STYLE, ...(isPlaying && !hasClock ? SWING_STYLE : [])];
  if (artwork.isThin) rules.push('warp-svg > svg { overflow: visible }');
  const before = [
    PAGE_START,
    '<style>',
    ...rules.map((line) => `  ${line}`),
    '</style>',
    '<script src="warp-all.js"></script>',
    `<warp-svg ${attributes.join(' ')}>`,
  ];
  return {
    parts: [`${before.join('\n')}\n`, markupFor(artwork), '\n</warp-svg>\n'],
    hint: artwork.bendsPaint
      ? 'This is a whole page. Save it beside dist/warp-all.js.'
      : '<warp-svg> always bends paint. To leave it unbent, use the Warp class.',
  };
}
