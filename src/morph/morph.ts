import { checkChoice, checkOptions } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { contourSetOf } from '../contours/contour';
import { largerSide, unionExtents } from '../curve/extent';
import { directionAt, lerp } from '../curve/vector';
import { encode } from '../path-data/encode';
import { CLOSE, LINE, type PathData } from '../path-data/path-data';
import type { PathLike } from '../path-data/path-interface';
import { checkPrecision, decimalsForSize } from '../path-data/rounding';
import { MorphPlan, type SubpathMorph } from './plan';
import { analyzeSubpaths } from './subpaths';
import { checkVertexPairs } from './vertex-pairs';

/** The options of `morph`. */
export interface MorphOptions {
  /** Vertices that must meet: `[index in from, index in to]` for each, as `vertices` counts them. */
  pairs?: readonly (readonly number[])[];
  /** `'auto'`, the default, turns a shape that is a turned likeness of the other. `'none'` never turns. */
  rotation?: 'auto' | 'none';
  /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the shapes. */
  precision?: number;
}

/** Adds a subpath as it is at t. */
function appendSubpathAt(
  { verbs, xy }: PathData,
  { blend, hasClose, rotation }: SubpathMorph,
  t: number,
): void {
  const { from, to, bow } = blend;
  // The close draws the last line by itself.
  const impliedLines = hasClose && blend.verbs.at(-1) === LINE ? 1 : 0;
  for (let i = 0; i < blend.verbs.length - impliedLines; i++) verbs.push(blend.verbs[i]);
  if (hasClose) verbs.push(CLOSE);

  const first = xy.length;
  // Past the ends, points go straight on.
  const bowWeight = Math.max(4 * t * (1 - t), 0);
  for (let i = 0; i < from.length - 2 * impliedLines; i++) {
    xy.push(from[i] + t * (to[i] - from[i]) + bowWeight * bow[i]);
  }
  if (!rotation) return;
  const [cos, sin] = directionAt(t * rotation.angle);
  const center = lerp(rotation.from, rotation.to, t);
  for (let i = first; i < xy.length; i += 2) {
    const x = xy[i] - rotation.from[0];
    const y = xy[i + 1] - rotation.from[1];
    xy[i] = center[0] + cos * x - sin * y;
    xy[i + 1] = center[1] + sin * x + cos * y;
  }
}

/**
 * Gives the function from t to the path data between two paths: `from` at 0, and `to` at 1. A spring
 * may overshoot.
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
    if (checkNumber('t', t) === 0 || t === 1) return ends[t];
    const data: PathData = { verbs: [], xy: [] };
    for (const subpath of subpathMorphs) {
      if (subpath.collapsedAt !== (t < 0 ? 0 : t > 1 ? 1 : -1)) appendSubpathAt(data, subpath, t);
    }
    return encode(data, decimals);
  };
}
