import { memoize } from '../collections/memoize';
import { closeUp, figureOf, toFigure, type Contour, type Figure } from '../contours/contour';
import { windingAt } from '../contours/monotone-pieces';
import { sweep } from '../curve/moments';
import { sizeOf, tangentOn, type Segment } from '../curve/segment';
import { addScaled, angleBetween } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { vertexIn } from './segments-and-vertices';

/** A contour as it is filled. It is kept, since a caller asks for one vertex after another. */
const ringOf = /* @__PURE__ */ memoize((contour: Contour): [ring: Figure, clockwise: boolean] => {
  const ring = closeUp(contour);
  return [toFigure([ring]), sweep(ring.segments, ring.start) >= 0];
});

/** The first segment that has any length, from `index` on round a ring, by steps of `way`. */
function drawnFrom(segments: Segment[], index: number, way: number): Segment | undefined {
  for (let i = 0; i < segments.length; i++) {
    const segment = segments.at((index + way * i) % segments.length);
    if (segment && sizeOf(segment)) return segment;
  }
  return undefined;
}

/**
 * The angle at one of the `vertices`, from 0 to 360 degrees, on the inside of its own subpath.
 * It is 180 where the outline is smooth. An open subpath counts as it is filled.
 */
export function innerAngle(path: PathLike, vertex: number): number {
  const figure = figureOf(path);
  const [contour, index] = vertexIn(figure, vertex);
  const [ring, clockwise] = ringOf(figure.contours[contour]);
  const before = drawnFrom(ring.segments, index - 1, -1);
  const after = drawnFrom(ring.segments, index, 1);
  if (!before || !after) return 180;
  const arriving = tangentOn(before, 1);
  const turn = angleBetween(arriving, tangentOn(after, 0));
  if (Math.abs(turn) > 180 - 1e-9) {
    // Past the tip of a notch lies the fill, and past that of a spike nothing.
    return windingAt(ring, addScaled(after, arriving, 1e-6 * sizeOf(after))) ? 360 : 0;
  }
  return clockwise ? 180 - turn : 180 + turn;
}

/** Whether the `innerAngle` is less than 180 degrees. */
export function isConvexAt(path: PathLike, vertex: number): boolean {
  return innerAngle(path, vertex) < 180 - 1e-9;
}
