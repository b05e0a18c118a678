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

/** What the callback of `mapSegments` or `mapSubpaths` may give: a path, several, or nothing. */
export type PathReplacement = PathLike | readonly PathLike[] | null | undefined;

function contoursIn(result: PathReplacement): Contour[][] {
  return [result ?? []].flat().map((path) => contourSetOf(path, "map's result").contours);
}

/**
 * Replaces each segment by what `map` gives, joined within each subpath. A closed one stays closed.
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

/** Replaces each subpath by what `map` gives. */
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
