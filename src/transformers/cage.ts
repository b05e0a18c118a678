import { throwArgumentError } from '../checks/arguments';
import { norm } from '../curve/bezier';
import type { PointLike } from '../curve/vector';
import { place, type Bend } from './move-point';
import { checkHandles, inLine } from './displacements';

/**
 * Moves the drawing as a polygon of handles moves from `from` to `to`. The polygon may be concave,
 * and the drawing may reach out of it.
 *
 * These are mean value coordinates (Hormann and Floater, 2006): an edge that is seen under the
 * signed angle α gives each of its ends, at the distance r, the weight tan(α / 2) / r.
 */
export function cage(from: readonly PointLike[], to: readonly PointLike[]): Bend {
  const [handles, polygon] = checkHandles(from, to);
  if (inLine(polygon))
    throwArgumentError('from', 'three points or more, not all in line', from, RangeError);

  return (point) => {
    const x = point[0];
    const y = point[1];
    let i = handles.length - 4;
    let ax = handles[i] - x;
    let ay = handles[i + 1] - y;
    let ra = norm(ax, ay);
    let total = 0;
    let dx = 0;
    let dy = 0;
    for (let k = 0; k < handles.length; i = k, k += 4) {
      const bx = handles[k] - x;
      const by = handles[k + 1] - y;
      const rb = norm(bx, by);
      const cross = ax * by - ay * bx;
      const dot = ax * bx + ay * by;
      if (dot <= 0 && Math.abs(cross) <= 1e-14 * ra * rb) {
        // On an edge or a corner, that edge alone decides.
        const share = ra / (ra + rb) || 0;
        dx = handles[i + 2] + share * (handles[k + 2] - handles[i + 2]);
        dy = handles[i + 3] + share * (handles[k + 3] - handles[i + 3]);
        return place(point, x + dx, y + dy);
      }
      // Of the two forms of the tangent, this takes the one that cancels nothing.
      const both = ra * rb;
      const weight = dot > 0 ? cross / ((both + dot) * both) : (both - dot) / (cross * both);
      total += weight * (ra + rb);
      dx += weight * (rb * handles[i + 2] + ra * handles[k + 2]);
      dy += weight * (rb * handles[i + 3] + ra * handles[k + 3]);
      ax = bx;
      ay = by;
      ra = rb;
    }
    return place(point, x + dx / total, y + dy / total);
  };
}
