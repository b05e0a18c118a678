export type { PointLike } from '../curve/vector';
export type { Command, Path, PathJSON, PathLike } from '../path-data/path-interface';
export { matchVertices, type Matching, type MatchOptions } from './match-vertices';
export { morph, type MorphOptions } from './morph';
export type { VertexPair } from './vertex-pairs';
