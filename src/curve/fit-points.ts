import { blossom } from './bezier';
import { derivativeOn, pointOn, type Segment } from './segment';
import {
  addScaled,
  clamp,
  cross,
  distance,
  distanceToLine,
  dot,
  normalize,
  subtract,
  type XY,
} from './vector';

/** Each iteration about squares the error, so few are needed. */
const MAX_ITERATIONS = 6;

/** Whether a segment and a polyline, whose points lie near `ts` on it, are within `tolerance`. */
function isWithinTolerance(
  segment: Segment,
  points: XY[],
  ts: number[],
  tolerance: number,
): boolean {
  return points.every((point, i) => {
    if (distance(pointOn(segment, ts[i]), point) > tolerance) return false;
    if (i === 0) return true;
    // Between two points the curve must keep to their edge, and the edge to the curve.
    const last = points[i - 1];
    return [0.25, 0.5, 0.75].every((fraction) => {
      const on = pointOn(segment, ts[i - 1] + fraction * (ts[i] - ts[i - 1]));
      return distanceToLine(on, last, point) <= tolerance;
    });
  });
}

/** The line from the first point to the last, if that is within `tolerance` of them all. */
export function fitLine(points: XY[], tolerance: number): Segment | undefined {
  const [start, end] = [points[0], points[points.length - 1]];
  const near = points.every((point) => distanceToLine(point, start, end) <= tolerance);
  return near ? [...start, ...end] : undefined;
}

/**
 * One cubic within `tolerance` of a polyline, if one is found. Its two unit tangents both point
 * into it. Points have no parameter to be matched at, so the handles are found by least squares on
 * the distances along the normal (Wang, Pottmann and Liu, 2006), while each point's parameter
 * slides to its foot.
 */
export function fitCubic(
  points: XY[],
  startTangent: XY,
  endTangent: XY,
  tolerance: number,
): Segment | undefined {
  const lengths = [0];
  for (let i = 1; i < points.length; i++) {
    lengths.push(lengths[i - 1] + distance(points[i], points[i - 1]));
  }
  const length = lengths[lengths.length - 1];
  const ts = lengths.map((each) => each / length);
  const [start, end] = [points[0], points[points.length - 1]];
  let cubic = [
    start,
    addScaled(start, startTangent, length / 3),
    addScaled(end, endTangent, length / 3),
    end,
  ].flat();

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    // The normal equations: u and v are the effects of the two handles, and r is the residual.
    let uu = 0;
    let uv = 0;
    let vv = 0;
    let ur = 0;
    let vr = 0;
    for (let i = 1; i < points.length - 1; i++) {
      const velocity = derivativeOn(cubic, ts[i]);
      const newtonStep =
        dot(subtract(points[i], pointOn(cubic, ts[i])), velocity) / dot(velocity, velocity);
      ts[i] = clamp(ts[i] + clamp(newtonStep || 0, -0.2, 0.2));
      const tangent = normalize(derivativeOn(cubic, ts[i]));
      const weights = blossom(3, ts[i]);
      const [u, v] = [
        weights[1] * cross(tangent, startTangent),
        weights[2] * cross(tangent, endTangent),
      ];
      const residual = cross(tangent, subtract(points[i], pointOn(cubic, ts[i])));
      uu += u * u;
      uv += u * v;
      vv += v * v;
      ur += u * residual;
      vr += v * residual;
    }
    if (iteration > 0 && isWithinTolerance(cubic, points, ts, tolerance)) return cubic;

    // Damping keeps the step finite where the two handles have the same effect.
    const damping = 1e-6 * (uu + vv);
    const determinant = (uu + damping) * (vv + damping) - uv * uv;
    const handle = (from: XY, tangent: XY, at: number, change: number): XY => {
      const handleLength =
        distance(from, cubic.slice(at)) + clamp(change / determinant || 0, -length / 4, length / 4);
      return addScaled(from, tangent, clamp(handleLength, length / 1000, length));
    };
    const first = handle(start, startTangent, 2, ur * (vv + damping) - vr * uv);
    const second = handle(end, endTangent, 4, vr * (uu + damping) - ur * uv);
    cubic = [...start, ...first, ...second, ...end];
  }
  return undefined;
}
