import { FRACTION_EPSILON, type MeasuredContour } from '../contours/measured-contour';
import { isLine, turnBetween } from '../curve/segment';
import { rotateVector, scaleBy, subtract, type XY } from '../curve/vector';
import { cornerAt, type CornerGeometry } from './corner-similarity';
import type { MassDistribution } from './mass-distribution';

/** A point on a contour that can be matched. */
export interface Feature extends CornerGeometry {
  fraction: number;
  /** From the contour's centre, in units of its radius, and rotated as the other contour is. */
  point: XY;
  isVertex: boolean;
  /** Whether the contour goes on from here in one line to the next feature. */
  straight: boolean;
  /** From 0 where the contour is smooth to 1 at a right angle; negative if it is concave. */
  sharpness: number;
}

/** Features are at most this fraction of the length apart… */
const MAX_SPACING = 1 / 40;
/** …and at most this many vertices are among them, the sharpest, which bounds the work. */
const MAX_VERTICES = 90;

/** A turn of fewer degrees is no corner. */
const MIN_CORNER_ANGLE = 12;

/**
 * The fractions of the vertices before and after a vertex. Any other point is its own neighbour.
 */
function neighboursOf(vertexFractions: number[], fraction: number): [back: number, ahead: number] {
  const index = vertexFractions.indexOf(fraction);
  if (index < 0 || fraction === 1) return [fraction, fraction];
  const previous = index > 0 ? index - 1 : vertexFractions.length - 2;
  return [vertexFractions[previous], vertexFractions[index + 1]];
}

/**
 * The features of a contour, in order, with the `required` fractions among them. An open one has
 * both its ends.
 */
export function featuresOf(
  contour: MeasuredContour,
  mass: MassDistribution,
  angle: number,
  required: number[],
): Feature[] {
  const { segments, vertexFractions, closed } = contour;
  const turns = segments.map((segment, i) =>
    i > 0 || closed ? turnBetween(segments.at(i - 1) ?? segment, segment) : 0,
  );
  const edgeLengthAt = (i: number): number =>
    Math.min(
      vertexFractions[i + 1] - vertexFractions[i],
      i > 0 ? vertexFractions[i] - vertexFractions[i - 1] : 1,
      MAX_SPACING,
    );
  const ranked = turns.map((turn, i) => ({
    fraction: vertexFractions[i],
    turn,
    rank: (Math.abs(turn) + MIN_CORNER_ANGLE) * edgeLengthAt(i),
  }));
  const turnAt = new Map(ranked.map(({ fraction, turn }) => [fraction, turn]));
  const sharpest = ranked.sort((a, b) => b.rank - a.rank).slice(0, MAX_VERTICES);
  const fixed = [...new Set([0, ...required, ...sharpest.map(({ fraction }) => fraction), 1])].sort(
    (a, b) => a - b,
  );

  const fractions = fixed.slice(1).flatMap((end, i) => {
    const count = Math.ceil((end - fixed[i]) / MAX_SPACING - FRACTION_EPSILON) || 1;
    return Array.from({ length: count }, (_, k) => fixed[i] + ((end - fixed[i]) * k) / count);
  });
  if (!closed) fractions.push(1);
  const points = fractions.map((fraction) =>
    scaleBy(
      rotateVector(subtract(contour.pointAtFraction(fraction), mass.center), angle),
      1 / mass.radius,
    ),
  );

  return fractions.map((fraction, i) => {
    const turn = turnAt.get(fraction) ?? 0;
    // A corner's edges reach to the next vertices, and its angle is that of its tangents.
    const [back, ahead] = neighboursOf(vertexFractions, fraction);
    const corner = cornerAt(
      contour.pointAtFraction(back),
      contour.pointAtFraction(fraction),
      contour.pointAtFraction(ahead),
    );
    const next = fractions[i + 1] ?? 1;
    const straight =
      !contour.vertexFractionsBetween(fraction, next).length &&
      isLine(contour.segmentBetween(fraction, next));
    const sharpness =
      Math.abs(turn) < MIN_CORNER_ANGLE ? 0 : Math.sign(turn) * Math.min(Math.abs(turn) / 90, 1);
    // To spread an object into one with more keys is many times slower than this.
    return Object.assign(corner, {
      angle: 180 - turn,
      fraction,
      point: points[i],
      isVertex: turnAt.has(fraction),
      straight,
      sharpness,
    });
  });
}
