import { throwArgumentError } from '../checks/arguments';
import { norm } from '../curve/bezier';
import type { PointLike } from '../curve/vector';
import { areCollinear, checkDisplacements } from './displacements';
import { movedTo, type Bend } from './move-point';

/**
 * Creates a transformer that makes the drawing follow a polygon around it, called the cage. The
 * cage may be concave, and the drawing may extend outside it. The cage should not cross itself.
 *
 * It uses mean value coordinates (Hormann and Floater, 2006). An edge that is seen under the signed
 * angle α gives the weight tan(α / 2) / r to each of its ends, where r is the distance to that end.
 *
 * @param from - The corners of the cage before the warp.
 * @param to - The new position of each corner.
 * @throws `RangeError` if the lists differ in length, if they have fewer than three points, or if
 *   all points of `from` lie on one line.
 *
 * @example
 * ```js
 * import { cage } from 'warpline';
 *
 * const bend = cage([[0, 0], [100, 0], [50, 100]], [[0, 0], [100, 0], [80, 120]]);
 * bend([50, 100]); // [80, 120]
 * ```
 */
export function cage(from: readonly PointLike[], to: readonly PointLike[]): Bend {
  const [displacements, polygon] = checkDisplacements(from, to);
  if (areCollinear(polygon)) {
    throwArgumentError(
      'from',
      'three points or more that are not all on one line',
      from,
      RangeError,
    );
  }

  return (point) => {
    const x = point[0];
    const y = point[1];
    let i = displacements.length - 4;
    let ax = displacements[i] - x;
    let ay = displacements[i + 1] - y;
    let ra = norm(ax, ay);
    let total = 0;
    let dx = 0;
    let dy = 0;
    for (let k = 0; k < displacements.length; i = k, k += 4) {
      const bx = displacements[k] - x;
      const by = displacements[k + 1] - y;
      const rb = norm(bx, by);
      const cross = ax * by - ay * bx;
      const dot = ax * bx + ay * by;
      if (dot <= 0 && Math.abs(cross) <= 1e-14 * ra * rb) {
        // On an edge or a corner, that edge alone decides.
        const fraction = ra / (ra + rb) || 0;
        dx = displacements[i + 2] + fraction * (displacements[k + 2] - displacements[i + 2]);
        dy = displacements[i + 3] + fraction * (displacements[k + 3] - displacements[i + 3]);
        return movedTo(point, x + dx, y + dy);
      }
      // Of the two forms of the tangent, this takes the one that cancels nothing.
      const both = ra * rb;
      const weight = dot > 0 ? cross / ((both + dot) * both) : (both - dot) / (cross * both);
      total += weight * (ra + rb);
      dx += weight * (rb * displacements[i + 2] + ra * displacements[k + 2]);
      dy += weight * (rb * displacements[i + 3] + ra * displacements[k + 3]);
      ax = bx;
      ay = by;
      ra = rb;
    }
    return movedTo(point, x + dx / total, y + dy / total);
  };
}
