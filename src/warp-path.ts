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

/** The options of `warpPath`. */
export interface WarpPathOptions extends DeformOptions {
  /** Decimals written. By default 2, or more if the tolerance needs them. */
  precision?: number;
}

const warn = /* @__PURE__ */ warnOnce();

/**
 * Bends a `Path` or path data into a string, with no document. Broken data keeps its valid start.
 *
 * @example
 * warpPath('M0 0H100', ([x, y]) => [x, y + 4 * Math.sin(x / 16)], { tolerance: 0.1 });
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
