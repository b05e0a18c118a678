import type { Specs } from 'warpline';
import { AMOUNT_CODE, clockOf, presetAmountsOf } from '../motion';
import { PAGE_START, writeJSON, type Page, type Scene } from './page';

const STYLE = 'body > svg { width: 70vw; height: 70vh; margin: 10vh 10vw; overflow: visible }';

/** The code of `warpAt`, for one spec. */
function frameFor(spec: Specs): string {
  const clock = clockOf(spec);
  const changes = clock
    ? [`${clock.key}: ${clock.start ? `${clock.start} + ` : ''}${clock.rate} * seconds`]
    : presetAmountsOf(spec)?.map(([key, value]) => `${key}: ${value} * ${AMOUNT_CODE}`);
  return changes
    ? `Warp.fromSpec({ ${['...spec', ...changes].join(', ')} }, box)`
    : `Warp.mix(Warp.fromSpec(spec, box), ${AMOUNT_CODE})`;
}

function statementsFor({ artwork, spec, isPlaying }: Scene): string[] {
  return [
    ...(artwork.hasText ? ["await Warp.text.outlineText('svg');"] : []),
    ...(artwork.hasImages ? ["await Warp.image.meshImages('svg');"] : []),
    ...(artwork.hasAppearance ? ["await Warp.appearance.expandAppearance('svg');"] : []),
    "const warp = new Warp('svg');",
    `const box = ${artwork.boxIsBounds ? 'warp.bounds()' : writeJSON(artwork.box)};`,
    `const spec = ${writeJSON(spec)};`,
    'warp.deform(Warp.fromSpec(spec, box));',
    `warp.fitViewBox(${artwork.padding});`,
    ...(isPlaying ? [`warp.animate((seconds) => ${frameFor(spec)});`] : []),
  ];
}

/** The page that uses the `Warp` class, and only the scripts that its artwork needs. */
export function classPageFor(scene: Scene): Page {
  const { artwork } = scene;
  const scripts = [
    'warp',
    artwork.hasText && 'warp-text',
    artwork.hasImages && 'warp-image',
    artwork.hasAppearance && 'warp-appearance',
  ];
  const body = statementsFor(scene).join('\n').replace(/^/gm, '  ');
  const tags = scripts.filter(Boolean).map((name) => `<script src="${name}.js"></script>`);
  return {
    parts: [
      `${PAGE_START}\n<style>${STYLE}</style>\n`,
      artwork.markup,
      `\n${tags.join('\n')}\n<script type="module">\n${body}\n</script>\n`,
    ],
    hint: 'This is a whole page. Save it beside the scripts in dist/.',
  };
}
