export type { Path, PathLike } from '../path/brand';
export { offset, outlineStroke, type OffsetOptions, type StrokeOptions } from './offset';
export { exclude, intersect, subtract, unite, type BooleanOptions } from './operations';
