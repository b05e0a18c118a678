// Strong warps with exact inverses. They work on a drawing that lies between -1 and 1 in x and in y.
// A page gets `forward` as text, so it may use nothing from outside.

export const STRONG_WARPS = {
  rest: { forward: ([x, y]) => [x, y], inverse: ([x, y]) => [x, y] },
  /** Bends the rows into arcs round a point below the drawing. */
  fan: {
    forward: ([x, y]) => [
      0.8 * (2.6 - y) * Math.sin(x * 0.4),
      2 - 0.8 * (2.6 - y) * Math.cos(x * 0.4),
    ],
    inverse: ([x, y]) => [Math.atan2(x, 2 - y) / 0.4, 2.6 - Math.hypot(x, 2 - y) / 0.8],
  },
  /** Makes the left side twice as high as the right. */
  perspective: {
    forward: ([x, y]) => [(0.75 * x) / (1 + x / 3) + 0.2, (0.75 * y) / (1 + x / 3)],
    inverse: ([u, v]) => {
      const x = (u - 0.2) / (0.75 - (u - 0.2) / 3);
      return [x, (v * (1 + x / 3)) / 0.75];
    },
  },
  /** Turns the centre by a radian, and each ring round it by less. */
  swirl: {
    forward: ([x, y]) => {
      const angle = Math.exp(-1.5 * (x * x + y * y));
      return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
    },
    inverse: ([x, y]) => {
      const [u, v] = STRONG_WARPS.swirl.forward([x, -y]);
      return [u, -v];
    },
  },
};
