import { checkFunction } from '../checks/geometry';
import { forEachVerb, pointCountOf } from '../path-data/path-data';
import type { PathLike } from '../path-data/path-interface';
import { pathDataOf } from '../path-data/stored-path';

const METHODS = ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'closePath'] as const;

/** A canvas context, a `Path2D`, or anything else that draws as they do. */
export type PathSink = Pick<CanvasPath, (typeof METHODS)[number]>;

/** Adds the path to a context's current one. `beginPath`, `fill` and `stroke` are yours to call. */
export function draw(path: PathLike, context: PathSink): void {
  const data = pathDataOf(path);
  for (const verb of new Set(data.verbs)) {
    checkFunction(`context.${METHODS[verb]}`, context?.[METHODS[verb]]);
  }
  forEachVerb(data, (verb, first) => {
    const at = 2 * first + 2;
    Reflect.apply(context[METHODS[verb]], context, data.xy.slice(at, at + 2 * pointCountOf(verb)));
  });
}

/** The path as a canvas `Path2D`. */
export function toPath2D(path: PathLike): Path2D {
  checkFunction('the global Path2D', globalThis.Path2D);
  const result = new Path2D();
  draw(path, result);
  return result;
}
