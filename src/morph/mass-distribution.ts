import type { Contour } from '../contours/contour';
import { norm } from '../curve/bezier';
import { NODES, WEIGHTS } from '../curve/quadrature';
import { controlLengthOf, derivativeOn, pointOn, totalControlLengthOf } from '../curve/segment';
import { addScaled, type XY } from '../curve/vector';

/** Contours as a wire of even weight, which does not depend on how they are listed. */
export interface MassDistribution {
  center: XY;
  /** The root mean square distance from the centre. */
  radius: number;
  /** The mean of z² / radius², as a complex number: how long it is, and at twice which angle. */
  elongation: XY;
  /** x, y and a weight for each point of a quadrature. The weights sum to 1. */
  points: number[];
}

/** No span of the quadrature is longer than this fraction of the whole. */
const MAX_SPAN = 1 / 16;

export function massDistributionOf(contours: Contour[]): MassDistribution {
  const segments = contours.flatMap((contour) => contour.segments);
  const controlLength = totalControlLengthOf(segments);
  const points = controlLength ? [] : contours.flatMap(({ start }) => [...start, 1]);
  for (const segment of controlLength ? segments : []) {
    const spans = Math.ceil(controlLengthOf(segment) / controlLength / MAX_SPAN);
    for (let i = 0; i < 8 * spans; i++) {
      const node = (i & 7) >> 1;
      const t = ((i >> 3) + (1 + (i & 1 ? 1 : -1) * NODES[node]) / 2) / spans;
      const point = pointOn(segment, t);
      const velocity = derivativeOn(segment, t);
      points.push(point[0], point[1], (WEIGHTS[node] * norm(velocity[0], velocity[1])) / spans);
    }
  }

  let total = 0;
  for (let i = 2; i < points.length; i += 3) total += points[i];
  const center: XY = [0, 0];
  for (let i = 0; i < points.length; i += 3) {
    points[i + 2] /= total;
    center[0] += points[i] * points[i + 2];
    center[1] += points[i + 1] * points[i + 2];
  }
  let spread = 0;
  const elongation: XY = [0, 0];
  for (let i = 0; i < points.length; i += 3) {
    const [x, y, weight] = [points[i] - center[0], points[i + 1] - center[1], points[i + 2]];
    spread += weight * (x * x + y * y);
    elongation[0] += weight * (x * x - y * y);
    elongation[1] += weight * 2 * x * y;
  }
  const radius = controlLength || contours.length > 1 ? Math.sqrt(spread) : 0;
  return {
    center,
    radius,
    elongation: addScaled([0, 0], elongation, radius && 1 / spread),
    points,
  };
}
