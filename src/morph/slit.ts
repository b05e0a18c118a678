// Slits a ring from its hole to its outside, where the other shape has an opening.

import {
  closeContour,
  joinContours,
  reverseContour,
  toContourSet,
  type Contour,
} from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { windingAt } from '../contours/monotone-pieces';
import { lineBetween, pointOn } from '../curve/segment';
import { angleBetween, directionAt, dot, subtract, type XY } from '../curve/vector';
import { applyAlignment, type Alignment } from './alignment';
import { massDistributionOf } from './mass-distribution';
import { fractionsOnLine, sliceFractions } from './slice-fractions';
import type { Pieces } from './split';
import type { Symmetry } from './symmetry';

/** The directions in which the opening is looked for. */
const RAY_COUNT = 72;
const CHORDS_PER_SEGMENT = 4;

/** Where a ray crosses a contour, the nearest first. */
function hitsOf(
  contour: MeasuredContour,
  origin: XY,
  direction: XY,
): { fraction: number; reach: number }[] {
  return fractionsOnLine(contour, origin, direction, 1e-9 * contour.length)
    .map((fraction) => ({
      fraction,
      reach: dot(subtract(contour.pointAtFraction(fraction), origin), direction),
    }))
    .filter(({ reach }) => reach > 0)
    .sort((p, q) => p.reach - q.reach);
}

/** The direction in which a point in a bay of a shape sees the most of the outside, in degrees. */
function openingOf(shape: Contour, point: XY): number | undefined {
  if (windingAt(toContourSet([shape]), point)) return undefined;
  const step = 360 / RAY_COUNT;
  const isOpen = new Array<boolean>(RAY_COUNT).fill(true);
  for (const segment of shape.segments) {
    for (let i = 0; i < CHORDS_PER_SEGMENT; i++) {
      const [p, q] = [i, i + 1].map((k) =>
        subtract(pointOn(segment, k / CHORDS_PER_SEGMENT), point),
      );
      const start = angleBetween([1, 0], p) + 720;
      const [low, high] = [start, start + angleBetween(p, q)].sort((a, b) => a - b);
      for (let ray = Math.ceil(low / step - 1e-9); ray * step <= high; ray++) {
        isOpen[ray % RAY_COUNT] = false;
      }
    }
  }
  let widest = { first: 0, count: 0 };
  isOpen.forEach((open, first) => {
    if (!open || isOpen.at(first - 1)) return;
    let count = 1;
    while (isOpen[(first + count) % RAY_COUNT]) count++;
    if (count > widest.count) widest = { first, count };
  });
  const isBay = widest.count > 0 && widest.count < RAY_COUNT / 2;
  return isBay ? (widest.first + (widest.count - 1) / 2) * step : undefined;
}

/**
 * An outline and its hole as one contour, which is slit towards the opening of `shape`. All three run
 * clockwise, and `toShape` lays the ring on the shape. Nothing, if the hole falls in no bay of it.
 */
export function slitRing(
  outline: Contour,
  hole: Contour,
  shape: Contour,
  toShape: Alignment,
  symmetry?: Symmetry,
): Pieces | undefined {
  const { center } = massDistributionOf([hole]);
  const opening = openingOf(shape, applyAlignment(toShape, center));
  if (opening === undefined) return undefined;
  const axes = symmetry?.axes.flatMap((axis) => [axis, axis + 180, axis + 360]) ?? [];
  const direction = directionAt(
    axes.find((axis) => Math.abs(axis - opening) <= 360 / RAY_COUNT) ?? opening,
  );

  const [outer, inner] = [outline, reverseContour(hole)].map(
    (contour) => new MeasuredContour(contour),
  );
  const start = hitsOf(inner, center, direction).at(-1);
  const end = start && hitsOf(outer, center, direction).find(({ reach }) => reach > start.reach);
  if (!end) return undefined;
  const around = sliceFractions(outer, end.fraction, end.fraction + 1);
  const within = sliceFractions(inner, start.fraction, start.fraction + 1);
  return {
    contours: [closeContour(joinContours([[around], [within]])[0])],
    seams: [lineBetween(around.start, within.start)],
  };
}
