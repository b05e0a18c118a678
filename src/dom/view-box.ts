import {
  emptyExtent,
  include,
  isEmpty,
  largerSide,
  pad,
  toBox,
  union,
  type Extent,
} from '../curve/extent';
import { applyMatrix, IDENTITY, multiply, stretchOf, type Matrix } from '../curve/matrix';
import { extentOf } from '../path/bounds';
import { QUAD, SMOOTH } from '../path/data';
import { eachJoint, toCurves } from '../path/edges';
import { decimalsFor, round } from '../path/encode';
import { DIAGONAL, X, Y } from '../path/shapes';
import { SHAPE } from './elements';
import { attributeLength, innerSide, viewBoxOf } from './lengths';
import { strokeWidthOf } from './markers';
import { isStroked } from './paint';
import { topOf, type Part, type Scene } from './scene';
import { dataOf } from './shape-data';
import { isViewport, matrixOf, staticExtent, viewportOf } from './spaces';
import { inherited, isHidden, own } from './style';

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
function drawnExtent(part: Part, outer: Matrix): Extent {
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

/** The matrix from a part's coordinates to those of the `viewBox` that it is seen through. */
function toViewBox(part: Part): Matrix {
  return part.parent ? multiply(toViewBox(part.parent), matrixOf(part)) : IDENTITY;
}

/** Sets the scene's `view`. */
export function measureView(scene: Scene): void {
  scene.view = scene.roots.reduce((least, root) => {
    const [, , width = 0, height = 0] = viewBoxOf(topOf(root)) ?? [];
    return Math.min(least, Math.max(width, height) / stretchOf(toViewBox(root)) || Infinity);
  }, Infinity);
}

/** A `viewBox` round what a part draws now, rounded outwards; nothing if it draws nothing. */
function fittedViewBox(root: Part, padding: number): string | undefined {
  const extent = pad(drawnExtent(root, toViewBox(root)), padding);
  const size = largerSide(extent);
  if (isEmpty(extent) || !size) return undefined;
  const decimals = decimalsFor(size / 1e4);
  const scale = 10 ** decimals;
  const rounded = extent.map(
    (side, i) => (i < 2 ? Math.floor(side * scale + 1e-6) : Math.ceil(side * scale - 1e-6)) / scale,
  );
  const { x, y, width, height } = toBox(rounded);
  // A side of 0 would switch the drawing off.
  return [x, y, width || 1 / scale, height || 1 / scale]
    .map((value) => round(value, decimals))
    .join(' ');
}

/** Plans to fix in numbers the percentages of what is not path data, which follow the `viewBox`. */
export function holdPercentages(part: Part): void {
  const { element, scene } = part;
  const viewport = isViewport(part) && viewportOf(part);
  const names = ['x', 'y', 'width', 'height', 'cx', 'cy', 'rx', 'ry', 'x1', 'y1', 'x2', 'y2', 'r'];
  names.forEach((name, i) => {
    const relative = part.parent && element.getAttribute(name)?.includes('%');
    const value = viewport
      ? Object.values(viewport)[i]
      : relative
        ? attributeLength(part, name, name === 'r' ? DIAGONAL : i & 1)
        : undefined;
    if (value !== undefined) scene.edits.attribute(element, name, `${value}`);
  });
  if (!viewport) part.children.forEach(holdPercentages);
}

/** Sets the `viewBox` of each SVG, and notes what it had at first. */
export function fitViewBoxes(scene: Scene, padding: number): void {
  for (const root of scene.roots) {
    const top = topOf(root);
    const svg = top.source;
    const viewBox = fittedViewBox(root, padding);
    if (!viewBox || top.tag !== 'svg') continue;
    if (!scene.fitted.has(svg)) {
      const sides = [innerSide(top, X), innerSide(top, Y)];
      scene.fitted.set(svg, { viewBox: svg.getAttribute('viewBox'), sides });
      holdPercentages(root);
      scene.edits.commit();
    }
    svg.setAttribute('viewBox', viewBox);
  }
  measureView(scene);
}
