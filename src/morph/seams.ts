// An outline that splits, or a ring that opens, is cut along seams. A fill hides them, but a stroke
// would show them all at once. So they cut in from the outline, and part it when they meet.

import {
  closeContour,
  contourFromPoints,
  contourFromSegments,
  contoursToPathData,
  joinContours,
  type Contour,
} from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { axisAt } from '../curve/bezier';
import { nearestOn } from '../curve/nearest';
import {
  endOf,
  pointsOf,
  startOf,
  subsegment,
  totalControlLengthOf,
  type Segment,
} from '../curve/segment';
import { distance, lerp, meanOf, type XY } from '../curve/vector';
import type { PathData } from '../path-data/path-data';
import type { Blend } from './blend';
import type { MorphContext } from './context';
import { sliceFractions } from './slice-fractions';
import {
  blendAt,
  blendTrack,
  concatPathData,
  countVertices,
  frameOf,
  matchedEndsOf,
  padVertices,
  progressFrom,
  segmentsOfSubpath,
  type MorphEnd,
  type Track,
} from './track';

/** The share of the morph in which the seams cut through. */
const CUT_END = 0.2;
/** Where three pieces or more meet, a patch is left between them. It shrinks until this share. */
const PATCH_END = 0.35;

/** A part of the uncut outline, as indices of the segments of one blend. */
interface OutlineArc {
  blend: number;
  before: number[];
  body: number[];
  after: number[];
  start: XY;
  end: XY;
}

/** The blends of the pieces, with the lines along which they lie on each other at one end. */
export interface CutOutline {
  blends: Blend[];
  seams: Segment[];
  joinedAt: MorphEnd;
}

function arcsOf(
  segments: Segment[],
  blend: number,
  seams: Segment[],
  tolerance: number,
): OutlineArc[] {
  const isSeam = segments.map((segment) =>
    seams.some((seam) =>
      pointsOf(segment).every((point) => nearestOn(seam, point)[1] <= tolerance),
    ),
  );
  const first = isSeam.findIndex((seam, i) => !seam && isSeam.at(i - 1));
  if (first < 0) return [];
  // Runs of the outline and of seams take turns.
  const runs: number[][] = [];
  segments.forEach((_, k) => {
    const i = (first + k) % segments.length;
    if (isSeam[i] === isSeam.at(i - 1)) runs[runs.length - 1].push(i);
    else runs.push([i]);
  });
  return runs.flatMap((body, k) => {
    if (k % 2) return [];
    const [start, end] = [startOf(segments[body[0]]), endOf(segments[body[body.length - 1]])];
    return [{ blend, before: runs.at(k - 1) ?? [], body, after: runs[k + 1], start, end }];
  });
}

/** The arcs in the order in which they make the uncut outlines. */
function loopsOf(arcs: OutlineArc[]): OutlineArc[][] {
  const free = new Set(arcs);
  const loops: OutlineArc[][] = [];
  for (const first of free) {
    const loop: OutlineArc[] = [];
    for (let arc = first; free.delete(arc);) {
      loop.push(arc);
      const { end } = arc;
      arc = [...free].reduce(
        (best, each) => (distance(each.start, end) < distance(best.start, end) ? each : best),
        first,
      );
    }
    loops.push(loop);
  }
  return loops;
}

/**
 * The two ends of a piece, with a gap in the place of a straight seam. A fill closes the gap by
 * itself, and a stroke draws the seam on from both sides.
 */
function endsWithGap(blend: Blend, arcs: OutlineArc[], joinedAt: MorphEnd): PathData[] | undefined {
  const ends = [0, 1].map((t) => segmentsOfSubpath(blendAt(blend, t)));
  const joined = ends[progressFrom(joinedAt, 0)];
  const seam = arcs
    .map(({ after }) => after)
    .find((run) => {
      const chord = distance(joined[run[0]], endOf(joined[run[run.length - 1]]));
      return totalControlLengthOf(run.map((i) => joined[i])) < 1.01 * chord;
    });
  if (!seam) return undefined;
  const middle = seam.length >> 1;
  const rest = joined.slice(seam.length).map((_, k) => (seam[0] + seam.length + k) % joined.length);
  return ends.map((segments) => {
    const halves = [
      [
        subsegment(segments[seam[middle]], 0.5, 1),
        ...seam.slice(middle + 1).map((i) => segments[i]),
      ],
      [
        ...seam.slice(0, middle).map((i) => segments[i]),
        subsegment(segments[seam[middle]], 0, 0.5),
      ],
    ];
    const body = rest.map((i) => segments[i]);
    const tips = [startOf(body[0]), endOf(body[body.length - 1])];
    const [lead, trail] = halves.map((half, k) =>
      segments === joined ? half.map((segment) => segment.map((_, i) => tips[k][axisAt(i)])) : half,
    );
    return contoursToPathData([contourFromSegments([...lead, ...body, ...trail])]);
  });
}

