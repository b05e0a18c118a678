import { closeUp } from '../contours/contour';
import { sweep } from '../curve/moments';
import { addScaled, type XY } from '../curve/vector';
import type { Mass } from './mass-distribution';
import type { Part } from './subpaths';
import type { Pose } from './alignment';

/** The turn of a morph: by `angle`, about a centre that goes straight from `from` to `to`. */
export interface Turn {
  from: XY;
  to: XY;
  angle: number;
}

/** The centre of what the parts fill, or of their outlines if that is next to nothing. */
function centerOf(parts: Part[], { center, radius }: Mass): XY {
  let total = 0;
  let moment: XY = [0, 0];
  for (const { contour, area, depth, round } of parts) {
    const sign = round ? Math.sign(area) * (-1) ** depth : 0;
    const { segments } = closeUp(contour);
    total += sign * area;
    moment = addScaled(moment, [sweep(segments, center, 0), sweep(segments, center, 1)], sign);
  }
  return Math.abs(total) > 1e-3 * radius ** 2 ? addScaled(center, moment, 1 / total) : center;
}

export function turnOf(pose: Pose, from: Part[], to: Part[]): Turn | undefined {
  const { angle } = pose;
  return angle ? { from: centerOf(from, pose.from), to: centerOf(to, pose.to), angle } : undefined;
}
