import { throwArgumentError } from '../checks/arguments';
import { checkBox, checkList, checkPoints } from '../checks/geometry';
import type { Box } from '../curve/extent';
import { clamp, lerp, type PointLike, type XY } from '../curve/vector';
import type { Bend } from './move-point';
import { transformerOverBox } from './over-box';

/** Adds a node before the first and after the last, in line with their neighbours. */
function extend<T>(nodes: T[], mirror: (end: T, next: T) => T): T[] {
  const last = nodes.length - 1;
  return [mirror(nodes[0], nodes[1]), ...nodes, mirror(nodes[last], nodes[last - 1])];
}

/**
 * Sets the weights of the four nodes round a point on a row of `cells`, and gives the first. They
 * are those of a Catmull–Rom spline, which goes straight on past its ends.
 */
function setSplineWeights(fraction: number, cells: number, weights: number[]): number {
  const cell = clamp(Math.floor(fraction * cells) || 0, 0, cells - 1);
  const t = fraction * cells - cell;
  const curve = t > 0 && t < 1 ? (t * (1 - t)) / 2 : 0;
  weights[0] = -curve * (1 - t);
  weights[1] = 1 - t + curve * (2 - 3 * t);
  weights[2] = t + curve * (3 * t - 1);
  weights[3] = -curve * t;
  return cell;
}

/**
 * Creates a transformer that bends a drawing with a grid of points. Think of an even grid over the
 * box: `rows[j][i]` is the new position of the point in row `j` and column `i`. The result is a
 * smooth Catmull–Rom surface that passes through every point.
 *
 * @param box - The area that the grid covers before the warp, usually `warp.bounds()`.
 * @param rows - At least 2 rows of at least 2 points, from the top left.
 * @throws `RangeError` if the grid is smaller than that, or if the rows differ in length.
 *
 * @example
 * ```js
 * import { mesh } from 'warpline';
 *
 * const bend = mesh({ x: 0, y: 0, width: 100, height: 50 }, [
 *   [[0, 0], [50, -20], [100, 0]],
 *   [[0, 50], [50, 70], [100, 50]],
 * ]);
 * bend([50, 0]); // [50, -20]
 * ```
 */
export function mesh(box: Box, rows: readonly (readonly PointLike[])[]): Bend {
  const checked = checkBox('box', box);
  const grid = checkList('rows', rows, checkPoints);
  const columns = grid[0]?.length ?? 0;
  if (grid.length < 2 || columns < 2) {
    throwArgumentError('rows', 'at least 2 rows of 2 points', rows, RangeError);
  }
  grid.forEach(({ length }, j) => {
    if (length !== columns) {
      throwArgumentError(
        `rows[${j}].length`,
        `the same as rows[0].length (${columns})`,
        length,
        RangeError,
      );
    }
  });

  const mirror = (end: XY, next: XY): XY => lerp(end, next, -1);
  const wide = grid.map((row) => extend(row, mirror));
  const nodes = extend(wide, (end, next) => end.map((node, i) => mirror(node, next[i]))).flat(2);
  const across = [0, 0, 0, 0];
  const down = [0, 0, 0, 0];
  return transformerOverBox(checked, (u, v) => {
    const column = setSplineWeights(u, columns - 1, across);
    const row = setSplineWeights(v, grid.length - 1, down);
    let x = 0;
    let y = 0;
    for (let j = 0; j < 4; j++) {
      for (let i = 0, at = 2 * ((row + j) * (columns + 2) + column); i < 4; i++, at += 2) {
        x += across[i] * down[j] * nodes[at];
        y += across[i] * down[j] * nodes[at + 1];
      }
    }
    return [x, y];
  });
}
