import { pointsOf, sizeOf, slice, tangentOn, type Segment } from '../curve/segment';
import { angleBetween, distance, subtract } from '../curve/vector';

/** A part of a segment with no cusp in it. */
export interface Stretch {
  segment: Segment;
  /** Parameters from 0 to 1, between each two of which it turns little. */
  stops: number[];
  /** Whether it follows a cusp, which browsers draw round whatever the join. */
  afterCusp: boolean;
}

/** The most degrees that a curve turns between two stops. */
const MOST_TURN = 15;

/** How far the control polygon turns, which is no less than the curve does. */
function turnOf(segment: Segment): number {
  const least = 1e-9 * sizeOf(segment);
  const legs = pointsOf(segment)
    .map((point, i, points) => subtract(point, points[i - 1] ?? point))
    .filter((leg) => distance(leg, [0, 0]) > least);
  return legs.reduce((sum, leg, i) => sum + Math.abs(angleBetween(legs[i - 1] ?? leg, leg)), 0);
}

/** Cuts a segment at its cusps. A turn that is made within `smallest` counts as one, and is left out. */
export function stretchesOf(segment: Segment, smallest: number): Stretch[] {
  const lists: number[][] = [];
  let before = segment;
  const visit = (t: number, u: number): void => {
    const part = slice(segment, t, u);
    if (turnOf(part) > MOST_TURN) {
      if (sizeOf(part) <= smallest || u - t < 1e-9) return;
      visit(t, (t + u) / 2);
      visit((t + u) / 2, u);
    } else if (sizeOf(part)) {
      const list = lists.at(-1);
      const flips = Math.abs(angleBetween(tangentOn(before, 1), tangentOn(part, 0))) > MOST_TURN;
      if (list?.at(-1) === t && !flips) list.push(u);
      else lists.push([t, u]);
      before = part;
    }
  };
  visit(0, 1);
  return lists.map((list, i) => {
    const [from, to] = [list[0], list[list.length - 1]];
    const stops = list.map((t) => (t - from) / (to - from));
    return { segment: slice(segment, from, to), stops, afterCusp: i > 0 };
  });
}
