import { blossom, extrema, weightedSum } from '../curve/bezier';
import { emptyExtent, type Extent } from '../curve/extent';
import { CLOSE, MOVE, pointCountOf, type PathData } from './path-data';

/** The exact extent of a path. A move that nothing follows draws nothing, and does not count. */
export function extentOf({ verbs, xy }: PathData): Extent {
  const extent = emptyExtent();
  for (let axis = 0; axis < 2; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0, first = -1; i < verbs.length; first += pointCountOf(verbs[i++])) {
      if (verbs[i] === MOVE) continue;
      const degree = verbs[i] === CLOSE ? 0 : verbs[i];
      const at = 2 * first + axis;
      const end = at + 2 * degree;
      min = Math.min(min, xy[at], xy[end]);
      max = Math.max(max, xy[at], xy[end]);
      // A curve lies within its control points, so most need no closer look.
      if (degree < 2) continue;
      if (Math.min(xy[at + 2], xy[end - 2]) >= min && Math.max(xy[at + 2], xy[end - 2]) <= max) {
        continue;
      }
      for (const t of extrema(xy, first, degree, axis)) {
        const value = weightedSum(xy, first, blossom(degree, t), axis);
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
    extent[axis] = min;
    extent[axis + 2] = max;
  }
  return extent;
}
