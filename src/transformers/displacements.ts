import { throwArgumentError } from '../checks/arguments';
import { checkPoints } from '../checks/geometry';
import { cross, distance, subtract, type XY } from '../curve/vector';

/**
 * Checks the points that a warp is pulled by and where they go, and gives x, y, dx, dy for each.
 */
export function checkDisplacements(
  from: unknown,
  to: unknown,
): [displacements: number[], from: XY[]] {
  const [starts, ends] = [checkPoints('from', from), checkPoints('to', to)];
  if (starts.length !== ends.length) {
    throwArgumentError(
      'to.length',
      `the same as from.length (${starts.length})`,
      ends.length,
      RangeError,
    );
  }
  return [starts.flatMap((start, i) => [...start, ...subtract(ends[i], start)]), starts];
}

/** Whether the points lie on one line, but for rounding. Fewer than three always do. */
export function areCollinear(points: XY[]): boolean {
  const [first] = points;
  const far = points.reduce((a, b) => (distance(b, first) > distance(a, first) ? b : a), first);
  return points.every(
    (point) =>
      Math.abs(cross(subtract(point, first), subtract(far, first))) <=
      1e-9 * distance(far, first) ** 2,
  );
}
