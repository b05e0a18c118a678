import type { Box } from '../curve/extent';
import type { XY } from '../curve/vector';
import { movedTo, type Bend } from './move-point';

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
