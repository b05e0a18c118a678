import {
  cornersOf,
  emptyExtent,
  type Extent,
  growExtent,
  intersectExtents,
  padExtent,
  unionExtents,
} from '../../curve/extent';
import { applyMatrix, IDENTITY, type Matrix, maxScaleOf, multiply } from '../../curve/matrix';
import { add, cross, distance, magnitude } from '../../curve/vector';
import { extentOf } from '../../path-data/bounds';
import { type AnnotatedPath, isAuthored, QUAD } from '../../path-data/path-data';
import { forEachVertex, toCurves } from '../../path-data/to-curves';
import type { Frame } from '../../pipeline/frame';
import { nonPathExtent } from '../read/coordinate-systems';
import { isShapeTag } from '../read/elements';
import { DEFAULT_MITER_LIMIT, isNonScaling, isStroked, strokeWidthOf } from '../read/paint';
import { inheritedValue, isHidden } from '../read/properties';
import type { SceneNode } from '../read/scene-node';
import { authoredPathOf } from '../read/shape-geometry';

/** Two directions are taken for parallel if the sine of the angle between them is below this. */
const PARALLEL_SINE = 1e-9;

/** The points that miters, square caps and markers reach to, beyond half the stroke's width. */
function protrudingPoints(node: SceneNode, path: AnnotatedPath, halfWidth: number): number[] {
  const { xy, vertexKinds } = path;
  const hasMiters = !['round', 'bevel'].includes(inheritedValue(node, 'stroke-linejoin'));
  const miterLimit = Number(inheritedValue(node, 'stroke-miterlimit')) || DEFAULT_MITER_LIMIT;
  const hasSquareCaps = inheritedValue(node, 'stroke-linecap') === 'square';

  const points: number[] = [];
  forEachVertex(path, (index, point, backward, forward) => {
    const [x, y] = [xy[2 * point], xy[2 * point + 1]];
    const [sumX, sumY] = add(backward, forward);
    const isEnd = !magnitude(backward) || !magnitude(forward);
    if (isEnd && hasSquareCaps) {
      const [capX, capY] = [halfWidth * (sumX + sumY), halfWidth * (sumY - sumX)];
      points.push(x - capX, y - capY, x + capY, y - capX);
    } else if (!isEnd && hasMiters) {
      // A miter reaches halfWidth / sin(θ / 2) along the bisector.
      const sine = Math.abs(cross(backward, forward));
      const isWithinLimit = distance(backward, forward) * miterLimit >= 2;
      if (isWithinLimit && sine > PARALLEL_SINE) {
        points.push(x - (halfWidth * sumX) / sine, y - (halfWidth * sumY) / sine);
      }
    }
    const radius = isAuthored(vertexKinds[index]) ? (node.markerRadius ?? 0) : 0;
    points.push(...cornersOf({ x, y, width: 0, height: 0 }, radius).flat());
  });
  return points;
}

/** The extent of a shape's fill, stroke, miters, caps and markers. */
function shapeVisualExtent(node: SceneNode, frame: Frame, matrix: Matrix, pixel: number): Extent {
  const drawn =
    node.pathIndex === undefined ? authoredPathOf(node).parsed : frame[node.pathIndex].path;
  const path = toCurves(drawn, QUAD);
  const scale = isNonScaling(node) ? maxScaleOf(matrix) / pixel : 1;
  const halfWidth = isShapeTag(node.tag) && isStroked(node) ? strokeWidthOf(node) / 2 / scale : 0;
  const [a, b, c, d] = matrix;
  const fill = extentOf({ verbs: path.verbs, xy: applyMatrix(matrix, path.xy) });
  const stroke = isNonScaling(node)
    ? padExtent(fill, halfWidth * maxScaleOf(matrix))
    : padExtent(fill, halfWidth * Math.hypot(a, c), halfWidth * Math.hypot(b, d));
  return growExtent(stroke, applyMatrix(matrix, protrudingPoints(node, path, halfWidth)));
}

/**
 * The extent of what a node draws in a frame, less what its clips and masks cut off. `outer` moves it,
 * to units in which a pixel of the page has the size `pixel`.
 */
export function visualExtent(node: SceneNode, frame: Frame, outer: Matrix, pixel: number): Extent {
  const matrix = multiply(outer, node.toRoot ?? IDENTITY);
  const extents = node.children.map((child) =>
    isHidden(child) ? emptyExtent() : visualExtent(child, frame, outer, pixel),
  );
  if (node.pathIndex !== undefined || isShapeTag(node.tag)) {
    extents.push(shapeVisualExtent(node, frame, matrix, pixel));
  } else if (!extents.length) extents.push(nonPathExtent(node, matrix));
  const windows = node.clipsAndMasks.map((resource) => visualExtent(resource, frame, outer, pixel));
  return windows.reduce(intersectExtents, unionExtents(extents));
}
