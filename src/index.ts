export { Warp, Warp as default, type AnimateOptions } from './warp';
export { warpPath, type WarpPathOptions } from './warp-path';
export type { Box } from './curve/extent';
export type { Skipped } from './dom/scene';
export type { DeformOptions } from './pipeline/deform';
export type { Point } from './pipeline/geometry';
export type { Transformer, Transformers } from './pipeline/transform';
export type { WarpOptions } from './settings';
