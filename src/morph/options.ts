import { checkChoice, checkOptions } from '../checks/arguments';
import { contourSetOf } from '../contours/contour';
import type { PathLike } from '../path-data/path-interface';
import { checkPrecision, decimalsForSize } from '../path-data/rounding';
import type { MorphSettings } from './context';
import { sizeOf } from './plan';
import { analyzeSubpaths, type Subpath } from './subpaths';
import { checkVertexPairs } from './vertex-pairs';

/** The options of `morph` and `matchPaths`. */
export interface MorphOptions {
  /**
   * How the parts of the two paths find their partners. `'shape'`, the default, pairs parts that look
   * alike. `'place'` pairs parts that stand in the same place, and never turns them. Use it for charts.
   */
  match?: 'shape' | 'place';
  /**
   * Vertices that must meet, as `[index in from, index in to]`. The indices are those of `vertices`
   * from `warpline/path`. The vertices must come in the same order on both outlines, counted clockwise.
   */
  pairs?: readonly (readonly number[])[];
  /**
   * With `'auto'`, the default, a shape turns if the other shape is a rotated copy of it. With
   * `'none'`, it never turns.
   */
  rotation?: 'auto' | 'none';
  /** The number of decimals in the result. The default is 2, or more for shapes smaller than 100 units. */
  precision?: number;
}

/** Checks the options that `morph` and `morphDrawing` have in common. */
export function checkMatching({
  match,
  rotation,
}: MorphOptions): Pick<MorphSettings, 'byPlace' | 'mayRotate'> {
  const byPlace = checkChoice('match', match ?? 'shape', ['shape', 'place']) === 'place';
  const turns = checkChoice('rotation', rotation ?? 'auto', ['auto', 'none']) === 'auto';
  return { byPlace, mayRotate: turns && !byPlace };
}

/** Checks the arguments of `morph` or `matchPaths`. */
export function readArguments(
  from: PathLike,
  to: PathLike,
  options: MorphOptions,
): [paths: Subpath[][], settings: MorphSettings, decimals: number] {
  const paths = [contourSetOf(from, 'from'), contourSetOf(to, 'to')].map(analyzeSubpaths);
  checkOptions(options, ['match', 'pairs', 'rotation', 'precision']);
  const counts = paths.map((subpaths) =>
    subpaths.reduce((sum, { vertexCount }) => sum + vertexCount, 0),
  );
  const settings = { pairs: checkVertexPairs(options.pairs, counts), ...checkMatching(options) };
  return [paths, settings, checkPrecision(options.precision) ?? decimalsForSize(sizeOf(paths))];
}
