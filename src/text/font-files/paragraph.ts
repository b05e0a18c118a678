import {
  checkChoice,
  checkOptions,
  checkPositive,
  isObject,
  throwArgumentError,
} from '../../checks/arguments';
import { checkNumber } from '../../checks/geometry';
import { appendPath } from '../../path-data/append';
import { encode } from '../../path-data/encode';
import type { PathData } from '../../path-data/path-data';
import { checkPrecision, decimalsForStep } from '../../path-data/rounding';
import { CURSIVE } from '../scripts';
import type { FileCluster, ShapingSettings } from '../shaped';
import type { TextToPathOptions } from '../text-to-path-options';
import { type FontFile, type FontSource, readFont } from './font-file';
import { bidiItemsOf, splitByScript } from './items';
import { shapeText, type Shaping } from './shape-text';

const OPTIONS = [
  'size',
  'x',
  'y',
  'anchor',
  'letterSpacing',
  'lineHeight',
  'features',
  'precision',
  'weight',
  'variations',
  'lang',
];

const ANCHORS = ['start', 'middle', 'end'];

/** What a browser draws as a space within a line, and fonts have no glyph for. */
const OTHER_SPACES = /[\t\v\f\x85\u2028\u2029]/g;

/** Checks an object whose keys are OpenType tags, and gives its values as numbers. */
function checkTagged(
  name: string,
  example: string,
  settings: unknown,
  toNumber: (name: string, value: unknown) => number,
): Record<string, number> {
  if (!isObject(settings) || Array.isArray(settings)) {
    throwArgumentError(name, `an object such as ${example}`, settings);
  }
  const entries = Object.entries(Object(settings)).map(([tag, value]): [string, number] => {
    if (!/^[ -~]{4}$/.test(tag)) {
      throwArgumentError(`each key of ${name}`, 'a tag of four letters', tag, RangeError);
    }
    return [tag, toNumber(`${name}.${tag}`, value)];
  });
  return Object.fromEntries(entries);
}

function checkSettings(options: TextToPathOptions, size: number): ShapingSettings {
  const { lang = '', weight = 400, variations = {} } = options;
  if (typeof lang !== 'string') throwArgumentError('lang', "a language tag such as 'bg'", lang);
  return {
    lang,
    features: checkTagged('features', '{ smcp: true }', options.features ?? {}, (_, on) =>
      Number(on),
    ),
    variations: {
      wght: checkNumber('weight', weight, 1, 1000),
      opsz: size,
      ...checkTagged('variations', '{ wdth: 75 }', variations, checkNumber),
    },
  };
}

function readFonts(fonts: FontSource | readonly FontSource[]): Promise<FontFile[]> {
  if (!Array.isArray(fonts)) return Promise.all([readFont(fonts as FontSource, 'font')]);
  if (!fonts.length) throwArgumentError('font', 'one font or more', fonts, RangeError);
  return Promise.all(Array.from(fonts, (font, i) => readFont(font, `font[${i}]`)));
}

/** The clusters of a line from left to right, with `spacing` ems in their advances. */
function setLine(line: string, shaping: Shaping, spacing: number): FileCluster[] {
  const items = bidiItemsOf(line).flatMap((item) => splitByScript(line, item));
  // As in CSS, spaced letters make no ligatures, joined ones are not spaced, and a syllable stays whole.
  const spaced = { ...shaping, features: { liga: 0, clig: 0, ...shaping.features } };
  const graphemes = spacing ? new Intl.Segmenter().segment(line) : undefined;
  const isBoundary = (index: number): boolean =>
    (graphemes?.containing(index)?.index ?? index) === index;
  return items.flatMap((item) => {
    if (!spacing || CURSIVE.test(line.slice(item.start, item.end))) {
      return shapeText(line, item, shaping);
    }
    return shapeText(line, item, spaced).map((cluster) =>
      cluster.advance && isBoundary(item.rtl ? cluster.start : cluster.end)
        ? { ...cluster, advance: cluster.advance + spacing }
        : cluster,
    );
  });
}

/** The work of `textToPath`. */
export async function setParagraph(
  text: string,
  font: FontSource | readonly FontSource[],
  options: TextToPathOptions,
): Promise<string> {
  if (typeof text !== 'string') throwArgumentError('text', 'a string', text);
  checkOptions(options, OPTIONS);
  const size = checkPositive('size', options.size ?? 16);
  const [x, y, spacing] = (['x', 'y', 'letterSpacing'] as const).map((name) =>
    checkNumber(name, options[name] ?? 0),
  );
  const lineHeight = checkNumber('lineHeight', options.lineHeight ?? 1.2);
  const anchor = ANCHORS.indexOf(checkChoice('anchor', options.anchor ?? 'start', ANCHORS)) / 2;
  const decimals = checkPrecision(options.precision) ?? decimalsForStep(size / 2000);
  const settings = checkSettings(options, size);
  const shaping = { ...settings, fonts: await readFonts(font), isColored: false };

  const all: PathData = { verbs: [], xy: [] };
  text.split(/\r\n?|\n/).forEach((line, row) => {
    const clusters = setLine(line.replace(OTHER_SPACES, ' '), shaping, spacing / size);
    let left = x - anchor * size * clusters.reduce((sum, { advance }) => sum + advance, 0);
    for (const { start, end, advance, layers, isPicture } of clusters) {
      if (isPicture) {
        throw new Error(
          `Warp: the font draws "${line.slice(start, end)}" as a colour picture, which has no outline. Use a font that has an outline for it.`,
        );
      }
      for (const layer of layers) {
        appendPath(all, layer, [size, 0, 0, size, left, y + row * lineHeight * size]);
      }
      left += size * advance;
    }
  });
  return encode(all, decimals);
}
