import {
  controlLengthOf,
  derivativeOn,
  elevate,
  endOf,
  pointOn,
  type Segment,
  subsegment,
  tangentOn,
} from './segment';
import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  lerp,
  magnitude,
  perpendicular,
  subtract,
} from './vector';

/** A curve that turns further than this, as the cosine of the angle, is split first. */
const MIN_TURN_COSINE = -0.2;

const MAX_DEPTH = 3;

/** The places at which a piece is checked. */
const CHECKED = [0.1, 0.27, 0.5, 0.73, 0.9];

/** An offset is far from a fold while the radius is less than this share of the radius of curvature. */
const MAX_BEND = 0.9;

/** The cubic that has the offset's ends, end tangents and midpoint. */
function fitOffset(segment: Segment, radius: number): Segment | undefined {
  const tangents = [0, 0.5, 1].map((t) => tangentOn(segment, t));
  const [start, middle, end] = tangents.map((tangent, i) =>
    addScaled(pointOn(segment, i / 2), perpendicular(tangent), -radius),
  );
  const [leaving, , arriving] = tangents;
  // The handles keep the proportion of the source's, and grow until the middle lies on the offset.
  const cubic = elevate(segment);
  const first = subtract(cubic.slice(2), cubic);
  const second = subtract(cubic.slice(4), endOf(cubic));
  const normal = perpendicular(tangents[1]);
  const wanted = dot(subtract(middle, lerp(start, end, 0.5)), normal);
  const given = (3 / 8) * dot(add(first, second), normal);
  const isFlat = Math.abs(given) < 1e-6 * controlLengthOf(segment);
  const scale = isFlat ? 1 : wanted / given;
  if (!(scale > 0) || dot(leaving, arriving) < MIN_TURN_COSINE) return undefined;
  return [...start, ...addScaled(start, first, scale), ...addScaled(end, second, scale), ...end];
}

/** An estimate of whether a curve lies within `tolerance` of the offset. It is nothing where the offset may fold. */
function followsOffset(
  segment: Segment,
  fitted: Segment,
  radius: number,
  tolerance: number,
): boolean | undefined {
  let follows = true;
  for (const t of CHECKED) {
    const velocity = derivativeOn(segment, t);
    const speed = magnitude(velocity);
    const curvature = cross(velocity, derivativeOn(segment, t, 2)) / speed ** 3;
    if (!(-curvature * radius < MAX_BEND)) return undefined;
    const miss = subtract(pointOn(fitted, t), pointOn(segment, t));
    const along = dot(miss, velocity) / speed;
    // A point that is ahead or behind is measured from the circle of curvature.
    const across =
      cross(miss, velocity) / speed + (curvature * along ** 2) / (2 + 2 * curvature * radius);
    follows &&= Math.abs(across - radius) <= tolerance;
  }
  return follows;
}

/**
 * The curve that runs `radius` to the left of a gently bent one, as a few cubics. It is nothing if the
 * curve has a cusp or a tight bend, which take more care. The error is estimated, not proved.
 */
export function offsetGentleCurve(
  segment: Segment,
  radius: number,
  tolerance: number,
  depth = 0,
): Segment[] | undefined {
  const fitted = fitOffset(segment, radius);
  const follows = fitted ? followsOffset(segment, fitted, radius, tolerance) : false;
  if (fitted && follows) return [fitted];
  if (follows === undefined || depth === MAX_DEPTH) return undefined;
  const first = offsetGentleCurve(subsegment(segment, 0, 0.5), radius, tolerance, depth + 1);
  const second =
    first && offsetGentleCurve(subsegment(segment, 0.5, 1), radius, tolerance, depth + 1);
  const meet = second && distance(endOf(first[first.length - 1]), second[0]) <= tolerance;
  return meet ? [...first, ...second] : undefined;
}
