import type { Contour } from '../contours/contour';
import { NODES, WEIGHTS } from '../curve/quadrature';
import {
  controlLengthOf,
  derivativeOn,
  pointOn,
  totalControlLengthOf,
  type Segment,
} from '../curve/segment';
import { magnitude, scaleBy, type XY } from '../curve/vector';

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

/** x, y and a weight, which is in proportion to the length, for each point of a quadrature. */
function quadraturePointsOf(segments: Segment[], controlLength: number): number[] {
  const points: number[] = [];
  for (const segment of segments) {
    const spans = Math.ceil(controlLengthOf(segment) / controlLength / MAX_SPAN);
    for (let span = 0; span < spans; span++) {
      for (let node = 0; node < NODES.length; node++) {
        for (let side = -1; side <= 1; side += 2) {
          const t = (span + (1 + side * NODES[node]) / 2) / spans;
          const point = pointOn(segment, t);
          const speed = magnitude(derivativeOn(segment, t));
          points.push(point[0], point[1], (WEIGHTS[node] * speed) / spans);
        }
      }
    }
  }
  return points;
}

export function massDistributionOf(contours: Contour[]): MassDistribution {
  const segments = contours.flatMap((contour) => contour.segments);
  const controlLength = totalControlLengthOf(segments);
  const points = controlLength
    ? quadraturePointsOf(segments, controlLength)
    : contours.flatMap(({ start }) => [...start, 1]);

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
    const x = points[i] - center[0];
    const y = points[i + 1] - center[1];
    const weight = points[i + 2];
    spread += weight * (x * x + y * y);
    elongation[0] += weight * (x * x - y * y);
    elongation[1] += weight * 2 * x * y;
  }
  const radius = controlLength || contours.length > 1 ? Math.sqrt(spread) : 0;
  return {
    center,
    radius,
    elongation: scaleBy(elongation, radius === 0 ? 0 : 1 / spread),
    points,
  };
}
