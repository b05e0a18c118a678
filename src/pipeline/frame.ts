// The pipeline bends paths, and never sees a document.
//
// A `Drawing` (`drawing.ts`) stores the paths. The passes in `passes.ts` change what is stored, by
// way of `transform.ts`, `interpolate.ts` and `extrapolate.ts`. This file turns a drawing into a
// `Frame` as it is stored, and `deformed-frame.ts` as a transformer bends it. For that, `deform-plan.ts` works out
// the accuracy (`accuracy.ts`), cuts long paths (`runs.ts`) and samples them (`sample.ts`), once. On each frame
// `deform.ts` then fits curves to the moved samples. `region.ts` and `detail.ts` let it skip work.

import { emptyExtent, growExtent, largerSide } from '../curve/extent';
import { applyMatrix, type Matrix } from '../curve/matrix';
import { encode } from '../path-data/encode';
import type { AnnotatedPath } from '../path-data/path-data';
import { defaultDecimals, type Drawing } from './drawing';
import type { PointPairs } from './fit-affine';
import type { Geometry } from './geometry';
import type { FramePath } from './plan-types';

/**
 * What a drawing looks like at one moment, with one entry for each of its paths. The `d` strings
 * are the frame's own. Its number arrays may be the drawing's, which later passes use again.
 */
export type Frame = readonly FramePath[];

/** A drawing of this size, or a larger one, is written with the fewest decimals. */
const LARGE_SIZE = 100;

export function toFramePath(
  fromSpace: Matrix | undefined,
  { verbs, vertexKinds, xy }: AnnotatedPath,
  decimals: number,
  motion: PointPairs | undefined,
): FramePath {
  const path = { verbs, vertexKinds, xy: fromSpace ? applyMatrix(fromSpace, xy) : xy };
  return { path, decimals, d: encode(path, decimals), motion };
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

  const shared = drawing.sharesGeometry ? new Map<Geometry, FramePath>() : undefined;
  return paths.map((path) => {
    const { geometry } = path;
    const decimals = precision ?? defaultDecimals(drawing, path, contentSize);
    const known = shared?.get(geometry);
    if (known?.decimals === decimals) return known;
    const drawn = toFramePath(
      path.fromSpace,
      geometry,
      decimals,
      geometry.rest && [geometry.rest, geometry.xy],
    );
    shared?.set(geometry, drawn);
    return drawn;
  });
}
