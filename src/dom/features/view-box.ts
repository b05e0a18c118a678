import { isEmptyExtent, largerSide, padExtent, toBox } from '../../curve/extent';
import { IDENTITY, maxScaleOf, multiply, type Matrix } from '../../curve/matrix';
import { DIAGONAL, X, Y } from '../../path-data/basic-shapes';
import { decimalsForSize, round } from '../../path-data/rounding';
import { isViewport, matrixOf, viewportOf } from '../read/coordinate-systems';
import { attributeLength, innerSide, viewBoxOf } from '../read/lengths';
import { outermostNodeOf, type Scene, type SceneNode } from '../read/scene';
import { visualExtent } from '../read/visual-bounds';

/** The matrix from a part's coordinates to those of the `viewBox` that it is seen through. */
function toViewBox(node: SceneNode): Matrix {
  return node.parent ? multiply(toViewBox(node.parent), matrixOf(node)) : IDENTITY;
}

/** Sets the scene's `view`. */
export function measureView(scene: Scene): void {
  scene.viewSize = scene.roots.reduce((least, root) => {
    const [, , width = 0, height = 0] = viewBoxOf(outermostNodeOf(root)) ?? [];
    return Math.min(least, Math.max(width, height) / maxScaleOf(toViewBox(root)) || Infinity);
  }, Infinity);
}

/** A `viewBox` round what a part draws now, rounded outwards; nothing if it draws nothing. */
function fittedViewBox(root: SceneNode, padding: number): string | undefined {
  const extent = padExtent(visualExtent(root, toViewBox(root)), padding);
  const size = largerSide(extent);
  if (isEmptyExtent(extent) || !size) return undefined;
  const decimals = decimalsForSize(size);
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
export function freezePercentages(node: SceneNode): void {
  const { element, scene } = node;
  const viewport = isViewport(node) && viewportOf(node);
  const names = ['x', 'y', 'width', 'height', 'cx', 'cy', 'rx', 'ry', 'x1', 'y1', 'x2', 'y2', 'r'];
  names.forEach((name, i) => {
    const relative = node.parent && element.getAttribute(name)?.includes('%');
    const value = viewport
      ? Object.values(viewport)[i]
      : relative
        ? attributeLength(node, name, name === 'r' ? DIAGONAL : i & 1)
        : undefined;
    if (value !== undefined) scene.edits.attribute(element, name, `${value}`);
  });
  if (!viewport) node.children.forEach(freezePercentages);
}

/** Sets the `viewBox` of each SVG, and notes what it had at first. */
export function fitViewBoxes(scene: Scene, padding: number): void {
  for (const root of scene.roots) {
    const top = outermostNodeOf(root);
    const svg = top.source;
    const viewBox = fittedViewBox(root, padding);
    if (!viewBox || top.tag !== 'svg') continue;
    if (!scene.originalViewBoxes.has(svg)) {
      const sides = [innerSide(top, X), innerSide(top, Y)];
      scene.originalViewBoxes.set(svg, { viewBox: svg.getAttribute('viewBox'), sides });
      freezePercentages(root);
      scene.edits.commit();
    }
    svg.setAttribute('viewBox', viewBox);
  }
  measureView(scene);
}
