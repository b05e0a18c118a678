import { MAX_SEGMENTS } from '../checks/limits';
import { contourSetOf, contoursToPath } from '../contours/contour';
import { applyDashPattern, checkDashPattern } from '../contours/dash';
import type { Path, PathLike } from '../path-data/path-interface';

/**
 * Cuts a path into the dashes that SVG's `stroke-dasharray` and `stroke-dashoffset` would draw.
 *
 * Each dash is one subpath, and curves stay curves. To get the dashes as shapes that you can fill,
 * use {@link outlineStroke}.
 *
 * - The pattern starts again on each subpath.
 * - A dash that runs through the start of a closed subpath is one piece, and comes last.
 * - A dash of length 0 is a line of length 0, which round or square caps draw as a dot.
 *
 * @param dashArray - The lengths of the dashes and the gaps, in turn. A list with an odd number of
 *   lengths is used twice. A list that is empty, or that has only zeros, leaves the path whole.
 * @param dashOffset - How far into the pattern each subpath starts. A positive offset moves the
 *   dashes towards the start.
 * @throws `RangeError` if a length is negative, or if there would be more than 1,000,000 dashes.
 *
 * @example
 * ```js
 * dash('M0 0H10', [3, 1]); // M0 0L3 0M4 0L7 0M8 0L10 0
 * ```
 */
export function dash(path: PathLike, dashArray: readonly number[], dashOffset = 0): Path {
  const { contours } = contourSetOf(path);
  const pattern = checkDashPattern(dashArray, dashOffset);
  return contoursToPath(pattern ? applyDashPattern(contours, pattern, MAX_SEGMENTS) : contours);
}
