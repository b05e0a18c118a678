import type { Skipped } from '../dom/read/skipped';
import type { PresetName } from '../transformers/preset-maps';
import type { Specs } from '../transformers/specs/spec-types';
import type { TransformerFactory } from './warp-source';

/** The attributes of `<warp-svg>`, with the values that their properties take. */
export interface WarpSvgAttributes {
  /** The name of a preset. */
  preset?: PresetName | null;
  /** The preset's bend, from -1 to 1. By default 0.5. */
  bend?: number | string | null;
  /** The preset's horizontal distortion, from -1 to 1. By default 0. */
  horizontal?: number | string | null;
  /** The preset's vertical distortion, from -1 to 1. By default 0. */
  vertical?: number | string | null;
  /** The axis along which the preset bends. By default `'horizontal'`. */
  orientation?: 'horizontal' | 'vertical' | null;
  /** Any ready-made warp, as a spec or as its JSON. It outranks `preset`. */
  spec?: Specs | string | null;
  /** A function that gives the warp. It outranks `spec` and `preset`. */
  transformer?: TransformerFactory | null;
  /** Runs the clock, for `transformer` and for waves, ripples and noise. */
  playing?: boolean;
  /** Shows handles. A drag updates `spec`, and fires `input` and `change`. */
  editable?: boolean;
  /** Keeps the result inside the element's box. */
  fit?: boolean;
}

/** The `<warp-svg>` element, which bends the drawings and the words inside it. */
export interface WarpSvgElement extends HTMLElement {
  /** The name of a preset. */
  preset: PresetName | null;
  /** The preset's bend, from -1 to 1. By default 0.5. */
  bend: number;
  /** The preset's horizontal distortion, from -1 to 1. By default 0. */
  horizontal: number;
  /** The preset's vertical distortion, from -1 to 1. By default 0. */
  vertical: number;
  /** The axis along which the preset bends. By default `'horizontal'`. */
  orientation: 'horizontal' | 'vertical';
  /** Any ready-made warp. It outranks `preset`. It is `null` while the attribute holds no valid spec. */
  get spec(): Specs | null;
  set spec(value: Specs | string | null);
  /** A function that gives the warp. It outranks `spec` and `preset`. */
  transformer: TransformerFactory | null;
  /** Runs the clock, for `transformer` and for waves, ripples and noise. */
  playing: boolean;
  /** Shows handles. A drag updates `spec`, and fires `input` and `change`. */
  editable: boolean;
  /** Keeps the result inside the element's box. */
  fit: boolean;
  /** Resolves once the content and the attributes, as they are now, have been drawn. It never rejects. */
  readonly ready: Promise<void>;
  /** Each thing that is not warped, or not wholly, with the reason and the remedy. */
  readonly skipped: Skipped[];
  /** What is drawn now, as the text of a standalone SVG file. */
  toSVG(): string;
}
