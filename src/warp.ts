import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkPositive,
  errorTypeFor,
  throwArgumentError,
} from './checks/arguments';
import { toBox, type Box } from './curve/extent';
import { play, screensOf } from './dom/animation';
import { Binding } from './dom/binding';
import { fitViewBoxes } from './dom/features/view-box';
import { deform, resample, storedExtent, transform, update } from './dom/passes';
import { drawnOutermostSvgs, outermostNodeOf, type Scene, type Skipped } from './dom/read/scene';
import { findTarget } from './dom/read/target';
import { toSettings, type WarpOptions } from './dom/settings';
import { serialize } from './dom/write/export-svg';
import { ALL_STEPS, TO_ABSOLUTE, TO_CURVE, TO_LINE, TO_PATH } from './path-data/normalize';
import { DEFORM_OPTIONS, resolveAccuracy, type DeformOptions } from './pipeline/accuracy';
import { countPoints } from './pipeline/geometry';
import { compose, warnOnce, type Transformer, type Transformers } from './pipeline/transform';

const DESTROYED = 'this warp is destroyed; make a new one';

/** The options of `animate`. */
export interface AnimateOptions extends DeformOptions {
  /** `true` keeps playing under `prefers-reduced-motion`. By default one still frame is drawn. */
  ignoreReducedMotion?: boolean;
}

/**
 * Bends a live SVG.
 *
 * @example
 * const warp = new Warp('#logo');
 * warp.deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
 */
export class Warp {
  /** A step of `normalize`: basic shapes become paths. */
  static readonly TO_PATH: number = TO_PATH;
  /** A step of `normalize`: relative commands become absolute. */
  static readonly TO_ABSOLUTE: number = TO_ABSOLUTE;
  /** A step of `normalize`: `H`, `V` and the edge that `Z` implies become `L`. */
  static readonly TO_LINE: number = TO_LINE;
  /** A step of `normalize`: lines, arcs and shorthand curves become `Q` and `C`. */
  static readonly TO_CURVE: number = TO_CURVE;

  /** The target. */
  readonly element: Element;
  readonly #binding: Binding;
  readonly #warn = warnOnce();
  /** For each running animation, its stop function and the one that renews what it watches. */
  readonly #animations = new Map<() => void, () => void>();
  /** Draws the last `deform` again, while that is what shows. */
  #redraw?: () => void;
  /** Why no pass may start now, if there is a reason. */
  #lockReason = '';

  /**
   * @param target an `<svg>`, any element inside one, an HTML element that holds SVGs, or a selector
   * @param options a bare `'q'` or `'c'` is the `curveType`
   */
  constructor(
    target: Element | Document | DocumentFragment | string,
    options: WarpOptions | 'q' | 'c' = {},
  ) {
    this.element = findTarget(target);
    const settings = toSettings(options, this.element);
    this.#binding = new Binding(this.element, settings);
    if (settings.normalize) this.normalize();
  }

  /** The bound paths, in the order in which `transform` visits them. */
  get paths(): { pathElement: SVGPathElement }[] {
    const shapes = this.#binding.scene?.shapes ?? [];
    return shapes.map(({ element }) => ({ pathElement: element as SVGPathElement }));
  }

