import { axisAt, norm } from './bezier';
import { applyMatrix, type Matrix } from './matrix';
import type { XY } from './vector';

/** A rectangle whose sides are parallel to the axes. You can pass a `DOMRect` as a box. */
export interface Box {
  /** The x coordinate of the left side. */
  x: number;
  /** The y coordinate of the top side. */
  y: number;
  /** The distance from the left side to the right side. */
  width: number;
  /** The distance from the top side to the bottom side. */
  height: number;
}

/** `[left, top, right, bottom]`: a box that is easy to grow. It is empty while left > right. */
export type Extent = number[];

export function emptyExtent(): Extent {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

export function isEmptyExtent([left, top, right, bottom]: Extent): boolean {
  return left > right || top > bottom;
}

/** Grows `extent` to hold a flat list of x, y pairs, and returns it. */
export function growExtent(extent: Extent, xy: number[]): Extent {
  for (let i = 0; i < xy.length; i++) {
    const axis = axisAt(i);
    if (xy[i] < extent[axis]) extent[axis] = xy[i];
    if (xy[i] > extent[axis + 2]) extent[axis + 2] = xy[i];
  }
  return extent;
}

export function unionExtents(extents: Extent[]): Extent {
  return extents.filter((extent) => !isEmptyExtent(extent)).reduce(growExtent, emptyExtent());
}

export function intersectExtents([left, top, right, bottom]: Extent, other: Extent): Extent {
  return [
    Math.max(left, other[0]),
    Math.max(top, other[1]),
    Math.min(right, other[2]),
    Math.min(bottom, other[3]),
  ];
}

export function padExtent([left, top, right, bottom]: Extent, x: number, y = x): Extent {
  return [left - x, top - y, right + x, bottom + y];
}

/** The extent of a rectangle once the matrix has moved it. */
export function transformBox(matrix: Matrix, { x, y, width, height }: Box): Extent {
  const corners = [x, y, x + width, y, x, y + height, x + width, y + height];
  return growExtent(emptyExtent(), applyMatrix(matrix, corners));
}

/** An empty extent gives a box of zeros. */
export function toBox(extent: Extent): Box {
  const [x, y, right, bottom] = isEmptyExtent(extent) ? [0, 0, 0, 0] : extent;
  return { x, y, width: right - x, height: bottom - y };
}

/** The distance between two extents; 0 if they touch. */
export function distanceBetweenExtents(a: Extent, b: Extent): number {
  return norm(Math.max(a[0] - b[2], b[0] - a[2], 0), Math.max(a[1] - b[3], b[1] - a[3], 0));
}

export function largerSide(extent: Extent): number {
  return Math.max(extent[2] - extent[0], extent[3] - extent[1], 0);
}

/** Clockwise from the top left, each moved outwards by `margin`. */
export function cornersOf({ x, y, width, height }: Box, margin = 0): XY[] {
  const left = x - margin;
  const top = y - margin;
  const right = x + width + margin;
  const bottom = y + height + margin;
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
