import type { Box } from '../curve/extent';
import type { PointLike } from '../curve/vector';
import type { Point } from '../pipeline/geometry';

/**
 * The transformer that a ready-made warp returns. You can pass it to `deform`, `transform` or
 * `warpPath`, return it from the callback of `animate`, or call it with a point yourself.
 *
 * It does not change its argument, and it passes the extras through. It returns finite coordinates
 * both inside and outside its box, and the box may have no width or no height. The arguments of the
 * warp are checked and copied when the transformer is created.
 */
export type Bend = ((point: PointLike) => Point) & {
  /** The box outside which the transformer moves no point, if there is such a box. */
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
