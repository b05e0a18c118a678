import { checkOptions, throwArgumentError } from './checks/arguments';
import { MAX_POINTS } from './checks/limits';
import { largerSide } from './curve/extent';
import { extentOf } from './path-data/bounds';
import { encode } from './path-data/encode';
import { parse } from './path-data/parse';
import { QUAD } from './path-data/path-data';
import { isPath, type PathLike } from './path-data/path-interface';
import { checkPrecision, decimalsForSize } from './path-data/rounding';
import { toCurves } from './path-data/to-curves';
import {
  DEFORM_OPTIONS,
  resolveAccuracy,
  splitTolerance,
  type DeformOptions,
} from './pipeline/accuracy';
import { Deformer } from './pipeline/deform';
import { toGeometry } from './pipeline/geometry';
import { sampleAll } from './pipeline/sample';
import { compose, warnOnce, type Transformers } from './pipeline/transform';

/** The options of `warpPath`. */
export interface WarpPathOptions extends DeformOptions {
  /** Decimals written. By default 2, or more if the tolerance needs them. */
  precision?: number;
}

/** The share of the tolerance that turning arcs into cubics may use. At the default, a circle
 * that fills the drawing is still four cubics. */
const ARC_SHARE = 0.72;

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
  let [outline] = parse(d);
  const size = largerSide(extentOf(outline));
  const accuracy = resolveAccuracy(options, size);
  const { tolerance } = accuracy;
  if ((outline.arcError ?? 0) > tolerance * ARC_SHARE) {
    [outline] = parse(d, (tolerance * ARC_SHARE) / 2);
  }

  const [sampling] = sampleAll([toGeometry(toCurves(outline, QUAD))], [], [accuracy], MAX_POINTS);
  const [decimals, fit] = splitTolerance(
    tolerance,
    1,
    outline.arcError ?? 0,
    precision,
    decimalsForSize(size),
  );
  return encode(new Deformer(MAX_POINTS).draw(sampling, composed, warn, fit), decimals);
}
