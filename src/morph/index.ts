// `warpline/morph`: the paths between two paths. All is planned once, as a list of `track.ts`, and
// each t then only draws those.
//
// `plan.ts` reads both paths as `subpaths.ts`, finds their `sharing.ts` (from `stretches.ts`) and
// their `symmetry.ts`, and hands each subpath to one of two planners.
//
// - `plan-strokes.ts` takes what is surely stroked. It cuts shared strokes into `strands.ts`, lets new
//   ones `draw-on.ts`, and keeps a symmetry by planning only one `wedge.ts`.
// - `plan-outlines.ts` takes what may be filled. It finds partners (`pair-subpaths.ts`)
//   and their `motion.ts`, and grows the rest as a `bud.ts`. `plan-cuts.ts` decides on a `split.ts` or
//   a `slit.ts`, and `recut.ts` follows shared stretches. All three cut along `seams.ts`.
//
// Both get each `blend.ts` from `blend-contours.ts`. There `correspondence.ts` picks `features.ts`
// on two contours, and finds the cheapest walk through their `lattice.ts` that has few
// `self-intersections.ts`. The walk is reduced to `knots.ts`, at which both contours are cut alike.
//
// `chart/` has the rules of `match: 'place'`, and `drawing/` morphs whole SVG elements with all this.
//
// `match-vertices.ts` is a public function of its own, which shares only the measure of how alike
// two corners are and the check of vertex pairs.

export type { PointLike } from '../curve/vector';
export type { Command, Path, PathJSON, PathLike } from '../path-data/path-interface';
export { matchVertices, type Matching, type MatchOptions } from './match-vertices';
export { morphDrawing, type DrawingMorph, type MorphDrawingOptions } from './drawing/morph-drawing';
export { matchPaths, morph } from './morph';
export type { MorphOptions } from './options';
export type { VertexPair } from './vertex-pairs';
