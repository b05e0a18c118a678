// Bends a paint that cannot be turned into paths. A warp moves the nodes of a grid, as the points of an
// unseen path of moves. Each frame then draws the fewest triangles of that grid, each with one affine
// map, that keep the paint within its slack. Where one map for the whole area does, it draws none, and
// the area's own path shows.

import { type Contour, extentOfContours } from '../contours/contour';
import { largerSide, padExtent, transformBox } from '../curve/extent';
import { invert } from '../curve/matrix';
import { clamp, type XY } from '../curve/vector';
import { recordOf } from '../dom/read/edit-record';
import { childrenOf, isSvgElement } from '../dom/read/elements';
import { WRITE_HOOK, type WriteHook } from '../dom/read/write-hook';
import {
  cellTriangles,
  OVERLAP,
  type Triangle,
  trianglePathData,
  triangleTransform,
} from '../dom/write/triangles';
import { decimalsForStep, round } from '../path-data/rounding';
import { fitAffine } from '../pipeline/fit-affine';
import { type Expansion, type Place, sizeAt } from './expansion';

/** The most cells along a side. */
const MAX_CELLS = 32;

/** The grid is fine enough for a warp whose second derivative is this, in units of one over the viewport. */
const STRONG_BEND = 12;

/** The slack is kept between these shares of the viewport. */
const MIN_SLACK = 1 / 1000;
const MAX_SLACK = 1 / 100;

/** The grid reaches past its area by this share of it, so that a short wave stays inside the triangles. */
const MARGIN = 0.08;

/** An area and what paints it. */
export interface PaintedArea {
  contours: Contour[];
  rule: string;
  /** The `url()` of a user-space paint, and how far that may be from its true place. */
  paint: string;
  slack: number;
  isOpaque: boolean;
  /** The path that fills the area with the paint, unbent. */
  flat: SVGElement;
  /** Whether a Warp can move the paint with `flat`. It does so with a paint server that refers to this one. */
  canMove: boolean;
}

interface Grid {
  columns: number;
  rows: number;
  /** The nodes at rest, row by row. */
  rest: number[];
}

/** How many cells of the grid one drawn cell spans, in x and in y. */
type Stride = [x: number, y: number];

/** The greatest distance from a node to where the triangles of a stride would put it. */
function errorAt({ columns, rows, rest }: Grid, xy: number[], [strideX, strideY]: Stride): number {
  const width = 2 * (columns + 1);
  let worst = 0;
  for (let row = 0; row <= rows; row++) {
    const top = Math.min(row - (row % strideY), rows - strideY);
    for (let column = 0; column <= columns; column++) {
      const left = Math.min(column - (column % strideX), columns - strideX);
      const first = top * width + 2 * left;
      const [right, below] = [first + 2 * strideX, first + strideY * width];
      const node = row * width + 2 * column;
      const u = (rest[node] - rest[first]) / (rest[right] - rest[first]);
      const v = (rest[node + 1] - rest[first + 1]) / (rest[below + 1] - rest[first + 1]);
      const isUpper = u + v <= 1;
      const corner = isUpper ? first : below + 2 * strideX;
      const [toRight, toBelow] = isUpper ? [u, v] : [1 - v, 1 - u];
      for (let axis = 0; axis < 2; axis++) {
        const from = xy[corner + axis];
        const drawn =
          from + toRight * (xy[right + axis] - from) + toBelow * (xy[below + axis] - from);
        worst = Math.max(worst, Math.abs(drawn - xy[node + axis]));
      }
    }
  }
  return worst;
}

/** Halves the stride, each time along the side where that helps more, until it is within the slack. */
function coarsestStride(grid: Grid, xy: number[], slack: number): Stride {
  let stride: Stride = [grid.columns, grid.rows];
  for (let error = errorAt(grid, xy, stride); error > slack;) {
    const halves: Stride[] = [
      [stride[0] / 2, stride[1]],
      [stride[0], stride[1] / 2],
    ];
    const [best] = halves
      .filter((each) => each.every(Number.isInteger))
      .map((each) => ({ stride: each, error: errorAt(grid, xy, each) }))
      // Between two that help alike, the cells that are nearer to square are better.
      .sort((a, b) =>
        Math.abs(a.error - b.error) > error / 10
          ? a.error - b.error
          : Math.max(...a.stride) - Math.max(...b.stride),
      );
    if (!best) break;
    ({ stride, error } = best);
  }
  return stride;
}

function trianglesAt({ columns, rows }: Grid, [strideX, strideY]: Stride): Triangle[] {
  const triangles: Triangle[] = [];
  for (let row = 0; row < rows; row += strideY) {
    for (let column = 0; column < columns; column += strideX) {
      const first = row * (columns + 1) + column;
      triangles.push(...cellTriangles(first, first + strideX, first + strideY * (columns + 1)));
    }
  }
  return triangles;
}

