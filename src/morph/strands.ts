// Strokes that share stretches are cut into strands. A strand is a run of stretches that follow each
// other on both strokes, with what lies between them, and with a tail at each end. A tail reaches to
// the end of its stroke, or halfway to the next stretch.

import { groupBy } from '../collections/group-by';
import { reverseContour } from '../contours/contour';
import type { MeasuredContour } from '../contours/measured-contour';
import type { XY } from '../curve/vector';
import { blendContours } from './blend-contours';
import type { MorphContext } from './context';
import { drawOnTrack } from './draw-on';
import { sliceFractions } from './slice-fractions';
import { contourIndexOf, endsOf, type Stretch } from './stretches';
import { blendTrack, joinSubpaths, type Track } from './track';

/** What is shorter than this many tolerances is no tail, but a part of the strand's body. */
const MIN_TAIL_LENGTH = 2;

/** What follows one end of a stretch on one of its contours. */
interface Gap {
  /** As a fraction of the contour. */
  span: number;
  /** The stretch that ends the gap, if the contour does not end first. */
  next?: Stretch;
}

/** The two lists of contours, in the order of the two fractions of a knot. */
type Sides = MeasuredContour[][];

/** The sign of the change of a contour's fractions, as one leaves a stretch at its start (0) or its end (1). */
function outwardSign({ direction }: Stretch, side: number, end: number): number {
  return (side ? direction : 1) * (end ? 1 : -1);
}

class StrandCutter {
  readonly #sides: Sides;
  readonly #context: MorphContext;
  /** For each side, the stretches by their contour. */
  readonly #byContour: Map<number, Stretch[]>[];

  constructor(sides: Sides, stretches: Stretch[], context: MorphContext) {
    this.#sides = sides;
    this.#context = context;
    this.#byContour = [0, 1].map((side) =>
      groupBy(stretches, (each) => contourIndexOf(each, side)),
    );
  }

  #contourOf(stretch: Stretch, side: number): MeasuredContour {
    return this.#sides[side][contourIndexOf(stretch, side)];
  }

  #gapAt(stretch: Stretch, side: number, end: number): Gap {
    const { closed, length } = this.#contourOf(stretch, side);
    const sign = outwardSign(stretch, side, end);
    const here = sign * endsOf(stretch, side)[end];
    const slack = this.#context.tolerance / length;
    let gap: Gap = { span: closed ? Infinity : Math.max(sign, 0) - here };
    for (const other of this.#byContour[side].get(contourIndexOf(stretch, side)) ?? []) {
      const [near, far] = endsOf(other, side)
        .map((fraction) => sign * fraction - here)
        .sort((p, q) => p - q);
      const laps = closed ? Math.floor(slack - far) + 1 : 0;
      if (far + laps <= slack || near + laps >= gap.span) continue;
      gap = { span: Math.max(near + laps, 0), next: other };
    }
    return gap;
  }

  /** The stretch that follows this one on both contours. */
  successorOf(stretch: Stretch): Stretch | undefined {
    const [{ next }, other] = [0, 1].map((side) => this.#gapAt(stretch, side, 1));
    return next === other.next && next?.direction === stretch.direction ? next : undefined;
  }

  /** The fractions of a side at which a run of stretches starts and ends. */
  #rangeOf(run: Stretch[], side: number): XY {
    const [start] = endsOf(run[0], side);
    const sign = outwardSign(run[0], side, 1);
    const end = endsOf(run[run.length - 1], side)[1];
    const lastStart = endsOf(run[run.length - 1], side)[0];
    const laps = this.#contourOf(run[0], side).closed ? Math.floor(sign * (lastStart - start)) : 0;
    return [start, end - sign * laps];
  }

  trackOf(run: Stretch[]): Track {
    const contours = [0, 1].map((side) => this.#contourOf(run[0], side));
    const ranges = [0, 1].map((side) => this.#rangeOf(run, side));
    const [head, tail] = [run[0], run[run.length - 1]].map((stretch, end): Track[] => {
      const tips = [0, 1].map((side) => {
        const { span, next } = this.#gapAt(stretch, side, end);
        return ranges[side][end] + outwardSign(stretch, side, end) * (next ? span / 2 : span);
      });
      const sidesWithTail = [0, 1].filter(
        (side) =>
          Math.abs(tips[side] - ranges[side][end]) * contours[side].length >
          MIN_TAIL_LENGTH * this.#context.tolerance,
      );
      // Two tails turn into each other, as a part of the body. One alone is drawn on, or withdrawn.
      const lone = sidesWithTail.length === 1 ? sidesWithTail[0] : undefined;
      for (const side of [0, 1]) if (side !== lone) ranges[side][end] = tips[side];
      if (lone === undefined) return [];
      const outward = sliceFractions(contours[lone], ranges[lone][end], tips[lone]);
      const anchor = {
        fraction: 1 - end,
        point: contours[1 - lone].pointAtFraction(tips[1 - lone]),
      };
      return [drawOnTrack(end ? outward : reverseContour(outward), anchor, lone ? 'from' : 'to')];
    });
    const [from, to] = contours.map((contour, side) => sliceFractions(contour, ...ranges[side]));
    const body = blendTrack(blendContours(from, to, { directions: [false] }, this.#context), false);
    const parts = [...head, body, ...tail];
    return { at: (t) => joinSubpaths(parts.map((part) => part.at(t))) };
  }
}

/** The tracks of all the contours that have one of the stretches. */
export function strandTracksOf(sides: Sides, stretches: Stretch[], context: MorphContext): Track[] {
  const cutter = new StrandCutter(sides, stretches, context);
  const successors = new Map(stretches.map((each) => [each, cutter.successorOf(each)]));
  const followers = new Set(successors.values());
  const free = new Set(stretches);
  const tracks: Track[] = [];
  // What is left after the runs that have a start are loops, which may start anywhere.
  for (const first of [...stretches.filter((each) => !followers.has(each)), ...stretches]) {
    const run: Stretch[] = [];
    for (
      let next: Stretch | undefined = first;
      next && free.delete(next);
      next = successors.get(next)
    ) {
      run.push(next);
    }
    if (run.length) tracks.push(cutter.trackOf(run));
  }
  return tracks;
}
