import type { Box } from '../curve/extent';
import type { PointLike } from '../curve/vector';
import type { Point } from '../pipeline/geometry';

/** A ready-made transformer. It leaves its argument as it is, and passes the extras through. */
export type Bend = ((point: PointLike) => Point) & {
  /** The box outside which it moves nothing, if there is one. */
  region?: Box;
};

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
