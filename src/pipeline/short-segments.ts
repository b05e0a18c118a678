// A segment that is far shorter than `step` is bent almost as by a matrix, so it needs few samples and no fit.
// Each function here adds it if a cheap test shows that to hold. If not, it gets its full samples after all.

import { norm } from '../curve/bezier';
import { type Curve, type Fitter, FLATNESS, MIN_INTERVALS, STRAIGHT_SINE } from '../curve/fitter';
import { CUBIC, LINE, type PathData } from '../path-data/path-data';
import { SHORT_LINE } from './sample';

/**
 * The share of the tolerance by which the middle of a short line may leave its chord. A crease can stray twice as
 * far beside the middle.
 */
const MAX_BULGE = 1 / 4;

/** The sine of the most that its ends may turn from its chord (1°). Across a crease, a parabola has them wrong by about that. */
const MAX_TURN_SINE = 0.018;

/** The image of a tiny curve is at most this many tolerances long. Across a fold, its handles then stray by less than one. */
const MAX_TINY_LENGTH = 4;

/** Whether (x, y) lies on the line from the origin to (dx, dy): within `slack`, and with no kink. */
export function liesOn(x: number, y: number, dx: number, dy: number, slack: number): boolean {
  const along = x * dx + y * dy;
  const squared = dx * dx + dy * dy;
  const off = Math.abs(x * dy - y * dx);
  if (!squared) return norm(x, y) <= slack;
  return (
    off <= STRAIGHT_SINE * Math.min(along, squared - along) + squared * 1e-12 &&
    off <= slack * Math.sqrt(squared)
  );
}

/** Adds a short line as a line, or as the parabola through its moved middle. Its three samples start at `moved[at]`. */
export function addShortLine(
  { verbs, xy }: PathData,
  moved: number[],
  at: number,
  tolerance: number,
  prefersLines: boolean,
): boolean {
  const x = moved[at + 4];
  const y = moved[at + 5];
  const dx = x - moved[at];
  const dy = y - moved[at + 1];
  const bulgeX = moved[at + 2] - moved[at] - dx / 2;
  const bulgeY = moved[at + 3] - moved[at + 1] - dy / 2;
  const bulge = norm(bulgeX, bulgeY);
  if (bulge > (prefersLines ? 2 : 1) * MAX_BULGE * tolerance) return false;
  if (!prefersLines) {
    const length = norm(dx, dy);
    if (4 * bulge > MAX_TURN_SINE * length) return false;
    // The ends of a parabola turn by four times its height over its length.
    const height = Math.abs(bulgeX * dy - bulgeY * dx) / (length || 1);
    if (4 * height > STRAIGHT_SINE * length || height > FLATNESS * tolerance) {
      for (let third = 1; third < 3; third++) {
        xy.push(moved[at] + (third * dx + 4 * bulgeX) / 3);
        xy.push(moved[at + 1] + (third * dy + 4 * bulgeY) / 3);
      }
      xy.push(x, y);
      verbs.push(CUBIC);
      return true;
    }
  }
  xy.push(x);
  xy.push(y);
  verbs.push(LINE);
  return true;
}

/** Adds a tiny curve as the cubic with its moved ends and their velocities, which the probes from `probe` on give. */
export function addTinyCurve(
  { verbs, xy }: PathData,
  moved: number[],
  at: number,
  probes: number[],
  rates: number[],
  probe: number,
  tolerance: number,
): boolean {
  // Where a handle has no length, the cubic would not leave along the tangent.
  if (!rates[probe] || !rates[probe + 1]) return false;
  const x0 = moved[at];
  const y0 = moved[at + 1];
  const dx = moved[at + 2] - x0;
  const dy = moved[at + 3] - y0;
  const x1 = ((probes[2 * probe] - x0) * rates[probe]) / 3;
  const y1 = ((probes[2 * probe + 1] - y0) * rates[probe]) / 3;
  const x2 = dx + ((probes[2 * probe + 2] - x0 - dx) * rates[probe + 1]) / 3;
  const y2 = dy + ((probes[2 * probe + 3] - y0 - dy) * rates[probe + 1]) / 3;
  if (
    norm(x1, y1) + norm(x2 - x1, y2 - y1) + norm(dx - x2, dy - y2) >
    MAX_TINY_LENGTH * tolerance
  ) {
    return false;
  }
  const slack = FLATNESS * tolerance;
  const isStraight = liesOn(x1, y1, dx, dy, slack) && liesOn(x2, y2, dx, dy, slack);
  if (!isStraight) xy.push(x0 + x1, y0 + y1, x0 + x2, y0 + y2);
  xy.push(moved[at + 2], moved[at + 3]);
  verbs.push(isStraight ? LINE : CUBIC);
  return true;
}

/** Sets the tangents of a short line, which has no probes of its own. */
export function probeLine(fitter: Fitter, curve: Curve, moved: number[], at: number): void {
  const delta = Math.min(curve.delta, 1 / 64);
  for (let side = 0; side < 2; side++) {
    const near = curve.at(side ? 1 - delta : delta);
    const vertex = at + 2 * SHORT_LINE * side;
    fitter.setTangent(side > 0, near[0] - moved[vertex], near[1] - moved[vertex + 1], 1 / delta);
  }
}

/** The samples that a fit needs of a short segment, whose own run from `moved[at]` to `moved[end]`. */
export function sampleFully(curve: Curve, moved: number[], at: number, end: number): number[] {
  const xy = [];
  for (let i = 0; i <= MIN_INTERVALS; i++) {
    const known = at + ((end - at) * i) / MIN_INTERVALS;
    const point = known % 2 ? curve.at(i / MIN_INTERVALS) : undefined;
    xy.push(point ? point[0] : moved[known], point ? point[1] : moved[known + 1]);
  }
  return xy;
}
