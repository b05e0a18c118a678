import { throwArgumentError } from '../checks/arguments';
import type { Box } from '../curve/extent';
import type { Point, Points } from './geometry';

/**
 * A function that takes a point and returns its new position.
 *
 * - It is called with exactly one argument. That is a new array, which it may keep, change or
 *   return.
 * - In {@link Warp.transform}, any values that it returns after x and y are stored as the point's
 *   extras, and later calls receive them. If it returns only x and y, the point keeps its extras.
 *   Points may have different numbers of extras.
 * - When a segment is split, extras that are numbers are interpolated. Other extras, such as
 *   objects, are copied from the nearest point.
 * - If it returns an x or y that is not finite, the point stays where it was, and each `Warp` logs
 *   one warning. The point still takes its new extras, except that it keeps the old value of any
 *   extra that is not finite either.
 * - If it throws, the stored points and the document do not change.
 * - It may read from the warp that calls it, for example with `bounds()`. It must not change that
 *   warp.
 *
 * @example
 * ```js
 * warp.deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
 * ```
 */
export type Transformer = {
  // As a method, it also takes a function that names an exact tuple, like `[number, number]`.
  /** Returns the new position of a point, as `[x, y]` or `[x, y, ...extras]`. */
  call(point: Point): ArrayLike<number> & Iterable<number>;
}['call'] & {
  /**
   * A box outside which the transformer moves no point. If you set it, `deform` skips the parts of
   * the drawing that lie outside the box. `transform` ignores it.
   */
  region?: Box;
};

/** One transformer, or an array of transformers that are applied in order. */
export type Transformers = Transformer | readonly Transformer[];

export function checkResult(result: ArrayLike<number> | undefined): ArrayLike<number> {
  if (typeof result?.[0] === 'number' && typeof result[1] === 'number') return result;
  return throwArgumentError(
    "a transformer's result",
    'an array of numbers, [x, y, ...extras]',
    result,
  );
}

/** Deals with a result that is no place to move to: an error if it is no point, else a warning. */
function reportNonFinite(result: ArrayLike<number>, warn: () => void): false {
  checkResult(result);
  warn();
  return false;
}

/** Where the transformer puts one point. If that is not finite, it stays where it is. */
export function transformPoint(
  transformer: Transformer,
  point: Point,
  warn: () => void,
): ArrayLike<number> {
  const x = point[0];
  const y = point[1];
  const result = transformer(point);
  const moves =
    (Number.isFinite(result?.[0]) && Number.isFinite(result[1])) || reportNonFinite(result, warn);
  return moves ? result : [x, y];
}

/** Makes the `warn` of `move`: it speaks the first time only, so that an animation runs on. */
export function warnOnce(): () => void {
  let warned = false;
  return () => {
    if (!warned) {
      console.warn(
        'Warp: a transformer returned NaN or Infinity, so those points did not move. Check it for a division by zero or an undefined value.',
      );
    }
    warned = true;
  };
}

/**
 * Calls the transformer once for each point of `source`, in order, and fills `target`, whose
 * arrays are reused. `source` is only read, so a transformer that throws loses nothing.
 */
export function transformPoints(
  source: Points,
  transformer: Transformer,
  warn: () => void,
  target: Points,
): Points {
  const { xy, extras, offsets } = source;
  const { xy: newXY, extras: newExtras, offsets: newOffsets } = target;
  let filled = 0;
  for (let i = 0; 2 * i < xy.length; i++) {
    const x = xy[2 * i];
    const y = xy[2 * i + 1];
    const from = offsets[i];
    const to = offsets[i + 1];

    // An array literal is several times quicker to make than an array that grows.
    let point: Point;
    if (to === from) {
      point = [x, y];
    } else if (to === from + 1) {
      point = [x, y, extras[from]];
    } else {
      point = [x, y, extras[from], extras[from + 1]];
      for (let k = from + 2; k < to; k++) point.push(extras[k]);
    }

    const result = transformer(point);
    if (!result) checkResult(result);
    const newX = result[0];
    const newY = result[1];
    const moves = (Number.isFinite(newX) && Number.isFinite(newY)) || reportNonFinite(result, warn);
    newXY[2 * i] = moves ? newX : x;
    newXY[2 * i + 1] = moves ? newY : y;
    if (result.length > 2) {
      for (let k = 2; k < result.length; k++) {
        // A point that stays takes its new extras too, but none that the same fault has spoiled.
        const spoiled = !moves && !Number.isFinite(result[k]) && from + k - 2 < to;
        newExtras[filled++] = spoiled ? extras[from + k - 2] : result[k];
      }
    } else {
      for (let k = from; k < to; k++) newExtras[filled++] = extras[k];
    }
    newOffsets[i + 1] = filled;
  }
  newXY.length = xy.length;
  newExtras.length = filled;
  return target;
}

/** As `transformPoints`, but it keeps only x and y, in `moved`, which has their length already. */
export function movePoints(
  source: Points,
  transformer: Transformer,
  warn: () => void,
  moved: number[],
): void {
  const { xy, extras, offsets } = source;
  for (let i = 0; i < xy.length; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    const point: Point = [x, y];
    if (extras.length) {
      for (let k = offsets[i / 2]; k < offsets[i / 2 + 1]; k++) point.push(extras[k]);
    }
    const result = transformer(point);
    if (!result) checkResult(result);
    const newX = result[0];
    const newY = result[1];
    const moves = (Number.isFinite(newX) && Number.isFinite(newY)) || reportNonFinite(result, warn);
    moved[i] = moves ? newX : x;
    moved[i + 1] = moves ? newY : y;
  }
}
