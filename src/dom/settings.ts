import { checkChoice, checkInteger, checkOptions, throwArgumentError } from '../checks/arguments';
import { MAX_POINTS } from '../checks/limits';
import { CUBIC, QUAD } from '../path-data/path-data';
import { checkPrecision } from '../path-data/rounding';
import type { SceneSettings } from './features/scene';
import { IGNORE_MARKER } from './read/tree';

/** The options of the {@link Warp} constructor. */
export interface WarpOptions {
  /**
   * The kind of curve that a straight line is stored as, so that `transform` can bend it: `'q'` for
   * a quadratic curve, or `'c'` for a cubic one.
   *
   * @defaultValue `'q'`
   */
  curveType?: 'q' | 'c';
  /**
   * The number of decimals to write, from 0 to 15.
   *
   * @defaultValue 2, or more if the last decimal would be worth more than 1/10,000 of the size of
   *   the drawing. `deform` also writes more if its tolerance needs them.
   */
  precision?: number;
  /**
   * The coordinates that transformers receive and return.
   *
   * - With `'root'`, they are the coordinates that the children of the target are drawn in,
   *   whatever transforms lie between the target and a shape. If the target is a single shape, they
   *   are that shape's own coordinates.
   * - With `'local'`, they are the numbers in each shape's own attributes, as in warp.js. A shape
   *   that several `<use>` elements draw is then bent once for all of them.
   *
   * @defaultValue `'root'`
   */
  space?: 'root' | 'local';
  /**
   * Whether the constructor converts the shapes to paths. With `false`, the document does not
   * change until you call `normalize()` or a method that draws or changes the points. Until then,
   * `paths` and `skipped` are empty, and `pointCount` is 0.
   *
   * @defaultValue `true`
   */
  normalize?: boolean;
  /**
   * A CSS selector for elements that must not be warped. The attribute `data-warp="ignore"` on an
   * element has the same effect.
   */
  exclude?: string;
  /**
   * The largest number of points that a call may store, sample or draw. A call that needs more
   * throws a `RangeError`, and changes nothing.
   *
   * @defaultValue 5,000,000
   */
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
