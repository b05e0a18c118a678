import { blossom, controlPolygonLength, handleIndexOf, norm, pointDistance } from '../curve/bezier';
import { MIN_INTERVALS } from '../curve/fitter';
import { forEachVerb, isSegmentVerb, MOVE } from '../path-data/path-data';
import type { Accuracy } from './accuracy';
import { addPoint, emptyLike, type Geometry, type Points } from './geometry';

/** All that `deform` needs of a geometry and that no transformer changes, to keep between frames. */
export interface Sampling {
  geometry: Geometry;
  step: number;
  /** For each verb, the number of samples that it adds. For a segment, fewer than `MIN_INTERVALS` mark a short one. */
  intervals: number[];
  /** Points on the path, evenly spaced in each segment's parameter, vertices included. */
  samples: Geometry;
  /** For each segment but a short line, a point just off its start and one just off its end, along the tangents. */
  probes: Points;
  /** For each probe, 1 over the parameter that it stands for; 0 where the segment has no speed. */
  rates: number[];
  /** For each verb, the change of its parameter that goes about as far as `reach`. */
  deltas: number[];
  /** Room for the transformer's results. */
  movedSamples: number[];
  movedProbes: number[];
}

/** A straight segment of at most half a step is sampled at its middle and its end, and has no probes. */
export const SHORT_LINE = 2;
const SHORT_LINE_STEPS = 1 / 2;

/** A curve of at most a sixteenth of a step is sampled only at its end. Its probes give its handles. */
export const TINY_CURVE = 1;
const TINY_CURVE_STEPS = 1 / 16;

/** Whether a segment is a line that its parameter runs along evenly, as one made from a line is. */
function isEvenLine(xy: number[], first: number, degree: number, length: number): boolean {
  for (let i = 2 * first; i <= 2 * (first + degree - 2); i += 2) {
    const bend = norm(xy[i] - 2 * xy[i + 2] + xy[i + 4], xy[i + 1] - 2 * xy[i + 3] + xy[i + 5]);
    if (bend > 1e-6 * length) return false;
  }
  return true;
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
    const steps = (verb * longest) / step;
    // Extras can move the points of a short segment far apart.
    const isShort = steps <= SHORT_LINE_STEPS && !geometry.extras.length;
    if (isShort && isEvenLine(xy, first, verb, longest)) intervals.push(SHORT_LINE);
    else if (isShort && steps <= TINY_CURVE_STEPS) intervals.push(TINY_CURVE);
    else intervals.push(Math.max(Math.ceil(steps), MIN_INTERVALS));
  });
  return intervals;
}

/** Samples a geometry. `count` is told the number of samples first, and may refuse it. */
export function sample(
  geometry: Geometry,
  { step, probeDistance }: Accuracy,
  count: (samples: number) => void,
): Sampling {
  const { xy } = geometry;
  const intervals = countIntervals(geometry, step);
  count(intervals.reduce((sum, each) => sum + each, 0));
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
    if (intervals[index] === SHORT_LINE) return;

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
    intervals,
    samples,
    probes,
    rates,
    deltas,
    movedSamples: samples.xy.slice(),
    movedProbes: probes.xy.slice(),
  };
}