  /** The number of stored points, control points included. */
  get pointCount(): number {
    return countPoints(this.#binding.scene?.shapes.map(({ geometry }) => geometry) ?? []);
  }

  /** Each thing that is not warped, or not wholly, with the reason and the remedy. */
  get skipped(): Skipped[] {
    return [...(this.#binding.scene?.skipped ?? [])];
  }

  /** Keeps Vue and its like from wrapping an instance in a proxy, which has no private fields. */
  get [Symbol.toStringTag](): string {
    return 'Warp';
  }

  /** Moves every stored point, then writes. Transforms add up. */
  transform(transformer: Transformers): void {
    const composed = compose(transformer);
    this.#pass((scene) => transform(scene, composed, this.#warn), update);
  }

  /**
   * Halves segments until none is longer than `threshold`. Extras are interpolated too.
   *
   * @returns whether anything was split
   */
  interpolate(threshold: number): boolean {
    return this.#resample(false, threshold);
  }

  /**
   * Joins neighbouring segments whose joined size is at most `threshold`. Corners stay.
   *
   * @returns whether anything was joined
   */
  extrapolate(threshold: number): boolean {
    return this.#resample(true, threshold);
  }

  /** `interpolate`, judged by where the transformer would put the points. Nothing moves. */
  preInterpolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(false, threshold, compose(transformer));
  }

  /** `extrapolate`, judged by where the transformer would put the points. Nothing moves. */
  preExtrapolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(true, threshold, compose(transformer));
  }

  /** Writes the stored geometry to the document. */
  update(): void {
    this.#pass(() => {}, update);
  }

  /**
   * Brings the document into the form that can bend. The constructor does this unless told not to.
   *
   * @param steps `Warp.TO_PATH`, `TO_ABSOLUTE`, `TO_LINE` and `TO_CURVE`, joined with `|`
   */
  normalize(steps: number = ALL_STEPS): void {
    checkInteger('steps', steps, 0, ALL_STEPS);
    this.#checkUnlocked();
    if (steps === ALL_STEPS) this.#pass(() => {});
    else if (!this.#binding.scene) this.#binding.normalize(steps);
  }

  /** Draws the stored geometry as the transformer bends it. What is stored does not change. */
  deform(transformer: Transformers, options: DeformOptions = {}): void {
    const composed = compose(transformer);
    checkOptions(options, DEFORM_OPTIONS);
    resolveAccuracy(options, 1);
    this.#pass(
      (scene) => deform(scene, composed, options, this.#warn),
      (_, write) => write(),
    );
    this.#redraw = () => this.deform(composed, options);
  }

  /**
   * Calls `deform` on every animation frame, and rests while the SVG is off screen.
   *
   * @param frame gives the transformer for the seconds played so far
   * @returns the function that stops the animation
   */
  animate(frame: (seconds: number) => Transformers, options: AnimateOptions = {}): () => void {
    if (typeof frame !== 'function')
      throwArgumentError('frame', 'a function, (seconds) => transformer', frame);
    checkOptions(options, [...DEFORM_OPTIONS, 'ignoreReducedMotion']);
    const { ignoreReducedMotion = false, ...accuracy } = options;
    checkChoice('ignoreReducedMotion', ignoreReducedMotion, [true, false]);
    resolveAccuracy(accuracy, 1);
    const view = this.element.ownerDocument.defaultView;
    if (!view?.requestAnimationFrame) {
      throw new Error('Warp: animate() needs a page with requestAnimationFrame; use deform()');
    }
    this.normalize();
    const watched = (): Element[] => screensOf(this.#binding.read());
    const draw = (seconds: number): void => {
      const transformer = frame(seconds);
      // The callback may have stopped the animation, or destroyed the warp.
      if (this.#animations.has(stop)) this.deform(transformer, accuracy);
    };
    const [stop, watch] = play(view, watched, ignoreReducedMotion, draw, () =>
      this.#animations.delete(stop),
    );
    this.#animations.set(stop, watch);
    return stop;
  }

  /** The exact bounds of the stored geometry, without strokes, clips or hidden shapes. */
  bounds(): Box {
    return toBox(storedExtent(this.#binding.read()));
  }

  /** Sets the `viewBox` round what is drawn now, strokes included. */
  fitViewBox(padding = 0): void {
    if (!(Number.isFinite(padding) && padding >= 0)) {
      throwArgumentError('padding', 'a number from 0 up', padding, errorTypeFor(padding));
    }
    this.normalize();
    fitViewBoxes(this.#binding.read(), padding);
  }

  /** What is drawn now, as the text of a standalone SVG file. */
  toSVG(): string {
    const scene = this.#binding.read();
    const [svg, ...others] =
      drawnOutermostSvgs(scene) ?? scene.roots.map((root) => outermostNodeOf(root).source);
    if (others.length || svg?.localName !== 'svg') {
      throw new Error('Warp: toSVG() needs a target that holds, or is in, exactly one <svg>');
    }
    return serialize(scene, svg);
  }

  /** Adopts added and edited shapes and releases removed ones. The rest keep their points. */
  refresh(): void {
    this.#checkUnlocked();
    if (!this.#binding.scene) return;
    const redraw = this.#redraw;
    try {
      this.#binding.refresh();
    } finally {
      this.update();
      for (const watch of this.#animations.values()) watch();
      redraw?.();
    }
  }

  /** Puts the geometry back to the original, without extras, and writes. */
  reset(): void {
    this.#pass(
      ({ shapes }) => shapes.forEach((shape) => (shape.geometry = shape.original)),
      update,
    );
  }

  /** Stops animations and puts back the original nodes and attributes. */
  destroy(): void {
    if (this.#lockReason !== DESTROYED) this.#checkUnlocked();
    for (const stop of this.#animations.keys()) stop();
    this.#redraw = undefined;
    this.#binding.release();
    this.#lockReason = DESTROYED;
  }

  #checkUnlocked(): void {
    if (this.#lockReason) throw new Error(`Warp: ${this.#lockReason}`);
  }

  #resample(join: boolean, threshold: number, transformer?: Transformer): boolean {
    const length = checkPositive('threshold', threshold);
    return this.#pass((scene) => resample(scene, join, length, transformer, this.#warn));
  }

  /** Runs `work`, which may throw, and only then touches the document. */
  #pass<T>(work: (scene: Scene) => T, write?: (scene: Scene, result: T) => void): T {
    this.#checkUnlocked();
    const scene = this.#binding.read();
    let result: T;
    this.#lockReason = 'a transformer cannot change the warp that calls it';
    try {
      result = work(scene);
    } finally {
      this.#lockReason = '';
    }
    const mounted = this.#binding.mount(scene);
    if (write) {
      this.#redraw = undefined;
      write(scene, result);
    } else if (mounted) {
      update(scene);
    }
    return result;
  }
}
