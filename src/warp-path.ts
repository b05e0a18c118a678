import { checkOptions, throwArgumentError } from './checks/arguments';
import { MAX_POINTS } from './checks/limits';
import { parse } from './path-data/parse';
import { QUAD } from './path-data/path-data';
import { isPath, type PathLike } from './path-data/path-interface';
import { checkPrecision } from './path-data/rounding';
import { DEFORM_OPTIONS, type DeformOptions } from './pipeline/accuracy';
import { compose } from './pipeline/compose';
import { deformedFrame } from './pipeline/deformed-frame';
import { createPathState } from './pipeline/drawing';
import { type Transformers, warnOnce } from './pipeline/transform';

/** The options of {@link warpPath}. */
export interface WarpPathOptions extends DeformOptions {
  /**
   * The number of decimals to write, from 0 to 15.
   *
   * @defaultValue 2, or more if a small path or the tolerance needs them.
   */
  precision?: number;
}

const warn = /* @__PURE__ */ warnOnce();

/**
 * Warps path data, and returns new path data. It works like {@link Warp.deform}, but needs no
 * document. If the data has an error, the part before the error is used, as in a browser.
 *
 * @param path - The value of a `d` attribute, or a `Path` from `warpline/path`.
 * @param transformer - A function that moves a point, or an array of such functions.
 * @param options - How accurate the result must be.
 * @throws `RangeError` if it would sample or draw more than 5,000,000 points.
 *
 * @example
 * ```js
 * import { warpPath } from 'warpline';
 *
 * warpPath('M0 0H90', ([x, y]) => [x, y + (x * x) / 270]); // 'M0 0C30 0 60 10 90 30'
 * ```
 */
export function warpPath(
  path: PathLike,
  transformer: Transformers,
  options: WarpPathOptions = {},
): string {
  if (!isPath(path)) {
    throwArgumentError('path', 'a Path or a string of path data', path);
  }
  const composed = compose(transformer);
  checkOptions(options, [...DEFORM_OPTIONS, 'precision']);
  const precision = checkPrecision(options.precision);

  const d = String(path);
  const [parsed] = parse(d);
  const paths = [createPathState({ d, degree: QUAD, closesForFill: false }, parsed)];
  const drawing = { paths, viewSize: Infinity, precision, maxPoints: MAX_POINTS };
  const [drawn] = deformedFrame(drawing, composed, options, warn);
  return drawn.d;
}
