import { checkChoice, checkOptions } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { contourSetOf } from '../contours/contour';
import { largerSide, unionExtents } from '../curve/extent';
import { encode } from '../path-data/encode';
import type { PathData } from '../path-data/path-data';
import type { PathLike } from '../path-data/path-interface';
import { checkPrecision, decimalsForSize } from '../path-data/rounding';
import { MorphPlan } from './plan';
import { appendSubpathAt, hasVanishedAt } from './subpath-morph';
import { analyzeSubpaths } from './subpaths';
import { checkVertexPairs } from './vertex-pairs';

/** The options of `morph`. */
export interface MorphOptions {
  /**
   * Vertices that must meet: `[index in from, index in to]` for each, as `vertices` counts them.
   */
  pairs?: readonly (readonly number[])[];
  /**
   * `'auto'`, the default, turns a shape that is a turned likeness of the other. `'none'` never
   * turns.
   */
  rotation?: 'auto' | 'none';
  /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the shapes. */
  precision?: number;
}

/**
 * Gives the function from t to the path data between two paths: `from` at 0, and `to` at 1. A
 * spring may overshoot.
 *
 * @example
 * const between = morph('M0 0H10V10H0Z', 'M5 0L10 10H0Z');
 * path.setAttribute('d', between(0.5));
 */
export function morph(
  from: PathLike,
  to: PathLike,
  options: MorphOptions = {},
): (t: number) => string {
  const paths = [contourSetOf(from, 'from'), contourSetOf(to, 'to')].map(analyzeSubpaths);
  checkOptions(options, ['pairs', 'rotation', 'precision']);
  const counts = paths.map((subpaths) =>
    subpaths.reduce((sum, { vertexCount }) => sum + vertexCount, 0),
  );
  const pairs = checkVertexPairs(options.pairs, counts);
  const mayRotate =
    checkChoice('rotation', options.rotation ?? 'auto', ['auto', 'none']) === 'auto';
  const size = Math.max(
    ...paths.map((subpaths) => largerSide(unionExtents(subpaths.map(({ extent }) => extent)))),
  );
  const decimals = checkPrecision(options.precision) ?? decimalsForSize(size);
  const { subpathMorphs } = new MorphPlan(paths[0], paths[1], pairs, mayRotate);
  const ends = [String(from), String(to)];

  return (t) => {
    checkNumber('t', t);
    if (t === 0 || t === 1) return ends[t];
    const data: PathData = { verbs: [], xy: [] };
    for (const subpath of subpathMorphs) {
      if (!hasVanishedAt(subpath, t)) appendSubpathAt(data, subpath, t);
    }
    return encode(data, decimals);
  };
}
