import type { ContourSet } from '../contours/contour';
import type { Symmetry } from './symmetry';
import type { MorphEnd } from './track';
import type { VertexPair } from './vertex-pairs';

/** Drawing programs round their numbers, so curves within this share of the paths' size are the same. */
export const SAME_CURVE_SHARE = 1 / 200;

/** How a path is painted. `morph` is not told, and so must suit both ways. */
export type PaintKind = 'fill' | 'stroke';

/** What the caller asks of a morph. */
export interface MorphSettings {
  pairs: VertexPair[];
  mayRotate: boolean;
  byPlace: boolean;
  paint?: PaintKind;
  /** Whether the paths are two partners in a chart, whose baseline cannot be told from them alone. */
  isPartOfChart?: boolean;
}

/** What each step of planning knows about the two whole paths. */
export interface MorphContext extends MorphSettings {
  /** The longest side of either path. */
  size: number;
  /** Curves that are this near each other are the same. */
  tolerance: number;
  /** All that each path draws. */
  ink: Record<MorphEnd, ContourSet>;
  /** Whether the paths are surely stroked: the caller says so, or one has a subpath that is wide open. */
  isLineArt: boolean;
  /** 1 if the largest contour runs clockwise, and -1 if not. */
  winding: number;
  /** The mirror symmetry that both paths have. */
  symmetry?: Symmetry;
  /** Whether the paths have something in common, so that places mean the same in both. */
  hasShared: boolean;
}
