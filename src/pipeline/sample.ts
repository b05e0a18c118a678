import { blossom, distance, handleOf, norm } from '../curve/bezier';
import { FEWEST_GAPS } from '../curve/fit';
import { CLOSE, eachVerb, MOVE } from '../path/data';
import { blankPoints, GeometryBuilder, type Geometry, type Points } from './geometry';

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
  /** Room for the transformer's results. */
  movedSamples: Points;
  movedProbes: Points;
}

/** For each verb, the number of samples that leaves no gap longer than `step`. A proved bound. */
export function countGaps(geometry: Geometry, step: number): number[] {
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
  const sampleBuilder = new GeometryBuilder(geometry);
  const probeBuilder = new GeometryBuilder(geometry);
  const rates: number[] = [];

  eachVerb(geometry, (verb, first, index) => {
    if (verb === MOVE) sampleBuilder.addPoint(first + 1);
    if (verb === MOVE || verb === CLOSE) return;
    const last = first + verb;
    for (let i = 1; i < gaps[index]; i++) {
      sampleBuilder.addPoint(first, blossom(verb, i / gaps[index]));
    }
    sampleBuilder.addPoint(last);

    for (const end of [first, last]) {
      const handle = handleOf(xy, end, first + last - end);
      const share = Math.min(reach / distance(xy, end, handle), 1 / 64) || 1 / 64;
      const weights = new Array<number>(verb + 1).fill(0);
      weights[end - first] = 1 - share;
      weights[handle - first] = share;
      probeBuilder.addPoint(first, weights);
      rates.push(Math.abs(handle - end) === 1 ? verb / share : 0);
    }
  });

  const samples = sampleBuilder.build();
  return {
    geometry,
    step,
    reach,
    gaps,
    samples,
    probes: probeBuilder.build(),
    rates,
    movedSamples: blankPoints(samples.xy.length / 2),
    movedProbes: blankPoints(rates.length),
  };
}
