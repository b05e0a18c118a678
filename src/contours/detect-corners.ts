import { controlLengthOf, endOf, isLine, startOf, tangentOn, type Segment } from '../curve/segment';
import {
  addScaled,
  angleBetween,
  distance,
  dot,
  negate,
  normalize,
  scaleBy,
  subtract,
  type XY,
} from '../curve/vector';
import type { Contour } from './contour';

/** The turn, in degrees, that is a corner between two lines, which may be the steps of a curve… */
const MIN_LINE_CORNER_ANGLE = 35;
/** …and where a curve takes part, whose tangent was drawn on purpose. */
const MIN_CURVE_CORNER_ANGLE = 5;
/** Noise is within the tolerance, so directions are taken over this many tolerances… */
const WINDOW_TOLERANCES = 6;
/** …or this many vertices, which bounds the time. */
const MAX_WINDOW_VERTICES = 64;
/** The steps of a flattened curve differ from their neighbours by less than this factor. */
const MAX_STEP_RATIO = 4;

/** What a new segment must do at a vertex: its tangents, which both point away from the vertex. */
interface Joint {
  corner: boolean;
  /** No new segment runs through it: it is a corner, or the end of a drawn line. */
  fixed: boolean;
  back: XY;
  ahead: XY;
}

/**
 * The tangent at `point` of the circle through it and two others, in the direction from `a` to `b`.
 */
function circleTangent(point: XY, a: XY, b: XY): XY {
  const [toA, toB] = [subtract(a, point), subtract(b, point)];
  return normalize(addScaled(scaleBy(toB, dot(toA, toA)), toA, -dot(toB, toB)));
}

/** The degrees by which a path turns, between two directions that point away from a vertex. */
function turnAngle(back: XY, ahead: XY): number {
  return 180 - Math.abs(angleBetween(back, ahead));
}

/**
 * Finds the corners of a contour that may be noisy or flattened, and the tangents at each vertex.
 * Below, a `direction` is 1 for ahead and -1 for back.
 */
export function jointsOf({ segments, closed }: Contour, tolerance: number): Joint[] {
  const count = segments.length;
  const vertices = [...segments.map(startOf), endOf(segments[count - 1])];
  const wrap = (i: number): number => (closed ? (i + count) % count : i);
  const segmentFrom = (i: number, direction: number): Segment | undefined =>
    segments[wrap(direction > 0 ? i : i - 1)];
  const isLineFrom = (i: number, direction: number): boolean => {
    const segment = segmentFrom(i, direction);
    return segment !== undefined && isLine(segment);
  };
  const tangentFrom = (i: number, direction: number): XY => {
    const segment = segmentFrom(i, direction);
    if (!segment) return [0, 0];
    return direction > 0 ? tangentOn(segment, 0) : negate(tangentOn(segment, 1));
  };
  /**
   * The first vertex along the lines that lies outside the window, or that is one of the
   * `barriers`.
   */
  const windowEnd = (i: number, direction: number, barriers?: boolean[]): number => {
    let at = i;
    for (let steps = 0; steps < MAX_WINDOW_VERTICES && isLineFrom(at, direction); steps++) {
      at = wrap(at + direction);
      if (barriers?.[at] || distance(vertices[at], vertices[i]) > WINDOW_TOLERANCES * tolerance) {
        break;
      }
    }
    return at;
  };

  const isBetweenLines = (i: number): boolean => isLineFrom(i, -1) && isLineFrom(i, 1);

  /** How far each vertex turns past what is a corner there. */
  const sharpness = vertices.map((vertex, i) => {
    if (!segmentFrom(i, -1) || !segmentFrom(i, 1)) return Infinity;
    const turn = turnAngle(tangentFrom(i, -1), tangentFrom(i, 1));
    if (!isBetweenLines(i)) return turn - MIN_CURVE_CORNER_ANGLE;
    const windowTurn = turnAngle(
      subtract(vertices[windowEnd(i, -1)], vertex),
      subtract(vertices[windowEnd(i, 1)], vertex),
    );
    return turn > MIN_LINE_CORNER_ANGLE ? windowTurn - MIN_LINE_CORNER_ANGLE : 0;
  });
  // Noise beside a corner looks like a blunter one.
  const corners = sharpness.map((excess, i) => {
    const hasSharperNeighbour = (k: number): boolean =>
      sharpness[k] > excess && distance(vertices[k], vertices[i]) < 2 * tolerance;
    return excess > 0 && !hasSharperNeighbour(wrap(i - 1)) && !hasSharperNeighbour(wrap(i + 1));
  });

  /** Whether the segment beside a vertex is a line of the drawing, and not one step of a curve. */
  const isAuthoredLine = (i: number, direction: number): boolean => {
    const line = segmentFrom(i, direction);
    if (!line || !isLine(line)) return false;
    const length = controlLengthOf(line);
    if (length < WINDOW_TOLERANCES * tolerance) return false;
    const standsOutAt = (end: number, outward: number): boolean => {
      const next = segmentFrom(end, outward);
      if (corners[end] || !next || !isLine(next)) return true;
      return MAX_STEP_RATIO * controlLengthOf(next) < length;
    };
    return standsOutAt(i, -direction) && standsOutAt(wrap(i + direction), direction);
  };
  const fixedVertices = corners.map(
    (corner, i) => corner || isAuthoredLine(i, -1) || isAuthoredLine(i, 1),
  );

  return vertices.map((vertex, i) => {
    const corner = corners[i];
    const fixed = fixedVertices[i];
    const oneSidedTangent = (direction: number): XY => {
      const near = windowEnd(i, direction, fixedVertices);
      if (near === i) return tangentFrom(i, direction);
      const far = fixedVertices[near] ? near : windowEnd(near, direction, fixedVertices);
      const tangent = circleTangent(vertex, vertices[far], vertices[near]);
      return far === near ? normalize(subtract(vertices[near], vertex)) : tangent;
    };
    if (corner) return { corner, fixed, back: oneSidedTangent(-1), ahead: oneSidedTangent(1) };
    let ahead = normalize(subtract(tangentFrom(i, 1), tangentFrom(i, -1)));
    if (isAuthoredLine(i, 1)) ahead = tangentFrom(i, 1);
    else if (isAuthoredLine(i, -1)) ahead = negate(tangentFrom(i, -1));
    else if (isBetweenLines(i)) {
      ahead = circleTangent(
        vertex,
        vertices[windowEnd(i, -1, fixedVertices)],
        vertices[windowEnd(i, 1, fixedVertices)],
      );
    }
    return { corner, fixed, back: negate(ahead), ahead };
  });
}