/** Gives a group as many triangles as are needed. Its first child is the model, and draws nothing from now on. */
function resize(group: Element, count: number): Element[] {
  const [model, ...triangles] = childrenOf(group);
  model.removeAttribute('d');
  for (const spare of triangles.splice(count)) spare.remove();
  while (triangles.length < count) {
    const triangle = group.appendChild(group.ownerDocument.importNode(model));
    recordOf(triangle).isAdded = true;
    triangles.push(triangle);
  }
  return triangles;
}

/** The hook finds its elements from the control path, since a Warp copies what is in a mask. */
function createHook(grid: Grid, slack: number, overlap: number, canMove: boolean): WriteHook {
  const { rest } = grid;
  const drawnStrides = new WeakMap<Element, string>();
  return (xy, controlPath) => {
    const group = controlPath.nextElementSibling;
    const flat = controlPath.parentElement?.previousElementSibling;
    if (!group || !isSvgElement(flat) || xy.length !== rest.length) return [];
    const [map, missX, missY] = fitAffine([[rest, xy]]);
    const allowed = slack * Math.sqrt(Math.abs(map[0] * map[3] - map[1] * map[2]));
    const needsTriangles = !canMove || Math.max(missX, missY) > allowed / 2;
    const stride = needsTriangles ? coarsestStride(grid, xy, allowed) : undefined;
    const triangles = stride ? trianglesAt(grid, stride) : [];
    const elements = resize(group, triangles.length);
    const writes = triangles.map((triangle, i) => ({
      element: elements[i],
      name: 'transform',
      value: triangleTransform(triangle, rest, xy),
    }));
    if (drawnStrides.get(group) === `${stride}`) return writes;

    drawnStrides.set(group, `${stride}`);
    // An unseen path still takes the pointer.
    flat.style.opacity = stride ? '0' : '1';
    const outlines = triangles.map((triangle, i) => ({
      element: elements[i],
      name: 'd',
      value: trianglePathData(triangle, rest, overlap),
    }));
    return [...writes, ...outlines];
  };
}

/** The places of the grid's lines along one side. Far outside the viewport, one cell reaches to each end. */
function linesBetween(start: number, end: number, [near, far]: XY, cell: number): number[] {
  const [from, to] =
    near < end && far > start ? [Math.max(start, near), Math.min(end, far)] : [start, end];
  const count = clamp(2 ** Math.ceil(Math.log2((to - from) / cell)), 2, MAX_CELLS);
  return Array.from({ length: count + 1 }, (_, i) =>
    i === 0 ? start : i === count ? end : from + ((to - from) * i) / count,
  );
}

/** The elements that draw a painted area so that its paint bends. */
export function createPaintMesh(
  expansion: Expansion,
  area: PaintedArea,
  place: Place,
): SVGElement[] {
  const { contours, flat } = area;
  const size = sizeAt(place);
  const slack = clamp(area.slack, MIN_SLACK * size, MAX_SLACK * size);
  // A chord of length h misses a curve by h² / 8 times its second derivative.
  const cell = Math.sqrt((8 * slack * size) / STRONG_BEND);
  const extent = extentOfContours(contours);
  const [left, top, right, bottom] = padExtent(
    extent,
    Math.max(2 * slack, MARGIN * Math.min(largerSide(extent), size)),
  );
  const near = padExtent(transformBox(invert(place.toViewport), place.viewport), size / 4);
  const xs = linesBetween(left, right, [near[0], near[2]], cell);
  const ys = linesBetween(top, bottom, [near[1], near[3]], cell);
  const [columns, rows] = [xs.length - 1, ys.length - 1];
  const decimals = decimalsForStep(slack / 100);
  const rest = ys.flatMap((y) => xs.map((x) => [round(x, decimals), round(y, decimals)]));

  expansion.spend(rest.length);
  const controlPath = expansion.create('path', {
    d: `M${rest.join('M')}`,
    display: 'none',
    'data-warp': 'nodes',
  });
  const hook = createHook(
    { columns, rows, rest: rest.flat() },
    slack,
    area.isOpaque ? OVERLAP : 0,
    area.canMove,
  );
  // Without antialiasing each pixel belongs to one triangle, so no seam shows, even through transparency.
  const style = { fill: area.paint, 'shape-rendering': 'crispEdges', 'data-warp': 'triangles' };
  const model = expansion.create('path');
  if (!area.canMove) {
    // The flat path loses such a paint when it is bound, so the model shows it until the first frame.
    flat.setAttribute('opacity', '0');
    const corners = [rest[0], rest[columns], rest.at(-1), rest.at(-1 - columns)];
    model.setAttribute('d', `M${corners.join('L')}Z`);
  }
  const triangles = expansion.create('g', style, [model]);
  const mesh = expansion.createClipped(contours, area.rule, place, [
    Object.assign(controlPath, { [WRITE_HOOK]: hook }),
    triangles,
  ]);
  return [flat, asPaint(mesh)];
}

/** Marks a group that only paints an area: it takes no pointer, and has no part in the bounds. */
export function asPaint(group: SVGElement): SVGElement {
  group.setAttribute('data-warp', 'paint');
  group.setAttribute('pointer-events', 'none');
  return group;
}
