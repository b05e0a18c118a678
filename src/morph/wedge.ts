// A symmetric drawing is what lies between two neighbouring axes, and its mirror images. So a morph
// that is planned in that wedge and then unfolded is symmetric, whatever the plan.

import type { Contour } from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { applyMatrix, type Matrix } from '../curve/matrix';
import { endOf, pointOn, pointsOf, startOf } from '../curve/segment';
import { cross, directionAt, meanOf, subtract, type XY } from '../curve/vector';
import { CLOSE, type PathData } from '../path-data/path-data';
import { blendThrough, mergeLines, type Blend } from './blend';
import { fractionsOnLine, sliceFractions } from './slice-fractions';
import { isMirror, matricesOf, type Symmetry } from './symmetry';
import {
  blendAt,
  closeSubpath,
  joinSubpaths,
  mapTrack,
  reversePathData,
  type Track,
} from './track';

/** Whether a point is in the wedge, or on its edge. With one axis, the wedge is a half-plane. */
export function isInWedge({ origin, axes, tolerance }: Symmetry, point: XY): boolean {
  const offset = subtract(point, origin);
  const [first, second] = [axes[0], axes[0] + 180 / axes.length].map(directionAt);
  return cross(first, offset) >= -tolerance && cross(offset, second) >= -tolerance;
}

/** The indices of the wedge's axes that a point is on. */
export function axesAt({ origin, axes, tolerance }: Symmetry, point: XY): number[] {
  return [0, 1].filter(
    (i) =>
      i < axes.length &&
      Math.abs(cross(directionAt(axes[i]), subtract(point, origin))) <= tolerance,
  );
}

/** Whether a contour runs along an axis, and so is its own mirror image. */
export function liesOnAxis(symmetry: Symmetry, { segments }: Contour): boolean {
  return segments.every((segment) => axesAt(symmetry, pointOn(segment, 0.5)).length);
}

/** The parts of a contour that are in the wedge. */
export function cutToWedge(symmetry: Symmetry, contour: Contour): Contour[] {
  const { origin, axes, tolerance } = symmetry;
  const measured = new MeasuredContour(contour);
  const isKept = (from: number, to: number): boolean =>
    [0.25, 0.5, 0.75].every((share) =>
      isInWedge(symmetry, measured.pointAtFraction(from + share * (to - from))),
    );
  const isDot = measured.length <= 4 * tolerance;
  const crossings = isDot
    ? []
    : axes
        .slice(0, 2)
        .flatMap((axis) => fractionsOnLine(measured, origin, directionAt(axis), tolerance));
  if (!crossings.length) return isKept(0, 1) ? [contour] : [];
  crossings.sort((p, q) => p - q);
  const cuts = contour.closed ? [...crossings, crossings[0] + 1] : [0, ...crossings, 1];
  return cuts.slice(1).flatMap((end, i) => {
    const isSliver = (end - cuts[i]) * measured.length <= 2 * tolerance;
    return !isSliver && isKept(cuts[i], end) ? [sliceFractions(measured, cuts[i], end)] : [];
  });
}

interface MirrorImage {
  matrix: Matrix;
  isReversed: boolean;
  /** The start, the end and the mean of the points, each in several frames. */
  start: number[];
  end: number[];
  mean: number[];
}

/** Mirror images of a subpath that follow each other, and so make one subpath. */
interface ImageChain {
  images: MirrorImage[];
  isLoop: boolean;
}

function reverseImage(image: MirrorImage): MirrorImage {
  return { ...image, start: image.end, end: image.start, isReversed: !image.isReversed };
}

/**
 * How to unfold a subpath, of which `frames` shows a few moments. Images that always coincide are
 * drawn once, and those whose ends always meet are joined.
 */
function chainImages(symmetry: Symmetry, frames: PathData[]): ImageChain[] {
  const meet = (p: number[], q: number[]): boolean =>
    p.every((value, i) => Math.abs(value - q[i]) <= 2 * symmetry.tolerance);
  const free: MirrorImage[] = [];
  for (const matrix of matricesOf(symmetry)) {
    const track = (pick: (xy: number[]) => XY): number[] =>
      applyMatrix(
        matrix,
        frames.flatMap(({ xy }) => pick(xy)),
      );
    const forward = {
      matrix,
      isReversed: false,
      start: track(startOf),
      end: track(endOf),
      mean: track((xy) => meanOf(pointsOf(xy))),
    };
    const isDouble = free.some((other) =>
      [forward, reverseImage(forward)].some(
        ({ start, end, mean }) =>
          meet(start, other.start) && meet(end, other.end) && meet(mean, other.mean),
      ),
    );
    // A mirror image must be reversed to wind as its original does.
    if (!isDouble) free.push(isMirror(matrix) ? reverseImage(forward) : forward);
  }

  const takeImageAt = (point: number[]): MirrorImage | undefined => {
    // The mirror images come last, and are the ones that go on from an axis.
    const index = free
      .map(({ start, end }) => meet(start, point) || meet(end, point))
      .lastIndexOf(true);
    if (index < 0 || frames[0].verbs.includes(CLOSE)) return undefined;
    const [image] = free.splice(index, 1);
    return meet(image.start, point) ? image : reverseImage(image);
  };
  const chains: ImageChain[] = [];
  for (let first = free.shift(); first; first = free.shift()) {
    const images = [first];
    for (let next = takeImageAt(first.end); next; next = takeImageAt(next.end)) images.push(next);
    for (let next = takeImageAt(first.start); next; next = takeImageAt(next.end)) {
      images.unshift(reverseImage(next));
    }
    const isLoop = images.length > 1 && meet(images[0].start, images[images.length - 1].end);
    chains.push({ images, isLoop });
  }
  return chains;
}

function drawChain({ images }: ImageChain, { verbs, xy }: PathData): PathData {
  return joinSubpaths(
    images.map(({ matrix, isReversed }) => {
      const image = { verbs, xy: applyMatrix(matrix, xy) };
      return isReversed ? reversePathData(image) : image;
    }),
  );
}

/** The tracks that one subpath in the wedge gives in the whole drawing. */
export function unfoldTrack(symmetry: Symmetry, track: Track): Track[] {
  const frames = [0, 0.5, 1].map((t) => track.at(t));
  return chainImages(symmetry, frames).map((chain) =>
    mapTrack(track, (data) => {
      const drawn = drawChain(chain, data);
      return chain.isLoop && drawn.verbs.length ? closeSubpath(drawn) : drawn;
    }),
  );
}

/** The closed blend that an arc from axis to axis gives; nothing, if its images make no one loop. */
export function unfoldBlend(symmetry: Symmetry, blend: Blend): Blend | undefined {
  const [from, middle, to] = [0, 0.5, 1].map((t) => blendAt(blend, t));
  const [chain, other] = chainImages(symmetry, [from, middle, to]);
  if (other || !chain.isLoop) return undefined;
  return mergeLines(
    blendThrough(drawChain(chain, from), drawChain(chain, to), drawChain(chain, middle)),
  );
}
