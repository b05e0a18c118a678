export type { Path, PathLike } from '../path/brand';
export { matchVertices, type Matching, type MatchOptions } from './match-vertices';
export { morph, type MorphOptions } from './morph';
