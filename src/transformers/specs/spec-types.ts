// The types of specs. `from-spec.ts` describes this folder.

import type { PointLike } from '../../curve/vector';
import type { AlongPathOptions } from '../along-path';
import type { BulgeOptions, SmudgeOptions, TwirlOptions } from '../brushes';
import type { NoiseOptions } from '../noise';
import type { PinsOptions } from '../pins';
import type { PresetOptions } from '../preset';
import type { PresetName } from '../preset-maps';
import type { RippleOptions, WaveOptions } from '../waves';

/** The key that every spec may have. */
export interface SpecBase {
  /**
   * The version of the format. Warpline writes it into every spec that it creates.
   *
   * @defaultValue 1
   */
  version?: 1;
}

/** The spec of {@link preset}. */
export interface PresetSpec extends SpecBase, PresetOptions {
  /** The kind of warp. */
  type: 'preset';
  /** The name of the style. */
  name: PresetName;
}

/** The spec of {@link perspective}. */
export interface PerspectiveSpec extends SpecBase {
  /** The kind of warp. */
  type: 'perspective';
  /** The four new corners, clockwise from the top left, in fractions of the box. */
  corners: readonly PointLike[];
}

/** The edges of an {@link envelope}, as path data in fractions of the box. */
export interface EdgesSpec {
  /** The path that the top edge of the box moves to. */
  top: string;
  /** The path that the bottom edge of the box moves to. */
  bottom: string;
  /** The path that the left side of the box moves to. By default the side is straight. */
  left?: string;
  /** The path that the right side of the box moves to. By default the side is straight. */
  right?: string;
}

/**
 * The spec of {@link envelope}. It has either the keys of {@link EdgesSpec} or the key `shape`, but
 * not both. `shape` is a closed outline as path data, or an object with the edges. All path data is
 * in fractions of the box.
 */
export type EnvelopeSpec = SpecBase & {
  /** The kind of warp. */
  type: 'envelope';
} & (
    | EdgesSpec
    | {
        /** A closed outline as path data, or an object with the edges. */
        shape: string | EdgesSpec;
      }
  );

/** The spec of {@link mesh}. */
export interface MeshSpec extends SpecBase {
  /** The kind of warp. */
  type: 'mesh';
  /** The new positions of the grid points, row by row, in fractions of the box. */
  rows: readonly (readonly PointLike[])[];
}

/** The spec of {@link cage}. */
export interface CageSpec extends SpecBase {
  /** The kind of warp. */
  type: 'cage';
  /** The corners of the cage before the warp, in fractions of the box. */
  from: readonly PointLike[];
  /** The new position of each corner, in fractions of the box. */
  to: readonly PointLike[];
}

/** The spec of {@link pins}. */
export interface PinsSpec extends SpecBase, PinsOptions {
  /** The kind of warp. */
  type: 'pins';
  /** The positions of the pins before the warp, in fractions of the box. */
  from: readonly PointLike[];
  /** The new position of each pin, in fractions of the box. */
  to: readonly PointLike[];
}

/** The spec of a {@link StretchTransform}. */
export interface StretchTransformSpec extends SpecBase {
  /** The kind of warp. */
  type: 'StretchTransform';
  /**
   * The anchors. Each one pulls the drawing from `origin` to `target`, which are in fractions of
   * the box. An anchor without a target holds its origin in place.
   */
  anchors: readonly {
    /** The point that the anchor pulls from. */
    origin: PointLike;
    /** The point that the anchor pulls to. By default it is the origin. */
    target?: PointLike;
  }[];
  /**
   * The value for {@link StretchTransform.setWeightingExponent1}.
   *
   * @defaultValue 1
   */
  weightingExponent1?: number;
  /**
   * The value for {@link StretchTransform.setWeightingExponent2}.
   *
   * @defaultValue 2
   */
  weightingExponent2?: number;
}

/** The spec of {@link alongPath}. `offset` is a fraction of the larger side of the box. */
export interface AlongPathSpec extends SpecBase, AlongPathOptions {
  /** The kind of warp. */
  type: 'alongPath';
  /** The path to bend the drawing along, as path data in fractions of the box. */
  spine: string;
}

/**
 * The spec of {@link wave}. `amplitude` and `wavelength` are fractions of the larger side of the
 * box. The wave starts at the top left corner of the box.
 */
export interface WaveSpec extends SpecBase, WaveOptions {
  /** The kind of warp. */
  type: 'wave';
}

/**
 * The spec of {@link ripple}. `center` is in fractions of the box. `amplitude` and `wavelength` are
 * fractions of its larger side.
 */
export interface RippleSpec extends SpecBase, RippleOptions {
  /** The kind of warp. */
  type: 'ripple';
}

/**
 * The spec of {@link noise}. `amplitude` and `scale` are fractions of the larger side of the box.
 * The pattern starts at the top left corner of the box.
 */
export interface NoiseSpec extends SpecBase, NoiseOptions {
  /** The kind of warp. */
  type: 'noise';
}

/**
 * The spec of {@link twirl}. `center` is in fractions of the box, and `radius` is a fraction of its
 * larger side.
 */
export interface TwirlSpec extends SpecBase, TwirlOptions {
  /** The kind of warp. */
  type: 'twirl';
}

/**
 * The spec of {@link bulge}. `center` is in fractions of the box, and `radius` is a fraction of its
 * larger side.
 */
export interface BulgeSpec extends SpecBase, BulgeOptions {
  /** The kind of warp. */
  type: 'bulge';
}

/**
 * The spec of {@link smudge}. `from` and `to` are in fractions of the box, and `radius` is a
 * fraction of its larger side.
 */
export interface SmudgeSpec extends SpecBase, SmudgeOptions {
  /** The kind of warp. */
  type: 'smudge';
}

/** The spec of {@link mix}. */
export interface MixSpec extends SpecBase {
  /** The kind of warp. */
  type: 'mix';
  /** The spec, or the array of specs, to apply in part. */
  transformer: Specs;
  /** How much of the warp to apply. At 0 nothing moves, and at 1 the warp has its full effect. */
  amount: number;
}

/**
 * A ready-made warp, written as plain JSON. `type` is the name of its function, and the other keys
 * are the arguments of that function.
 *
 * A point is two fractions of the drawing's box, from `[0, 0]` at the top left to `[1, 1]` at the
 * bottom right. Path data uses the same fractions. A length is a fraction of the larger side of the
 * box.
 */
export type Spec =
  | PresetSpec
  | PerspectiveSpec
  | EnvelopeSpec
  | MeshSpec
  | CageSpec
  | PinsSpec
  | StretchTransformSpec
  | AlongPathSpec
  | WaveSpec
  | RippleSpec
  | NoiseSpec
  | TwirlSpec
  | BulgeSpec
  | SmudgeSpec
  | MixSpec;

/** One spec, or an array of specs that are applied in order. */
export type Specs = Spec | readonly Spec[];
