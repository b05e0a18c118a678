import { checkPointCount } from '../checks/limits';
import { blossom } from '../curve/bezier';
import { type Curve, Fitter, FLATNESS, MIN_INTERVALS, NUMBERS_PER_CUBIC } from '../curve/fitter';
import {
  type AnnotatedPath,
  CLOSE,
  CUBIC,
  LINE,
  MOVE,
  type Verb,
  type VertexKind,
} from '../path-data/path-data';
import { ACCURACY_REMEDY } from './accuracy';
import { weightedPoint } from './geometry';
import { type Sampling, SHORT_LINE, TINY_CURVE } from './sample';
import { addShortLine, addTinyCurve, liesOn, probeLine, sampleFully } from './short-segments';
import { movePoints, type Transformer, transformPoint } from './transform';

/**
 * Draws the images of paths. Keep one from frame to frame: when the last instance of a class is
 * collected, V8 throws away the code that it compiled for it.
 */
export class Deformer {
  readonly #fitter = new Fitter();
  readonly #maxPoints: number;

  constructor(maxPoints: number) {
    this.#maxPoints = maxPoints;
  }

  /**
   * The image of one path as lines and cubics, within `tolerance`. With `prefersLines`, a short line stays one
   * for as long as that holds, however its ends turn.
   */
  draw(
    sampling: Sampling,
    transformer: Transformer,
    warn: () => void,
    tolerance: number,
    prefersLines: boolean,
    pointsSoFar: number,
  ): AnnotatedPath {
    const { geometry, intervals, rates, deltas } = sampling;
    const { verbs, vertexKinds } = geometry;
    const fitter = this.#fitter;
    const { movedSamples: moved, movedProbes: probes } = sampling;
    movePoints(sampling.samples, transformer, warn, moved);
    movePoints(sampling.probes, transformer, warn, probes);
    const warped: AnnotatedPath = { verbs: [], vertexKinds: [], xy: [] };

    let first = -1;
    let degree: Verb = MOVE;
    const curve: Curve = {
      at: (t) =>
        transformPoint(transformer, weightedPoint(geometry, first, blossom(degree, t)), warn),
      delta: 0,
      smoothStart: false,
      smoothEnd: false,
    };

    fitter.tolerance = tolerance;
    for (let i = 0, at = -2, probe = 0; i < verbs.length; i++) {
      const end = at + 2 * intervals[i];
      degree = verbs[i];
      if (degree === MOVE || degree === CLOSE) {
        if (degree === MOVE) {
          warped.xy.push(moved[end], moved[end + 1]);
          first++;
        } else if (vertexKinds[i - 1] === 'closing' && warped.verbs.at(-1) === LINE) {
          // The close draws this line by itself, as it did in the artwork.
          warped.verbs.pop();
          warped.vertexKinds.pop();
          warped.xy.length -= 2;
        }
        warped.verbs.push(degree);
        warped.vertexKinds.push(vertexKinds[i]);
      } else {
        const count = intervals[i];
        curve.delta = deltas[i];
        curve.smoothStart = vertexKinds[i - 1] !== 'corner';
        curve.smoothEnd = vertexKinds[i] !== 'corner';
        if (addShortSegment(warped, sampling, count, at, probe, tolerance, prefersLines)) {
          warped.vertexKinds.push(vertexKinds[i]);
        } else {
          if (count === SHORT_LINE) probeLine(fitter, curve, moved, at);
          for (let side = 0; side < 2 && count !== SHORT_LINE; side++) {
            const vertex = side ? end : at;
            const k = probe + side;
            fitter.setTangent(
              side > 0,
              probes[2 * k] - moved[vertex],
              probes[2 * k + 1] - moved[vertex + 1],
              rates[k],
            );
          }
          if (count >= MIN_INTERVALS) fitter.fit(curve, moved, at, count);
          else fitter.fit(curve, sampleFully(curve, moved, at, end), 0, MIN_INTERVALS);
          addPieces(warped, fitter, vertexKinds[i]);
          checkPointCount(pointsSoFar + warped.xy.length / 2, this.#maxPoints, ACCURACY_REMEDY);
        }
        if (count !== SHORT_LINE) probe += 2;
        first += degree;
      }
      at = end;
    }

    checkPointCount(pointsSoFar + warped.xy.length / 2, this.#maxPoints, ACCURACY_REMEDY);
    return warped;
  }
}

/**
 * Adds a segment of `count` intervals without a fit, if it is short and its few samples allow that.
 * Returns whether it did. `at` and `probe` are where its samples and its probes start.
 */
function addShortSegment(
  warped: AnnotatedPath,
  { movedSamples, movedProbes, rates }: Sampling,
  count: number,
  at: number,
  probe: number,
  tolerance: number,
  prefersLines: boolean,
): boolean {
  if (count === SHORT_LINE) return addShortLine(warped, movedSamples, at, tolerance, prefersLines);
  if (count !== TINY_CURVE) return false;
  return addTinyCurve(warped, movedSamples, at, movedProbes, rates, probe, tolerance);
}

/** Adds the pieces of one segment: the straight ones as lines, and lines in a row as one. */
function addPieces(
  { verbs, vertexKinds, xy }: AnnotatedPath,
  fitter: Fitter,
  kind: VertexKind,
): void {
  const { pieces, size } = fitter;
  const slack = FLATNESS * fitter.tolerance;
  for (let i = 0; i < size; i += NUMBERS_PER_CUBIC) {
    const at = xy.length - 2;
    const x = pieces[i + 4];
    const y = pieces[i + 5];
    const dx = x - xy[at];
    const dy = y - xy[at + 1];
    const last = i + NUMBERS_PER_CUBIC === size ? kind : 'added';
    if (
      !liesOn(pieces[i] - xy[at], pieces[i + 1] - xy[at + 1], dx, dy, slack) ||
      !liesOn(pieces[i + 2] - xy[at], pieces[i + 3] - xy[at + 1], dx, dy, slack)
    ) {
      for (let k = 0; k < 6; k++) xy.push(pieces[i + k]);
      verbs.push(CUBIC);
      vertexKinds.push(last);
    } else if (
      i &&
      verbs[verbs.length - 1] === LINE &&
      // Far less slack here, since it adds up along a row.
      liesOn(
        xy[at] - xy[at - 2],
        xy[at + 1] - xy[at - 1],
        x - xy[at - 2],
        y - xy[at - 1],
        slack / 64,
      )
    ) {
      xy[at] = x;
      xy[at + 1] = y;
      vertexKinds[vertexKinds.length - 1] = last;
    } else {
      xy.push(x, y);
      verbs.push(LINE);
      vertexKinds.push(last);
    }
  }
}
