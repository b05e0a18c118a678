import type { XY } from '../../curve/vector';

/** Half of full coverage, between two whole numbers so that no pixel lies on the edge. */
const LEVEL = 127.5;

/** The four sides of a cell, clockwise from the top: the way out through each, and its first corner. */
const STEP_X = [0, 1, 0, -1];
const STEP_Y = [-1, 0, 1, 0];
const CORNER_X = [0, 1, 1, 0];
const CORNER_Y = [0, 0, 1, 1];

/** The empty pixels that have ink to their right. */
function inkStartsIn(data: Uint8ClampedArray): number[] {
  const starts: number[] = [];
  let wasInk = false;
  for (let i = 3; i < data.length; i += 4) {
    const isInk = data[i] >= 128;
    if (isInk && !wasInk) starts.push((i >> 2) - 1);
    wasInk = isInk;
  }
  return starts;
}

/**
 * The edges of the ink in an antialiased picture, by marching squares: closed polygons in pixels,
 * clockwise round ink and the other way round holes. The picture's border must be empty.
 */
export function edgesIn({ data, width, height }: ImageData): XY[][] {
  const coverage = (x: number, y: number, corner: number): number =>
    data[4 * ((y + CORNER_Y[corner & 3]) * width + x + CORNER_X[corner & 3]) + 3] - LEVEL;
  /** The cells whose top side an edge has gone through. */
  const seen = new Uint8Array(width * height);
  const polygons: XY[][] = [];

  function follow(left: number, top: number): XY[] {
    const points: XY[] = [];
    // It leaves a cell where the corners go from empty to ink, clockwise, which keeps ink on its right.
    for (let x = left, y = top, side = 0; side || !seen[y * width + x];) {
      if (!side) seen[y * width + x] = 1;
      const from = coverage(x, y, side);
      const share = from / (from - coverage(x, y, side + 1));
      const along = (side + 1) & 3;
      points.push([
        x + CORNER_X[side] + share * STEP_X[along] + 0.5,
        y + CORNER_Y[side] + share * STEP_Y[along] + 0.5,
      ]);
      x += STEP_X[side];
      y += STEP_Y[side];
      side = (side + 3) & 3;
      while (coverage(x, y, side) > 0 || coverage(x, y, side + 1) < 0) side = (side + 1) & 3;
    }
    return points;
  }

  for (const at of inkStartsIn(data)) {
    if (!seen[at]) polygons.push(follow(at % width, Math.floor(at / width)));
  }
  return polygons;
}
