// `warpline/boolean`: unions, differences, offsets and stroke outlines that keep their curves.
//
// `operations.ts` and `offset-and-stroke.ts` hold the public functions, and both call `clip.ts`.
// That flattens the curves onto `integer-grid.ts`, and runs Clipper on each of the `islands.ts`.
// `recover-curves.ts` turns the polygons back into parts of the original curves, and
// `remove-detours.ts` cleans up where two of those ran close together.
// `fill-rings.ts` clips what the stroker draws, and `offset-open.ts` finds the curve beside an open path.

export type { FillRule } from '../contours/fill-rule';
export type { LineCap, LineJoin } from '../contours/stroker';
export type { Command, Path, PathJSON, PathLike } from '../path-data/path-interface';
export {
  offset,
  outlineStroke,
  type JoinOptions,
  type OffsetOptions,
  type StrokeOptions,
} from './offset-and-stroke';
export { exclude, intersect, subtract, unite, type BooleanOptions } from './operations';
