// A segment is `degree + 1` consecutive points of a flat x, y list, from the point `first` on.

/** The axis of the number at `index` in a flat x, y list: 0 for x, and 1 for y. */
export function axisAt(index: number): number {
  return index & 1;
}

/** `Math.hypot` guards against overflow, which makes it several times slower than this. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/**
 * The weights of a segment's control points in its blossom (Ramshaw, 1987), with `count` of the
 * arguments at `u` and the rest at `t`. With no `u` they give the point at `t`; with `count` from
 * 0 to `degree`, the control points of the piece from `t` to `u`.
 */
export function blossom(degree: number, t: number, u = t, count = 0): number[] {
  const a = count > 0 ? u : t;
  const b = count > 1 ? u : t;
  const c = count > 2 ? u : t;
  const w0 = (1 - a) * (1 - b);
  const w2 = a * b;
  const w1 = 1 - w0 - w2;
  if (degree < 2) return [1 - a, a];
  if (degree < 3) return [w0, w1, w2];
  return [w0 * (1 - c), w1 + c * (w0 - w1), w2 + c * (w1 - w2), w2 * c];
}

/** One coordinate (axis 0 is x, 1 is y) of the weighted sum of the points from `first` on. */
export function weightedSum(xy: number[], first: number, weights: number[], axis: number): number {
  // Summing differences keeps a coordinate that all the points share exact.
  const at = 2 * first + axis;
  let sum = 0;
  for (let i = 1; i < weights.length; i++) sum += weights[i] * (xy[at + 2 * i] - xy[at]);
  return xy[at] + sum;
}

export function pointDistance(xy: number[], from: number, to: number): number {
  return norm(xy[2 * to] - xy[2 * from], xy[2 * to + 1] - xy[2 * from + 1]);
}

/** The length of the control polygon, which the curve's own length never exceeds. */
export function controlPolygonLength(xy: number[], first: number, degree: number): number {
  let length = 0;
  for (let i = first; i < first + degree; i++) length += pointDistance(xy, i, i + 1);
  return length;
}

/** The first control point that differs from the end `from`, on the way to the end `to`. */
export function handleIndexOf(xy: number[], from: number, to: number): number {
  const step = Math.sign(to - from);
  let handle = from + step;
  while (handle !== to && !pointDistance(xy, from, handle)) handle += step;
  return handle;
}

/** The unit tangent at the end `from`, pointing into the segment; zeros if it has no length. */
export function endTangent(xy: number[], from: number, to: number): number[] {
  const handle = handleIndexOf(xy, from, to);
  const length = pointDistance(xy, from, handle) || 1;
  return [
    (xy[2 * handle] - xy[2 * from]) / length,
    (xy[2 * handle + 1] - xy[2 * from + 1]) / length,
  ];
}

/** The parameters inside a segment at which one coordinate turns round. */
export function extrema(xy: number[], first: number, degree: number, axis: number): number[] {
  const at = 2 * first + axis;
  if (degree < 2) return [];
  const d0 = xy[at + 2] - xy[at];
  const d1 = xy[at + 4] - xy[at + 2];
  const d2 = degree > 2 ? xy[at + 6] - xy[at + 4] : d1;
  if (d0 * d1 >= 0 && d1 * d2 >= 0 && d0 * d2 >= 0) return [];
  // The derivative is at² + 2bt + d0. This form of its roots holds as a goes to 0.
  const a = degree > 2 ? d0 - 2 * d1 + d2 : 0;
  const b = degree > 2 ? d1 - d0 : (d1 - d0) / 2;
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * d0);
  return [q / a, d0 / q].filter((t) => t > 0 && t < 1);
}
