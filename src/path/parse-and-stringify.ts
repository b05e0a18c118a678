import { checkOptions } from '../checks/arguments';
import { checkBoolean } from '../checks/geometry';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { axisAt } from '../curve/bezier';
import { encode } from '../path-data/encode';
import { parse as parseData } from '../path-data/parse';
import { CLOSE, forEachVerb, MOVE, pointCountOf, type PathData } from '../path-data/path-data';
import type { Path, PathLike } from '../path-data/path-interface';
import { checkPrecision } from '../path-data/rounding';
import { fullPrecision, makePath, pathDataOf, throwPathDataError } from '../path-data/stored-path';

/** The options of {@link parse}. */
export interface ParseOptions extends ToleranceOptions {
  /**
   * If the data has an error, keeps the valid part before it, as a browser does, and does not
   * throw.
   *
   * @defaultValue `false`
   */
  lenient?: boolean;
}

/** The options of {@link stringify}. */
export interface StringifyOptions {
  /**
   * The number of decimals to write, from 0 to 15.
   *
   * @defaultValue As many as give the largest coordinate 13 digits
   */
  precision?: number;
  /**
   * Writes relative (lower-case) commands. Rounding errors do not add up along the path.
   *
   * @defaultValue `false`
   */
  relative?: boolean;
}

/**
 * Reads a string of SVG path data, and returns it as a {@link Path}.
 *
 * Relative commands become absolute. Arcs become cubic curves of at most 90 degrees each, which
 * stay within 0.03% of the radius. Pass a `tolerance` if you need more accuracy.
 *
 * @throws `TypeError` if the data has an error. The `offset` property of the error is the position
 *   in the string. Every function in this module that takes path data throws the same error.
 *
 * @example
 * ```js
 * parse('m0 0h10v10z'); // M0 0L10 0L10 10Z
 * parse('M0 0H10 oops', { lenient: true }); // M0 0L10 0
 * ```
 */
export function parse(d: PathLike, options: ParseOptions = {}): Path {
  const tolerance = checkToleranceOptions(options, 'lenient');
  const lenient = checkBoolean('lenient', options.lenient);
  if (typeof d !== 'string') return makePath(pathDataOf(d, 'd'));
  const [data, errorOffset] = parseData(d, tolerance);
  if (errorOffset >= 0 && !lenient) throwPathDataError('d', d, errorOffset);
  return makePath(data);
}

/** Each point less the current point, as a reader will have that from the rounded numbers. */
function toRelative(data: PathData, decimals: number): PathData {
  const scale = 10 ** decimals;
  const steps = data.xy.map((value) => Math.round(value * scale));
  const xy: number[] = [];
  let start = 0;
  forEachVerb(data, (verb, first, i) => {
    const from = data.verbs[i - 1] === CLOSE ? start : 2 * first;
    const at = 2 * first + 2;
    for (let k = 0; k < 2 * pointCountOf(verb); k++) {
      const current = i === 0 ? 0 : steps[from + axisAt(k)];
      xy.push((steps[at + k] - current) / scale);
    }
    if (verb === MOVE) start = at;
  });
  return { verbs: data.verbs, xy };
}

/**
 * Writes a path as a string of SVG path data.
 *
 * Without options, the result is the same as `String(path)` for a `Path`.
 *
 * @example
 * ```js
 * stringify('M1.234 0H10', { precision: 1 }); // 'M1.2 0L10 0'
 * stringify('M5 5H10', { relative: true }); // 'm5 5l5 0'
 * ```
 */
export function stringify(path: PathLike, options: StringifyOptions = {}): string {
  const data = pathDataOf(path);
  checkOptions(options, ['precision', 'relative']);
  const decimals = checkPrecision(options.precision) ?? fullPrecision(data);
  if (!checkBoolean('relative', options.relative)) return encode(data, decimals);
  return encode(toRelative(data, decimals), decimals).toLowerCase();
}
