import { sweep } from '../curve/moments';
import { sizeOf, tangentOn } from '../curve/segment';
import { plus, turnBetween } from '../curve/vector';
import type { PathLike } from '../morph';
import { closeUp, figureOf, toFigure } from '../path/contours';
import { windingAt } from '../path/pieces';
import { vertexIn } from './parts';

/**
 * The angle at one of the `vertices`, from 0 to 360 degrees, on the inside of its own subpath.
 * It is 180 where the outline is smooth. An open subpath counts as it is filled.
 */
export function innerAngle(path: PathLike, vertex: number): number {
  const figure = figureOf(path);
  const [contour, index] = vertexIn(figure, vertex);
  const ring = closeUp(figure.contours[contour]);
  const { segments, start } = ring;
  const around = [...segments.slice(index), ...segments.slice(0, index)].filter(sizeOf);
  if (!around.length) return 180;
  const arriving = tangentOn(around[around.length - 1], 1);
  const turn = turnBetween(arriving, tangentOn(around[0], 0));
  if (Math.abs(turn) > 180 - 1e-9) {
    // Past the tip of a notch lies the fill, and past that of a spike nothing.
    const past = plus(around[0], arriving, 1e-6 * sizeOf(around[0]));
    return windingAt(toFigure([ring]), past) ? 360 : 0;
  }
  return sweep(segments, start) < 0 ? 180 + turn : 180 - turn;
}

/** Whether the `innerAngle` is less than 180 degrees. */
export function isConvexAt(path: PathLike, vertex: number): boolean {
  return innerAngle(path, vertex) < 180 - 1e-9;
}
