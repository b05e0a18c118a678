import { checkPointCount } from '../checks/limits';
import { blossom, controlPolygonLength, handleIndexOf, norm, pointDistance } from '../curve/bezier';
import { MIN_INTERVALS } from '../curve/fitter';
import { forEachVerb, isSegmentVerb, MOVE } from '../path-data/path-data';
import { ACCURACY_REMEDY, type Accuracy } from './accuracy';
import { addPoint, emptyLike, emptyPoints, type Geometry, type Points } from './geometry';

/** All that `deform` needs of a geometry and that no transformer changes, to keep between frames. */
export interface Sampling {
  geometry: Geometry;
  step: number;
  /** How far from a vertex its tangent is probed. */
  probeDistance: number;
  /** For each verb, the number of samples that it adds. */
  intervals: number[];
  /** Points on the path, evenly spaced in each segment's parameter, vertices included. */
  samples: Geometry;
  /** For each segment, a point just off its start and one just off its end, along the tangents. */
  probes: Points;
  /** For each probe, 1 over the parameter that it stands for; 0 where the segment has no speed. */
  rates: number[];
  /** For each verb, the change of its parameter that goes about as far as `reach`. */
  deltas: number[];
  /** Room for the transformer's results. */
  movedSamples: Points;
  movedProbes: Points;
}

/** For each verb, the number of samples that leaves no gap longer than `step`. A proved bound. */
function countIntervals(geometry: Geometry, step: number): number[] {
  const { xy } = geometry;
  const intervals: number[] = [];
  forEachVerb(geometry, (verb, first) => {
    if (!isSegmentVerb(verb)) {
      intervals.push(verb === MOVE ? 1 : 0);
      return;
    }
    // The control points of the derivative's two halves enclose it.
    let longest = Math.max(
      pointDistance(xy, first, first + 1),
      pointDistance(xy, first + verb - 1, first + verb),
    );
    for (let i = 2 * first; i <= 2 * (first + verb - 2); i += 2) {
      longest = Math.max(longest, norm(xy[i + 4] - xy[i], xy[i + 5] - xy[i + 1]) / 2);
    }
    intervals.push(Math.max(Math.ceil((verb * longest) / step), MIN_INTERVALS));
  });
  return intervals;
}

function sample(
  geometry: Geometry,
  intervals: number[],
  step: number,
  probeDistance: number,
): Sampling {
  const { xy } = geometry;
  const samples = emptyLike(geometry);
  const probes = emptyLike(geometry);
  const rates: number[] = [];
  const deltas: number[] = [];

  forEachVerb(geometry, (verb, first, index) => {
    deltas.push(
      probeDistance / (controlPolygonLength(xy, first, isSegmentVerb(verb) ? verb : 0) || 1),
    );
    if (verb === MOVE) addPoint(samples, geometry, first + 1);
    if (!isSegmentVerb(verb)) return;
    const last = first + verb;
    for (let i = 1; i < intervals[index]; i++) {
      addPoint(samples, geometry, first, blossom(verb, i / intervals[index]));
    }
    addPoint(samples, geometry, last);

    for (const end of [first, last]) {
      const handle = handleIndexOf(xy, end, first + last - end);
      const share = Math.min(probeDistance / pointDistance(xy, end, handle), 1 / 64) || 1 / 64;
      const weights = blossom(verb, end === first ? 0 : 1);
      weights[end - first] -= share;
      weights[handle - first] += share;
      addPoint(probes, geometry, first, weights);
      rates.push(Math.abs(handle - end) === 1 ? verb / share : 0);
    }
  });

  return {
    geometry,
    step,
    probeDistance,
    intervals,
    samples,
    probes,
    rates,
    deltas,
    movedSamples: emptyPoints(),
    movedProbes: emptyPoints(),
  };
}

/** Samples each geometry, unless its entry of `cached` still holds. */
export function sampleAll(
  geometries: Geometry[],
  cached: (Sampling | undefined)[],
  accuracies: Accuracy[],
  maxPoints: number,
): Sampling[] {
  const reusable = cached.map((old, i) =>
    old?.geometry === geometries[i] &&
    old.step === accuracies[i].step &&
    old.probeDistance === accuracies[i].probeDistance
      ? old
      : undefined,
  );
  let count = 0;
  const intervals = geometries.map((geometry, i) => {
    const list = reusable[i]?.intervals ?? countIntervals(geometry, accuracies[i].step);
    count += reusable[i] ? reusable[i].samples.xy.length / 2 : list.reduce((sum, n) => sum + n, 0);
    return list;
  });
  checkPointCount(count, maxPoints, ACCURACY_REMEDY);
  return geometries.map(
    (geometry, i) =>
      reusable[i] ??
      sample(geometry, intervals[i], accuracies[i].step, accuracies[i].probeDistance),
  );
}
