import { checkChoice } from '../checks/arguments';
import type { XY } from '../curve/vector';
import type { ContourSet } from './contour';
import { epsilonOf, nearestPiece, windingAt } from './monotone-pieces';

/** The rule that decides which areas of a path are filled, as in SVG's `fill-rule`. */
export type FillRule = 'nonzero' | 'evenodd';

export function checkFillRule(fillRule: FillRule = 'nonzero'): FillRule {
  return checkChoice('fillRule', fillRule, ['nonzero', 'evenodd']);
}

/** Whether a point is in the fill of a set of closed contours. */
export function isFilledAt(contourSet: ContourSet, point: XY, fillRule: FillRule): boolean {
  const winding = windingAt(contourSet, point);
  return fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
}

/** Whether a point is on the outline, as nearly as two outlines must come to meet. */
export function isOnEdge(contourSet: ContourSet, point: XY): boolean {
  if (!contourSet.segments.length) return false;
  const [piece, , distance] = nearestPiece(contourSet, point);
  return distance <= 2 * epsilonOf(piece);
}
