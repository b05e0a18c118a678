import { IDENTITY, type Matrix } from '../curve/matrix';

/** Two flat x, y lists of equal length: where points were, and where they are. */
export type PointPairs = [from: number[], to: number[]];

/** How strongly the fit is drawn towards a similarity: felt only where the points lie on a line. */
const RIDGE = 1e-9;

/**
 * The affine map that fits the motions best, by least squares.
 *
 * @returns the map, and the most by which it misses a point in x and in y
 */
export function fitAffine(pairs: PointPairs[]): [map: Matrix, missX: number, missY: number] {
  function forEachPair(visit: (x: number, y: number, u: number, v: number) => void): void {
    for (const [from, to] of pairs) {
      for (let i = 0; i < from.length; i += 2) visit(from[i], from[i + 1], to[i], to[i + 1]);
    }
  }

  let [count, meanX, meanY, meanU, meanV] = [0, 0, 0, 0, 0];
  forEachPair((x, y, u, v) => {
    count++;
    meanX += (x - meanX) / count;
    meanY += (y - meanY) / count;
    meanU += (u - meanU) / count;
    meanV += (v - meanV) / count;
  });

  let [xx, xy, yy, ux, uy, vx, vy] = [0, 0, 0, 0, 0, 0, 0];
  forEachPair((x, y, u, v) => {
    xx += (x - meanX) ** 2;
    xy += (x - meanX) * (y - meanY);
    yy += (y - meanY) ** 2;
    ux += (u - meanU) * (x - meanX);
    uy += (u - meanU) * (y - meanY);
    vx += (v - meanV) * (x - meanX);
    vy += (v - meanV) * (y - meanY);
  });

  const cos = RIDGE * (ux + vy);
  const sin = RIDGE * (vx - uy);
  const ridge = RIDGE * (xx + yy);
  const solve = (byX: number, byY: number): number[] =>
    [byX * (yy + ridge) - byY * xy, byY * (xx + ridge) - byX * xy].map(
      (value) => value / ((xx + ridge) * (yy + ridge) - xy * xy),
    );
  const [[a, c], [b, d]] = ridge
    ? [solve(ux + cos, uy - sin), solve(vx + sin, vy + cos)]
    : [IDENTITY, IDENTITY.slice(2)];
  const e = meanU - a * meanX - c * meanY;
  const f = meanV - b * meanX - d * meanY;

  let [residualX, residualY] = [0, 0];
  forEachPair((x, y, u, v) => {
    residualX = Math.max(residualX, Math.abs(a * x + c * y + e - u));
    residualY = Math.max(residualY, Math.abs(b * x + d * y + f - v));
  });
  return [[a, b, c, d, e, f], residualX, residualY];
}
