// The types of specs with all that they name, for an entry that takes specs to export.

export type { AlongPathOptions } from '../along-path';
export type { BulgeOptions, SmudgeOptions, TwirlOptions } from '../brushes';
export type { NoiseOptions } from '../noise';
export type { PinsOptions } from '../pins';
export type { PresetOptions } from '../preset';
export type { PresetName } from '../preset-maps';
export type * from './spec-types';
export type { OscillationOptions, RippleOptions, WaveOptions } from '../waves';
