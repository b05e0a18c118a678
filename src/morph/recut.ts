// Filled outlines that share much, but not one to one, such as an icon and its crossed-out form.
//
// The outlines of one path are cut halfway between the shared stretches, and joined again as those
// of the other path are. Each joint is a seam that is run once each way, so the fill stays the same.

import { groupBy } from '../collections/group-by';
import {
  closeContour,
  contourFromPoints,
  joinContours,
  lastPointOf,
  toContourSet,
  type Contour,
} from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { windingAt } from '../contours/monotone-pieces';
import { reduceContour } from '../contours/reduce';
import { controlLengthOf, pointOn, totalControlLengthOf, type Segment } from '../curve/segment';
import { divideOrZero, meanOf } from '../curve/vector';
import { OutlineBlender } from './blend-outlines';
import type { MorphContext } from './context';
import { cutOutlineTrack } from './seams';
import { sliceFractions } from './slice-fractions';
import type { Pieces } from './split';
import { contourIndexOf, endsOf, findStretches, totalLengthOf, type Stretch } from './stretches';
import type { Track } from './track';

/** Outlines are cut only if they share at least this much of the length of one side. */
const MIN_SHARE = 0.3;

/** For each stretch, the next one round its contour on one side. */
function successorsOf(stretches: Stretch[], side: number): Map<Stretch, Stretch> {
  const successors = new Map<Stretch, Stretch>();
  for (const list of groupBy(stretches, (each) => contourIndexOf(each, side)).values()) {
    list.sort((p, q) => modulo(endsOf(p, side)[0]) - modulo(endsOf(q, side)[0]));
    list.forEach((stretch, i) => successors.set(stretch, list[(i + 1) % list.length]));
  }
  return successors;
}

function modulo(fraction: number): number {
  return fraction - Math.floor(fraction);
}

/** The contours of the side `whole`, cut into one piece for each contour of the other side. */
function recut(sides: MeasuredContour[][], stretches: Stretch[], whole: number): Pieces {
  const [nextInWhole, nextInPart] = [whole, 1 - whole].map((side) => successorsOf(stretches, side));
  const previousInWhole = new Map([...nextInWhole].map(([stretch, next]) => [next, stretch]));
  const step = (map: Map<Stretch, Stretch>, stretch: Stretch): Stretch =>
    map.get(stretch) ?? stretch;
  const halfGapAfter = (stretch: Stretch): number => {
    const [start, end] = endsOf(stretch, whole);
    const next = step(nextInWhole, stretch);
    const lap = next === stretch ? 1 : modulo(endsOf(next, whole)[0] - start);
    return (start + lap - end) / 2;
  };
  const arcOf = (stretch: Stretch): Contour => {
    const [start, end] = endsOf(stretch, whole);
    const contour = sides[whole][contourIndexOf(stretch, whole)];
    return sliceFractions(
      contour,
      start - halfGapAfter(step(previousInWhole, stretch)),
      end + halfGapAfter(stretch),
    );
  };
  const arcs = new Map(stretches.map((stretch) => [stretch, arcOf(stretch)]));

  const seams: Segment[] = [];
  const arcWithSeam = (stretch: Stretch): Contour[][] => {
    const arc = arcs.get(stretch) ?? arcOf(stretch);
    // The cuts that the pieces lead to from this one come round in a loop, and their seams meet in its middle.
    const loop = new Set([stretch]);
    for (const each of loop) loop.add(step(previousInWhole, step(nextInPart, each)));
    if (loop.size === 1) return [[arc]];
    const cuts = [...loop].map((each) => lastPointOf(arcs.get(each) ?? arc));
    const middle = meanOf(cuts);
    const seam = contourFromPoints(loop.size > 2 ? [cuts[0], middle, cuts[1]] : cuts);
    seams.push(...seam.segments);
    return [[arc], [seam]];
  };
  const contours = sides[1 - whole].map((_, part) => {
    const own = new Set(
      stretches.filter((each) => contourIndexOf(each, 1 - whole) === part).slice(0, 1),
    );
    for (const stretch of own) own.add(step(nextInPart, stretch));
    return closeContour(reduceContour(joinContours([...own].flatMap(arcWithSeam))[0]));
  });
  return { contours, seams };
}

/** Whether a part of a contour is in two stretches, as where an outline is drawn twice. */
function haveOverlaps(
  sides: MeasuredContour[][],
  stretches: Stretch[],
  tolerance: number,
): boolean {
  return sides.some((contours, side) =>
    [...successorsOf(stretches, side)].some(([stretch, next]) => {
      const [start, end] = endsOf(stretch, side);
      const excess = end - start - modulo(endsOf(next, side)[0] - start);
      return (
        next !== stretch && excess * contours[contourIndexOf(stretch, side)].length > 2 * tolerance
      );
    }),
  );
}

/** How much of the length of some lines is inside what contours fill. */
function shareInFill(lines: Segment[], contours: Contour[]): number {
  const fill = toContourSet(contours);
  const probes = [0.1, 0.3, 0.5, 0.7, 0.9];
  const inside = lines.reduce(
    (sum, line) =>
      sum + controlLengthOf(line) * probes.filter((t) => windingAt(fill, pointOn(line, t))).length,
    0,
  );
  return divideOrZero(inside / probes.length, totalControlLengthOf(lines));
}

/** The track of closed contours that share stretches in a web; nothing, if they share too little. */
export function recutTrack(
  from: Contour[],
  to: Contour[],
  context: MorphContext,
): Track | undefined {
  const sides = [from, to].map((contours) =>
    contours.map((contour) => new MeasuredContour(contour)),
  );
  const stretches = findStretches(sides[0], sides[1], context.tolerance).filter(
    ({ direction }) => direction > 0,
  );
  const lengths = sides.map(totalLengthOf);
  const sharesEnough = totalLengthOf(stretches) >= MIN_SHARE * Math.min(...lengths);
  const allShare = sides.every(
    ({ length }, side) =>
      new Set(stretches.map((each) => contourIndexOf(each, side))).size === length,
  );
  if (!sharesEnough || !allShare || haveOverlaps(sides, stretches, context.tolerance)) {
    return undefined;
  }

  // Seams through a fill open as cuts. Through a gap they would be hairs that thicken.
  const cuts = [0, 1].map((side) => recut(sides, stretches, side));
  const [first, second] = [from, to].map((contours, side) =>
    shareInFill(cuts[side].seams, contours),
  );
  const whole = first >= second ? 0 : 1;
  const { contours, seams } = cuts[whole];
  const blender = new OutlineBlender(context);
  const blends = contours.map((piece, i) =>
    whole ? blender.blend(from[i], piece) : blender.blend(piece, to[i]),
  );
  return cutOutlineTrack({ blends, seams, joinedAt: whole ? 'to' : 'from' }, context);
}
