import { cached } from '../collections/memoize';
import { distance } from '../curve/bezier';
import { emptyExtent, include, isEmpty, largerSide, toBox, type Box } from '../curve/extent';
import { sweep } from '../curve/moments';
import { odometer } from '../curve/arc-length';
import { plus, type XY } from '../curve/vector';
import { extentOf } from '../path-data/bounds';
import type { PathLike } from '../path-data/path-interface';
import { closeUp, figureOf, toFigure, type Figure } from '../contours/contour';
import { CLOSE, LINE, MOVE, pointsIn, type PathData } from '../path-data/path-data';
import { dataOf } from '../path-data/stored-path';
import { withPlaces } from './location';
import { vertices } from './parts';

const extentIn = /* @__PURE__ */ cached(extentOf);

/** The total alone needs no table, and is read straight from the storage. */
const lengthIn = /* @__PURE__ */ cached((data: PathData) => {
  const { verbs, xy } = data;
  let total = 0;
  for (let i = 0, first = -1, start = 0; i < verbs.length; first += pointsIn(verbs[i++])) {
    const verb = verbs[i];
    if (verb === MOVE) start = first + 1;
    else if (verb === LINE || verb === CLOSE) {
      total += distance(xy, first, verb === LINE ? first + 1 : start);
    } else total += odometer.load(xy, 2 * first, verb).measure();
  }
  return total;
});

/** The figure as it is filled: every contour closed. */
export const filled = /* @__PURE__ */ cached((figure: Figure) =>
  figure.contours.every(({ closed }) => closed) ? figure : toFigure(figure.contours.map(closeUp)),
);

/** The arc length. Moves add nothing. */
export function length(path: PathLike): number {
  return lengthIn(dataOf(path));
}

/** The exact box round the outline. That of an empty path is all zeros. */
export function bounds(path: PathLike): Box {
  const extent = extentIn(dataOf(path));
  return isEmpty(extent) ? controlBounds(path) : toBox(extent);
}

/** The box round all the points, control points included: quick, and never less than `bounds`. */
export function controlBounds(path: PathLike): Box {
  return toBox(include(emptyExtent(), dataOf(path).xy));
}

/** The area, positive if the path runs clockwise on screen. Open subpaths count as they are filled. */
export function signedArea(path: PathLike): number {
  const { contours } = figureOf(path);
  // Seen from its own start, the edge that closes a contour sweeps nothing.
  return contours.reduce((sum, { segments, start }) => sum + sweep(segments, start), 0);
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
  withPlaces(figureOf(path));
  const points = vertices(path);
  const [x, y] = points.reduce((sum, point) => plus(sum, point));
  return [x / points.length, y / points.length];
}

/** The centre of mass of the area; `meanCenter`, if there is no area. */
export function centroid(path: PathLike): XY {
  const total = signedArea(path);
  if (Math.abs(total) <= 1e-12 * largerSide(extentIn(dataOf(path))) ** 2) return meanCenter(path);
  const { segments, contours } = filled(figureOf(path));
  const { start } = contours[0];
  return plus(start, [sweep(segments, start, 0), sweep(segments, start, 1)], 1 / total);
}
