import { extrema } from '../curve/bezier';
import {
  controlLengthOf,
  degreeOf,
  derivativeOn,
  hasLength,
  pointsOf,
  subsegment,
  turnBetween,
  type Segment,
} from '../curve/segment';
import { angleBetween, magnitude, subtract } from '../curve/vector';

/** A part of a segment with no cusp in it. */
export interface SmoothSection {
  segment: Segment;
  /** Parameters from 0 to 1, between each two of which it turns little. */
  parameters: number[];
  /** Whether it follows a cusp, which browsers draw round whatever the join. */
  afterCusp: boolean;
}

/** The most degrees that a curve turns between two of a section's `parameters`. */
const MAX_TURN = 15;

/** How far the control polygon turns, which is no less than the curve does. */
function controlPolygonTurn(segment: Segment): number {
  const minLength = 1e-9 * controlLengthOf(segment);
  const legs = pointsOf(segment)
    .map((point, i, points) => subtract(point, points[i - 1] ?? point))
    .filter((leg) => magnitude(leg) > minLength);
  return legs.reduce((sum, leg, i) => sum + Math.abs(angleBetween(legs[i - 1] ?? leg, leg)), 0);
}

/**
 * Cuts a segment at its cusps. A turn that is made within `cuspSize` counts as one, and is left
 * out.
 */
export function splitAtCusps(segment: Segment, cuspSize: number): SmoothSection[] {
  const lists: number[][] = [];
  let before = segment;
  const visit = (t: number, u: number): void => {
    const piece = subsegment(segment, t, u);
    if (controlPolygonTurn(piece) > MAX_TURN) {
      if (controlLengthOf(piece) <= cuspSize || u - t < 1e-9) return;
      visit(t, (t + u) / 2);
      visit((t + u) / 2, u);
    } else if (hasLength(piece)) {
      const list = lists.at(-1);
      const flips = Math.abs(turnBetween(before, piece)) > MAX_TURN;
      if (list?.at(-1) === t && !flips) list.push(u);
      else lists.push([t, u]);
      before = piece;
    }
  };
  visit(0, 1);
  return lists.map((list, i) => {
    const [from, to] = [list[0], list[list.length - 1]];
    const parameters = list.map((t) => (t - from) / (to - from));
    return { segment: subsegment(segment, from, to), parameters, afterCusp: i > 0 };
  });
}

/** Cuts a segment at its exact cusps, where it stands still and turns back. Nothing is left out. */
export function splitAtStationaryPoints(segment: Segment): Segment[] {
  const minSpeed = 1e-6 * controlLengthOf(segment);
  const isStationary = (t: number): boolean =>
    t > 1e-6 && t < 1 - 1e-6 && magnitude(derivativeOn(segment, t)) < minSpeed;
  const cusps = [0, 1]
    .flatMap((axis) => extrema(segment, 0, degreeOf(segment), axis))
    .filter(isStationary)
    .sort((a, b) => a - b);
  // Both coordinates turn at a cusp, and one of them twice.
  const distinct = cusps.filter((t, i) => i === 0 || t - cusps[i - 1] >= 1e-4);
  const parameters = [0, ...distinct, 1];
  return parameters.slice(1).map((t, i) => subsegment(segment, parameters[i], t));
}
