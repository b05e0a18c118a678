import { forEachVerb, pointCountOf, type PathData } from './path-data';

/** The method of a canvas that draws each verb. */
export const CANVAS_METHODS = [
  'moveTo',
  'lineTo',
  'quadraticCurveTo',
  'bezierCurveTo',
  'closePath',
] as const;

/** Adds path data to the current path of a canvas, or of anything with the same methods. */
export function drawPathData(
  data: PathData,
  context: Pick<CanvasPath, (typeof CANVAS_METHODS)[number]>,
): void {
  forEachVerb(data, (verb, first) => {
    const at = 2 * first + 2;
    Reflect.apply(
      context[CANVAS_METHODS[verb]],
      context,
      data.xy.slice(at, at + 2 * pointCountOf(verb)),
    );
  });
}
