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

/** The arc length. Moves add nothing. */
export function length(path: PathLike): number {
  return cachedLengthOf(pathDataOf(path));
}

/** The exact box round the outline. That of an empty path is all zeros. */
export function bounds(path: PathLike): Box {
  const extent = cachedExtentOf(pathDataOf(path));
  return isEmptyExtent(extent) ? controlBounds(path) : toBox(extent);
}

/** The box round all the points, control points included: quick, and never less than `bounds`. */
export function controlBounds(path: PathLike): Box {
  return toBox(growExtent(emptyExtent(), pathDataOf(path).xy));
}

/**
 * The area, positive if the path runs clockwise on screen. Open subpaths count as they are filled.
 */
export function signedArea(path: PathLike): number {
  const { contours } = contourSetOf(path);
  // Seen from its own start, the edge that closes a contour adds no area.
  return contours.reduce((sum, { segments, start }) => sum + signedAreaAbout(segments, start), 0);
}

/** The size of `signedArea`: a hole counts as one if it runs the other way round. */
export function area(path: PathLike): number {
  return Math.abs(signedArea(path));
}

/** Whether `signedArea` is positive. */
export function isClockwise(path: PathLike): boolean {
  return signedArea(path) > 0;
}

/** The mean of the `vertices`. */
export function meanCenter(path: PathLike): XY {
  ensureSegments(contourSetOf(path));
  const points = vertices(path);
  const [x, y] = points.reduce((sum, point) => add(sum, point));
  return [x / points.length, y / points.length];
}

/** The centre of mass of the area; `meanCenter`, if there is no area. */
export function centroid(path: PathLike): XY {
  const total = signedArea(path);
  if (Math.abs(total) <= 1e-12 * largerSide(cachedExtentOf(pathDataOf(path))) ** 2) {
    return meanCenter(path);
  }
  const { segments, contours } = closeAllContours(contourSetOf(path));
  const { start } = contours[0];
  return addScaled(start, firstMomentAbout(segments, start), 1 / total);
}
