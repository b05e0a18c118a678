import { blossom, distance, handleOf, hullLength, norm } from '../curve/bezier';
import { FEWEST_GAPS } from '../curve/fitter';
import { CLOSE, eachVerb, MOVE } from '../path-data/path-data';
import { type Accuracy, REMEDY } from './accuracy';
import { addPoint, checkCount, emptyLike, noPoints, type Geometry, type Points } from './geometry';

/** All that `deform` needs of a geometry and that no transformer changes, to keep between frames. */
export interface Sampling {
  geometry: Geometry;
  step: number;
  /** How far from a vertex its tangent is probed. */
  reach: number;
  /** For each verb, the number of samples that it adds. */
  gaps: number[];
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
function countGaps(geometry: Geometry, step: number): number[] {
  const { xy } = geometry;
  const gaps: number[] = [];
  eachVerb(geometry, (verb, first) => {
    if (verb === MOVE || verb === CLOSE) {
      gaps.push(verb === MOVE ? 1 : 0);
      return;
    }
    // The control points of the derivative's two halves enclose it.
    let longest = Math.max(
      distance(xy, first, first + 1),
      distance(xy, first + verb - 1, first + verb),
    );
    for (let i = 2 * first; i <= 2 * (first + verb - 2); i += 2) {
      longest = Math.max(longest, norm(xy[i + 4] - xy[i], xy[i + 5] - xy[i + 1]) / 2);
    }
    gaps.push(Math.max(Math.ceil((verb * longest) / step), FEWEST_GAPS));
  });
  return gaps;
}

export function sample(geometry: Geometry, gaps: number[], step: number, reach: number): Sampling {
  const { xy } = geometry;
  const samples = emptyLike(geometry);
  const probes = emptyLike(geometry);
  const rates: number[] = [];
  const deltas: number[] = [];

  eachVerb(geometry, (verb, first, index) => {
    deltas.push(reach / (hullLength(xy, first, verb & 3) || 1));
    if (verb === MOVE) addPoint(samples, geometry, first + 1);
    if (verb === MOVE || verb === CLOSE) return;
    const last = first + verb;
    for (let i = 1; i < gaps[index]; i++) {
      addPoint(samples, geometry, first, blossom(verb, i / gaps[index]));
    }
    addPoint(samples, geometry, last);

    for (const end of [first, last]) {
      const handle = handleOf(xy, end, first + last - end);
      const share = Math.min(reach / distance(xy, end, handle), 1 / 64) || 1 / 64;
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
    reach,
    gaps,
    samples,
    probes,
    rates,
    deltas,
    movedSamples: noPoints(),
    movedProbes: noPoints(),
  };
}

/** Samples each geometry, unless its entry of `cached` still holds. */
export function sampleAll(
  geometries: Geometry[],
  cached: (Sampling | undefined)[],
  accuracies: Accuracy[],
  maxPoints: number,
): Sampling[] {
  const kept = cached.map((old, i) =>
    old?.geometry === geometries[i] &&
    old.step === accuracies[i].step &&
    old.reach === accuracies[i].reach
      ? old
      : undefined,
  );
  let count = 0;
  const gaps = geometries.map((geometry, i) => {
    const list = kept[i]?.gaps ?? countGaps(geometry, accuracies[i].step);
    count += kept[i] ? kept[i].samples.xy.length / 2 : list.reduce((sum, n) => sum + n, 0);
    return list;
  });
  checkCount(count, maxPoints, REMEDY);
  return geometries.map(
    (geometry, i) => kept[i] ?? sample(geometry, gaps[i], accuracies[i].step, accuracies[i].reach),
  );
}
