import { degreeOf, elevate, reversePoints } from '../curve/segment';
import { addScaled, distance, dot, lerp, normalize, subtract, type XY } from '../curve/vector';
import { CUBIC, MOVE, segmentVerbFor, type Verb } from '../path-data/path-data';
import { SMOOTH_COSINE } from '../path-data/to-curves';
import type { Knot } from './knots';
import { FRACTION_EPSILON, type Outline } from './outline';

/** Two contours as the same segments. At t a point is at `from + t (to − from) + 4t(1 − t) bow`. */
export interface Blend {
  verbs: Verb[];
  from: number[];
  to: number[];
  bow: number[];
  /** For each verb, the fractions at its end. */
  knots: Knot[];
}

/** Two vertices that are within this fraction of the length of being matched are. */
const SNAP_FRACTION = 0.015;

/** Cuts each contour at its own vertices, and where those of the other fall. */
function splitKnotsOf(a: Outline, b: Outline, coarseKnots: Knot[]): Knot[] {
  const knots = [coarseKnots[0]];
  for (const end of coarseKnots.slice(1)) {
    const [verticesA, verticesB] = [a, b].map((outline, k) =>
      outline.vertexFractionsBetween(knots[knots.length - 1][k], end[k]),
    );
    for (let i = 0, j = 0; i < verticesA.length || j < verticesB.length;) {
      const start = knots[knots.length - 1];
      const span = subtract(end, start);
      const [p, q] = [verticesA[i], verticesB[j]].map((fraction, k) =>
        fraction === undefined ? Infinity : (fraction - start[k]) / span[k],
      );
      const apart = Math.abs(p - q);
      const nearer =
        p < q
          ? (verticesA[i + 1] - start[0]) / span[0] - q
          : (verticesB[j + 1] - start[1]) / span[1] - p;
      if (apart * Math.max(...span) < SNAP_FRACTION && !(Math.abs(nearer) < apart)) {
        knots.push([verticesA[i++], verticesB[j++]]);
      } else if (p < q) knots.push([verticesA[i++], start[1] + p * span[1]]);
      else knots.push([start[0] + q * span[0], verticesB[j++]]);
    }
    if (distance(end, knots[knots.length - 1]) > FRACTION_EPSILON) knots.push(end);
  }
  return knots;
}

/** Cuts two contours alike. */
export function blendOf(a: Outline, b: Outline, coarseKnots: Knot[]): Blend {
  const knots = splitKnotsOf(a, b, coarseKnots);
  const verbs: Verb[] = [MOVE];
  const from: number[] = a.pointAtFraction(knots[0][0]);
  const to: number[] = b.pointAtFraction(knots[0][1]);
  for (let i = 1; i < knots.length; i++) {
    let p = a.segmentBetween(knots[i - 1][0], knots[i][0]);
    let q = b.segmentBetween(knots[i - 1][1], knots[i][1]);
    if (p.length !== q.length) [p, q] = [elevate(p), elevate(q)];
    verbs.push(segmentVerbFor(degreeOf(p)));
    for (let k = 2; k < p.length; k++) {
      from.push(p[k]);
      to.push(q[k]);
    }
  }
  return { verbs, from, to, bow: from.map(() => 0), knots };
}

/**
 * Handles that go straight leave a kink, unless they grow alike on both sides of their joint. Where
 * both contours are smooth, this leads them round so that they are in line at half time.
 */
export function keepSmooth({ verbs, from, to, bow }: Blend, closed: boolean): void {
  const count = from.length / 2;
  const at = (xy: number[], i: number): XY => [xy[2 * i], xy[2 * i + 1]];
  for (let i = 1, point = 0; i < verbs.length - (closed ? 0 : 1); i++) {
    point += verbs[i];
    const seam = point === count - 1;
    const [back, ahead] = [point - 1, seam ? 1 : point + 1];
    const free = [verbs[i], verbs[seam ? 1 : i + 1]].map((verb) => verb === CUBIC);
    const handles = [from, to].map((xy) => [
      subtract(at(xy, point), at(xy, back)),
      subtract(at(xy, ahead), at(xy, point)),
    ]);
    // Where a contour waits, it has no handle and no corner of its own to keep.
    const cosines = handles.map(([p, q]) =>
      dot(p, p) * dot(q, q) ? dot(normalize(p), normalize(q)) : 1,
    );
    if (!free[0] || !free[1] || Math.min(...cosines) < SMOOTH_COSINE) continue;
    const middle = [0, 1].map((k) => lerp(handles[0][k], handles[1][k], 0.5));
    const direction = normalize(addScaled(middle[0], middle[1]));
    [back, ahead].forEach((index, k) => {
      const shift = addScaled(middle[k], direction, -distance(middle[k], [0, 0]));
      for (const axis of [0, 1]) bow[2 * index + axis] = k ? -shift[axis] : shift[axis];
    });
  }
}

/** The same blend, run from its end to its start. */
export function reverseBlend({ verbs, from, to, bow, knots }: Blend): Blend {
  return {
    verbs: [MOVE, ...verbs.slice(1).reverse()],
    from: reversePoints(from),
    to: reversePoints(to),
    bow: reversePoints(bow),
    knots: [...knots].reverse(),
  };
}
