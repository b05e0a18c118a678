import { checkPointCount } from '../checks/limits';
import { blossom, controlPolygonLength, norm, pointDistance } from '../curve/bezier';
import { CLOSE, forEachVerb, isSegmentVerb, pointCountOf } from '../path-data/path-data';
import { addPoint, addVerb, countPoints, emptyLike, type Geometry } from './geometry';

/** A segment exactly as long as the threshold is within it, whatever the last bit says. */
export const THRESHOLD_SLACK = 1 + 1e-9;

/** Halving more often than this leaves nothing of a double's parameter. */
const SHORTEST_SPAN = 2 ** -48;

/** The `hullLength` of the piece of a quadratic or a cubic from t to u. */
function pieceLength(xy: number[], first: number, degree: number, t: number, u: number): number {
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
 * Appends to `ends` the parameter at which each piece of a halved segment ends. No span as short as
 * `least` is halved, and it gives up once `ends` holds more than `most`.
 */
function halve(
  xy: number[],
  first: number,
  degree: number,
  threshold: number,
  minSpan: number,
  ends: number[],
  maxCount: number,
): void {
  const minLength = Math.max(minSpan, SHORTEST_SPAN);
  for (let t = 0, span = 1; t < 1 && ends.length <= maxCount;) {
    while (span > minLength && pieceLength(xy, first, degree, t, t + span) > threshold) span /= 2;
    t += span;
    ends.push(t);
    // Climb to the largest half that starts here.
    while (span < 1 && Number.isInteger(t / (2 * span))) span *= 2;
  }
}

/** Appends the control points of the piece of a segment from t to u, and its end. This is `addPoint` for bare x and y. */
function addPiece(
  { xy: to, offsets }: Geometry,
  xy: number[],
  first: number,
  degree: number,
  t: number,
  u: number,
): void {
  const at = 2 * first;
  const x = xy[at];
  const y = xy[at + 1];
  const end = at + 2 * degree;
  for (let k = 1; k < degree || (k === degree && u < 1); k++) {
    // The weights are those of `blossom`, whose first argument is u for all of these points.
    const b = k > 1 ? u : t;
    const c = degree < 3 ? 0 : k > 2 ? u : t;
    const w0 = (1 - u) * (1 - b);
    const w2 = u * b;
    const w1 = 1 - w0 - w2;
    const near = w1 + c * (w0 - w1);
    const far = w2 + c * (w1 - w2);
    to.push(x + (near * (xy[at + 2] - x) + far * (xy[at + 4] - x) + w2 * c * (xy[end] - x)));
    to.push(y + (near * (xy[at + 3] - y) + far * (xy[at + 5] - y) + w2 * c * (xy[end + 1] - y)));
    offsets.push(0);
  }
}

function split(geometry: Geometry, ends: number[]): Geometry {
  const result = emptyLike(geometry);
  const isBare = !geometry.extras.length && !geometry.rest;
  let next = 0;
  forEachVerb(geometry, (verb, first, i) => {
    for (let t = 0; t < 1 && isSegmentVerb(verb); t = ends[next++]) {
      const u = ends[next];
      // The last piece ends on the segment's own end, which is copied below.
      if (isBare) addPiece(result, geometry.xy, first, verb, t, u);
      for (let k = 1; !isBare && (k < verb || (k === verb && u < 1)); k++) {
        addPoint(result, geometry, first, blossom(verb, t, u, k));
      }
      if (u < 1) addVerb(result, verb, 'added');
    }
    if (verb !== CLOSE) addPoint(result, geometry, first + pointCountOf(verb));
    addVerb(result, verb, geometry.vertexKinds[i]);
  });
  return result;
}

/**
 * Halves the segments of each geometry until none is longer than `threshold`, as measured on its
 * entry of `judged`: its own points, or where a transformer would put them. No segment is split
 * that is itself shorter than `shortest`. A geometry with nothing to split is returned as it is.
 */
export function interpolate(
  geometries: Geometry[],
  measured: number[][],
  threshold: number,
  minLength: number,
  maxPoints: number,
): Geometry[] {
  const check = (count: number): void =>
    checkPointCount(count, maxPoints, 'use a larger threshold');

  // Chords give a lower bound at once, which refuses a wildly small threshold without counting.
  let lowerBound = 0;
  geometries.forEach((geometry, index) => {
    forEachVerb(geometry, (verb, first) => {
      if (!isSegmentVerb(verb)) return;
      const wanted =
        pointDistance(measured[index], first, first + verb) / (threshold * THRESHOLD_SLACK);
      const allowed = minLength
        ? controlPolygonLength(geometry.xy, first, verb) / minLength
        : wanted;
      lowerBound += verb * Math.min(wanted, allowed);
    });
  });
  check(lowerBound);

  let count = countPoints(geometries);
  const plans = geometries.map((geometry, index) => {
    const ends: number[] = [];
    const before = count;
    forEachVerb(geometry, (verb, first) => {
      if (!isSegmentVerb(verb)) return;
      const minSpan = minLength ? minLength / controlPolygonLength(geometry.xy, first, verb) : 0;
      const start = ends.length;
      const maxCount = start + (maxPoints - count) / verb + 1;
      halve(measured[index], first, verb, threshold * THRESHOLD_SLACK, minSpan, ends, maxCount);
      count += verb * (ends.length - start - 1);
      check(count);
    });
    return count > before && ends;
  });

  // Paths that share their geometry go on sharing it.
  const results = new Map<Geometry, Geometry>();
  return geometries.map((geometry, index) => {
    const ends = plans[index];
    if (ends && !results.has(geometry)) results.set(geometry, split(geometry, ends));
    return results.get(geometry) ?? geometry;
  });
}
