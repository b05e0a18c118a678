import { extentOfContours, type ContourSet } from '../contours/contour';
import { monotonePiecesOf, type MonotonePiece } from '../contours/monotone-pieces';
import { applyMatrix, multiply, withOrigin, type Matrix } from '../curve/matrix';
import { nearestOn } from '../curve/nearest';
import { controlLengthOf, pointOn, startOf } from '../curve/segment';
import { directionAt, type XY } from '../curve/vector';
import { candidateAxesOf } from './alignment';
import type { MassDistribution } from './mass-distribution';

/** Mirror axes through one point, at even angles. Two or more also give rotations. */
export interface Symmetry {
  origin: XY;
  /** The directions of the axes in degrees, rising from 0 to below 180. */
  axes: number[];
  /** How far a point may be from its mirror image. */
  tolerance: number;
}

/** Drawing programs round their numbers, so a shape may be off by this share of its size. */
const RELATIVE_TOLERANCE = 1 / 700;

/** Axes that differ by fewer degrees are tested only once. */
const SAME_AXIS_ANGLE = 0.02;
/** Axes are at even angles if none is off by more degrees than this. */
const MAX_AXIS_ERROR = 1;

/** A segment is tested at points this many tolerances apart, and at no more than so many. */
const PROBE_SPACING = 16;
const MAX_PROBES = 64;

function mirrorMatrix(origin: XY, axis: number): Matrix {
  const [cos, sin] = directionAt(2 * axis);
  return withOrigin([cos, sin, sin, -cos, 0, 0], ...origin);
}

/** All the motions that lay a symmetric shape on itself. The first is the identity. */
export function matricesOf({ origin, axes }: Symmetry): Matrix[] {
  const mirrors = axes.map((axis) => mirrorMatrix(origin, axis));
  return [...mirrors.map((mirror) => multiply(mirror, mirrors[0])), ...mirrors];
}

export function isMirror([a, b, c, d]: Matrix): boolean {
  return a * d < b * c;
}

export function transformPoint(matrix: Matrix, point: XY): XY {
  return startOf(applyMatrix(matrix, point));
}

function isNear(shape: ContourSet, point: XY, tolerance: number): boolean {
  // A distance below 0 ends the search.
  const found = -1;
  const visit = ({ points }: MonotonePiece): number | undefined =>
    nearestOn(points, point)[1] <= tolerance ? found : undefined;
  return monotonePiecesOf(shape).search([...point, ...point], tolerance, visit) === found;
}

/** Whether a matrix lays some contours on others. */
export function liesOn(
  matrix: Matrix,
  from: ContourSet,
  onto: ContourSet,
  tolerance: number,
): boolean {
  return from.segments.every((segment) => {
    const count =
      Math.min(Math.ceil(controlLengthOf(segment) / (PROBE_SPACING * tolerance)), MAX_PROBES) + 1;
    for (let i = 0; i <= count; i++) {
      if (!isNear(onto, transformPoint(matrix, pointOn(segment, i / count)), tolerance)) {
        return false;
      }
    }
    return true;
  });
}

/** Of some axes, those in which all the shapes are their own mirror image. */
export function narrowSymmetry(symmetry: Symmetry, shapes: ContourSet[]): Symmetry | undefined {
  const { origin, tolerance } = symmetry;
  const axes = symmetry.axes.filter((axis) =>
    shapes.every((shape) => liesOn(mirrorMatrix(origin, axis), shape, shape, tolerance)),
  );
  // A shape that is nearly round passes for axes that make no group together.
  for (let count = axes.length; count > 0; count--) {
    const even = Array.from({ length: count }, (_, i) => axes[0] + (180 * i) / count);
    if (even.every((angle) => axes.some((axis) => Math.abs(axis - angle) < MAX_AXIS_ERROR))) {
      return { origin, axes: even, tolerance };
    }
  }
  return undefined;
}

/** The mirror symmetry that two shapes of the given `size` have in common. */
export function findSymmetry(
  shapes: ContourSet[],
  masses: MassDistribution[],
  size: number,
): Symmetry | undefined {
  if (!masses.every(({ radius }) => radius)) return undefined;
  const axes: number[] = [];
  for (const angle of [0, 90, 45, 135, ...masses.flatMap(candidateAxesOf)]) {
    const axis = (angle + 360) % 180;
    const isNew = axes.every(
      (other) => Math.abs(((axis - other + 270) % 180) - 90) >= SAME_AXIS_ANGLE,
    );
    if (isNew) axes.push(axis);
  }
  axes.sort((p, q) => p - q);
  // The middle of the box is exact for upright axes, even if a line is drawn twice.
  const [left, top, right, bottom] = extentOfContours(shapes[0].contours);
  const origins: XY[] = [masses[0].center, [(left + right) / 2, (top + bottom) / 2]];
  const tolerance = RELATIVE_TOLERANCE * size;
  const [byMass, byBox] = origins.map((origin) =>
    narrowSymmetry({ origin, axes, tolerance }, shapes),
  );
  return (byMass?.axes.length ?? 0) > (byBox?.axes.length ?? 0) ? byMass : byBox;
}
