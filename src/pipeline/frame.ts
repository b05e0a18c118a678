// The pipeline bends paths, and never sees a document.
//
// A `Drawing` (`drawing.ts`) stores the paths. The passes in `passes.ts` change what is stored, by
// way of `transform.ts`, `interpolate.ts` and `extrapolate.ts`. This file turns a drawing into a
// `Frame`: as it is stored, or as `sample.ts` and `deform.ts` bend it to the accuracy that
// `accuracy.ts` works out. `Warp` and `warpPath` both get their frames here.

import { emptyExtent, growExtent, largerSide } from '../curve/extent';
import { applyMatrix } from '../curve/matrix';
import { encode } from '../path-data/encode';
import { parse } from '../path-data/parse';
import type { AnnotatedPath } from '../path-data/path-data';
import { decimalsForSize } from '../path-data/rounding';
import { resolveAccuracy, splitTolerance, type DeformOptions } from './accuracy';
import { Deformer } from './deform';
import {
  createPathState,
  extentOfGeometry,
  storedExtent,
  type Drawing,
  type PathState,
} from './drawing';
import type { PointPairs } from './fit-affine';
import type { Geometry } from './geometry';
import { sampleAll } from './sample';
import type { Transformer } from './transform';

/** One path as it is to be drawn. */
interface FramePath {
  /** In the path's own coordinates, before rounding. */
  readonly path: AnnotatedPath;
  readonly decimals: number;
  readonly d: string;
  /** Where its points were in the artwork and where they are now, if paint follows this path. */
  readonly motion: PointPairs | undefined;
}

/**
 * What a drawing looks like at one moment, with one entry for each of its paths. The `d` strings
 * are the frame's own. Its number arrays may be the drawing's, which later passes use again.
 */
export type Frame = readonly FramePath[];

/**
 * The share of the tolerance that turning arcs into cubics may use. At the default, a circle that
 * fills the drawing is still four cubics.
 */
const ARC_SHARE = 0.72;

/** A drawing of this size, or a larger one, is written with the fewest decimals. */
const LARGE_SIZE = 100;

function toFramePath(
  { fromSpace }: PathState,
  { verbs, vertexKinds, xy }: AnnotatedPath,
  decimals: number,
  motion: PointPairs | undefined,
): FramePath {
  const path = { verbs, vertexKinds, xy: fromSpace ? applyMatrix(fromSpace, xy) : xy };
  return { path, decimals, d: encode(path, decimals), motion };
}

/** The size of the drawing in the units of one path's geometry: that of its content, or of the view if less. */
function sizeFor({ viewSize }: Drawing, path: PathState, contentSize: number): number {
  return Math.min((viewSize * path.scale) / path.rootScale, contentSize || Infinity);
}

function defaultDecimals(drawing: Drawing, path: PathState, contentSize: number): number {
  return decimalsForSize(sizeFor(drawing, path, contentSize) / path.scale);
}

/** The frame that shows the stored geometry. */
export function storedFrame(drawing: Drawing): Frame {
  const { paths, precision } = drawing;
  const largestScale = paths.reduce((largest, { scale }) => Math.max(largest, scale), 0);
  const controlExtent = emptyExtent();
  for (const { geometry } of paths) {
    if (largerSide(controlExtent) >= LARGE_SIZE * largestScale) break;
    growExtent(controlExtent, geometry.xy);
  }
  const contentSize = largerSide(controlExtent);

  return paths.map((path) => {
    const { geometry } = path;
    const decimals = precision ?? defaultDecimals(drawing, path, contentSize);
    return toFramePath(path, geometry, decimals, geometry.rest && [geometry.rest, geometry.xy]);
  });
}

/**
 * The geometry to deform, and how far it strays from the source's arcs. Until a pass has changed
 * what is stored, the arcs can be converted again for a finer tolerance.
 */
function geometryWithin(
  path: PathState,
  tolerance: number,
): { geometry: Geometry; arcError: number } {
  const allowed = (tolerance / path.scale) * ARC_SHARE;
  if (path.arcError <= allowed || path.geometry !== path.original) return path;

  const arcTolerance = allowed / 2;
  if (path.refined?.arcTolerance !== arcTolerance) {
    const [parsed] = parse(path.source.d, arcTolerance);
    const { geometry, arcError } = createPathState(path.source, parsed, path.toSpace);
    if (path.original.rest) geometry.rest = geometry.xy;
    path.refined = { arcTolerance, arcError, geometry };
  }
  return path.refined;
}

/** The frame that shows the stored geometry as the transformer bends it. What is stored stays as it is. */
export function deformedFrame(
  drawing: Drawing,
  transformer: Transformer,
  options: DeformOptions,
  warn: () => void,
): Frame {
  const { paths, precision, maxPoints } = drawing;
  const contentSize = drawing.contentSize ?? largerSide(storedExtent(drawing));
  const accuracies = paths.map((path) => {
    const size = contentSize ? sizeFor(drawing, path, contentSize) : 0;
    return resolveAccuracy(options, size, largerSide(extentOfGeometry(path.geometry)));
  });
  const inputs = paths.map((path, i) => geometryWithin(path, accuracies[i].tolerance));
  const samplings = sampleAll(
    inputs.map(({ geometry }) => geometry),
    paths.map(({ sampling }) => sampling),
    accuracies,
    maxPoints,
  );

  const deformer = (drawing.deformer ??= new Deformer(maxPoints));
  let pointCount = 0;
  return paths.map((path, i) => {
    const sampling = samplings[i];
    path.sampling = sampling;
    const [decimals, fitTolerance] = splitTolerance(
      accuracies[i].tolerance,
      path.scale,
      inputs[i].arcError,
      precision,
      defaultDecimals(drawing, path, contentSize),
    );
    const warped = deformer.draw(sampling, transformer, warn, fitTolerance, pointCount);
    pointCount += warped.xy.length / 2;
    const { rest } = sampling.samples;
    return toFramePath(path, warped, decimals, rest && [rest, sampling.movedSamples.xy]);
  });
}
