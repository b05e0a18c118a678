import { cross, gap, gapToLine, minus, plus, turnBetween, unit, type XY } from '../curve/vector';

/** Antialiasing rounds a corner over about this many points of an edge, which are up to a pixel apart… */
const BLUR = 3;
/** …so its sides are read from there out to this many. */
const SIDE = 8;

/** A turn of more degrees between two such sides is a corner. */
const SHARP = 22;

/** A sharp tip loses more pixels than a blunt one, but no more than these. */
const LONGEST_TIP = 8;

/** The points from one corner to the next, without those within `slack` of a line (Douglas and Peucker, 1973). */
function thin(points: XY[], slack: number): XY[] {
  const [start, end] = [points[0], points[points.length - 1]];
  let [farthest, most] = [0, slack];
  for (let i = 1; i < points.length - 1; i++) {
    const distance = gapToLine(points[i], start, end);
    if (distance > most) [farthest, most] = [i, distance];
  }
  if (!farthest) return [start];
  return thin(points.slice(0, farthest + 1), slack).concat(thin(points.slice(farthest), slack));
}

/** A traced polygon with its corners sharp again, and with fewer points between them. */
export function sharpen(points: XY[], slack: number): XY[] {
  const { length } = points;
  const at = (i: number): XY => points[(i + SIDE * length) % length];
  const sidesAt = (i: number): XY[] => [
    unit(minus(at(i - BLUR), at(i - SIDE))),
    unit(minus(at(i + SIDE), at(i + BLUR))),
  ];
  const turns = points.map((_, i) =>
    Math.abs(turnBetween(minus(at(i), at(i - BLUR)), minus(at(i + BLUR), at(i)))),
  );

  const corners: [index: number, point: XY][] = [];
  turns.forEach((turn, i) => {
    if (turn < SHARP / 2 || length < 4 * SIDE) return;
    for (let k = 1; k <= 2 * BLUR; k++) {
      if (turns[(i + k) % length] > turn || turns[(i - k + length) % length] >= turn) return;
    }
    const [before, after] = sidesAt(i);
    const whole = Math.abs(turnBetween(before, after));
    // On a tight curve the turn is spread out, and the nearest points have little of it.
    if (whole < SHARP || turn < 0.55 * whole) return;
    const meeting = plus(
      at(i - BLUR),
      before,
      cross(minus(at(i + BLUR), at(i - BLUR)), after) / cross(before, after),
    );
    corners.push([i, gap(meeting, at(i)) < LONGEST_TIP ? meeting : at(i)]);
  });
  if (!corners.length) return thin([...points, points[0]], slack);

  return corners.flatMap(([index, corner], k) => {
    const [next, end] = corners[k + 1] ?? [corners[0][0] + length, corners[0][1]];
    const stretch = [corner];
    for (let i = index + BLUR; i <= next - BLUR; i++) stretch.push(at(i));
    return thin([...stretch, end], slack);
  });
}
