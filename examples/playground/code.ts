import type { Box } from 'warpline';
import type { Artwork } from './artwork';
import { SWING_CODE } from './motion';
import { inputsOf, type Setting } from './tools/setting';

/** A list that is longer than this gets a line for each item. */
const WIDEST = 72;

const STYLE = 'body > svg { width: 70vw; height: 70vh; margin: 10vh 10vw; overflow: visible }';

function list(open: string, items: string[], close: string): string {
  const padding = open === '{' ? ' ' : '';
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`;
  if (line.length <= WIDEST || items.length < 2) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')},\n`).join('')}${close}`;
}

/** Writes an argument. A tool that flows has one number that grows evenly from 0: it differs a second `later`. */
function write(value: unknown, later: unknown, box: Box): string {
  if (value === box) return 'box';
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'number') return value === later ? `${value}` : `${later} * seconds`;
  const inner = (key: string): string => write(Object(value)[key], Object(later)[key], box);
  const keys = Object.keys(Object(value));
  if (!Array.isArray(value))
    return list(
      '{',
      keys.map((key) => `${key}: ${inner(key)}`),
      '}',
    );
  // A row of points reads best on one line.
  const flat = value.flat().every((item) => typeof item === 'number');
  return flat ? `[${keys.map(inner).join(', ')}]` : list('[', keys.map(inner), ']');
}

function statementsFor(artwork: Artwork, setting: Setting, playing: boolean): string[] {
  const { box } = artwork;
  const { tool } = setting;
  const [now, later] = [0, playing ? 1 : 0].map((seconds) =>
    tool.build(inputsOf(setting, box, seconds)),
  );
  const args = now.args.map((arg, i) => write(arg, later.args[i], box));
  // The last argument may open on the line of the call, if the others are short.
  const hugs = args.slice(0, -1).join().length < WIDEST / 2;
  const bend = now.callee + (hugs ? `(${args.join(', ')})` : list('(', args, ')'));
  const bounds = artwork.boxIsBounds ? 'warp.bounds()' : write({ ...box }, box, box);
  const flows = playing && tool.flows;
  const frame = flows ? 'bend' : `(seconds) => Warp.mix(bend, ${SWING_CODE})`;
  const drawing = [
    `const bend = ${flows ? '(seconds) => ' : ''}${bend};`,
    `warp.deform(${flows ? 'bend(0)' : 'bend'});`,
    `warp.fitViewBox(${artwork.padding});`,
    ...(playing ? [`warp.animate(${frame});`] : []),
  ];
  return [
    ...(artwork.hasText ? ["await Warp.text.outlineText('svg');"] : []),
    ...(artwork.hasImages ? ["await Warp.image.meshImages('svg');"] : []),
    ...(artwork.hasAppearance ? ["await Warp.appearance.expandAppearance('svg');"] : []),
    "const warp = new Warp('svg');",
    ...(now.args.includes(box) ? [`const box = ${bounds};`] : []),
    ...(now.setup ?? []),
    ...drawing,
  ];
}

/** A whole page that draws what the stage shows: the lines before the artwork's markup, and those after. */
export function pageFor(
  artwork: Artwork,
  setting: Setting,
  playing: boolean,
): [before: string, after: string] {
  const scripts = [
    'warp',
    artwork.hasText && 'warp-text',
    artwork.hasImages && 'warp-image',
    artwork.hasAppearance && 'warp-appearance',
  ];
  const body = statementsFor(artwork, setting, playing).join('\n').replace(/^/gm, '  ');
  const tags = scripts.filter(Boolean).map((name) => `<script src="${name}.js"></script>`);
  return [
    `<!doctype html><meta charset="utf-8">\n<style>${STYLE}</style>\n`,
    `\n${tags.join('\n')}\n<script type="module">\n${body}\n</script>\n`,
  ];
}
