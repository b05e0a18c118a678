import { isEmpty, largerSide, pad, toBox } from '../../curve/extent';
import { IDENTITY, multiply, stretchOf, type Matrix } from '../../curve/matrix';
import { decimalsFor, round } from '../../path-data/encode';
import { DIAGONAL, X, Y } from '../../path-data/basic-shapes';
import { drawnExtent } from '../read/visual-bounds';
import { attributeLength, innerSide, viewBoxOf } from '../read/lengths';
import { topOf, type Part, type Scene } from '../read/scene';
import { isViewport, matrixOf, viewportOf } from '../read/coordinate-systems';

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
