import type { Skipped } from '../dom/read/skipped';
import type { PresetName } from '../transformers/preset-maps';
import type { Specs } from '../transformers/specs/spec-types';
import type { TransformerFactory } from './warp-source';

/** The attributes and properties that you can set on `<warp-svg>`, for example in JSX. */
export interface WarpSvgAttributes {
  /**
   * The name of a preset, such as `'arc'` or `'flag'`. It is ignored if `spec` or `transformer` is
   * set.
   */
  preset?: PresetName | null;
  /** How strongly the preset bends, from -1 to 1. The default is 0.5. */
  bend?: number | string | null;
  /** The horizontal distortion of the preset, from -1 to 1. The default is 0. */
  horizontal?: number | string | null;
  /** The vertical distortion of the preset, from -1 to 1. The default is 0. */
  vertical?: number | string | null;
  /** The axis along which the preset bends. The default is `'horizontal'`. */
  orientation?: 'horizontal' | 'vertical' | null;
  /**
   * Any ready-made warp, as a spec. The attribute contains JSON of at most 1,000,000 characters,
   * and the property also accepts an object. It takes priority over `preset`.
   */
  spec?: Specs | string | null;
  /**
   * A function, `(box, seconds) => transformer`, that returns your own warp. It takes priority over
   * `spec` and `preset`. It is only a property, and has no attribute.
   */
  transformer?: TransformerFactory | null;
  /**
   * Whether the clock runs. The clock supplies `seconds` to the `transformer` function. Each
   * second, it also moves a `wave` or `ripple` spec by half a wavelength, and adds 0.5 to the
   * `time` of a `noise` spec.
   */
  playing?: boolean;
  /**
   * Whether handles are shown. Dragging one updates `spec`, fires `input` on each step, and fires
   * `change` at the end. If no warp is set, the handles start as a flat perspective. A
   * `transformer` has no handles.
   */
  editable?: boolean;
  /**
   * Whether the result is shrunk and moved until it is inside the element's box. An inline element
   * uses the space that its content takes. Without `fit`, the result can overflow the element.
   */
  fit?: boolean;
}

/**
 * The `<warp-svg>` element bends the SVG drawings, the text and the pictures inside it. It makes
 * its content transparent, and draws bent copies over it. It never moves, replaces or removes your
 * nodes.
 *
 * The CSS property `--warp-amount` sets the strength of the warp. If an attribute is wrong, or if
 * the `transformer` function throws, the element shows its content unbent and logs one error in the
 * console.
 *
 * @example
 * ```js
 * import 'warpline/element';
 *
 * const element = document.createElement('warp-svg');
 * element.preset = 'arc';
 * element.textContent = 'Hello';
 * document.body.append(element);
 * await element.ready;
 * ```
 */
export interface WarpSvgElement extends HTMLElement {
  /**
   * The name of a preset, such as `'arc'` or `'flag'`. It is ignored if `spec` or `transformer` is
   * set.
   */
  preset: PresetName | null;
  /** How strongly the preset bends, from -1 to 1. The default is 0.5. */
  bend: number;
  /** The horizontal distortion of the preset, from -1 to 1. The default is 0. */
  horizontal: number;
  /** The vertical distortion of the preset, from -1 to 1. The default is 0. */
  vertical: number;
  /** The axis along which the preset bends. The default is `'horizontal'`. */
  orientation: 'horizontal' | 'vertical';
  /**
   * Any ready-made warp, as a spec. The attribute contains JSON of at most 1,000,000 characters,
   * and the property also accepts an object. It takes priority over `preset`. The property is
   * `null` if the attribute is missing or is not a valid spec.
   */
  get spec(): Specs | null;
  set spec(value: Specs | string | null);
  /**
   * A function, `(box, seconds) => transformer`, that returns your own warp. It takes priority over
   * `spec` and `preset`. It is only a property, and has no attribute.
   */
  transformer: TransformerFactory | null;
  /**
   * Whether the clock runs. The clock supplies `seconds` to the `transformer` function. Each
   * second, it also moves a `wave` or `ripple` spec by half a wavelength, and adds 0.5 to the
   * `time` of a `noise` spec.
   */
  playing: boolean;
  /**
   * Whether handles are shown. Dragging one updates `spec`, fires `input` on each step, and fires
   * `change` at the end. If no warp is set, the handles start as a flat perspective. A
   * `transformer` has no handles.
   */
  editable: boolean;
  /**
   * Whether the result is shrunk and moved until it is inside the element's box. An inline element
   * uses the space that its content takes. Without `fit`, the result can overflow the element.
   */
  fit: boolean;
  /**
   * A promise that resolves when the current content and attributes have been drawn. It never
   * rejects. Read the property again after each change.
   */
  readonly ready: Promise<void>;
  /**
   * The elements of your content that are not warped, or are only partly warped. Each entry has a
   * code, and a reason that says what to do.
   */
  readonly skipped: Skipped[];
  /**
   * Returns the bent drawing as the text of a standalone SVG file. Its `viewBox` contains the whole
   * result. The file has none of the ids and classes of the page.
   *
   * @throws An `Error` if the element is not showing a warp. Await `ready` first.
   *
   * @example
   * ```js
   * import 'warpline/element';
   *
   * const element = document.querySelector('warp-svg');
   * await element?.ready;
   * const file = element?.toSVG();
   * ```
   */
  toSVG(): string;
}
