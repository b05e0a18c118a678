// A closed subpath with no partner grows from a point. If it is filled, that point should be its
// own centre. If it is stroked, a dot would pop up there. So it first travels from the nearest ink
// as a speck, which only a stroke shows, and then grows in its place.

import type { ContourSet } from '../contours/contour';
import { largerSide } from '../curve/extent';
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
import { extentOf } from '../path-data/bounds';
import { CLOSE, LINE, MOVE, type PathData } from '../path-data/path-data';
import type { MorphContext } from './context';
import { nearestInk } from './draw-on';
import { rotationMatrixAt, type Rotation } from './rotation';
import { matricesOf, transformPoint, type Symmetry } from './symmetry';
import { concatPathData, emptyPathData, progressFrom, type MorphEnd, type Track } from './track';
import { isInWedge } from './wedge';

/** The share of the morph in which the speck travels… */
const TRAVEL_END = 0.3;
/** …and that in which it then catches up with even growth. */
const GROWTH_START = 0.2;
const GROWTH_END = 0.5;
/** A bud that is smaller than this share of the paths is drawn as a speck: browsers stroke tiny curves badly. */
const MIN_BUD_SIZE = 1 / 200;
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

  // Where there is surely no fill, nothing speaks against growing on the way.
  const waits = travels && context.paint !== 'stroke';
  const travelEnd = waits ? TRAVEL_END : GROWTH_END;
  const scaleAt = (progress: number): number =>
    progress * (waits ? smoothstep(GROWTH_START, GROWTH_END, progress) : 1);
  const matrixAt = (t: number, source: XY): Matrix => {
    const progress = progressFrom(collapsedAt, t);
    const scale = scaleAt(progress);
    return multiply(
      translation(...scaleBy(subtract(source, start), 1 - smoothstep(0, travelEnd, progress))),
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
  const ownSize = largerSide(extentOf(data));
  return {
    at(t) {
      const progress = progressFrom(collapsedAt, t);
      if (progress < 0) return emptyPathData();
      const isSpeck =
        travels &&
        progress < travelEnd &&
        scaleAt(progress) * ownSize < MIN_BUD_SIZE * context.size;
      const count = progress < travelEnd ? sources.length : 1;
      return concatPathData(
        sources.slice(0, count).map((source) => (isSpeck ? speckAt : drawAt)(t, source)),
      );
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
