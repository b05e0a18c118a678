import { checkChoice, checkOptions, checkPositive, throwArgumentError } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { appendPath } from '../path-data/append';
import { encode } from '../path-data/encode';
import type { PathData } from '../path-data/path-data';
import { checkPrecision, decimalsForStep } from '../path-data/rounding';
import { outlineIn, readFont, type FontSource } from './font-file';
import { runsOf } from './runs';
import { CURSIVE } from './scripts';
import type { TextToPathOptions } from './text-to-path-options';

/** The work of `textToPath`. */
export async function setParagraph(
  text: string,
  font: FontSource,
  options: TextToPathOptions,
): Promise<string> {
  if (typeof text !== 'string') throwArgumentError('text', 'a string', text);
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
  const decimals = checkPrecision(options.precision) ?? decimalsForStep(size / 2000);
  // As in CSS, spaced letters make no ligatures, and joined ones are not spaced.
  const features = { ...(spacing && { liga: false, clig: false }), ...options.features };
  const file = await readFont(font, 'font');

  const all: PathData = { verbs: [], xy: [] };
  text.split(/\r\n?|\n/).forEach((line, row) => {
    const runs = runsOf(line.replaceAll('\t', ' ')).map(([run, rtl]) =>
      CURSIVE.test(run)
        ? outlineIn(file.font, run, rtl, options.features)
        : outlineIn(file.font, run, rtl, features, spacing / size),
    );
    let left = x - anchor * size * runs.reduce((sum, [, width]) => sum + width, 0);
    for (const [data, width] of runs) {
      appendPath(all, data, [size, 0, 0, size, left, y + row * lineHeight * size]);
      left += size * width;
    }
  });
  return encode(all, decimals);
}
