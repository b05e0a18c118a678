import type { Box } from '../../curve/extent';
import type { PointLike, XY } from '../../curve/vector';

/** A drawing with no width or no height is given this share of its other side, as `preset` does. */
const LINE_THICKNESS = 1 / 4;

/** The box that a spec is laid over. It has some area, so that its fractions are different points. */
export function specBoxOf(box: Box): Box {
  const { x, y, width, height } = box;
  if (width && height) return box;
  const thickness = Math.max(width, height) * LINE_THICKNESS || 1;
  return {
    x: width ? x : x - thickness / 2,
    y: height ? y : y - thickness / 2,
    width: width || thickness,
    height: height || thickness,
  };
}

/** The point at some fractions of a box. */
export function pointInBox({ x, y, width, height }: Box, fractions: PointLike): XY {
  return [x + fractions[0] * width, y + fractions[1] * height];
}

/** The reverse of `pointInBox`. */
export function fractionsInBox({ x, y, width, height }: Box, point: PointLike): XY {
  return [(point[0] - x) / width, (point[1] - y) / height];
}

/** The length of which a spec's lengths are fractions. */
export function largerSideOfBox({ width, height }: Box): number {
  return Math.max(width, height);
}
