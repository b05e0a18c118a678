// The types of specs. `from-spec.ts` describes this folder.

import type { PointLike } from '../../curve/vector';
import type { AlongPathOptions } from '../along-path';
import type { BulgeOptions, SmudgeOptions, TwirlOptions } from '../brushes';
import type { NoiseOptions } from '../noise';
import type { PinsOptions } from '../pins';
import type { PresetOptions } from '../preset';
import type { PresetName } from '../preset-maps';
import type { RippleOptions, WaveOptions } from '../waves';

/** What every spec may have. */
export interface SpecBase {
  /** The version of the format. By default 1. */
  version?: 1;
}

/** The spec of `preset`. */
export interface PresetSpec extends SpecBase, PresetOptions {
  type: 'preset';
  name: PresetName;
}

/** The spec of `perspective`. */
export interface PerspectiveSpec extends SpecBase {
  type: 'perspective';
  corners: readonly PointLike[];
}

/** The edges of an envelope, as path data in fractions of the box. */
export interface EdgesSpec {
  top: string;
  bottom: string;
  left?: string;
  right?: string;
}

/** The spec of `envelope`. It has either its edges, or a `shape`: a closed outline, or the edges again. */
export type EnvelopeSpec = SpecBase & { type: 'envelope' } & (
    EdgesSpec | { shape: string | EdgesSpec }
  );

/** The spec of `mesh`. */
export interface MeshSpec extends SpecBase {
  type: 'mesh';
  rows: readonly (readonly PointLike[])[];
}

/** The spec of `cage`. */
export interface CageSpec extends SpecBase {
  type: 'cage';
  from: readonly PointLike[];
  to: readonly PointLike[];
}

/** The spec of `pins`. */
export interface PinsSpec extends SpecBase, PinsOptions {
  type: 'pins';
  from: readonly PointLike[];
  to: readonly PointLike[];
}

/** The spec of a `StretchTransform`. An anchor without a target holds its point in place. */
export interface StretchTransformSpec extends SpecBase {
  type: 'StretchTransform';
  anchors: readonly { origin: PointLike; target?: PointLike }[];
  weightingExponent1?: number;
  weightingExponent2?: number;
}

/** The spec of `alongPath`. */
export interface AlongPathSpec extends SpecBase, AlongPathOptions {
  type: 'alongPath';
  spine: string;
}

/** The spec of `wave`. */
export interface WaveSpec extends SpecBase, WaveOptions {
  type: 'wave';
}

/** The spec of `ripple`. */
export interface RippleSpec extends SpecBase, RippleOptions {
  type: 'ripple';
}

/** The spec of `noise`. */
export interface NoiseSpec extends SpecBase, NoiseOptions {
  type: 'noise';
}

/** The spec of `twirl`. */
export interface TwirlSpec extends SpecBase, TwirlOptions {
  type: 'twirl';
}

/** The spec of `bulge`. */
export interface BulgeSpec extends SpecBase, BulgeOptions {
  type: 'bulge';
}

/** The spec of `smudge`. */
export interface SmudgeSpec extends SpecBase, SmudgeOptions {
  type: 'smudge';
}

/** The spec of `mix`. */
export interface MixSpec extends SpecBase {
  type: 'mix';
  transformer: Specs;
  amount: number;
}

/**
 * A ready-made warp as plain JSON. `type` is the name of its function, and the other keys are its
 * arguments. Points are fractions of the box, from `[0, 0]` at its top left to `[1, 1]`. Lengths are
 * fractions of its larger side.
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

/** One spec, or several that are applied in order. */
export type Specs = Spec | readonly Spec[];
