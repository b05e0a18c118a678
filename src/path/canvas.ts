import { checkFunction } from '../checks/geometry';
import { CANVAS_METHODS, drawPathData } from '../path-data/draw';
import type { PathLike } from '../path-data/path-interface';
import { pathDataOf } from '../path-data/stored-path';

/** A canvas context, a `Path2D`, or any other object that has the same drawing methods. */
export type PathSink = Pick<
  CanvasPath,
  'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath'
>;

/**
 * Adds a path to the current path of a canvas context.
 *
 * It does not call `beginPath`, `fill` or `stroke`, so call those yourself.
 *
 * @example
 * ```js
 * const context = canvas.getContext('2d');
 * if (context) {
 *   context.beginPath();
 *   draw(circle([50, 50], 40), context);
 *   context.fill();
 * }
 * ```
 */
export function draw(path: PathLike, context: PathSink): void {
  const data = pathDataOf(path);
  for (const verb of new Set(data.verbs)) {
    checkFunction(`context.${CANVAS_METHODS[verb]}`, context?.[CANVAS_METHODS[verb]]);
  }
  drawPathData(data, context);
}

/**
 * Converts a path to a `Path2D` for a canvas.
 *
 * @throws `TypeError` if there is no global `Path2D`, as in Node.
 *
 * @example
 * ```js
 * canvas.getContext('2d')?.fill(toPath2D(circle([50, 50], 40)));
 * ```
 */
export function toPath2D(path: PathLike): Path2D {
  if (typeof globalThis.Path2D !== 'function') {
    throw new TypeError(
      'Warp: toPath2D needs the global Path2D, which does not exist here. Use draw(path, context) instead.',
    );
  }
  const result = new Path2D();
  draw(path, result);
  return result;
}
