import { reverseContour } from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { hasLength } from '../curve/segment';
import type { XY } from '../curve/vector';
import { findAlignment, type Alignment, type Likeness } from './alignment';
import type { Blend } from './blend';
import { findCorrespondence, type ContourPair } from './correspondence';
import { rotationOf, unrotatePoints, type Rotation } from './rotation';
import type { Subpath } from './subpaths';
import type { VertexPair } from './vertex-pairs';

/** How some subpaths move as one. */
export interface GroupMotion {
  alignment: Alignment;
  rotation?: Rotation;
  likeness: Likeness;
}

/** A subpath, measured in the direction in which the morph runs it. */
interface DirectedContour {
  measured: MeasuredContour;
  /** The fraction at a vertex, whose index counts in the subpath's own direction. */
  fractionAtVertex(vertex: number): number;
}

function measureDirected({ contour }: Subpath, backwards: boolean): DirectedContour {
  const measured = new MeasuredContour(backwards ? reverseContour(contour) : contour);
  const fractionAtVertex = (vertex: number): number => {
    const before = contour.segments.slice(0, vertex).filter(hasLength).length;
    const index = backwards && measured.length ? measured.segments.length - before : before;
    const fraction = measured.vertexFractions[index];
    return contour.closed ? fraction % 1 : fraction;
  };
  return { measured, fractionAtVertex };
}

/** The points of the vertex pairs of two subpaths. */
export function pointsOfPairs(from: Subpath, to: Subpath, pairs: VertexPair[]): XY[][] {
  if (!pairs.length) return [];
  const contours = [from, to].map((each) => measureDirected(each, false));
  return pairs.map((pair) =>
    contours.map(({ measured, fractionAtVertex }, k) =>
      measured.pointAtFraction(fractionAtVertex(pair[k])),
    ),
  );
}

export function motionOf(
  from: Subpath[],
  to: Subpath[],
  requiredPoints: XY[][],
  mayRotate: boolean,
): GroupMotion {
  const [alignment, likeness] = findAlignment(from, to, requiredPoints, mayRotate);
  return { alignment, rotation: rotationOf(alignment, from, to), likeness };
}

/**
 * The blend of two subpaths in the coordinates that rotate with a motion, in which the vertices of
 * `pairs` meet. If it is `directed`, both are taken clockwise.
 */
export function blendRotated(
  from: Subpath,
  to: Subpath,
  motion: GroupMotion,
  pairs: VertexPair[],
  directed: boolean,
): Blend {
  const alignment = { from: from.mass, to: to.mass, angle: motion.alignment.angle };
  const a = measureDirected(from, directed && from.area < 0);
  const contourPairOf = (backwards: boolean): ContourPair => {
    const b = measureDirected(to, backwards);
    return {
      a: a.measured,
      b: b.measured,
      alignment,
      constraints: pairs.map(([p, q]) => [a.fractionAtVertex(p), b.fractionAtVertex(q)]),
      unrotate: (xy) => unrotatePoints(xy, motion.rotation),
    };
  };
  return findCorrespondence((directed ? [to.area < 0] : [false, true]).map(contourPairOf));
}
