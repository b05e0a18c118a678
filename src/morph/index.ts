export type { Path, PathLike } from '../path-data/path-interface';
export { matchVertices, type Matching, type MatchOptions } from './match-vertices';
export { morph, type MorphOptions } from './morph';
