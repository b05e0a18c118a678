import { blossom, controlPolygonLength, norm, pointDistance, weightedSum } from '../curve/bezier';
import { isSegmentVerb, pointCountOf, QUAD, type VertexKind } from '../path-data/path-data';
import { addPoint, addVerb, emptyLike, type Geometry } from './geometry';
import { THRESHOLD_SLACK } from './interpolate';

/** A join may stray by this share of its length: too little for a half circle as one cubic. */
const MAX_RELATIVE_ERROR = 1 / 250;

const SPLIT_VERTICES: VertexKind[] = ['added'];
const SMOOTH_VERTICES: VertexKind[] = ['added', 'implied', 'smooth'];

/**
 * The parameter at which each of `count` segments ends, were they pieces of one curve. The handles
 * that meet at a split are in the ratio of the pieces' spans, so this is exact if they were.
 */
function knotsOf(xy: number[], first: number, degree: number, count: number): number[] {
  const knots = [0, 1];
  for (let i = 1, span = 1; i < count; i++) {
    const vertex = first + i * degree;
    const ratio = pointDistance(xy, vertex, vertex + 1) / pointDistance(xy, vertex - 1, vertex);
    if (ratio > 1e-9 && ratio < 1e9) span *= ratio;
    knots.push(knots[i] + span);
  }
  return knots.map((knot) => knot / knots[count]);
}

/**
 * The inner control points of one curve through a run of segments, as weights on the run's points.
 * A quadratic meets the run at t = ½, and a cubic at ¼ and ¾.
 */
function fitRun(knots: number[], degree: number): number[][] {
  const last = (knots.length - 1) * degree;
  function control(start: number, end: number, ...samples: number[][]): number[] {
    const weights = new Array<number>(last + 1).fill(0);
    weights[0] = start;
    weights[last] = end;
    for (const [t, share] of samples) {
      const i = knots.findIndex((knot) => knot > t) - 1;
      blossom(degree, (t - knots[i]) / (knots[i + 1] - knots[i])).forEach((weight, k) => {
        weights[i * degree + k] += share * weight;
      });
    }
    return weights;
  }
  if (degree === QUAD) return [control(-1 / 2, -1 / 2, [1 / 2, 2])];
  return [
    control(-10 / 9, 1 / 3, [1 / 4, 8 / 3], [3 / 4, -8 / 9]),
    control(1 / 3, -10 / 9, [1 / 4, -8 / 9], [3 / 4, 8 / 3]),
  ];
}

/** One sweep, which joins across the vertices of the kinds in `across`. */
function joinRuns(
  geometry: Geometry,
  measured: Geometry,
  threshold: number,
  tolerance: number,
  across: readonly VertexKind[],
): Geometry[] {
  const { verbs, vertexKinds } = geometry;
  const sources = [...new Set([measured, geometry])];
  const results = sources.map(emptyLike);
  let joined = false;

  /** The control points that join `count` segments, if the join is short and true enough. */
  function tryJoin(first: number, degree: number, count: number): number[][] | undefined {
    const knots = knotsOf(geometry.xy, first, degree, count);
    const controls = fitRun(knots, degree);
    const fits = sources.every(({ xy }) => {
      const curve = [
        ...xy.slice(2 * first, 2 * first + 2),
        ...controls.flatMap((weights) =>
          [0, 1].map((axis) => weightedSum(xy, first, weights, axis)),
        ),
        ...xy.slice(2 * (first + count * degree), 2 * (first + count * degree) + 2),
      ];
      const length = controlPolygonLength(curve, 0, degree);
      if (xy === measured.xy && !(length <= threshold * THRESHOLD_SLACK)) return false;
      const allowed = Math.min(
        length * MAX_RELATIVE_ERROR,
        xy === geometry.xy ? tolerance : Infinity,
      );
      for (let quarter = 1; quarter < 4 * count; quarter++) {
        const i = quarter >> 2;
        const t = (quarter & 3) / 4;
        const onRun = blossom(degree, t);
        const onCurve = blossom(degree, knots[i] + t * (knots[i + 1] - knots[i]));
        const dx =
          weightedSum(xy, first + i * degree, onRun, 0) - weightedSum(curve, 0, onCurve, 0);
        const dy =
          weightedSum(xy, first + i * degree, onRun, 1) - weightedSum(curve, 0, onCurve, 1);
        if (!(norm(dx, dy) <= allowed)) return false;
      }
      return true;
    });
    return fits ? controls : undefined;
  }

  for (let i = 0, first = -1, runEnd = 0; i < verbs.length;) {
    const verb = verbs[i];
    let count = 1;
    let controls: number[][] | undefined;
    if (isSegmentVerb(verb)) {
      runEnd = Math.max(runEnd, i);
      while (verbs[runEnd + 1] === verb && across.includes(vertexKinds[runEnd])) runEnd++;
      // Double the run while it joins, then bisect: n log n at worst.
      for (let tooMany = runEnd - i + 2; count + 1 < tooMany;) {
        const trial = Math.min(2 * count, (count + tooMany) >> 1);
        const fitted = tryJoin(first, verb, trial);
        if (fitted) [count, controls] = [trial, fitted];
        else tooMany = trial;
      }
    }
    const last = first + count * pointCountOf(verb);
    results.forEach((result, k) => {
      for (const weights of controls ?? []) addPoint(result, sources[k], first, weights);
      for (let point = controls ? last : first + 1; point <= last; point++) {
        addPoint(result, sources[k], point);
      }
      addVerb(result, verb, vertexKinds[i + count - 1]);
    });
    joined ||= count > 1;
    i += count;
    first = last;
  }
  return joined ? [results[results.length - 1], results[0]] : [geometry, measured];
}

/**
 * Joins neighbouring segments while the joined curve, as measured on `judgedXY`, is at most
 * `threshold` long, and strays by no more than `tolerance` (estimated, at four points a segment).
 * Corners stay, and with `keepDrawn` every drawn vertex does. A geometry with nothing to join is
 * returned as it is.
 */
export function extrapolate(
  geometry: Geometry,
  measuredXY: number[],
  threshold: number,
  tolerance: number,
  keepAuthored: boolean,
): Geometry {
  const moved = { ...geometry, extras: [], xy: measuredXY };
  let pair = [geometry, measuredXY === geometry.xy ? geometry : moved];
  // Undoing the splits first gives back the drawn segments, before any join straddles two.
  for (const across of keepAuthored ? [SPLIT_VERTICES] : [SPLIT_VERTICES, SMOOTH_VERTICES]) {
    pair = joinRuns(pair[0], pair[1], threshold, tolerance, across);
  }
  return pair[0];
}
