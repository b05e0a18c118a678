/** A cubic strays from a quarter circle by this fraction of the radius; it falls as the angle⁶. */
export const QUARTER_ERROR = 2.8e-4;

/** Sixty-four cubics to a quarter are as exact as a double can tell. */
const MAX_PER_QUARTER = 64;

/**
 * Turns the arguments of an absolute `A` command that starts at (x1, y1) into cubics of at most
 * 90°, and into more if `tolerance` asks. Each is six numbers. An arc that the specification
 * draws as a line is one entry of two numbers; one that it leaves out is no entry. The error is
 * how far the cubics stray from the arc.
 *
 * The symbols are those of SVG 2, appendix B.2, with the ellipse scaled to a unit circle.
 */
export function arcToCubics(
  x1: number,
  y1: number,
  [radiusX, radiusY, rotation, large, sweep, x2, y2]: number[],
  tolerance = Infinity,
): [pieces: number[][], error: number] {
  if (x1 === x2 && y1 === y2) return [[], 0];
  const cos = Math.cos((rotation * Math.PI) / 180);
  const sin = Math.sin((rotation * Math.PI) / 180);
  const u = (cos * (x1 - x2) + sin * (y1 - y2)) / 2 / Math.abs(radiusX);
  const v = (cos * (y1 - y2) - sin * (x1 - x2)) / 2 / Math.abs(radiusY);
  const halfChord = Math.hypot(u, v);
  if (!(halfChord > 1e-100 && halfChord < 1e100)) return [[[x2, y2]], 0];

  // Radii too small to span the chord grow until they do.
  const rx = Math.abs(radiusX) * Math.max(halfChord, 1);
  const ry = Math.abs(radiusY) * Math.max(halfChord, 1);
  const minor = Math.asin(Math.min(halfChord, 1));
  const delta = 2 * (sweep ? 1 : -1) * (large ? Math.PI - minor : minor);
  const theta = Math.atan2(v, u) + (Math.sign(delta) * Math.PI - delta) / 2;

  const quarterError = QUARTER_ERROR * Math.max(rx, ry);
  const perQuarter = (quarterError / tolerance) ** (1 / 6);
  const quarters = (Math.abs(delta) * 2) / Math.PI;
  // The margin keeps a quarter whose ends were rounded in the file in one piece.
  const count =
    Math.ceil(quarters * Math.min(Math.max(perQuarter, 1), MAX_PER_QUARTER) - 0.01) || 1;
  const step = delta / count;
  const handle = (4 / 3) * Math.tan(step / 4);

  /** The point that lies `factor` times the ellipse's derivative at `angle` from (x, y). */
  const alongDerivative = (x: number, y: number, angle: number, factor: number): number[] => {
    const dx = -rx * Math.sin(angle) * factor;
    const dy = ry * Math.cos(angle) * factor;
    return [x + cos * dx - sin * dy, y + sin * dx + cos * dy];
  };

  // Walking by chords, with no centre, stays exact for a short arc of a huge radius.
  const cubics: number[][] = [];
  let x = x1;
  let y = y1;
  for (let i = 1; i <= count; i++) {
    const angle = theta + i * step;
    const control = alongDerivative(x, y, angle - step, handle);
    [x, y] = i < count ? alongDerivative(x, y, angle - step / 2, 2 * Math.sin(step / 2)) : [x2, y2];
    cubics.push([...control, ...alongDerivative(x, y, angle, -handle), x, y]);
  }
  return [cubics, quarterError * (quarters / count) ** 6];
}
