export type { Path, PathLike } from '../path-data/path-interface';
export { offset, outlineStroke, type OffsetOptions, type StrokeOptions } from './offset-and-stroke';
export { exclude, intersect, subtract, unite, type BooleanOptions } from './operations';
