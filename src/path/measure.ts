import { memoize } from '../collections/memoize';
import { closeAllContours, contourSetOf } from '../contours/contour';
import { arcLengthIntegrator } from '../curve/arc-length';
import { pointDistance } from '../curve/bezier';
import {
  emptyExtent,
  growExtent,
  isEmptyExtent,
  largerSide,
  toBox,
  type Box,
} from '../curve/extent';
import { firstMomentAbout, signedAreaAbout } from '../curve/moments';
import { add, addScaled, type XY } from '../curve/vector';
import { extentOf } from '../path-data/bounds';
import { CLOSE, LINE, MOVE, pointCountOf, type PathData } from '../path-data/path-data';
import type { PathLike } from '../path-data/path-interface';
import { pathDataOf } from '../path-data/stored-path';
import { ensureSegments } from './location';
import { vertices } from './segments-and-vertices';

const cachedExtentOf = /* @__PURE__ */ memoize(extentOf);

/** The total alone needs no table, and is read straight from the storage. */
const cachedLengthOf = /* @__PURE__ */ memoize((data: PathData) => {
  const { verbs, xy } = data;
  let total = 0;
  for (let i = 0, first = -1, start = 0; i < verbs.length; first += pointCountOf(verbs[i++])) {
    const verb = verbs[i];
    if (verb === MOVE) start = first + 1;
    else if (verb === LINE) total += pointDistance(xy, first, first + 1);
    else if (verb === CLOSE) total += pointDistance(xy, first, start);
    else total += arcLengthIntegrator.load(xy, 2 * first, verb).totalLength();
  }
  return total;
});

/**
 * Returns the length of a path. The gaps between subpaths are not counted.
 *
 * The relative error is at most 1e-7, also for curves that have cusps.
 *
 * @example
 * ```js
 * length('M0 0H30V40Z'); // 120
 * ```
 */
export function length(path: PathLike): number {
  return cachedLengthOf(pathDataOf(path));
}

/**
 * Returns the exact bounding box of a path. For an empty path, all four numbers are 0.
 *
 * @example
 * ```js
 * bounds('M0 0Q10 20 20 0'); // { x: 0, y: 0, width: 20, height: 10 }
 * ```
 */
export function bounds(path: PathLike): Box {
  const extent = cachedExtentOf(pathDataOf(path));
  return isEmptyExtent(extent) ? controlBounds(path) : toBox(extent);
}

/**
 * Returns the box around all vertices and control points of a path.
 *
 * It is quicker to calculate than {@link bounds}, and is never smaller.
 *
 * @example
 * ```js
 * controlBounds('M0 0Q10 20 20 0'); // { x: 0, y: 0, width: 20, height: 20 }
 * ```
 */
export function controlBounds(path: PathLike): Box {
  return toBox(growExtent(emptyExtent(), pathDataOf(path).xy));
}

/**
 * Returns the area of a path, which is positive if the path runs clockwise on screen and negative
 * otherwise.
 *
 * The result is the sum over all subpaths, and open subpaths are treated as if they were closed.
 *
 * @example
 * ```js
 * signedArea('M0 0H10V10H0Z'); // 100
 * signedArea('M0 0V10H10V0Z'); // -100
 * ```
 */
export function signedArea(path: PathLike): number {
  const { contours } = contourSetOf(path);
  // Seen from its own start, the edge that closes a contour adds no area.
  return contours.reduce((sum, { segments, start }) => sum + signedAreaAbout(segments, start), 0);
}

/**
 * Returns the area of a path, which is the absolute value of {@link signedArea}.
 *
 * A hole is subtracted only if it runs in the opposite direction to its outline, and an overlap is
 * counted twice. To measure exactly what is filled, pass the path through {@link unite} first.
 *
 * @example
 * ```js
 * area('M0 0H10V10H0Z'); // 100
 * ```
 */
export function area(path: PathLike): number {
  return Math.abs(signedArea(path));
}

/**
 * Returns whether a path runs clockwise on screen, which means that its {@link signedArea} is
 * positive.
 *
 * @example
 * ```js
 * isClockwise('M0 0H10V10Z'); // true
 * ```
 */
export function isClockwise(path: PathLike): boolean {
  return signedArea(path) > 0;
}

/**
 * Returns the average of the {@link vertices} of a path.
 *
 * @throws `RangeError` if the path is empty.
 *
 * @example
 * ```js
 * meanCenter('M0 0H30V30Z'); // [20, 10]
 * ```
 */
export function meanCenter(path: PathLike): XY {
  ensureSegments(contourSetOf(path));
  const points = vertices(path);
  const [x, y] = points.reduce((sum, point) => add(sum, point));
  return [x / points.length, y / points.length];
}

/**
 * Returns the centre of mass of a path's area.
 *
 * If the path has no area, the result is its {@link meanCenter}.
 *
 * @throws `RangeError` if the path is empty.
 *
 * @example
 * ```js
 * centroid('M0 0H20V10H0Z'); // [10, 5]
 * ```
 */
export function centroid(path: PathLike): XY {
  const total = signedArea(path);
  if (Math.abs(total) <= 1e-12 * largerSide(cachedExtentOf(pathDataOf(path))) ** 2) {
    return meanCenter(path);
  }
  const { segments, contours } = closeAllContours(contourSetOf(path));
  const { start } = contours[0];
  return addScaled(start, firstMomentAbout(segments, start), 1 / total);
}
