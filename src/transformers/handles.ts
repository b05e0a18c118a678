import { refuse } from '../checks/arguments';
import { checkPoints } from '../checks/geometry';
import { cross, gap, minus, type XY } from '../curve/vector';

/** Checks where handles are and where they go, and gives x, y, dx, dy for each. */
export function checkHandles(from: unknown, to: unknown): [handles: number[], from: XY[]] {
  const [starts, ends] = [checkPoints('from', from), checkPoints('to', to)];
  if (starts.length !== ends.length) {
    refuse('to.length', `that of from, ${starts.length}`, ends.length, RangeError);
  }
  return [starts.flatMap((start, i) => [...start, ...minus(ends[i], start)]), starts];
}

/** Whether the points lie on one line, but for rounding. Fewer than three always do. */
export function inLine(points: XY[]): boolean {
  const [first] = points;
  const far = points.reduce((a, b) => (gap(b, first) > gap(a, first) ? b : a), first);
  return points.every(
    (point) =>
      Math.abs(cross(minus(point, first), minus(far, first))) <= 1e-9 * gap(far, first) ** 2,
  );
}
