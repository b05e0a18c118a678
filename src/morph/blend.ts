import { FRACTION_EPSILON, type MeasuredContour } from '../contours/measured-contour';
import { degreeOf, elevate, reversePoints } from '../curve/segment';
import {
  add,
  addScaled,
  distance,
  dot,
  lerp,
  magnitude,
  normalize,
  subtract,
  type XY,
} from '../curve/vector';
import { CUBIC, MOVE, pointCountOf, segmentVerbFor, type Verb } from '../path-data/path-data';
import { SMOOTH_COSINE } from '../path-data/to-curves';
import type { Knot } from './knots';

/** Two contours as the same segments. At t a point is at `from + t (to − from) + 4t(1 − t) bow`. */
export interface Blend {
  verbs: Verb[];
  from: number[];
  to: number[];
  /** How far each point is from its straight course at half time. */
  bow: number[];
  /** For each verb, the fractions at its end. */
  knots: Knot[];
}

/** Two vertices that are within this fraction of the length of being matched are. */
const SNAP_FRACTION = 0.015;

/** Cuts each contour at its own vertices, and where those of the other fall. */
function splitKnotsOf(
  a: MeasuredContour,
  b: MeasuredContour,
  coarseKnots: readonly Knot[],
): Knot[] {
  const knots = [coarseKnots[0]];
  for (const end of coarseKnots.slice(1)) {
    const [verticesA, verticesB] = [a, b].map((contour, k) =>
      contour.vertexFractionsBetween(knots[knots.length - 1][k], end[k]),
    );
    for (let i = 0, j = 0; i < verticesA.length || j < verticesB.length;) {
      const start = knots[knots.length - 1];
      const span = subtract(end, start);
      const [p, q] = [verticesA[i], verticesB[j]].map((fraction, k) =>
        fraction === undefined ? Infinity : (fraction - start[k]) / span[k],
      );
      const apart = Math.abs(p - q);
      // The vertex after the earlier of the two may be a better match for the later.
      const nextApart =
        p < q
          ? (verticesA[i + 1] - start[0]) / span[0] - q
          : (verticesB[j + 1] - start[1]) / span[1] - p;
      const nextIsNearer = Math.abs(nextApart) < apart;
      if (apart * Math.max(...span) < SNAP_FRACTION && !nextIsNearer) {
        knots.push([verticesA[i++], verticesB[j++]]);
      } else if (p < q) {
        knots.push([verticesA[i++], start[1] + p * span[1]]);
      } else {
        knots.push([start[0] + q * span[0], verticesB[j++]]);
      }
    }
    if (distance(end, knots[knots.length - 1]) > FRACTION_EPSILON) knots.push(end);
  }
  return knots;
}

/** Cuts two contours alike. */
export function blendOf(
  a: MeasuredContour,
  b: MeasuredContour,
  coarseKnots: readonly Knot[],
): Blend {
  const knots = splitKnotsOf(a, b, coarseKnots);
  const verbs: Verb[] = [MOVE];
  const from: number[] = a.pointAtFraction(knots[0][0]);
  const to: number[] = b.pointAtFraction(knots[0][1]);
  for (let i = 1; i < knots.length; i++) {
    let p = a.segmentBetween(knots[i - 1][0], knots[i][0]);
    let q = b.segmentBetween(knots[i - 1][1], knots[i][1]);
    if (degreeOf(p) !== degreeOf(q)) [p, q] = [elevate(p), elevate(q)];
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
  const lastJoint = closed ? verbs.length - 1 : verbs.length - 2;
  for (let i = 1, point = 0; i <= lastJoint; i++) {
    point += pointCountOf(verbs[i]);
    const atSeam = point === count - 1;
    if (verbs[i] !== CUBIC || verbs[atSeam ? 1 : i + 1] !== CUBIC) continue;
    const back = point - 1;
    const ahead = atSeam ? 1 : point + 1;
    const [[fromIn, fromOut], [toIn, toOut]] = [from, to].map((xy) => [
      subtract(at(xy, point), at(xy, back)),
      subtract(at(xy, ahead), at(xy, point)),
    ]);
    if (Math.min(jointCosine(fromIn, fromOut), jointCosine(toIn, toOut)) < SMOOTH_COSINE) continue;

    const middleIn = lerp(fromIn, toIn, 0.5);
    const middleOut = lerp(fromOut, toOut, 0.5);
    const direction = normalize(add(middleIn, middleOut));
    const errorIn = addScaled(middleIn, direction, -magnitude(middleIn));
    const errorOut = addScaled(middleOut, direction, -magnitude(middleOut));
    for (const axis of [0, 1]) {
      bow[2 * back + axis] = errorIn[axis];
      bow[2 * ahead + axis] = -errorOut[axis];
    }
  }
}

/**
 * The cosine between two handles. Where a contour waits, it has no handle and no corner to keep.
 */
function jointCosine(p: XY, q: XY): number {
  return dot(p, p) * dot(q, q) ? dot(normalize(p), normalize(q)) : 1;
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
