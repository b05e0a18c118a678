import { closeContour } from '../contours/contour';
import {
  alignXAxis,
  applyMatrix,
  invert,
  multiply,
  translation,
  type Matrix,
} from '../curve/matrix';
import { firstMomentAbout } from '../curve/moments';
import { addScaled, directionAt, lerp, negate, type XY } from '../curve/vector';
import type { Alignment } from './alignment';
import type { MassDistribution } from './mass-distribution';
import type { Subpath } from './subpaths';

/** The rotation of a morph: by `angle`, about a centre that goes straight from `from` to `to`. */
export interface Rotation {
  from: XY;
  to: XY;
  angle: number;
}

/** The centre of what the subpaths fill, or of their contours if that is next to nothing. */
function centerOf(subpaths: Subpath[], { center, radius }: MassDistribution): XY {
  let total = 0;
  let moment: XY = [0, 0];
  for (const { contour, area, depth, nearlyClosed } of subpaths) {
    const sign = nearlyClosed ? Math.sign(area) * (-1) ** depth : 0;
    const { segments } = closeContour(contour);
    total += sign * area;
    moment = addScaled(moment, firstMomentAbout(segments, center), sign);
  }
  return Math.abs(total) > 1e-3 * radius ** 2 ? addScaled(center, moment, 1 / total) : center;
}

export function rotationOf(
  alignment: Alignment,
  from: Subpath[],
  to: Subpath[],
): Rotation | undefined {
  const { angle } = alignment;
  return angle
    ? { from: centerOf(from, alignment.from), to: centerOf(to, alignment.to), angle }
    : undefined;
}

/** From the coordinates that rotate, which are those of the first path, to the frame at t. */
export function rotationMatrixAt({ from, to, angle }: Rotation, t: number): Matrix {
  return multiply(
    alignXAxis(directionAt(t * angle), lerp(from, to, t)),
    translation(...negate(from)),
  );
}

/** Takes points of the second path into the rotating coordinates, where it lies on the first. */
export function unrotatePoints(xy: number[], rotation?: Rotation): number[] {
  return rotation ? applyMatrix(invert(rotationMatrixAt(rotation, 1)), xy) : xy;
}
