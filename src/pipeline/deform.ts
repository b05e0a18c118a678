import { checkPointCount } from '../checks/limits';
import { blossom, norm } from '../curve/bezier';
import { Fitter, FLATNESS, NUMBERS_PER_CUBIC, STRAIGHT_SINE, type Curve } from '../curve/fitter';
import {
  CLOSE,
  CUBIC,
  LINE,
  MOVE,
  type AnnotatedPath,
  type Verb,
  type VertexKind,
} from '../path-data/path-data';
import { ACCURACY_REMEDY } from './accuracy';
import { weightedPoint } from './geometry';
import type { Sampling } from './sample';
import { transformPoint, transformPoints, type Transformer } from './transform';

/** Whether (x, y) lies on the line from the origin to (dx, dy): within `slack`, and with no kink. */
function liesOn(x: number, y: number, dx: number, dy: number, slack: number): boolean {
  const along = x * dx + y * dy;
  const squared = dx * dx + dy * dy;
  const off = Math.abs(x * dy - y * dx);
  if (!squared) return norm(x, y) <= slack;
  return (
    off <= STRAIGHT_SINE * Math.min(along, squared - along) + squared * 1e-12 &&
    off <= slack * Math.sqrt(squared)
  );
}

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

  /** The image of one path as lines and cubics, within `tolerance`. `drawn` points precede it. */
  draw(
    sampling: Sampling,
    transformer: Transformer,
    warn: () => void,
    tolerance: number,
    pointsSoFar = 0,
  ): AnnotatedPath {
    const { geometry, intervals, rates, deltas } = sampling;
    const { verbs, vertexKinds } = geometry;
    const fitter = this.#fitter;
    const moved = transformPoints(sampling.samples, transformer, warn, sampling.movedSamples).xy;
    const probes = transformPoints(sampling.probes, transformer, warn, sampling.movedProbes).xy;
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
        for (let side = 0; side < 2; side++, probe++) {
          const vertex = side ? end : at;
          const dx = probes[2 * probe] - moved[vertex];
          fitter.setTangent(side > 0, dx, probes[2 * probe + 1] - moved[vertex + 1], rates[probe]);
        }
        curve.delta = deltas[i];
        curve.smoothStart = vertexKinds[i - 1] !== 'corner';
        curve.smoothEnd = vertexKinds[i] !== 'corner';
        fitter.fit(curve, moved, at, intervals[i]);
        addPieces(warped, fitter, vertexKinds[i]);
        checkPointCount(pointsSoFar + warped.xy.length / 2, this.#maxPoints, ACCURACY_REMEDY);
        first += degree;
      }
      at = end;
    }

    return warped;
  }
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
