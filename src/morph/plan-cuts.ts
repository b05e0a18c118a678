// Decides where an outline is cut: to split into several, or to open its holes. It is cut if its
// points then travel less than they would by shrinking and growing.

import { closeContour, reverseContour, toContourSet, type Contour } from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { windingAt } from '../contours/monotone-pieces';
import { intersectExtents, toBox, type Extent } from '../curve/extent';
import { pointOn, totalControlLengthOf, type Segment } from '../curve/segment';
import { applyAlignment, type Alignment } from './alignment';
import { travelBetween, type Blend } from './blend';
import type { OutlineBlender } from './blend-outlines';
import type { MorphContext } from './context';
import type { CutOutline } from './seams';
import { tangles } from './self-intersections';
import { slitRing } from './slit';
import { splitLikeGaps } from './split';
import { findStretches, keepsStretches } from './stretches';
import type { Subpath } from './subpaths';
import { narrowSymmetry, type Symmetry } from './symmetry';
import { blendAt, blendTrack, type MorphEnd } from './track';

/** An outline is split into this many pieces at most. */
const MAX_PIECES = 9;
/** A cut must save at least this share of the travel. */
const MIN_SAVING = 0.1;

/** An outline at one end of the morph, and those that it is to become at the other. */
export interface Family {
  whole: Subpath;
  wholeAt: MorphEnd;
  parts: Subpath[];
}

export function clockwiseContourOf({ contour, area }: Subpath): Contour {
  return area < 0 ? reverseContour(contour) : contour;
}

export function isSolid({ contour, area }: Subpath): boolean {
  return contour.closed && area !== 0;
}

function travelOfBlend(blend: Blend): number {
  return travelBetween(blendAt(blend, 0), blendAt(blend, 1));
}

function travelOfShrinking({ contour, mass }: Subpath): number {
  return totalControlLengthOf(contour.segments) * mass.radius;
}

/** The share of a subpath's box that lies in an extent. */
function shareInside({ extent }: Subpath, other: Extent): number {
  const [own, common] = [extent, intersectExtents(extent, other)].map(toBox);
  return (common.width * common.height) / (own.width * own.height);
}

/** Of some outlines, the one that a part of the other path lies in most, once the paths are aligned. */
export function wholeFor(
  part: Subpath,
  wholes: Subpath[],
  toParts: Alignment,
): Subpath | undefined {
  const shares = wholes.map(({ extent: [left, top, right, bottom] }) =>
    shareInside(part, [
      ...applyAlignment(toParts, [left, top]),
      ...applyAlignment(toParts, [right, bottom]),
    ]),
  );
  const best = shares.reduce((p, q) => Math.max(p, q), 0);
  // A part that lies in two alike would break a symmetry by choosing one.
  const isClear = best > 0.2 && shares.filter((share) => share > 0.98 * best).length === 1;
  return isClear ? wholes[shares.indexOf(best)] : undefined;
}

export class CutPlanner {
  readonly #context: MorphContext;
  readonly #blender: OutlineBlender;

  constructor(context: MorphContext, blender: OutlineBlender) {
    this.#context = context;
    this.#blender = blender;
  }

  #blend(wholeAt: MorphEnd, piece: Contour, part: Subpath): Blend {
    const other = clockwiseContourOf(part);
    return wholeAt === 'from'
      ? this.#blender.blend(piece, other)
      : this.#blender.blend(other, piece);
  }

  #ownSymmetry({ contour }: Subpath): Symmetry | undefined {
    const { symmetry } = this.#context;
    return symmetry && narrowSymmetry(symmetry, [toContourSet([contour])]);
  }

  #shares(a: Subpath, b: Subpath): boolean {
    const [first, second] = [a, b].map(({ contour }) => [new MeasuredContour(contour)]);
    return findStretches(first, second, this.#context.tolerance).length > 0;
  }

  /** Splits an outline, if that is better than to make it its `partner` and to grow the other parts. */
  split({ whole, wholeAt, parts }: Family, partner?: Subpath): CutOutline | undefined {
    if (parts.length < 2 || parts.length > MAX_PIECES) return undefined;
    const outline = clockwiseContourOf(whole);
    const contours = parts.map(clockwiseContourOf);
    const pieces = splitLikeGaps(outline, contours, this.#ownSymmetry(whole));
    if (!pieces) return undefined;
    const cutsHole = whole.children.some(({ contour }) => {
      const hole = toContourSet([closeContour(contour)]);
      return pieces.seams.some((seam) =>
        [0.2, 0.35, 0.5, 0.65, 0.8].some((t) => windingAt(hole, pointOn(seam, t))),
      );
    });
    if (cutsHole) return undefined;

    const blends = parts.map((part, i) => this.#blend(wholeAt, pieces.contours[i], part));
    const cut = { blends, seams: pieces.seams, joinedAt: wholeAt };
    const uncut = partner && this.#blend(wholeAt, outline, partner);
    const shrinking = [whole, ...parts].filter(
      (each) => !uncut || (each !== whole && each !== partner),
    );
    const movesShared = partner && !keepsShared(blends, whole, partner, this.#context);
    return !movesShared && isBetter(blends, uncut, shrinking) ? cut : undefined;
  }

  /** Slits some `holes` of a ring, if that is better than to shrink them. It gives those that it slit. */
  open(
    { whole, wholeAt, parts: [shape] }: Family,
    holes: Subpath[],
    uncut: Blend,
  ): [CutOutline, Subpath[]] | undefined {
    const toShape = {
      from: whole.mass,
      to: this.#shares(whole, shape) ? whole.mass : shape.mass,
      angle: 0,
    };
    let outline = clockwiseContourOf(whole);
    const seams: Segment[] = [];
    const slit: Subpath[] = [];
    for (const hole of holes.slice(0, MAX_PIECES)) {
      const pieces = slitRing(
        outline,
        clockwiseContourOf(hole),
        clockwiseContourOf(shape),
        toShape,
        this.#context.symmetry,
      );
      if (!pieces) continue;
      [outline] = pieces.contours;
      seams.push(...pieces.seams);
      slit.push(hole);
    }
    if (!slit.length) return undefined;
    const blends = [this.#blend(wholeAt, outline, shape)];
    return isBetter(blends, uncut, slit) ? [{ blends, seams, joinedAt: wholeAt }, slit] : undefined;
  }
}

/** Whether the blends of a cut outline keep still what it shares with another. */
function keepsShared(
  blends: Blend[],
  whole: Subpath,
  other: Subpath,
  { tolerance }: MorphContext,
): boolean {
  const [first, second] = [whole, other].map(({ contour }) => [new MeasuredContour(contour)]);
  const tracks = blends.map((blend) => blendTrack(blend, true));
  return keepsStretches(tracks, findStretches(first, second, tolerance), first, tolerance);
}

function isBetter(cut: Blend[], uncut: Blend | undefined, shrinking: Subpath[]): boolean {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const otherwise = sum(shrinking.map(travelOfShrinking)) + (uncut ? travelOfBlend(uncut) : 0);
  if (sum(cut.map(travelOfBlend)) > (1 - MIN_SAVING) * otherwise) return false;
  return !cut.some(tangles) || (uncut !== undefined && tangles(uncut));
}
