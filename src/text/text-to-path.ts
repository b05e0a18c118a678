import { checkChoice, checkInteger, checkOptions, checkPositive, refuse } from '../check';
import { checkNumber } from '../check-geometry';
import type { PathData } from '../path/data';
import { decimalsFor, encode, MAX_PRECISION } from '../path/encode';
import { append, outlineIn, readFont, type FontSource } from './font-file';
import { mirrored, RIGHT_TO_LEFT } from './scripts';

export interface TextToPathOptions {
  /** The font size. By default 16. */
  size?: number;
  /** Where the first baseline is anchored. By default 0, 0. */
  x?: number;
  y?: number;
  /** As `text-anchor`, with `'start'` on the left. That is the default. */
  anchor?: 'start' | 'middle' | 'end';
  /** Added after each letter, in the units of `size`. By default 0. */
  letterSpacing?: number;
  /** From one baseline to the next, as a multiple of `size`. By default 1.2. */
  lineHeight?: number;
  /** OpenType features to turn on or off, such as `{ smcp: true, liga: false }`. */
  features?: Record<string, boolean>;
  /** Decimals written. By default 2, and more where a step would pass 1/2,000 of the size. */
  precision?: number;
}

/** A line's runs of one direction, from left to right. What has none goes with its neighbours, or with the line. */
function runsOf(line: string): [text: string, rtl: boolean][] {
  const characters = [...line];
  const strong = characters.map((each) =>
    /[\p{L}\p{N}]/u.test(each) ? RIGHT_TO_LEFT.test(each) : undefined,
  );
  const base = RIGHT_TO_LEFT.test(/\p{L}/u.exec(line)?.[0] ?? '');
  const runs: [string, boolean][] = [];
  characters.forEach((character, i) => {
    const last = runs.at(-1);
    let next = i;
    while (next < strong.length && strong[next] === undefined) next++;
    const between = /\p{M}/u.test(character) || last?.[1] === strong[next] ? last?.[1] : undefined;
    const rtl = strong[i] ?? between ?? base;
    if (last?.[1] === rtl) last[0] += character;
    else runs.push([character, rtl]);
  });
  return base ? runs.reverse() : runs;
}

/**
 * The outlines of a text in a font file, as path data. It needs no document.
 *
 * @example
 * const d = await textToPath('Warp', '/fonts/roboto.woff2', { size: 72, y: 72 });
 */
export async function textToPath(
  text: string,
  font: FontSource,
  options: TextToPathOptions = {},
): Promise<string> {
  if (typeof text !== 'string') refuse('text', 'a string', text);
  checkOptions(options, [
    'size',
    'x',
    'y',
    'anchor',
    'letterSpacing',
    'lineHeight',
    'features',
    'precision',
  ]);
  const size = checkPositive('size', options.size ?? 16);
  const [x, y, spacing] = (['x', 'y', 'letterSpacing'] as const).map((name) =>
    checkNumber(name, options[name] ?? 0),
  );
  const lineHeight = checkNumber('lineHeight', options.lineHeight ?? 1.2);
  const anchors = ['start', 'middle', 'end'];
  const anchor = anchors.indexOf(checkChoice('anchor', options.anchor ?? 'start', anchors)) / 2;
  const decimals = checkInteger(
    'precision',
    options.precision ?? decimalsFor(size / 2000),
    0,
    MAX_PRECISION,
  );
  // As in CSS, spaced letters make no ligatures.
  const features = { ...(spacing && { liga: false, clig: false }), ...options.features };
  const file = await readFont(font, 'font');

  const all: PathData = { verbs: [], xy: [] };
  text.split(/\r\n?|\n/).forEach((line, row) => {
    const runs = runsOf(line).map(([run, rtl]) =>
      outlineIn(file.font, rtl ? mirrored(run) : run, rtl, features, spacing / size),
    );
    let left = x - anchor * size * runs.reduce((sum, [, width]) => sum + width, 0);
    for (const [data, width] of runs) {
      append(all, data, [size, 0, 0, size, left, y + row * lineHeight * size]);
      left += size * width;
    }
  });
  return encode(all, decimals);
}
