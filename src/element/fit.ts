import type { Extent } from '../curve/extent';
import type { Matrix } from '../curve/matrix';
import { clamp } from '../curve/vector';
import { X, Y } from '../path-data/basic-shapes';

/** A result that is shrunk by this much lies in the middle of its source. Until then it moves there by degrees. */
const CENTERING_SHRINK = 0.2;

/** Shrinks and moves an extent until it lies in a room. One that lies there already stays as it is. */
export function fitMatrix(extent: Extent, room: Extent, source: Extent): Matrix {
  const sideOf = (each: Extent, axis: number): number => each[axis + 2] - each[axis];
  const middleOf = (each: Extent, axis: number): number => (each[axis] + each[axis + 2]) / 2;
  const scale = Math.min(
    1,
    ...[X, Y].map((axis) => sideOf(room, axis) / sideOf(extent, axis) || 1),
  );
  const centering = clamp((1 - scale) / CENTERING_SHRINK);
  const [x, y] = [X, Y].map((axis) => {
    const half = (scale * sideOf(extent, axis)) / 2;
    const middle = middleOf(extent, axis);
    const wanted = middle + centering * (middleOf(source, axis) - middle);
    return clamp(wanted, room[axis] + half, room[axis + 2] - half) - scale * middle;
  });
  return [scale, 0, 0, scale, x, y];
}
