import { checkChoice } from '../checks/arguments';
import type { XY } from '../curve/vector';
import type { ContourSet } from './contour';
import { windingAt } from './monotone-pieces';

/** As SVG's `fill-rule`. */
export type FillRule = 'nonzero' | 'evenodd';

export function checkFillRule(fillRule: FillRule = 'nonzero'): FillRule {
  return checkChoice('fillRule', fillRule, ['nonzero', 'evenodd']);
}

/** Whether a point is in the fill of a set of closed contours. */
export function isFilledAt(contourSet: ContourSet, point: XY, fillRule: FillRule): boolean {
  const winding = windingAt(contourSet, point);
  return fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
}
