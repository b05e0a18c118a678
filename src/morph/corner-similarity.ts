import { angleBetween, distance, subtract, type XY } from '../curve/vector';

/** A vertex of a clockwise outline, with the lengths of its two edges. */
export interface Corner {
  before: number;
  after: number;
  /** The inner angle, from 0 to 360 degrees. */
  angle: number;
}

export function cornerAt(back: XY, vertex: XY, ahead: XY): Corner {
  const angle = 180 - angleBetween(subtract(vertex, back), subtract(ahead, vertex));
  return { before: distance(back, vertex), after: distance(vertex, ahead), angle };
}

/**
 * How alike two corners are, from 0 to 1, whatever their place, turn and size (Zhang, "A Fuzzy
 * Approach to Digital Image Warping", 1996). `edges` is the weight of the edges' ratio; the rest
 * goes to the angle.
 */
export function similarityOf(p: Corner, q: Corner, edges: number): number {
  const one = p.before * q.after;
  const other = q.before * p.after;
  const ratio = 1 - (Math.abs(one - other) / (one + other) || 0);
  return edges * ratio + (1 - edges) * (1 - Math.abs(p.angle - q.angle) / 360);
}
