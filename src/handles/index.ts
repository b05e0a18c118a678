export { editWarp, type WarpEditor } from './edit-warp';
export type { EditTarget, EditWarpOptions } from './editor';
export type { Box } from '../curve/extent';
export type { PointLike } from '../curve/vector';
export type { ClientPoint } from '../dom/screen';
export type { Point } from '../pipeline/geometry';
export type { Transformer } from '../pipeline/transform';
export type * from '../transformers/specs/public-types';
