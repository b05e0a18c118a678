import { type Contour, hasSegments, reverseContour } from '../contours/contour';
import { dashContours, toDashPattern } from '../contours/dash';
import { Stroker } from '../contours/stroker';
import { ArcLengthTable } from '../curve/arc-length-table';
import { pointsOf } from '../curve/segment';
import { cross, subtract } from '../curve/vector';
import { percentBasis, toPixels } from '../dom/read/lengths';
import { DEFAULT_MITER_LIMIT, isNonScaling, strokeWidthOf } from '../dom/read/paint';
import { attributeOf, inheritedValue } from '../dom/read/properties';
import type { SceneNode } from '../dom/read/scene-node';
import { DIAGONAL } from '../path-data/basic-shapes';
import { type Expansion, type Place, toleranceAt } from './expansion';

/** The most dashes that one shape's stroke is cut into. */
const MAX_DASHES = 10_000;

function lengthOf(node: SceneNode, text: string): number | undefined {
  return toPixels(node, text, () => percentBasis(node, DIAGONAL));
}

/** The lengths of `stroke-dasharray`. There are none if it is invalid. */
function dashArrayOf(node: SceneNode): number[] {
  const words = inheritedValue(node, 'stroke-dasharray').match(/calc\([^)]*\)|[^\s,]+/g) ?? [];
  const lengths = words.map((word) => lengthOf(node, word) ?? -1);
  return lengths.some((length) => length < 0) ? [] : lengths;
}

/** The user units in one unit of a shape's `pathLength`. */
function pathLengthScaleOf(node: SceneNode, contours: Contour[]): number {
  const pathLength = Number(attributeOf(node, 'pathLength'));
  if (!(pathLength > 0)) return 1;
  return new ArcLengthTable(contours.flatMap(({ segments }) => segments)).total / pathLength || 1;
}

/** The stretches that are stroked, or nothing if there would be too many. */
function dashesOf(node: SceneNode, contours: Contour[]): Contour[] | undefined {
  const lengths = dashArrayOf(node);
  if (!lengths.length) return contours;
  const scale = pathLengthScaleOf(node, contours);
  const offset = lengthOf(node, inheritedValue(node, 'stroke-dashoffset')) ?? 0;
  const pattern = toDashPattern(
    lengths.map((length) => length * scale),
    offset * scale,
  );
  return pattern ? dashContours(contours, pattern, MAX_DASHES) : contours;
}

/** Twice the area that a contour's control points enclose. It is above 0 if they run clockwise. */
function signedAreaOf({ start, segments }: Contour): number {
  const points = segments.flatMap(pointsOf).map((point) => subtract(point, start));
  return points.reduce((sum, point, i) => sum + cross(points[i - 1] ?? point, point), 0);
}

/** What a shape's stroke paints, to be filled by the nonzero rule. It is nothing if the stroke is to stay. */
export function outlineOf(
  expansion: Expansion,
  node: SceneNode,
  contours: Contour[],
  place: Place,
): Contour[] | undefined {
  if (!expansion.kinds.strokes || isNonScaling(node)) {
    return undefined;
  }
  const radius = strokeWidthOf(node) / 2;
  const dashes = dashesOf(node, contours.filter(hasSegments));
  if (!dashes) {
    expansion.skip(
      node,
      'too-many-dashes',
      `This stroke has more than ${MAX_DASHES} dashes, so it is not turned into an outline. Use longer dashes or gaps.`,
    );
    return undefined;
  }
  const [join, cap] = [
    inheritedValue(node, 'stroke-linejoin'),
    inheritedValue(node, 'stroke-linecap'),
  ];
  const miterLimit = Number(inheritedValue(node, 'stroke-miterlimit'));
  const stroker = new Stroker({
    radius,
    join: join === 'round' || join === 'bevel' ? join : 'miter',
    miterLimit: miterLimit >= 1 ? miterLimit : DEFAULT_MITER_LIMIT,
    // A tolerance near the radius would let the two sides of a stroke cross.
    tolerance: Math.max(Math.min(toleranceAt(place), radius / 8), radius / 1e4),
    minThickness: 0,
  });
  for (const contour of dashes) {
    stroker.addStroke(contour, cap === 'round' || cap === 'square' ? cap : 'butt');
  }
  // Where all parts run the same way round, an overlap is filled once.
  const folds = stroker.folds.map((fold) => (signedAreaOf(fold) < 0 ? reverseContour(fold) : fold));
  return [...stroker.rings, ...folds];
}
