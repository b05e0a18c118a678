import { blossom, distance, hullLength, norm } from '../curve/bezier';
import { ADDED, CLOSE, eachVerb, MOVE, pointsIn } from '../path/data';
import { checkCount, countPoints, GeometryBuilder, type Geometry } from './geometry';

/** A segment exactly as long as the threshold is within it, whatever the last bit says. */
export const SLACK = 1 + 1e-9;

/** Halving more often than this leaves nothing of a double's parameter. */
const SHORTEST_SPAN = 2 ** -48;

/** The `hullLength` of the piece of a quadratic or a cubic from t to u. */
function pieceLength(
  xy: Float64Array,
  first: number,
  degree: number,
  t: number,
  u: number,
): number {
  // Each leg of the piece's control polygon is a blossom of the whole polygon's legs.
  const at = 2 * first;
  let length = 0;
  for (let leg = 0; leg < degree; leg++) {
    const a = leg > 0 ? u : t;
    const b = degree < 3 ? 0 : leg > 1 ? u : t;
    const w0 = (1 - a) * (1 - b);
    const w2 = a * b;
    const w1 = 1 - w0 - w2;
    const end = at + 2 * degree;
    length += norm(
      w0 * (xy[at + 2] - xy[at]) + w1 * (xy[at + 4] - xy[at + 2]) + w2 * (xy[end] - xy[at + 4]),
      w0 * (xy[at + 3] - xy[at + 1]) +
        w1 * (xy[at + 5] - xy[at + 3]) +
        w2 * (xy[end + 1] - xy[at + 5]),
    );
  }
  return length * (u - t);
}

/**
 * Halves the segments of each geometry until none is longer than `threshold`, as measured on its
 * entry of `judged`: its own points, or where a transformer would put them. No segment is split
 * that is itself shorter than `shortest`. A geometry with nothing to split is returned as it is.
 */
export function interpolate(
  geometries: Geometry[],
  judged: Float64Array[],
  threshold: number,
  shortest: number,
  maxPoints: number,
): Geometry[] {
  const check = (count: number): void => checkCount(count, maxPoints, 'use a larger threshold');

  /** Calls `emit` with each piece of one segment, in order. */
  function halve(
    index: number,
    first: number,
    degree: number,
    emit: (t: number, u: number) => void,
  ): void {
    const least = shortest ? shortest / hullLength(geometries[index].xy, first, degree) : 0;
    for (let t = 0, span = 1; t < 1;) {
      while (
        span > Math.max(least, SHORTEST_SPAN) &&
        pieceLength(judged[index], first, degree, t, t + span) > threshold * SLACK
      ) {
        span /= 2;
      }
      emit(t, t + span);
      t += span;
      // Climb to the largest half that starts here.
      while (span < 1 && t % (2 * span) === 0) span *= 2;
    }
  }

  // Chords give a lower bound at once, which refuses a wildly small threshold without counting.
  let fewest = 0;
  geometries.forEach((geometry, index) => {
    eachVerb(geometry, (verb, first) => {
      if (verb === MOVE || verb === CLOSE) return;
      const wanted = distance(judged[index], first, first + verb) / (threshold * SLACK);
      const allowed = shortest ? hullLength(geometry.xy, first, verb) / shortest : wanted;
      fewest += verb * Math.min(wanted, allowed);
    });
  });
  check(fewest);

  let count = countPoints(geometries);
  const grows = geometries.map((geometry, index) => {
    const before = count;
    eachVerb(geometry, (verb, first) => {
      if (verb === MOVE || verb === CLOSE) return;
      halve(index, first, verb, (t) => check((count += t ? verb : 0)));
    });
    return count > before;
  });

  return geometries.map((geometry, index) => {
    if (!grows[index]) return geometry;
    const builder = new GeometryBuilder(geometry);
    eachVerb(geometry, (verb, first, i) => {
      if (verb !== MOVE && verb !== CLOSE) {
        halve(index, first, verb, (t, u) => {
          for (let k = 1; k < verb; k++) builder.addPoint(first, blossom(verb, t, u, k));
          if (u < 1) {
            builder.addPoint(first, blossom(verb, u));
            builder.addVerb(verb, ADDED);
          }
        });
      }
      if (verb !== CLOSE) builder.addPoint(first + pointsIn(verb));
      builder.addVerb(verb, geometry.joints[i]);
    });
    return builder.build();
  });
}
