import { memoize } from '../collections/memoize';
import { type Extent, unionExtents } from '../curve/extent';
import {
  applyMatrix,
  IDENTITY,
  invert,
  isIdentity,
  type Matrix,
  maxScaleOf,
  multiply,
} from '../curve/matrix';
import { extentOf } from '../path-data/bounds';
import type { AnnotatedPath, CurveVerb } from '../path-data/path-data';
import { decimalsForSize } from '../path-data/rounding';
import { toCurves } from '../path-data/to-curves';
import type { Deformer } from './deform';
import { type Geometry, type Points, toGeometry } from './geometry';
import type { DeformPlan, PathPlan } from './plan-types';

/** Path data, and how its edges are made able to bend. */
export interface PathSource {
  d: string;
  /** What its lines become. */
  degree: CurveVerb;
  /** Whether its open subpaths get the edge that closes them for their fill. */
  closesForFill: boolean;
}

/** All that the pipeline knows of one path. */
export interface PathState {
  readonly source: PathSource;
  readonly parsed: AnnotatedPath;
  /** From the path's own coordinates to those that transformers see, which `geometry` is in. */
  readonly toSpace: Matrix;
  /** The way back, unless that is the identity. */
  readonly fromSpace: Matrix | undefined;
  /** How much larger its own numbers are in that space. */
  readonly scale: number;
  /** How much larger its own numbers are in the units of the drawing's `viewSize`. */
  readonly rootScale: number;
  /** How far the cubics of `original` stray from the arcs of the source, in its own units. */
  readonly arcError: number;
  original: Geometry;
  geometry: Geometry;
  /** Whether it counts towards the bounds. Clips and hidden shapes do not. */
  isVisible: boolean;
  /** Whether every authored vertex must stay, because markers stand on them. */
  keepsVertices: boolean;
  hasMarkers: boolean;
  /** Room for the result of the next `transform`. */
  spare: Points | undefined;
  /** How the last `deform` drew it. */
  plan: PathPlan | undefined;
}

/** The paths that bend together, and that share a size, a precision and a limit. */
export interface Drawing {
  readonly paths: PathState[];
  /** The larger side of the `viewBox`. It is infinite if there is none. */
  viewSize: number;
  /** The larger side of the whole artwork, if these paths are only a part of it. */
  contentSize?: number;
  /** The decimals to write, if the user has chosen them. */
  readonly precision: number | undefined;
  readonly maxPoints: number;
  /** Made by the first `deform`, and kept for the later ones. */
  deformer?: Deformer;
  plan?: DeformPlan;
  /** Whether some paths have one and the same geometry, which is then bent once for all of them. */
  sharesGeometry?: boolean;
}

/** `parsed` is the source's data, which the caller has read already. */
export function createPathState(
  source: PathSource,
  parsed: AnnotatedPath,
  toSpace = IDENTITY,
  toRoot = toSpace,
): PathState {
  const original = toGeometry(toCurves(parsed, source.degree, source.closesForFill), toSpace);
  return {
    source,
    parsed,
    toSpace,
    fromSpace: isIdentity(toSpace) ? undefined : invert(toSpace),
    scale: maxScaleOf(toSpace),
    rootScale: maxScaleOf(toRoot),
    arcError: parsed.arcError ?? 0,
    original,
    geometry: original,
    isVisible: true,
    keepsVertices: false,
    hasMarkers: false,
    spare: undefined,
    plan: undefined,
  };
}

/** Gives a path that has been read again the points that it had, and its samples if they still hold. */
export function carryOver(path: PathState, old: PathState): void {
  const { xy, rest } = old.geometry;
  const isSameSpace = path.toSpace.every((entry, i) => entry === old.toSpace[i]);
  if (isSameSpace) {
    path.original = old.original;
    path.geometry = old.geometry;
    path.spare = old.spare;
    path.plan = old.plan;
  } else if (old.geometry !== old.original) {
    const change = multiply(path.toSpace, invert(old.toSpace));
    path.geometry = {
      ...old.geometry,
      xy: applyMatrix(change, xy),
      rest: rest && applyMatrix(change, rest),
    };
  }
}

/** Has a path keep where its points were in the artwork, so that frames can tell its motion. */
export function trackMotion(path: PathState): void {
  const { original, geometry } = path;
  if (!original.rest) path.original = { ...original, rest: original.xy };
  if (geometry === original) path.geometry = path.original;
  else if (!geometry.rest) path.geometry = { ...geometry, rest: geometry.xy.slice() };
}

/** The exact extent of a geometry, which is measured once. */
export const extentOfGeometry = /* @__PURE__ */ memoize((geometry: Geometry): Extent =>
  extentOf(geometry),
);

/** The exact extent of the stored geometry that is visible, or of all of it if none is. */
export function storedExtent({ paths }: Drawing): Extent {
  const visible = paths.filter(({ isVisible }) => isVisible);
  const measured = visible.length ? visible : paths;
  return unionExtents(measured.map(({ geometry }) => extentOfGeometry(geometry)));
}

/** The size of the drawing in the units of one path's geometry: that of its content, or of the view if less. */
export function sizeFor({ viewSize }: Drawing, path: PathState, contentSize: number): number {
  return Math.min((viewSize * path.scale) / path.rootScale, contentSize || Infinity);
}

export function defaultDecimals(drawing: Drawing, path: PathState, contentSize: number): number {
  return decimalsForSize(sizeFor(drawing, path, contentSize) / path.scale);
}
