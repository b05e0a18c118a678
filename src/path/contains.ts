import { checkOptions } from '../checks/arguments';
import { checkBoolean, checkBox, checkNumber, checkPoint } from '../checks/geometry';
import { memoize } from '../collections/memoize';
import {
  closeAllContours,
  contourFromPoints,
  contourSetOf,
  toContourSet,
  type ContourSet,
} from '../contours/contour';
import { checkFillRule, isFilledAt, isOnEdge, type FillRule } from '../contours/fill-rule';
import { forEachIntersection, splitPointsOf } from '../contours/intersect';
import { epsilonOf, monotonePiecesOf, nearestPiece } from '../contours/monotone-pieces';
import { cornersOf, distanceBetweenExtents, type Box } from '../curve/extent';
import { endOf, pointOn, startOf, tangentOn } from '../curve/segment';
import { addScaled, perpendicular, type PointLike, type XY } from '../curve/vector';
import { isPath, type PathLike } from '../path-data/path-interface';
import { strokedContoursOf } from './location';

/** The options of {@link overlapsBox}. */
export interface OverlapOptions {
  /**
   * The full width of a stroke along the path. The stroke has round joins and round caps.
   *
   * @defaultValue 0
   */
  strokeWidth?: number;
  /**
   * Whether the fill of the path also counts. The fill rule is `'nonzero'`.
   *
   * @defaultValue `false`
   */
  filled?: boolean;
}

/**
 * The two sides of an edge are tried this many epsilons from it: a ten-millionth of its contour.
 */
const PROBE_EPSILONS = 100;

/** The closed contours of a contour set. */
const onlyClosedContours = /* @__PURE__ */ memoize(({ contours }: ContourSet) =>
  toContourSet(contours.filter(({ closed }) => closed)),
);

function isInFillOrOnEdge(contourSet: ContourSet, point: XY, fillRule: FillRule): boolean {
  return isFilledAt(contourSet, point, fillRule) || isOnEdge(contourSet, point);
}

/**
 * Returns whether a point, or the whole of another path, lies inside the fill of a path.
 *
 * The edge counts as inside, and open subpaths of `path` are filled as if they were closed. Another
 * path is inside if its outline and the fill of its closed subpaths are both inside.
 *
 * @param fillRule - The fill rule of both paths. The default is `'nonzero'`.
 *
 * @example
 * ```js
 * const square = 'M0 0H10V10H0Z';
 * contains(square, [5, 5]); // true
 * contains(square, 'M5 5H15'); // false
 * ```
 */
export function contains(
  path: PathLike,
  pointOrPath: PointLike | PathLike,
  fillRule?: FillRule,
): boolean {
  const outer = closeAllContours(contourSetOf(path));
  const rule = checkFillRule(fillRule);
  if (!isPath(pointOrPath)) {
    return isInFillOrOnEdge(outer, checkPoint('point', pointOrPath), rule);
  }
  const inner = contourSetOf(pointOrPath, 'pointOrPath');
  if (!inner.contours.every(({ start }) => isInFillOrOnEdge(outer, start, rule))) return false;

  // Between two split points an edge has one face on each side, so one point of it speaks for all.
  const both = toContourSet([...inner.contours, ...outer.contours]);
  const splitPoints = splitPointsOf(both);
  return monotonePiecesOf(both).items.every((piece, i) =>
    splitPoints[i].slice(1).every((splitPoint, k) => {
      const t = (splitPoints[i][k].t + splitPoint.t) / 2;
      const point = pointOn(piece.points, t);
      if (piece.segment < inner.segments.length && !isInFillOrOnEdge(outer, point, rule)) {
        return false;
      }
      const normal = perpendicular(tangentOn(piece.points, t));
      return [PROBE_EPSILONS, -PROBE_EPSILONS].every((side) => {
        const probe = addScaled(point, normal, side * epsilonOf(piece));
        const solid =
          isFilledAt(onlyClosedContours(inner), probe, rule) &&
          isFilledAt(closeAllContours(inner), probe, rule);
        return !solid || isInFillOrOnEdge(outer, probe, rule);
      });
    }),
  );
}

/**
 * Returns whether any part of a path touches a box or lies inside it.
 *
 * By default only the outline counts. The options add a stroke or the fill. The test uses the real
 * curves, not their bounding boxes.
 *
 * @example
 * ```js
 * const box = { x: 4, y: 4, width: 2, height: 2 };
 * overlapsBox('M0 0H10V10H0Z', box); // false
 * overlapsBox('M0 0H10V10H0Z', box, { filled: true }); // true
 * ```
 */
export function overlapsBox(path: PathLike, box: Box, options: OverlapOptions = {}): boolean {
  const given = contourSetOf(path);
  const corners = cornersOf(checkBox('box', box));
  checkOptions(options, ['strokeWidth', 'filled']);
  const radius = checkNumber('strokeWidth', options.strokeWidth ?? 0, 0) / 2;
  const extent = [...corners[0], ...corners[2]];

  const touches = (contourSet: ContourSet, maxDistance: number): boolean => {
    const tree = monotonePiecesOf(contourSet);
    if (distanceBetweenExtents(tree.extent, extent) > maxDistance) return false;
    // A monotone piece comes nearest to a box at one of its own ends, or at one of the box's
    // corners.
    const isNear = (end: XY): boolean =>
      distanceBetweenExtents([...end, ...end], extent) <= maxDistance;
    if (tree.items.some(({ points }) => isNear(startOf(points)) || isNear(endOf(points)))) {
      return true;
    }
    if (corners.some((corner) => nearestPiece(contourSet, corner)[2] <= maxDistance)) return true;
    let crosses = false;
    forEachIntersection(contourSet, toContourSet([contourFromPoints(corners, true)]), () => {
      crosses = true;
    });
    return crosses;
  };
  const filled = checkBoolean('filled', options.filled);
  if (touches(strokedContoursOf(given, radius), radius)) return true;
  if (!filled) return false;
  const solid = closeAllContours(given);
  return touches(solid, 0) || isFilledAt(solid, corners[0], 'nonzero');
}
