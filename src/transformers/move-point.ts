import type { Box } from '../curve/extent';
import type { PointLike, XY } from '../curve/vector';
import type { Point } from '../pipeline/geometry';

/** A ready-made transformer. It leaves its argument as it is, and passes the extras through. */
export type Bend = (point: PointLike) => Point;

/** The point with a new x and y. Where those overflow, far from any drawing, it stays put. */
export function movedTo(point: PointLike, x: number, y: number): Point {
  const finite = Number.isFinite(x + y);
  const result: Point = finite ? [x, y] : [point[0], point[1]];
  for (let i = 2; i < point.length; i++) result.push(point[i]);
  return result;
}

export function unmoved(point: PointLike): Point {
  return movedTo(point, point[0], point[1]);
}

/**
 * A transformer from a map of the box, across which u and v run from 0 to 1. A box with no width
 * or no height is the middle of that range, and points beside it keep their offset.
 */
export function transformerOverBox(
  { x, y, width, height }: Box,
  map: (u: number, v: number) => XY,
): Bend {
  return (point) => {
    const dx = point[0] - x;
    const dy = point[1] - y;
    const to = map(width ? dx / width : 0.5, height ? dy / height : 0.5);
    return movedTo(point, width ? to[0] : to[0] + dx, height ? to[1] : to[1] + dy);
  };
}
