// `warpline/morph`: the paths between two paths. All is planned once, and each t is then a blend.
//
// `morph.ts` reads both paths as `subpaths.ts`, and `plan.ts` decides which becomes which, with
// `alignment.ts`, `rotation.ts` and `pair-subpaths.ts`. For each pair, `correspondence.ts` picks
// `features.ts` on both contours and finds the cheapest walk through their `lattice.ts` that has
// few `self-intersections.ts`. The walk is reduced to `knots.ts`, at which `blend.ts` cuts both
// contours into the same segments. `subpath-morph.ts` draws that at any t.
//
// `match-vertices.ts` is a public function of its own, which shares only the measure of how alike
// two corners are and the check of vertex pairs.

export type { PointLike } from '../curve/vector';
export type { Command, Path, PathJSON, PathLike } from '../path-data/path-interface';
export { matchVertices, type Matching, type MatchOptions } from './match-vertices';
export { matchPaths, morph } from './morph';
export type { MorphOptions } from './options';
export type { VertexPair } from './vertex-pairs';
