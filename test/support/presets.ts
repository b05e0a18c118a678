export const PRESETS = [
  'arc',
  'arcLower',
  'arcUpper',
  'arch',
  'bulge',
  'shellLower',
  'shellUpper',
  'flag',
  'wave',
  'fish',
  'rise',
  'fisheye',
  'inflate',
  'squeeze',
  'twist',
] as const;

/** The least factor by which a warp scales area, over a box. It is negative where the warp folds. */
export function leastArea(warp, { x, y, width, height }) {
  let least = Infinity;
  for (let i = 0; i < 40; i++) {
    for (let j = 0; j < 20; j++) {
      const [u, v] = [x + (width * (i + 0.5)) / 40, y + (height * (j + 0.5)) / 20];
      const [p, right, down] = [warp([u, v]), warp([u + 1e-4, v]), warp([u, v + 1e-4])];
      least = Math.min(
        least,
        1e8 * ((right[0] - p[0]) * (down[1] - p[1]) - (right[1] - p[1]) * (down[0] - p[0])),
      );
    }
  }
  return least;
}
