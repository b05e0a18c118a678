import type { Transformer } from 'warpline';
import type { XY } from 'warpline/path';

/** A point that the transformer takes to `target`, or the nearest found. `size` is the drawing's. */
export function unbend(transformer: Transformer, target: XY, size: number): XY {
  const missOf = (point: XY): number => {
    const [x, y] = transformer([...point]);
    return Math.hypot(x - target[0], y - target[1]);
  };
  // A compass search needs no derivative, and ends even where the warp folds.
  let best = target;
  for (let step = size / 4, tries = 0; step > size / 1e4 && tries < 500; tries++) {
    const [x, y] = best;
    const around: XY[] = [
      [x + step, y],
      [x - step, y],
      [x, y + step],
      [x, y - step],
    ];
    const better = around.find((point) => missOf(point) < missOf(best));
    if (better) best = better;
    else step /= 2;
  }
  return best;
}
