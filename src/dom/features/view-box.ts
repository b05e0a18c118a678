import { type Extent, isEmptyExtent, largerSide, padExtent, toBox } from '../../curve/extent';
import { IDENTITY, type Matrix, maxScaleOf, multiply } from '../../curve/matrix';
import { DIAGONAL, type Direction, X, Y } from '../../path-data/basic-shapes';
import { decimalsForSize, round } from '../../path-data/rounding';
import type { Frame } from '../../pipeline/frame';
import { authoredAttribute } from '../read/authored';
import { matrixToParent } from '../read/coordinate-systems';
import { attributeLength, outerSide, parseViewBox } from '../read/lengths';
import { outermostNodeOf, type SceneNode } from '../read/scene-node';
import { isInnerViewport, viewportOf } from '../read/viewport';
import type { EditPlan } from '../write/edit-plan';
import type { Scene } from './scene';
import { visualExtent } from './visual-bounds';

/** A side that misses a round number by less than this share of a step is taken to be on it. */
const ROUNDING_SLACK = 1e-6;

/** Each fit shrinks the error by the share of the SVG that a stroke's width takes. */
const MAX_FITS = 8;

/** The attributes that can hold a percentage of the viewport, each with its direction. */
const LENGTH_ATTRIBUTES: Record<string, Direction> = {
  x: X,
  y: Y,
  width: X,
  height: Y,
  cx: X,
  cy: Y,
  rx: X,
  ry: Y,
  x1: X,
  y1: Y,
  x2: X,
  y2: Y,
  r: DIAGONAL,
};

/** The matrix from a node's coordinates to those of the `viewBox` that it is seen through. */
function toViewBox(node: SceneNode): Matrix {
  return node.parent ? multiply(toViewBox(node.parent), matrixToParent(node)) : IDENTITY;
}

/** The larger side of the `viewBox`, fitted or not, in the target's units. It is infinite if there is none. */
export function viewSizeOf({ roots }: Scene): number {
  let size = Infinity;
  for (const root of roots) {
    const viewBox = parseViewBox(outermostNodeOf(root).source.getAttribute('viewBox'));
    if (!viewBox) continue;
    size = Math.min(
      size,
      Math.max(viewBox.width, viewBox.height) / maxScaleOf(toViewBox(root)) || Infinity,
    );
  }
  return size;
}

/** A non-scaling stroke is the wider the more the `viewBox` holds, so the fit is repeated until it stays. */
function fittedExtent(root: SceneNode, frame: Frame, padding: number): Extent {
  const svg = outermostNodeOf(root);
  const extentAt = (pixel: number): Extent =>
    padExtent(visualExtent(root, frame, toViewBox(root), pixel), padding);
  let extent = extentAt(0);
  for (let i = 0; i < MAX_FITS && !isEmptyExtent(extent); i++) {
    const { width, height } = toBox(extent);
    const next = extentAt(Math.max(width / outerSide(svg, X), height / outerSide(svg, Y)));
    if (`${next}` === `${extent}`) break;
    extent = next;
  }
  return extent;
}

/** A `viewBox` round what a root draws in a frame, rounded outwards, or nothing if it draws nothing. */
export function fittedViewBox(root: SceneNode, frame: Frame, padding: number): string | undefined {
  const extent = fittedExtent(root, frame, padding);
  const size = largerSide(extent);
  if (isEmptyExtent(extent) || !size) return undefined;
  const decimals = decimalsForSize(size);
  const scale = 10 ** decimals;
  const down = (side: number): number => Math.floor(side * scale + ROUNDING_SLACK) / scale;
  const up = (side: number): number => Math.ceil(side * scale - ROUNDING_SLACK) / scale;
  const [left, top, right, bottom] = extent;
  const { x, y, width, height } = toBox([down(left), down(top), up(right), up(bottom)]);
  // A side of 0 would switch the drawing off.
  return [x, y, width || 1 / scale, height || 1 / scale]
    .map((value) => round(value, decimals))
    .join(' ');
}

/** Plans to fix in numbers the percentages of what is not path data, which would follow the `viewBox`. */
export function freezePercentages(plan: EditPlan, node: SceneNode): void {
  const { element } = node;
  if (isInnerViewport(node)) {
    for (const [name, value] of Object.entries(viewportOf(node))) {
      plan.overrideAttribute(element, name, `${value}`);
    }
    return;
  }
  for (const [name, direction] of node.parent ? Object.entries(LENGTH_ATTRIBUTES) : []) {
    const isRelative = authoredAttribute(element, name)?.includes('%');
    const value = isRelative ? attributeLength(node, name, direction) : undefined;
    if (value !== undefined) plan.overrideAttribute(element, name, `${value}`);
  }
  for (const child of node.children) freezePercentages(plan, child);
}
