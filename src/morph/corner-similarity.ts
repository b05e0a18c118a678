import { angleBetween, distance, subtract, type XY } from '../curve/vector';

/** A vertex of a clockwise contour, with the lengths of its two edges. */
export interface CornerGeometry {
  before: number;
  after: number;
  /** The inner angle, from 0 to 360 degrees. */
  angle: number;
}

export function cornerAt(back: XY, vertex: XY, ahead: XY): CornerGeometry {
  const angle = 180 - angleBetween(subtract(vertex, back), subtract(ahead, vertex));
  return { before: distance(back, vertex), after: distance(vertex, ahead), angle };
}

/**
 * How alike two corners are, from 0 to 1, whatever their position, rotation and size (Zhang, "A
 * Fuzzy Approach to Digital Image Warping", 1996). `edgeWeight` is the weight of the edges' ratio;
 * the rest goes to the angle.
 */
export function cornerSimilarityOf(
  p: CornerGeometry,
  q: CornerGeometry,
  edgeWeight: number,
): number {
  const one = p.before * q.after;
  const other = q.before * p.after;
  const ratio = 1 - (Math.abs(one - other) / (one + other) || 0);
  return edgeWeight * ratio + (1 - edgeWeight) * (1 - Math.abs(p.angle - q.angle) / 360);
}
