import { MAX_SEGMENTS } from '../checks/limits';
import { contourSetOf, contoursToPath } from '../contours/contour';
import { applyDashPattern, checkDashPattern } from '../contours/dash';
import type { Path, PathLike } from '../path-data/path-interface';

/**
 * Cuts a path into the dashes that SVG's `stroke-dasharray` and `stroke-dashoffset` would draw, with
 * one subpath for each. The pattern starts again on each subpath. A list that is empty, or has only
 * zeros, leaves the path whole.
 *
 * @example
 * dash('M0 0H10', [3, 1]); // M0 0L3 0M4 0L7 0M8 0L10 0
 */
export function dash(path: PathLike, dashArray: readonly number[], dashOffset = 0): Path {
  const { contours } = contourSetOf(path);
  const pattern = checkDashPattern(dashArray, dashOffset);
  return contoursToPath(pattern ? applyDashPattern(contours, pattern, MAX_SEGMENTS) : contours);
}
