import { contoursOf } from '../contours/contour';
import { FRACTION_EPSILON, type MeasuredContour } from '../contours/measured-contour';
import { norm } from '../curve/bezier';
import { signedAreaAbout } from '../curve/moments';
import { degreeOf, elevate, reversePoints, startOf } from '../curve/segment';
import {
  add,
  addScaled,
  distance,
  dot,
  lerp,
  magnitude,
  normalize,
  projectOntoLine,
  subtract,
  type XY,
} from '../curve/vector';
import {
  CUBIC,
  LINE,
  MOVE,
  pointCountOf,
  segmentVerbFor,
  type PathData,
  type Verb,
} from '../path-data/path-data';
import { SMOOTH_COSINE } from '../path-data/to-curves';
import type { Knot } from './knots';

/** Two contours as the same segments. At t a point is at `from + t (to − from) + 4t(1 − t) bow`. */
export interface Blend {
  verbs: Verb[];
  from: number[];
  to: number[];
  /** How far each point is from its straight course at half time. */
  bow: number[];
}

/** A blend that is cut from two measured contours. */
export interface MeasuredBlend extends Blend {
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
): MeasuredBlend {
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
export function reverseBlend({ verbs, from, to, bow }: Blend): Blend {
  return {
    verbs: [MOVE, ...verbs.slice(1).reverse()],
    from: reversePoints(from),
    to: reversePoints(to),
    bow: reversePoints(bow),
  };
}

/** The blend between two subpaths with the same verbs, which passes `middle` at half time. */
export function blendThrough(from: PathData, to: PathData, middle?: PathData): Blend {
  const bow = from.xy.map((value, i) => (middle ? middle.xy[i] - (value + to.xy[i]) / 2 : 0));
  return { verbs: [...from.verbs], from: from.xy, to: to.xy, bow };
}

/** The sum of the signed areas at a blend's two ends. It is positive if the blend runs clockwise. */
export function areaOfBlend({ verbs, from, to }: Blend): number {
  const [first, second] = [from, to].map((xy) =>
    signedAreaAbout(contoursOf({ verbs, xy })[0].segments, startOf(xy)),
  );
  return first + second;
}

/**
 * How much moves between two subpaths with the same verbs: for each edge between their points, its
 * length times the way that it goes. With an `axis`, only the way along that counts.
 */
export function travelBetween({ xy: from }: PathData, { xy: to }: PathData, axis?: number): number {
  const wayOf = (i: number): number =>
    axis === undefined
      ? norm(to[i] - from[i], to[i + 1] - from[i + 1])
      : Math.abs(to[i + axis] - from[i + axis]);
  let travel = 0;
  for (let i = 2; i < from.length; i += 2) {
    const lengths = [from, to].map((xy) => norm(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]));
    travel += (Math.max(...lengths) * (wayOf(i - 2) + wayOf(i))) / 2;
  }
  return travel;
}

/** A closed blend without the vertices that stay in the same place on a straight edge. */
export function mergeLines({ verbs, from, to, bow }: Blend): Blend {
  // The last point repeats the first.
  const count = from.length / 2 - 1;
  const isIdle = (point: number): boolean => {
    const [a, b] = [from, to].map((xy) =>
      [count - 1, 0, 1]
        .map((step) => 2 * ((point + step) % count))
        .map((i): XY => [xy[i], xy[i + 1]]),
    );
    const share = projectOntoLine(a[1], a[0], a[2]);
    return [a, b].every(
      ([back, here, ahead]) =>
        distance(here, lerp(back, ahead, share)) < 1e-9 * distance(back, ahead),
    );
  };
  const kept: { verb: Verb; points: number[] }[] = [];
  for (let i = 1, point = 0; i < verbs.length; i++) {
    const points = Array.from({ length: pointCountOf(verbs[i]) }, () => ++point);
    const isBetweenLines = verbs[i] === LINE && (verbs[i + 1] ?? verbs[1]) === LINE;
    if (!isBetweenLines || !isIdle(point)) kept.push({ verb: verbs[i], points });
  }
  const order = kept.flatMap(({ points }) => points);
  const pick = (xy: number[]): number[] =>
    [order[order.length - 1], ...order].flatMap((i) => [xy[2 * i], xy[2 * i + 1]]);
  return {
    verbs: [MOVE, ...kept.map(({ verb }) => verb)],
    from: pick(from),
    to: pick(to),
    bow: pick(bow),
  };
}
