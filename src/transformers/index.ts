// The ready-made warps. Each checks its arguments once, and gives a plain function of a point.
//
// A file is named after its warp, but for the families in `brushes.ts` and `waves.ts`.
// `move-point.ts` makes the point that a warp returns, `over-box.ts` fits a map of the unit square
// to a box, and `displacements.ts` reads the `from` and `to` of `cage` and `pins`. `specs/` makes
// any of them from plain JSON.

export type { PointLike } from '../curve/vector';
export { alongPath, type AlongPathOptions } from './along-path';
export type { Bend } from './move-point';
export {
  bulge,
  smudge,
  twirl,
  type BulgeOptions,
  type SmudgeOptions,
  type TwirlOptions,
} from './brushes';
export { cage } from './cage';
export { envelope, type EnvelopeEdges } from './envelope';
export { mesh } from './mesh';
export { mix } from './mix';
export { noise, type NoiseOptions } from './noise';
export { perspective } from './perspective';
export { pins, type PinsOptions } from './pins';
export { preset, type PresetOptions } from './preset';
export type { PresetName } from './preset-maps';
export { fromSpec } from './specs/from-spec';
export type * from './specs/spec-types';
export type { XYZ } from './stretch-field';
export { StretchTransform, type Anchor } from './stretch-transform';
export {
  ripple,
  wave,
  type OscillationOptions,
  type RippleOptions,
  type WaveOptions,
} from './waves';
