import { defineElement } from './define';
import type { WarpSvgElement } from './types';

export type { WarpSvgAttributes, WarpSvgElement } from './types';
export type { TransformerFactory } from './warp-source';
export type { Box } from '../curve/extent';
export type { PointLike } from '../curve/vector';
export type { Skipped, SkippedCode } from '../dom/read/skipped';
export type { Point } from '../pipeline/geometry';
export type { Transformer, Transformers } from '../pipeline/transform';
export type * from '../transformers/specs/public-types';

declare global {
  interface HTMLElementTagNameMap {
    'warp-svg': WarpSvgElement;
  }
}

defineElement();
