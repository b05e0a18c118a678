import {
  joinContours,
  lastPointOf,
  toContourSet,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { applyMatrix, type Matrix } from '../curve/matrix';
import { distance, type XY } from '../curve/vector';
import { blendThrough, reverseBlend, type Blend } from './blend';
import { blendContours } from './blend-contours';
import type { MorphContext } from './context';
import { blendFlat } from './flat';
import { massDistributionOf } from './mass-distribution';
import {
  isMirror,
  liesOn,
  matricesOf,
  narrowSymmetry,
  transformPoint,
  type Symmetry,
} from './symmetry';
import { blendAt } from './track';
import { cutToWedge, liesOnAxis, unfoldBlend } from './wedge';

interface PlannedPair {
  shapes: ContourSet[];
  centers: XY[];
  blend: Blend;
}

function transformBlend(matrix: Matrix, blend: Blend): Blend {
  const [from, to, middle] = [0, 1, 0.5].map((t) => ({
    verbs: blend.verbs,
    xy: applyMatrix(matrix, blendAt(blend, t).xy),
  }));
  const image = blendThrough(from, to, middle);
  return isMirror(matrix) ? reverseBlend(image) : image;
}

/** Blends closed contours that run clockwise, so that the blends together keep a morph's symmetry. */
export class OutlineBlender {
  readonly #context: MorphContext;
  readonly #planned: PlannedPair[] = [];

  constructor(context: MorphContext) {
    this.#context = context;
  }

  blend(from: Contour, to: Contour): Blend {
    const { symmetry } = this.#context;
    const flat = blendFlat(from, to);
    if (flat) return flat;
    if (!symmetry) return this.#blendFreely(from, to);
    const shapes = [from, to].map((contour) => toContourSet([contour]));
    const centers = [from, to].map((contour) => massDistributionOf([contour]).center);
    const image = this.#imageOfPlanned(symmetry, shapes, centers);
    if (image) return image;
    const own = narrowSymmetry(symmetry, shapes);
    const blend = (own && this.#blendInWedge(own, from, to)) ?? this.#blendFreely(from, to);
    this.#planned.push({ shapes, centers, blend });
    return blend;
  }

  #blendFreely(from: Contour, to: Contour): Blend {
    return blendContours(from, to, { directions: [false] }, this.#context);
  }

  /** The blend of a pair that is the mirror image of an earlier pair. */
  #imageOfPlanned(symmetry: Symmetry, shapes: ContourSet[], centers: XY[]): Blend | undefined {
    const tolerance = 2 * symmetry.tolerance;
    for (const matrix of matricesOf(symmetry).slice(1)) {
      const original = this.#planned.find((pair) =>
        [0, 1].every(
          (side) =>
            distance(transformPoint(matrix, pair.centers[side]), centers[side]) <= tolerance &&
            liesOn(matrix, pair.shapes[side], shapes[side], tolerance),
        ),
      );
      if (original) return transformBlend(matrix, original.blend);
    }
    return undefined;
  }

  #blendInWedge(symmetry: Symmetry, from: Contour, to: Contour): Blend | undefined {
    const [a, b] = [from, to].map((contour) => arcInWedge(symmetry, contour));
    if (!a || !b) return undefined;
    const alignment = { from: massDistributionOf([from]), to: massDistributionOf([to]), angle: 0 };
    return unfoldBlend(
      symmetry,
      blendContours(a, b, { directions: [false], alignment }, this.#context),
    );
  }
}

/** The part of a closed contour that is in the wedge, if that is one arc. It may touch an axis on its way. */
function arcInWedge(symmetry: Symmetry, contour: Contour): Contour | undefined {
  const parts = cutToWedge(symmetry, contour);
  if (parts.length === 1) return parts[0];
  // A ring that is slit along an axis has both sides of the slit there, and only one is the wedge's.
  const inner = parts.filter((part) => !liesOnAxis(symmetry, part));
  if (!inner.length) return undefined;
  const gapAfter = (i: number): number =>
    distance(lastPointOf(inner[i]), inner[(i + 1) % inner.length].start);
  const isBridged = (i: number): boolean =>
    gapAfter(i) <= 4 * symmetry.tolerance ||
    parts.some(
      (part) =>
        liesOnAxis(symmetry, part) &&
        distance(part.start, lastPointOf(inner[i])) <= 4 * symmetry.tolerance &&
        distance(lastPointOf(part), inner[(i + 1) % inner.length].start) <= 4 * symmetry.tolerance,
    );
  const breaks = inner.map((_, i) => i).filter((i) => !isBridged(i));
  if (breaks.length !== 1) return undefined;
  const first = breaks[0] + 1;
  return joinContours([...inner.slice(first), ...inner.slice(0, first)].map((part) => [part]))[0];
}
