import { FillRule as ClipperRule, ClipType } from 'clipper2-ts';
import { reverseContour } from '../contours/contour';
import type { Stroker, StrokeStyle } from '../contours/stroker';
import { clip } from './clip';
import type { ResultSegment } from './remove-detours';

/**
 * What the rings run clockwise round, and the folds; `inward`, what they run round the other way,
 * less the folds.
 */
export function fillRings(
  { rings, folds }: Stroker,
  { tolerance, minThickness }: StrokeStyle,
  inward = false,
): ResultSegment[][] {
  const operands = folds.length ? [rings, inward ? folds.map(reverseContour) : folds] : [rings];
  return inward
    ? clip(ClipType.Difference, operands, ClipperRule.Negative, tolerance, minThickness)
    : clip(ClipType.Union, operands, ClipperRule.Positive, tolerance, minThickness);
}
