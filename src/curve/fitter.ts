import { blossom, norm, weightedSum } from './bezier';
import { divideOrZero } from './vector';

/** Numbers in a fitted piece: two control points, the end point, and the parameter there. */
export const NUMBERS_PER_CUBIC = 7;

/** A piece is judged on at least this many intervals between samples. */
export const MIN_INTERVALS = 4;

/** A piece is straight if it strays by less than this fraction of the tolerance… */
export const FLATNESS = 1 / 16;
/** …and its ends turn from its chord by less than this sine (0.3°), so that no kink appears. */
export const STRAIGHT_SINE = 0.005;

/** The sine (1°) of the kink at a smooth joint that counts as an error of one tolerance. */
const KINK_SINE = 0.0175;

/**
 * Splitting starts at this fraction of the tolerance and is complete at `SPLIT_TO`. In between, the
 * result is a blend of the whole piece and its halves, which makes it a continuous function of the
 * curve: nothing pops when an animation crosses the limit.
 */
const SPLIT_FROM = 0.8;
const SPLIT_TO = 1.1;

/**
 * The fraction of the residuals' second difference that may hide between two samples. A lone crease
 * hides at most ½. The rest is a margin, found on real outlines, for a smooth residual that masks
 * it.
 */
const HIDDEN_ERROR_FACTOR = 0.75;

/**
 * Each level of the recursion has a block of the stack: its span, its end tangents, then its
 * samples.
 */
const T0 = 0;
const T1 = 1;
/**
 * A tangent is a unit vector that points into the piece, and the speed by the curve's parameter.
 */
const START = 2;
const END = 5;
const SAMPLES = 8;
const LEVEL_SIZE = SAMPLES + 2 * (2 * MIN_INTERVALS - 1);
const MAX_DEPTH = 48;

/** The curve that is fitted, for t from 0 to 1. */
export interface Curve {
  /** Its point at t. */
  at(t: number): ArrayLike<number>;
  /** The change of t that gives a tangent by finite difference. */
  delta: number;
  /** Whether it must leave its start, and reach its end, exactly along the tangent. */
  smoothStart: boolean;
  smoothEnd: boolean;
}

/**
 * Fits cubics to a parametric curve. Each keeps the curve's end points and end tangents, and takes
 * its two handle lengths by least squares (Schneider, 1990). One that strays is halved.
 *
 * The error is estimated, not proved: it is the largest residual at equal parameter, plus what
 * a crease could hide between two samples.
 */
export class Fitter {
  /** The result of the last `fit`: `size` numbers, `NUMBERS_PER_CUBIC` to each cubic. */
  readonly pieces: number[] = [];
  size = 0;
  tolerance = 0;
  readonly #stack = new Array<number>(LEVEL_SIZE * (MAX_DEPTH + 1)).fill(0);
  #splitsLeft = 0;

  /** Sets the tangent at one end from a displacement into the curve, made in 1 / `rate` of t. */
  setTangent(end: boolean, dx: number, dy: number, rate: number, level = 0): void {
    const at = level + (end ? END : START);
    const length = norm(dx, dy);
    this.#stack[at] = divideOrZero(dx, length);
    this.#stack[at + 1] = divideOrZero(dy, length);
    this.#stack[at + 2] = length * rate;
  }

  /**
   * Fits a curve whose `intervals + 1` evenly spaced samples start at `xy[at]`. Set its tangents
   * first.
   */
  fit(curve: Curve, xy: number[], at: number, intervals: number): void {
    this.size = 0;
    // Enough for several creases between any two samples; a random curve stops here.
    this.#splitsLeft = 128 + 32 * intervals;
    this.#stack[T1] = 1;
    this.#fit(curve, xy, at, intervals, 0, 0);
  }

