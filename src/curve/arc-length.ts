import { norm } from './bezier';
import { NODES, WEIGHTS } from './quadrature';
import { divideOrZero } from './vector';

/**
 * Read as a complex number, a cubic's derivative is a quadratic. The speed is smooth but for that
 * quadratic's two roots, so quadrature over a span converges at a rate set by the largest ellipse
 * with its foci at the span's ends that holds neither (Trefethen, 2008). With a major axis of this
 * many spans, eight points leave a relative error below 1e-8. That is measured, not proved.
 */
const MIN_ELLIPSE_AXIS = 1.8;

/** A root this near the real axis is a cusp: the speed is smooth on either side of it. */
const CUSP_EPSILON = 1e-6;

/** Halving alone would reach a double's precision in about this many steps. */
const MAX_STEPS = 50;

/**
 * Where a span must be split for the root x + iy, or 0. One that is not finite asks for nothing.
 */
function splitFor(x: number, y: number, a: number, b: number): number {
  if (Math.abs(y) < CUSP_EPSILON) return x > a + CUSP_EPSILON && x < b - CUSP_EPSILON ? x : 0;
  return norm(x - a, y) + norm(x - b, y) < MIN_ELLIPSE_AXIS * (b - a) ? (a + b) / 2 : 0;
}

/** Measures one quadratic or cubic at a time, and allocates nothing. */
class ArcLengthIntegrator {
  /** The derivative is at² + bt + c, as x and y of each; then come its two roots. */
  readonly #terms = new Float64Array(10);

  /** Takes the curve whose points start at `xy[at]`. */
  load(xy: number[], at: number, degree: number): this {
    const terms = this.#terms;
    for (let axis = 0, i = at; axis < 2; axis++, i++) {
      const d0 = xy[i + 2] - xy[i];
      const d1 = xy[i + 4] - xy[i + 2];
      terms[axis] = degree > 2 ? 3 * (d0 - 2 * d1 + xy[i + 6] - xy[i + 4]) : 0;
      terms[2 + axis] = (degree > 2 ? 6 : 2) * (d1 - d0);
      terms[4 + axis] = degree * d0;
    }
    return this;
  }

  /** The length from t = `a` to `b`, which must lie in one of the spans. */
  lengthBetween(a: number, b: number): number {
    const terms = this.#terms;
    const half = (b - a) / 2;
    let sum = 0;
    // Each node serves twice, on the left of the middle and then on its right.
    for (let i = 0; i < 8; i++) {
      const t = a + half + (i & 1 ? half : -half) * NODES[i >> 1];
      const x = (terms[0] * t + terms[2]) * t + terms[4];
      const y = (terms[1] * t + terms[3]) * t + terms[5];
      sum += WEIGHTS[i >> 1] * Math.sqrt(x * x + y * y);
    }
    return sum * half;
  }

  /** The t at which the length from `a` is `length`, in a span to `b` that is `whole` long. */
  parameterAt(a: number, b: number, length: number, spanLength: number): number {
    const terms = this.#terms;
    let low = a;
    let high = b;
    if (!length) return a;
    let t = a + ((b - a) * length) / spanLength;
    // Halley's method, kept in its bracket by halving.
    for (let step = 0; step < MAX_STEPS; step++) {
      const excess = this.lengthBetween(a, t) - length;
      if (excess > 0) high = t;
      else low = t;
      const x = (terms[0] * t + terms[2]) * t + terms[4];
      const y = (terms[1] * t + terms[3]) * t + terms[5];
      const squared = x * x + y * y;
      const growth =
        (x * (2 * terms[0] * t + terms[2]) + y * (2 * terms[1] * t + terms[3])) / squared;
      const newton = excess / Math.sqrt(squared);
      const next = t - newton / (1 - (newton * growth) / 2);
      if (!(next >= low && next <= high)) t = (low + high) / 2;
      // What a step leaves is about its cube.
      else if (Math.abs(newton) * (1 + Math.abs(growth)) < 1e-4) return next;
      else t = next;
    }
    return t;
  }

  /** The whole length. `visit` gets the start and the length of each span, in order. */
  totalLength(visit?: (start: number, length: number) => void): number {
    const terms = this.#terms;
    const bx = terms[2];
    const by = terms[3];
    const dx = bx * bx - by * by - 4 * (terms[0] * terms[4] - terms[1] * terms[5]);
    const dy = 2 * bx * by - 4 * (terms[0] * terms[5] + terms[1] * terms[4]);
    const larger = Math.sqrt((norm(dx, dy) + Math.abs(dx)) / 2);
    const smaller = divideOrZero(dy / 2, larger);
    const sx = dx < 0 ? smaller : larger;
    const sy = dx < 0 ? larger : smaller;
    // The square root that agrees with b cancels nothing. The roots are then q / a and c / q.
    const sign = sx * bx + sy * by < 0 ? -1 : 1;
    const qx = -(bx + sign * sx) / 2;
    const qy = -(by + sign * sy) / 2;
    const aa = terms[0] * terms[0] + terms[1] * terms[1];
    const qq = qx * qx + qy * qy;
    terms[6] = (qx * terms[0] + qy * terms[1]) / aa;
    terms[7] = (qy * terms[0] - qx * terms[1]) / aa;
    terms[8] = (terms[4] * qx + terms[5] * qy) / qq;
    terms[9] = (terms[5] * qx - terms[4] * qy) / qq;
    return this.#integrateSpans(0, 1, visit);
  }

  /** Halving ends where a span is about as short as `CUSP`, some twenty levels down. */
  #integrateSpans(a: number, b: number, visit?: (start: number, length: number) => void): number {
    const terms = this.#terms;
    const split = splitFor(terms[6], terms[7], a, b) || splitFor(terms[8], terms[9], a, b);
    if (split) return this.#integrateSpans(a, split, visit) + this.#integrateSpans(split, b, visit);
    const length = this.lengthBetween(a, b);
    visit?.(a, length);
    return length;
  }
}

/** One serves all: no caller's code runs while it is in use. */
export const arcLengthIntegrator = /* @__PURE__ */ new ArcLengthIntegrator();
