import { blossom, norm } from '../curve/bezier';
import { Fitter, FLAT, PIECE, STRAIGHT_SINE, type Curve } from '../curve/fitter';
import {
  ADDED,
  CLOSE,
  CLOSING,
  CORNER,
  CUBIC,
  LINE,
  MOVE,
  type Outline,
} from '../path-data/path-data';
import { REMEDY } from './accuracy';
import { blend, checkCount } from './geometry';
import type { Sampling } from './sample';
import { move, transformPoints, type Transformer } from './transform';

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
    drawn = 0,
  ): Outline {
    const { geometry, gaps, rates, deltas } = sampling;
    const { verbs, joints } = geometry;
    const fitter = this.#fitter;
    const moved = transformPoints(sampling.samples, transformer, warn, sampling.movedSamples).xy;
    const probes = transformPoints(sampling.probes, transformer, warn, sampling.movedProbes).xy;
    const image: Outline = { verbs: [], joints: [], xy: [] };

    let first = -1;
    let degree = 0;
    const curve: Curve = {
      at: (t) => move(transformer, blend(geometry, first, blossom(degree, t)), warn),
      delta: 0,
      smoothStart: false,
      smoothEnd: false,
    };

    fitter.tolerance = tolerance;
    for (let i = 0, at = -2, probe = 0; i < verbs.length; i++) {
      const end = at + 2 * gaps[i];
      degree = verbs[i];
      if (degree === MOVE || degree === CLOSE) {
        if (degree === MOVE) {
          image.xy.push(moved[end], moved[end + 1]);
          first++;
        } else if (joints[i - 1] === CLOSING && image.verbs.at(-1) === LINE) {
          // The close draws this line by itself, as it did in the artwork.
          image.verbs.pop();
          image.joints.pop();
          image.xy.length -= 2;
        }
        image.verbs.push(degree);
        image.joints.push(joints[i]);
      } else {
        for (let side = 0; side < 2; side++, probe++) {
          const vertex = side ? end : at;
          const dx = probes[2 * probe] - moved[vertex];
          fitter.setTangent(side > 0, dx, probes[2 * probe + 1] - moved[vertex + 1], rates[probe]);
        }
        curve.delta = deltas[i];
        curve.smoothStart = joints[i - 1] !== CORNER;
        curve.smoothEnd = joints[i] !== CORNER;
        fitter.fit(curve, moved, at, gaps[i]);
        addPieces(image, fitter, joints[i]);
        checkCount(drawn + image.xy.length / 2, this.#maxPoints, REMEDY);
        first += degree;
      }
      at = end;
    }

    return image;
  }
}

/** Adds the pieces of one segment: the straight ones as lines, and lines in a row as one. */
function addPieces({ verbs, joints, xy }: Outline, fitter: Fitter, joint: number): void {
  const { pieces, size } = fitter;
  const slack = FLAT * fitter.tolerance;
  for (let i = 0; i < size; i += PIECE) {
    const at = xy.length - 2;
    const x = pieces[i + 4];
    const y = pieces[i + 5];
    const dx = x - xy[at];
    const dy = y - xy[at + 1];
    const last = i + PIECE === size ? joint : ADDED;
    if (
      !liesOn(pieces[i] - xy[at], pieces[i + 1] - xy[at + 1], dx, dy, slack) ||
      !liesOn(pieces[i + 2] - xy[at], pieces[i + 3] - xy[at + 1], dx, dy, slack)
    ) {
      for (let k = 0; k < 6; k++) xy.push(pieces[i + k]);
      verbs.push(CUBIC);
      joints.push(last);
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
      joints[joints.length - 1] = last;
    } else {
      xy.push(x, y);
      verbs.push(LINE);
      joints.push(last);
    }
  }
}
