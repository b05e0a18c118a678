// The triangles of a mesh. Each is drawn where it is at rest, and moved by one affine map. Nodes are
// given by their indices in flat lists of x and y.

import { lerp, type XY } from '../../curve/vector';

/** A corner's node, and the nodes beside it along x and along y. */
export type Triangle = [corner: number, alongX: number, alongY: number];

/** The two halves of the cell with these top left, top right and bottom left nodes. */
export function cellTriangles(first: number, right: number, below: number): Triangle[] {
  return [
    [first, right, below],
    [below + right - first, below, right],
  ];
}

/** Rounding can leave a lone pixel to neither of two triangles. Where it cannot show, they overlap by this share. */
export const OVERLAP = 0.01;

/** The outline of a triangle at rest, grown by the share `overlap`. */
export function trianglePathData(triangle: Triangle, rest: number[], overlap: number): string {
  const [corner, alongX, alongY] = triangle.map((node): XY => [rest[2 * node], rest[2 * node + 1]]);
  const center = lerp(corner, lerp(alongX, alongY, 0.5), 2 / 3);
  return `M${[corner, alongX, alongY].map((point) => lerp(point, center, -overlap))}Z`;
}

/** The map that takes a triangle's nodes from `rest` to `xy`, as the text of a transform. */
export function triangleTransform(
  [corner, alongX, alongY]: Triangle,
  rest: number[],
  xy: number[],
): string {
  const [x, y] = [rest[2 * corner], rest[2 * corner + 1]];
  const width = rest[2 * alongX] - x;
  const height = rest[2 * alongY + 1] - y;
  const a = (xy[2 * alongX] - xy[2 * corner]) / width;
  const b = (xy[2 * alongX + 1] - xy[2 * corner + 1]) / width;
  const c = (xy[2 * alongY] - xy[2 * corner]) / height;
  const d = (xy[2 * alongY + 1] - xy[2 * corner + 1]) / height;
  const e = xy[2 * corner] - a * x - c * y;
  const f = xy[2 * corner + 1] - b * x - d * y;
  return `matrix(${a} ${b} ${c} ${d} ${e} ${f})`;
}
