import { checkFunction } from '../checks/geometry';
import {
  closeContour,
  contourSetOf,
  contoursToPath,
  joinContours,
  type Contour,
} from '../contours/contour';
import type { Path, PathLike } from '../path-data/path-interface';
import { toPathSegment, type PathSegment } from './segments-and-vertices';

/**
 * What the callback of {@link mapSegments} or {@link mapSubpaths} returns: a path, a list of paths,
 * or nothing to remove the part.
 */
export type PathReplacement = PathLike | readonly PathLike[] | null | undefined;

function contoursIn(result: PathReplacement): Contour[][] {
  return [result ?? []].flat().map((path) => contourSetOf(path, "map's result").contours);
}

/**
 * Replaces each segment of a path with the result of a function.
 *
 * Within each subpath the results are joined, by straight lines where they do not meet. A closed
 * subpath stays closed, unless the results themselves break it into several subpaths.
 *
 * @param map - Receives a segment and its index in the whole path.
 *
 * @example
 * ```js
 * mapSegments('M0 0Q5 10 10 0', ({ points }) => polyline(points)); // M0 0L5 10L10 0
 * ```
 */
export function mapSegments(
  path: PathLike,
  map: (segment: PathSegment, index: number) => PathReplacement,
): Path {
  const { contours } = contourSetOf(path);
  checkFunction('map', map);
  let index = 0;
  return contoursToPath(
    contours.flatMap(({ segments, closed }) => {
      const joined = joinContours(
        segments.flatMap((segment) => contoursIn(map(toPathSegment(segment), index++))),
      );
      return closed && joined.length === 1 ? closeContour(joined[0]) : joined;
    }),
  );
}

/**
 * Replaces each subpath of a path with the result of a function.
 *
 * @param map - Receives a subpath and its index.
 *
 * @example
 * ```js
 * mapSubpaths('M0 0H10M0 5H1', (part) => (length(part) > 2 ? part : null)); // M0 0L10 0
 * ```
 */
export function mapSubpaths(
  path: PathLike,
  map: (subpath: Path, index: number) => PathReplacement,
): Path {
  const { contours } = contourSetOf(path);
  checkFunction('map', map);
  return contoursToPath(
    contours.flatMap((contour, i) => contoursIn(map(contoursToPath([contour]), i)).flat()),
  );
}