  /** Fits one piece, leaving at least `reserve` splits to the pieces after it. */
  #fit(
    curve: Curve,
    xy: number[],
    at: number,
    intervals: number,
    level: number,
    reserve: number,
  ): void {
    const { pieces, size } = this;
    const stack = this.#stack;
    const excess = this.#fitCubic(curve, xy, at, intervals, level) / this.tolerance - SPLIT_FROM;
    if (excess <= 0) return;

    const t0 = stack[level + T0];
    const span = stack[level + T1] - t0;
    if (
      this.#splitsLeft <= reserve ||
      span < curve.delta / 16 ||
      level === LEVEL_SIZE * MAX_DEPTH
    ) {
      // A jump, a pole or noise. A chord at least has no handle that flies off.
      this.#straighten(xy[at], xy[at + 1]);
      return;
    }

    const fraction = 1 - excess / (SPLIT_TO - SPLIT_FROM);
    const unsplit =
      fraction > 0 ? [xy[at], xy[at + 1]].concat(pieces.slice(size, size + 6)) : undefined;
    const half = intervals >> 1;
    const middle = t0 + (span * half) / intervals;
    const delta = Math.min(curve.delta, span / 64);
    const child = level + LEVEL_SIZE;
    this.size = size;
    this.#splitsLeft--;
    for (let side = 0; side < 2; side++) {
      const second = side > 0;
      for (let i = 0; i < SAMPLES; i++) stack[child + i] = stack[level + i];
      stack[child + (second ? T0 : T1)] = middle;
      // Each half takes its own tangent, so a crease that falls on the split stays sharp.
      const near = curve.at(second ? middle + delta : middle - delta);
      const split = at + 2 * half;
      this.setTangent(!second, near[0] - xy[split], near[1] - xy[split + 1], 1 / delta, child);

      const from = second ? split : at;
      const count = second ? intervals - half : half;
      const keep = second ? reserve : reserve + ((this.#splitsLeft - reserve) >> 3);
      if (count >= MIN_INTERVALS) {
        this.#fit(curve, xy, from, count, child, keep);
        continue;
      }
      // The old samples stay among the new, so what one of them found is never lost.
      for (let i = 0; i <= 2 * count; i++) {
        const isNew = i % 2 === 1;
        const point = isNew ? curve.at(stack[child + T0] + (span * i) / intervals / 2) : undefined;
        stack[child + SAMPLES + 2 * i] = point ? point[0] : xy[from + i];
        stack[child + SAMPLES + 2 * i + 1] = point ? point[1] : xy[from + i + 1];
      }
      this.#fit(curve, stack, child + SAMPLES, 2 * count, child, keep);
    }

    if (unsplit) this.#blendWithUnsplit(unsplit, fraction, size, t0, span);
  }

  /** Moves the pieces from `first` on by `fraction` towards the one cubic that they replace. */
  #blendWithUnsplit(
    unsplit: number[],
    fraction: number,
    first: number,
    t0: number,
    span: number,
  ): void {
    const { pieces } = this;
    for (let i = first, t = 0; i < this.size; i += NUMBERS_PER_CUBIC) {
      const u = (pieces[i + 6] - t0) / span;
      for (let k = 0; k < 3; k++) {
        const weights = blossom(3, t, u, k + 1);
        pieces[i + 2 * k] += fraction * (weightedSum(unsplit, 0, weights, 0) - pieces[i + 2 * k]);
        pieces[i + 2 * k + 1] +=
          fraction * (weightedSum(unsplit, 0, weights, 1) - pieces[i + 2 * k + 1]);
      }
      t = u;
    }
  }

  /** Makes the last piece the line from (x, y) to its end. */
  #straighten(x: number, y: number): void {
    const { pieces } = this;
    const at = this.size - NUMBERS_PER_CUBIC;
    pieces[at] = (2 * x + pieces[at + 4]) / 3;
    pieces[at + 1] = (2 * y + pieces[at + 5]) / 3;
    pieces[at + 2] = (x + 2 * pieces[at + 4]) / 3;
    pieces[at + 3] = (y + 2 * pieces[at + 5]) / 3;
  }

  /** Adds the best single piece, and returns its error. */
  #fitCubic(curve: Curve, xy: number[], at: number, intervals: number, level: number): number {
    const { pieces, size, tolerance } = this;
    const stack = this.#stack;
    const x0 = xy[at];
    const y0 = xy[at + 1];
    const dx = xy[at + 2 * intervals] - x0;
    const dy = xy[at + 2 * intervals + 1] - y0;
    const ux = stack[level + START];
    const uy = stack[level + START + 1];
    const vx = stack[level + END];
    const vy = stack[level + END + 1];
    const h = 1 / intervals;
    const chord = norm(dx, dy);
    const span = stack[level + T1] - stack[level + T0];
    const startSpeed = stack[level + START + 2] * span;
    const endSpeed = stack[level + END + 2] * span;

    pieces[size] = pieces[size + 1] = pieces[size + 2] = pieces[size + 3] = 0;
    pieces[size + 4] = xy[at + 2 * intervals];
    pieces[size + 5] = xy[at + 2 * intervals + 1];
    pieces[size + 6] = stack[level + T1];
    this.size += NUMBERS_PER_CUBIC;

    // A straight curve is a line, however unevenly the parameter runs along it.
    let straight =
      chord > 0 &&
      Math.abs(ux * dy - uy * dx) <= STRAIGHT_SINE * (ux * dx + uy * dy) &&
      Math.abs(vx * dy - vy * dx) <= -STRAIGHT_SINE * (vx * dx + vy * dy);
    for (let i = at + 2; straight && i <= at + 2 * intervals; i += 2) {
      straight =
        Math.abs((xy[i] - x0) * dy - (xy[i + 1] - y0) * dx) <= FLATNESS * tolerance * chord &&
        (xy[i] - xy[i - 2]) * dx + (xy[i + 1] - xy[i - 1]) * dy >= 0;
    }
    if (straight) {
      this.#straighten(x0, y0);
      return 0;
    }

    // The normal equations of the handle lengths α and β; b1 and b2 are Bernstein's polynomials.
    let same = 0;
    let mixed = 0;
    let alongU = 0;
    let alongV = 0;
    for (let i = 1; i < intervals; i++) {
      const t = i * h;
      const b1 = 3 * t * (1 - t) * (1 - t);
      const b2 = 3 * t * t * (1 - t);
      const rx = xy[at + 2 * i] - x0 - (b2 + t * t * t) * dx;
      const ry = xy[at + 2 * i + 1] - y0 - (b2 + t * t * t) * dy;
      same += b1 * b1;
      mixed += b1 * b2;
      alongU += b1 * (rx * ux + ry * uy);
      alongV += b2 * (rx * vx + ry * vy);
    }
    mixed *= ux * vx + uy * vy;
    // A handle of no length stays so, and none may point backwards.
    const free = endSpeed
      ? (alongU * same - alongV * mixed) / (same * same - mixed * mixed)
      : alongU / same;
    const alpha = startSpeed && Math.max(free, 0);
    const beta = endSpeed && Math.max((alongV - alpha * mixed) / same, 0);
    const x1 = alpha * ux;
    const y1 = alpha * uy;
    const x2 = dx + beta * vx;
    const y2 = dy + beta * vy;
    pieces[size] = x0 + x1;
    pieces[size + 1] = y0 + y1;
    pieces[size + 2] = pieces[size + 4] + beta * vx;
    pieces[size + 3] = pieces[size + 5] + beta * vy;

    // At an end, the slope of the residual stands in for the sample that is missing.
    let slopeX = (startSpeed - 3 * alpha) * h * ux;
    let slopeY = (startSpeed - 3 * alpha) * h * uy;
    let lastX = 0;
    let lastY = 0;
    let error = 0;
    for (let i = 1; i <= intervals; i++) {
      const t = i * h;
      const b1 = 3 * t * (1 - t) * (1 - t);
      const b2 = 3 * t * t * (1 - t);
      const ex = xy[at + 2 * i] - x0 - b1 * x1 - b2 * x2 - t * t * t * dx;
      const ey = xy[at + 2 * i + 1] - y0 - b1 * y1 - b2 * y2 - t * t * t * dy;
      const secondDifference = norm(ex - lastX - slopeX, ey - lastY - slopeY);
      error = Math.max(error, norm(lastX, lastY) + HIDDEN_ERROR_FACTOR * secondDifference);
      slopeX = ex - lastX;
      slopeY = ey - lastY;
      lastX = ex;
      lastY = ey;
    }
    const arrival = (endSpeed - 3 * beta) * h;
    error = Math.max(
      error,
      HIDDEN_ERROR_FACTOR * norm(arrival * vx + slopeX, arrival * vy + slopeY),
    );

    // With no handle, a cubic heads for its other control point, which may be off the tangent.
    let kink = 0;
    if (!alpha && (curve.smoothStart || stack[level + T0] > 0)) {
      kink = Math.abs(ux * y2 - uy * x2) / (norm(x2, y2) || 1);
    }
    if (!beta && (curve.smoothEnd || stack[level + T1] < 1)) {
      kink += Math.abs(vx * (y1 - dy) - vy * (x1 - dx)) / (norm(x1 - dx, y1 - dy) || 1);
    }
    return Math.max(error, Math.min((kink / KINK_SINE) * tolerance, chord));
  }
}
