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

/** The options of `parse`. */
export interface ParseOptions extends ToleranceOptions {
  /** Keeps the valid start of broken data, as a browser does, and does not throw. */
  lenient?: boolean;
}

/** The options of `stringify`. */
export interface StringifyOptions {
  /** Decimals written. By default, those that give the largest coordinate 13 digits. */
  precision?: number;
  /** Writes lower-case commands. Their rounding does not add up. */
  relative?: boolean;
}

/**
 * Reads SVG path data. Arcs become cubics within 0.03% of their radius, or within `tolerance`.
 * A fault throws a `TypeError` that has its `offset`.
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

/** Writes SVG path data. */
export function stringify(path: PathLike, options: StringifyOptions = {}): string {
  const data = pathDataOf(path);
  checkOptions(options, ['precision', 'relative']);
  const decimals = checkPrecision(options.precision) ?? fullPrecision(data);
  if (!checkBoolean('relative', options.relative)) return encode(data, decimals);
  return encode(toRelative(data, decimals), decimals).toLowerCase();
}
