import { distance, dot, normalize, subtract, type XY } from '../curve/vector';
import { cornerSimilarityOf } from './corner-similarity';
import type { Feature } from './features';

/** The indices of a feature of each contour. On a closed one they go on past its last. */
export type LatticeCell = [i: number, j: number];

/** Beside a cost of at most 2 for bending and stretching: that of moving all by one radius… */
const TRAVEL_COST = 3;
/**
 * …and the reward for matching all the corners, with a further one that matters where they are few.
 */
const CORNER_REWARD = 0.4;
const FEW_CORNERS_REWARD = 25;

/**
 * Waiting for an edge that runs the same way only stretches, and is this much cheaper than losing
 * one.
 */
const STRETCH_DISCOUNT = 0.4;

/** The steps of a walk: both contours advance, or only one does while the other waits. */
const BOTH_ADVANCE = 0;
const FIRST_ADVANCES = 1;
const SECOND_ADVANCES = 2;

interface FeatureEdge {
  fraction: number;
  direction: XY;
}

/** For each feature, the edge that reaches it. */
function incomingEdgesOf(features: Feature[]): FeatureEdge[] {
  return features.map(({ fraction, point }, i) => {
    const last = features[i > 0 ? i - 1 : features.length - 1];
    return {
      fraction: fraction - last.fraction + (i > 0 ? 0 : 1),
      direction: normalize(subtract(point, last.point)),
    };
  });
}

/**
 * The ways to walk two contours together, as Zhang's graph with a third step: either may wait for
 * the other. Matching two edges costs what it takes to bend and stretch one into the other
 * (Srivastava and others, 2011), so edges that point apart, which would loop on their way, are
 * never matched. Corners that are alike earn a reward, and travel costs too, so that ties go to the
 * least motion.
 */
export class Lattice {
  readonly a: Feature[];
  readonly b: Feature[];
  /**
   * For each cell, the cost of reaching it by a step of both contours, of the first, and of the
   * second.
   */
  readonly #costs: Float32Array;
  readonly #steps: Uint8Array;

  constructor(a: Feature[], b: Feature[]) {
    this.a = a;
    this.b = b;
    this.#costs = new Float32Array(3 * a.length * b.length);
    this.#steps = new Uint8Array((a.length + 1) * (b.length + 1));
    const [edgesA, edgesB] = [incomingEdgesOf(a), incomingEdgesOf(b)];
    const counts = [a, b].map((list) =>
      list.reduce((sum, { sharpness }) => sum + Math.abs(sharpness), 0),
    );
    const reward =
      CORNER_REWARD / Math.max(Math.min(...counts), 2) +
      FEW_CORNERS_REWARD / Math.max(...counts, 3) ** 2;
    for (let i = 0, at = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++, at += 3) {
        const p = edgesA[i];
        const q = edgesB[j];
        const weight = 1 + (TRAVEL_COST / 2) * distance(a[i].point, b[j].point) ** 2;
        const sharp = a[i].sharpness * b[j].sharpness;
        const bonus =
          sharp > 0 ? reward * Math.sqrt(sharp) * cornerSimilarityOf(a[i], b[j], 0.25) : 0;
        const cos = dot(p.direction, q.direction);
        const agreement = 2 * Math.sqrt(p.fraction * q.fraction) * cos;
        const waiting = weight - STRETCH_DISCOUNT * Math.max(cos, 0);
        this.#costs[at] = weight * (p.fraction + q.fraction) - agreement - bonus;
        this.#costs[at + 1] = waiting * p.fraction;
        this.#costs[at + 2] = waiting * q.fraction;
      }
    }
  }

  #indexOf(i: number, j: number): number {
    return 3 * ((i % this.a.length) * this.b.length + (j % this.b.length));
  }

  /** Makes the cells within `radius` of one more costly. */
  penalize([i, j]: LatticeCell, radius: number, cost: number): void {
    for (let row = i - radius; row <= i + radius; row++) {
      for (let column = j - radius; column <= j + radius; column++) {
        const at = this.#indexOf(row + this.a.length, column + this.b.length);
        this.#costs[at] += 2 * cost;
        this.#costs[at + 1] += cost;
        this.#costs[at + 2] += cost;
      }
    }
  }

  /** The cheapest walk from one cell to another, without the first, and its cost. */
  walk(
    [top, left]: LatticeCell,
    [bottom, right]: LatticeCell,
  ): [cells: LatticeCell[], cost: number] {
    const costs = this.#costs;
    const steps = this.#steps;
    const columns = this.b.length;
    const width = right - left + 1;
    const totals = new Float64Array(width).fill(Infinity);
    for (let i = top, step = 0; i <= bottom; i++) {
      const row = this.#indexOf(i, 0);
      let diagonal = Infinity;
      let last = Infinity;
      for (let k = 0, j = left % columns; k < width; k++, step++, j = j + 1 < columns ? j + 1 : 0) {
        const both = diagonal + costs[row + 3 * j];
        const first = totals[k] + costs[row + 3 * j + 1];
        const second = last + costs[row + 3 * j + 2];
        diagonal = totals[k];
        if (both <= first && both <= second) steps[step] = BOTH_ADVANCE;
        else steps[step] = first <= second ? FIRST_ADVANCES : SECOND_ADVANCES;
        last = step > 0 ? Math.min(both, first, second) : 0;
        totals[k] = last;
      }
    }
    const cells: LatticeCell[] = [];
    for (let i = bottom, j = right; i > top || j > left;) {
      cells.push([i, j]);
      const step = steps[(i - top) * width + j - left];
      if (step !== SECOND_ADVANCES) i--;
      if (step !== FIRST_ADVANCES) j--;
    }
    return [cells.reverse(), totals[width - 1]];
  }
}
