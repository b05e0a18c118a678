import { emptyExtent, include, pad, union, type Extent } from '../../curve/extent';
import { applyMatrix, IDENTITY, multiply, stretchOf, type Matrix } from '../../curve/matrix';
import { extentOf } from '../../path-data/bounds';
import { QUAD, SMOOTH } from '../../path-data/path-data';
import { eachJoint, toCurves } from '../../path-data/to-curves';
import { SHAPE } from './elements';
import { isStroked, strokeWidthOf } from '../features/paint-server';
import type { Part } from './scene';
import { dataOf } from './shape-geometry';
import { staticExtent } from './coordinate-systems';
import { inherited, isHidden, own } from '../style/properties';

/** The extent of a shape's fill, stroke, miters, caps and markers. */
function inkOf(part: Part, matrix: Matrix): Extent {
  const outline = toCurves(part.shape?.drawn ?? dataOf(part)[1], QUAD);
  const { verbs, xy, joints } = outline;
  const stroked = SHAPE.test(part.tag) && isStroked(part);
  const fixed = own(part, 'vector-effect') === 'non-scaling-stroke';
  const half = stroked ? strokeWidthOf(part) / 2 / (fixed ? stretchOf(matrix) : 1) : 0;
  const limit = /round|bevel/.test(inherited(part, 'stroke-linejoin'))
    ? 0
    : +inherited(part, 'stroke-miterlimit') || 4;
  const square = inherited(part, 'stroke-linecap') === 'square';

  const tips: number[] = [];
  eachJoint(outline, (index, point, [ax, ay], [bx, by]) => {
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
    const r = (joints[index] >= SMOOTH && part.markerReach) || 0;
    tips.push(x - r, y - r, x + r, y - r, x - r, y + r, x + r, y + r);
  });
  const [a, b, c, d] = matrix;
  const fill = extentOf({ verbs, xy: applyMatrix(matrix, xy) });
  return include(
    pad(fill, half * Math.hypot(a, c), half * Math.hypot(b, d)),
    applyMatrix(matrix, tips),
  );
}

/** The extent of what a part draws now, less what its clips and masks cut off. */
export function drawnExtent(part: Part, outer: Matrix): Extent {
  const matrix = multiply(outer, part.toRoot ?? IDENTITY);
  const extents = part.children.map((child) =>
    isHidden(child) ? emptyExtent() : drawnExtent(child, outer),
  );
  if (part.shape || SHAPE.test(part.tag)) extents.push(inkOf(part, matrix));
  else if (!extents.length) extents.push(staticExtent(part, matrix));
  return part.cuts.reduce((extent, cut) => {
    const window = drawnExtent(cut, outer);
    return extent.map((side, i) => (i < 2 ? Math.max : Math.min)(side, window[i]));
  }, union(extents));
}
