// A closed subpath with no partner grows from a point. If it is filled, that point should be its
// own centre. If it is stroked, a dot would pop up there. So it first travels from the nearest ink
// as a speck, which only a stroke shows, and then grows in its place.

import type { ContourSet } from '../contours/contour';
import { applyMatrix, IDENTITY, multiply, translation, type Matrix } from '../curve/matrix';
import {
  addScaled,
  clamp,
  distance,
  lerp,
  negate,
  scaleBy,
  subtract,
  type XY,
} from '../curve/vector';
import { CLOSE, LINE, MOVE, type PathData } from '../path-data/path-data';
import type { MorphContext } from './context';
import { nearestInk } from './draw-on';
import { rotationMatrixAt, type Rotation } from './rotation';
import { matricesOf, transformPoint, type Symmetry } from './symmetry';
import {
  concatPathData,
  countVertices,
  emptyPathData,
  padVertices,
  progressFrom,
  type MorphEnd,
  type Track,
} from './track';
import { isInWedge } from './wedge';

/** The share of the morph in which the speck travels… */
const TRAVEL_END = 0.25;
/** …and by which it has then caught up with even growth. */
const GROWTH_END = 0.5;
/** It stays a speck a little longer, because browsers stroke tiny curves badly. */
const SPECK_END = 0.27;
/** A speck is a square that rounding does not erase, so that it has joins for a stroke to show. */
const SPECK_SIZE = 1 / 4000;

/** A subpath and those inside it, which grow together. With a `rotation`, in the coordinates that rotate. */
export interface Bud {
  data: PathData;
  center: XY;
  /** Where the centre is when the bud is a point. */
  seed: XY;
  collapsedAt: MorphEnd;
  rotation?: Rotation;
}

function smoothstep(from: number, to: number, value: number): number {
  const u = clamp((value - from) / (to - from));
  return u * u * (3 - 2 * u);
}

/** The nearest ink to a point. A point on an axis of symmetry may have several that are as near. */
function symmetricInkNear(ink: ContourSet, point: XY, symmetry?: Symmetry): XY[] {
  if (!symmetry) return [nearestInk(ink, point)];
  const matrices = matricesOf(symmetry);
  const images = matrices.map((matrix) => transformPoint(matrix, point));
  const original = images.find((image) => isInWedge(symmetry, image)) ?? point;
  const nearest = nearestInk(ink, original);
  const meet = (p: XY, q: XY): boolean => distance(p, q) <= 4 * symmetry.tolerance;
  return matrices
    .filter((matrix) => meet(transformPoint(matrix, original), point))
    .map((matrix) => transformPoint(matrix, nearest))
    .filter((each, i, all) => all.findIndex((other) => meet(each, other)) === i);
}

export function budTrack(
  { data, center, seed, collapsedAt, rotation }: Bud,
  context: MorphContext,
): Track {
  const placeAt = (t: number): Matrix => (rotation ? rotationMatrixAt(rotation, t) : IDENTITY);
  const start = transformPoint(placeAt(progressFrom(collapsedAt, 0)), seed);
  const travels = context.paint !== 'fill' && !context.byPlace;
  const sources = travels
    ? symmetricInkNear(context.ink[collapsedAt], start, context.symmetry)
    : [start];

  const matrixAt = (t: number, source: XY): Matrix => {
    const progress = progressFrom(collapsedAt, t);
    const scale = progress * (travels ? smoothstep(TRAVEL_END, GROWTH_END, progress) : 1);
    return multiply(
      translation(...scaleBy(subtract(source, start), 1 - smoothstep(0, TRAVEL_END, progress))),
      placeAt(t),
      [scale, 0, 0, scale, ...lerp(seed, center, progress)],
      translation(...negate(center)),
    );
  };
  const drawAt = (t: number, source: XY): PathData => ({
    verbs: [...data.verbs],
    xy: applyMatrix(matrixAt(t, source), data.xy),
  });
  const speckAt = (t: number, source: XY): PathData => {
    const [x, y] = transformPoint(matrixAt(t, source), center);
    const r = (SPECK_SIZE * context.size) / 2;
    return {
      verbs: [MOVE, LINE, LINE, LINE, CLOSE],
      xy: [x - r, y - r, x + r, y - r, x + r, y + r, x - r, y + r],
    };
  };
  const vertexCount = Math.max(countVertices(data), travels ? 4 * sources.length : 0);
  return {
    at(t) {
      const progress = progressFrom(collapsedAt, t);
      if (progress < 0) return emptyPathData();
      if (!travels) return drawAt(t, start);
      const parts =
        progress < SPECK_END ? sources.map((source) => speckAt(t, source)) : [drawAt(t, start)];
      return padVertices(concatPathData(parts), vertexCount);
    },
    matchedEnds: () => [0, 1].map((t) => drawAt(t, sources[0])),
  };
}

/** Where a point inside a contour is at the other end of the morph: it goes with the nearest of it. */
export function followParent(point: XY, here: number[], there: number[]): XY {
  let sum: XY = [0, 0];
  let total = 0;
  for (let i = 0; i < here.length; i += 2) {
    // The last point repeats the first, and must not count twice.
    if (i > 0 && i === here.length - 2) break;
    const weight = 1 / (distance(point, [here[i], here[i + 1]]) ** 2 || 1e-100);
    sum = addScaled(sum, [there[i] - here[i], there[i + 1] - here[i + 1]], weight);
    total += weight;
  }
  return addScaled(point, sum, 1 / total);
}
