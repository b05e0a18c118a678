// The mathematics of Hartmut Bohnacker's StretchTransform: one similarity for each anchor, and
// their blend by inverse distance.

/** A point in three dimensions, as `[x, y, z]`. */
export type XYZ = [x: number, y: number, z: number];

export interface StretchField {
  /**
   * For each anchor its matrix, and then its origin. Firefox reads these quicker than plain arrays.
   */
  anchors: Float64Array;
  /** Room for one number for each anchor. */
  weights: number[];
}

/** The numbers of one anchor: sixteen for its matrix, and three for its origin. */
const STRIDE = 19;

/** Its vector part, then its scalar part. */
type Quaternion = number[];

/** Directions whose cosine is past this are the same, or opposite. */
const PARALLEL_COSINE = 0.999999;

/** The scale between two anchors that start as one and end apart. */
const TORN_SCALE = 10;

function subtract3d(a: XYZ, b: XYZ): XYZ {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

function cross3d(a: number[], b: number[]): XYZ {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function normalize(vector: number[]): number[] {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}

export function distance3d(a: XYZ, b: XYZ): number {
  return Math.hypot(...subtract3d(a, b));
}

/** Turns squared distances into weights, in place, and gives their sum. The first 0 takes all. */
function toInverseDistanceWeights(squares: number[], exponent: number): number {
  // With the heaviest as the unit, no power overflows.
  let nearest = Infinity;
  let farthest = 0;
  for (let i = 0; i < squares.length; i++) {
    if (squares[i] < nearest) nearest = squares[i];
    if (squares[i] > farthest) farthest = squares[i];
  }
  if (!nearest) {
    const hit = squares.indexOf(0);
    squares.fill(0);
    squares[hit] = 1;
    return 1;
  }
  const heaviest = exponent < 0 ? farthest : nearest;
  let total = 0;
  for (let i = 0; i < squares.length; i++) {
    const ratio = heaviest / squares[i];
    squares[i] = ratio ** (exponent / 2);
    total += squares[i];
  }
  return total;
}

/** The shortest turn from one direction to another. */
function rotationBetween(from: XYZ, to: XYZ): Quaternion {
  const [u, v] = [normalize(from), normalize(to)];
  const cos = dot(u, v);
  if (cos > PARALLEL_COSINE) return [0, 0, 0, 1];
  if (cos >= -PARALLEL_COSINE) return normalize([...cross3d(u, v), 1 + cos]);
  const axis = cross3d([1, 0, 0], u);
  return [...normalize(Math.hypot(...axis) < 1e-6 ? cross3d([0, 1, 0], u) : axis), 0];
}

function scaleBetween(from: XYZ, to: XYZ): number {
  const before = Math.hypot(...from);
  const after = Math.hypot(...to);
  if (before > 0) return after / before;
  return after > 0 ? TORN_SCALE : 1;
}

function slerp(from: Quaternion, to: Quaternion, fraction: number): Quaternion {
  const cos = dot(from, to);
  const angle = Math.acos(Math.abs(cos));
  const weightAt = (t: number): number =>
    1 - Math.abs(cos) > 1e-6 ? Math.sin(t * angle) / Math.sin(angle) : t;
  const keep = weightAt(1 - fraction);
  const take = cos < 0 ? -weightAt(fraction) : weightAt(fraction);
  return from.map((value, i) => keep * value + take * to[i]);
}

/** The column-major 4 × 4 matrix of anchor i, for vectors that are taken from its origin. */
export function computeAnchorMatrix(
  origins: XYZ[],
  targets: XYZ[],
  i: number,
  exponent: number,
): number[] {
  const weights = targets
    .filter((_, j) => j !== i)
    .map((target) => distance3d(target, targets[i]) ** 2);
  const total = toInverseDistanceWeights(weights, exponent);
  weights.splice(i, 0, 0);

  let scale = 1;
  let rotation = [0, 0, 0, 1];
  let running = 0;
  weights.forEach((weight, j) => {
    const before = subtract3d(origins[j], origins[i]);
    const after = subtract3d(targets[j], targets[i]);
    if (weight) scale *= scaleBetween(before, after) ** (weight / total);
    running += weight;
    // A running mean, which depends on the order of the anchors.
    if (j === 0) rotation = rotationBetween(before, after);
    else if (running) rotation = slerp(rotation, rotationBetween(before, after), weight / running);
  });

  const columns = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].flatMap((axis) => {
    const once = cross3d(rotation, axis);
    const twice = cross3d(rotation, once);
    return [
      ...axis.map((value, k) => scale * (value + 2 * rotation[3] * once[k] + 2 * twice[k])),
      0,
    ];
  });
  return [...columns, ...subtract3d(targets[i], origins[i]), 1];
}

export function stretchFieldOf(origins: XYZ[], targets: XYZ[], exponent: number): StretchField {
  const anchors = new Float64Array(STRIDE * origins.length);
  origins.forEach((origin, i) => {
    anchors.set([...computeAnchorMatrix(origins, targets, i, exponent), ...origin], STRIDE * i);
  });
  return { anchors, weights: origins.map(() => 0.5) };
}

export function storedAnchorMatrix({ anchors }: StretchField, i: number): number[] {
  return [...anchors.subarray(STRIDE * i, STRIDE * i + 16)];
}

/** Blends the anchors' maps at a point. */
export function evaluateField(
  x: number,
  y: number,
  z: number,
  field: StretchField,
  exponent: number,
): XYZ {
  const { anchors: m, weights } = field;
  // Inverse squares, the default, overflow only on an anchor, so they need no pass of their own.
  const inverseSquare = exponent === 2;
  if (!inverseSquare) {
    for (let i = 0, at = 0; at < m.length; i++, at += STRIDE) {
      weights[i] = (x - m[at + 16]) ** 2 + (y - m[at + 17]) ** 2 + (z - m[at + 18]) ** 2;
    }
    toInverseDistanceWeights(weights, exponent);
  }
  let total = 0;
  let dx = 0;
  let dy = 0;
  let dz = 0;
  for (let i = 0, at = 0; at < m.length; i++, at += STRIDE) {
    const u = x - m[at + 16];
    const v = y - m[at + 17];
    const w = z - m[at + 18];
    const weight = inverseSquare ? 1 / (u * u + v * v + w * w) : weights[i];
    if (weight > 1e200) return [x + m[at + 12], y + m[at + 13], z + m[at + 14]];
    total += weight;
    dx += weight * (m[at] * u + m[at + 4] * v + m[at + 8] * w + m[at + 12] - u);
    dy += weight * (m[at + 1] * u + m[at + 5] * v + m[at + 9] * w + m[at + 13] - v);
    dz += weight * (m[at + 2] * u + m[at + 6] * v + m[at + 10] * w + m[at + 14] - w);
  }
  return Number.isFinite((dx + dy + dz) / total)
    ? [x + dx / total, y + dy / total, z + dz / total]
    : [x, y, z];
}
