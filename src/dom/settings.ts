import { checkChoice, checkInteger, checkOptions, throwArgumentError } from '../checks/arguments';
import { MAX_POINTS } from '../checks/limits';
import { CUBIC, QUAD } from '../path-data/path-data';
import { checkPrecision } from '../path-data/rounding';
import type { SceneSettings } from './features/scene';
import { IGNORE_MARKER } from './read/tree';

/** The options of `new Warp`. */
export interface WarpOptions {
  /** What a straight line becomes so that it can bend: a quadratic (the default) or a cubic. */
  curveType?: 'q' | 'c';
  /** Decimals written. By default 2, and more where a step would pass 1/10,000 of the drawing. */
  precision?: number;
  /**
   * The coordinates that transformers see. `'root'` (the default): those that the target's children
   * are drawn in, whatever transforms lie between. `'local'`: each shape's own, as in warp.js.
   */
  space?: 'root' | 'local';
  /** `false` leaves the document untouched until `normalize()` or the first pass. */
  normalize?: boolean;
  /** A selector of elements to leave alone. `data-warp="ignore"` does the same. */
  exclude?: string;
  /** A pass that would store more points than this is refused. By default 5,000,000. */
  maxPoints?: number;
}

/** The options once checked, with their defaults. */
export interface Settings extends SceneSettings {
  normalize: boolean;
}

export function toSettings(given: WarpOptions | 'q' | 'c', target: Element): Settings {
  const options = typeof given === 'string' ? { curveType: given } : given;
  checkOptions(options, ['curveType', 'precision', 'space', 'normalize', 'exclude', 'maxPoints']);
  const { curveType = 'q', precision, space = 'root', normalize = true, exclude } = options;
  const { maxPoints = MAX_POINTS } = options;
  if (exclude !== undefined) {
    try {
      target.matches(exclude.trim());
    } catch {
      throwArgumentError('exclude', 'a CSS selector', exclude);
    }
  }
  return {
    degree: checkChoice('curveType', curveType, ['q', 'c']) === 'q' ? QUAD : CUBIC,
    precision: checkPrecision(precision),
    isLocal: checkChoice('space', space, ['root', 'local']) === 'local',
    normalize: checkChoice('normalize', normalize, [true, false]),
    ignoreSelector: exclude ? `${IGNORE_MARKER},${exclude}` : IGNORE_MARKER,
    maxPoints: checkInteger('maxPoints', maxPoints, 1, Infinity),
  };
}
