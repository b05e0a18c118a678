import { emptyExtent, growExtent, padExtent, unionExtents, type Extent } from '../../curve/extent';
import { applyMatrix, IDENTITY, maxScaleOf, multiply, type Matrix } from '../../curve/matrix';
import { extentOf } from '../../path-data/bounds';
import { isAuthored, QUAD } from '../../path-data/path-data';
import { forEachVertex, toCurves } from '../../path-data/to-curves';
import { isStroked, strokeWidthOf } from '../features/paint-server';
import { inheritedValue, isHidden, specifiedValue } from '../style/properties';
import { staticExtent } from './coordinate-systems';
import { SHAPE_TAGS } from './elements';
import type { SceneNode } from './scene';
import { authoredPathOf } from './shape-geometry';

/** The extent of a shape's fill, stroke, miters, caps and markers. */
function shapeVisualExtent(node: SceneNode, matrix: Matrix): Extent {
  const outline = toCurves(node.shape?.drawn ?? authoredPathOf(node)[1], QUAD);
  const { verbs, xy, vertexKinds } = outline;
  const stroked = SHAPE_TAGS.test(node.tag) && isStroked(node);
  const fixed = specifiedValue(node, 'vector-effect') === 'non-scaling-stroke';
  const half = stroked ? strokeWidthOf(node) / 2 / (fixed ? maxScaleOf(matrix) : 1) : 0;
  const limit = /round|bevel/.test(inheritedValue(node, 'stroke-linejoin'))
    ? 0
    : +inheritedValue(node, 'stroke-miterlimit') || 4;
  const square = inheritedValue(node, 'stroke-linecap') === 'square';

  const tips: number[] = [];
  forEachVertex(outline, (index, point, [ax, ay], [bx, by]) => {
    const [x, y] = [xy[2 * point], xy[2 * point + 1]];
    const [sumX, sumY] = [ax + bx, ay + by];
    if (!(ax || ay) || !(bx || by)) {
      const [capX, capY] = [half * (sumX + sumY), half * (sumY - sumX)];
      if (square) tips.push(x - capX, y - capY, x + capY, y - capX);
    } else {
      // A miter reaches half / sin(θ / 2) along the bisector.
      const sine = Math.abs(ax * by - ay * bx);
      const within = Math.hypot(ax - bx, ay - by) * limit >= 2;
      if (within && sine > 1e-9) tips.push(x - (half * sumX) / sine, y - (half * sumY) / sine);
    }
    const r = (isAuthored(vertexKinds[index]) && node.markerRadius) || 0;
    tips.push(x - r, y - r, x + r, y - r, x - r, y + r, x + r, y + r);
  });
  const [a, b, c, d] = matrix;
  const fill = extentOf({ verbs, xy: applyMatrix(matrix, xy) });
  return growExtent(
    padExtent(fill, half * Math.hypot(a, c), half * Math.hypot(b, d)),
    applyMatrix(matrix, tips),
  );
}

/** The extent of what a part draws now, less what its clips and masks cut off. */
export function visualExtent(node: SceneNode, outer: Matrix): Extent {
  const matrix = multiply(outer, node.toRoot ?? IDENTITY);
  const extents = node.children.map((child) =>
    isHidden(child) ? emptyExtent() : visualExtent(child, outer),
  );
  if (node.shape || SHAPE_TAGS.test(node.tag)) extents.push(shapeVisualExtent(node, matrix));
  else if (!extents.length) extents.push(staticExtent(node, matrix));
  return node.clipsAndMasks.reduce((extent, cut) => {
    const window = visualExtent(cut, outer);
    return extent.map((side, i) => (i < 2 ? Math.max : Math.min)(side, window[i]));
  }, unionExtents(extents));
}