/** The groups of three seams or more whose middles the outline joins to a polygon, each by the arc before it. */
function patchesOf(loops: OutlineArc[][]): OutlineArc[][] {
  const arcBySeam = new Map(loops.flat().map((arc) => [arc.after, arc]));
  const next = new Map(
    loops.flatMap((loop) =>
      loop.map((arc, i) => [arc, arcBySeam.get(loop[(i + 1) % loop.length].before)]),
    ),
  );
  const patches: OutlineArc[][] = [];
  for (const first of next.keys()) {
    const patch = new Set([first]);
    for (const arc of patch) {
      patch.add(next.get(arc) ?? first);
      next.delete(arc);
    }
    if (patch.size > 2) patches.push([...patch]);
  }
  return patches;
}

export function cutOutlineTrack(
  { blends, seams, joinedAt }: CutOutline,
  context: MorphContext,
): Track {
  const pieces = blends.map((blend) => blendTrack(blend, true));
  const tolerance = context.symmetry ? 2 * context.symmetry.tolerance : context.tolerance / 100;
  const arcs = blends.map((blend, i) =>
    arcsOf(segmentsOfSubpath(blendAt(blend, progressFrom(joinedAt, 0))), i, seams, tolerance),
  );
  const loops = loopsOf(arcs.flat());
  const patches = patchesOf(loops);
  const framesAt = (t: number): Segment[][] =>
    blends.map((blend) => segmentsOfSubpath(blendAt(blend, t)));
  const patchesAt = (t: number): PathData => {
    const frames = framesAt(t);
    const shrunk = (progressFrom(joinedAt, t) - CUT_END) / (PATCH_END - CUT_END);
    const contours = patches.map((patch) => {
      const corners = patch.map(({ blend, after }) =>
        new MeasuredContour(
          contourFromSegments(after.map((i) => frames[blend][i])),
        ).pointAtFraction(0.5),
      );
      const middle = meanOf(corners);
      return contourFromPoints(
        corners.map((corner) => lerp(corner, middle, shrunk)),
        true,
      );
    });
    return contoursToPathData(contours);
  };
  const drawAt = (t: number): PathData => {
    const progress = Math.max(progressFrom(joinedAt, t), 0);
    if (progress >= PATCH_END || context.paint === 'fill') return frameOf(pieces, t);
    if (progress >= CUT_END) return concatPathData([frameOf(pieces, t), patchesAt(t)]);
    const depth = progress / CUT_END / 2;
    const frames = framesAt(t);
    const partsOf = ({ blend, before, body, after }: OutlineArc): Contour[][] => {
      const [lead, middle, trail] = [before, body, after].map((run) =>
        contourFromSegments(run.map((i) => frames[blend][i])),
      );
      return [
        [sliceFractions(new MeasuredContour(lead), 1 - depth, 1)],
        [middle],
        [sliceFractions(new MeasuredContour(trail), 0, depth)],
      ];
    };
    const outline = contoursToPathData(
      loops.map((loop) => closeContour(joinContours(loop.flatMap(partsOf))[0])),
    );
    // A piece that no seam touches, or that is all seams, is drawn as it is.
    return concatPathData([
      outline,
      frameOf(
        pieces.filter((_, i) => !arcs[i].length),
        t,
      ),
    ]);
  };
  // The seams have the most vertices just before they meet.
  const samples = [0.5 * CUT_END, (1 - 1e-9) * CUT_END, (CUT_END + PATCH_END) / 2, 0.5];
  const vertexCount = Math.max(
    ...samples.map((progress) => countVertices(drawAt(progressFrom(joinedAt, progress)))),
  );
  return {
    at: (t) => padVertices(drawAt(t), vertexCount),
    matchedEnds() {
      const ends = blends.map(
        (blend, i) => endsWithGap(blend, arcs[i], joinedAt) ?? matchedEndsOf(pieces[i]),
      );
      return [0, 1].map((end) => concatPathData(ends.map((each) => each[end])));
    },
  };
}
