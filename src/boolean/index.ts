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
