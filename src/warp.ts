import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkPositive,
  errorTypeFor,
  isObject,
  throwArgumentError,
} from './checks/arguments';
import { checkNumber } from './checks/geometry';
import { type Box, toBox } from './curve/extent';
import { Binding } from './dom/binding';
import { drawnOutermostSvgs, type Scene } from './dom/features/scene';
import { Player } from './dom/player';
import { outermostNodeOf } from './dom/read/scene-node';
import type { Skipped } from './dom/read/skipped';
import { findTarget } from './dom/read/target';
import { type ClientPoint, fromClient, screensOf } from './dom/screen';
import { toSettings, type WarpOptions } from './dom/settings';
import { exportSvg } from './dom/write/export-svg';
import { ALL_STEPS, TO_ABSOLUTE, TO_CURVE, TO_LINE, TO_PATH } from './path-data/normalize';
import { DEFORM_OPTIONS, type DeformOptions, resolveAccuracy } from './pipeline/accuracy';
import { compose } from './pipeline/compose';
import { deformedFrame } from './pipeline/deformed-frame';
import { type Drawing, storedExtent } from './pipeline/drawing';
import { type Frame, storedFrame } from './pipeline/frame';
import { countPoints } from './pipeline/geometry';
import {
  extrapolateDrawing,
  interpolateDrawing,
  resetDrawing,
  transformDrawing,
} from './pipeline/passes';
import { type Transformer, type Transformers, warnOnce } from './pipeline/transform';

const DESTROYED = 'this warp is destroyed; make a new one';

/** The options of `animate`. */
export interface AnimateOptions extends DeformOptions {
  /** `true` keeps playing under `prefers-reduced-motion`. By default one still frame is drawn. */
  ignoreReducedMotion?: boolean;
  /** The most frames to draw in a second. By default every frame of the display is drawn. */
  fps?: number;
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
  readonly #players = new Set<Player>();
  #isPaused = false;
  /** Makes the frame that shows now: the stored geometry, or the last `deform` of it. */
  #render: (drawing: Drawing) => Frame = storedFrame;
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
    this.#binding = new Binding(this.element, settings, () => {
      if (!this.#lockReason) this.refresh();
    });
    if (settings.normalize) this.normalize();
  }

  /** The bound paths, in the order in which `transform` visits them. */
  get paths(): { pathElement: SVGPathElement }[] {
    const targets = this.#binding.scene?.targets.paths ?? [];
    return targets.map(({ element }) => ({ pathElement: element as SVGPathElement }));
  }

  /** The number of stored points, control points included. */
  get pointCount(): number {
    return countPoints(this.#binding.scene?.drawing.paths.map(({ geometry }) => geometry) ?? []);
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
    this.#changeAndWrite((drawing) => transformDrawing(drawing, composed, this.#warn));
  }

  /**
   * Halves segments until none is longer than `threshold`. Extras are interpolated too.
   *
   * @returns whether anything was split
   */
  interpolate(threshold: number): boolean {
    return this.#resample(interpolateDrawing, threshold);
  }

  /**
   * Joins neighbouring segments whose joined size is at most `threshold`. Corners stay.
   *
   * @returns whether anything was joined
   */
  extrapolate(threshold: number): boolean {
    return this.#resample(extrapolateDrawing, threshold);
  }

  /** `interpolate`, judged by where the transformer would put the points. Nothing moves. */
  preInterpolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(interpolateDrawing, threshold, compose(transformer));
  }

  /** `extrapolate`, judged by where the transformer would put the points. Nothing moves. */
  preExtrapolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(extrapolateDrawing, threshold, compose(transformer));
  }

  /** Writes the stored geometry to the document. */
  update(): void {
    this.#changeAndWrite(() => {});
  }

  /**
   * Brings the document into the form that can bend. The constructor does this unless told not to.
   *
   * @param steps `Warp.TO_PATH`, `TO_ABSOLUTE`, `TO_LINE` and `TO_CURVE`, joined with `|`
   */
  normalize(steps: number = ALL_STEPS): void {
    checkInteger('steps', steps, 0, ALL_STEPS);
    this.#checkUnlocked();
    if (steps === ALL_STEPS) this.#change(() => {});
    else if (!this.#binding.scene) this.#binding.normalize(steps);
  }

  /** Draws the stored geometry as the transformer bends it. What is stored does not change. */
  deform(transformer: Transformers, options: DeformOptions = {}): void {
    const composed = compose(transformer);
    checkOptions(options, DEFORM_OPTIONS);
    resolveAccuracy(options, 1);
    this.#checkUnlocked();
    const render = (drawing: Drawing): Frame =>
      deformedFrame(drawing, composed, options, this.#warn);
    const scene = this.#binding.currentScene();
    this.#show(scene, this.#compute(scene, render));
    this.#render = render;
  }

  /**
   * Calls `deform` on every animation frame, and pauses while the drawing is off screen.
   *
   * @param frame gives the transformer for the seconds played so far
   * @returns the function that stops the animation
   */
  animate(frame: (seconds: number) => Transformers, options: AnimateOptions = {}): () => void {
    if (typeof frame !== 'function') {
      throwArgumentError('frame', 'a function, (seconds) => transformer', frame);
    }
    checkOptions(options, [...DEFORM_OPTIONS, 'ignoreReducedMotion', 'fps']);
    const { ignoreReducedMotion = false, fps = Infinity, ...accuracy } = options;
    checkChoice('ignoreReducedMotion', ignoreReducedMotion, [true, false]);
    if (fps !== Infinity) checkPositive('fps', fps);
    resolveAccuracy(accuracy, 1);
    const view = this.element.ownerDocument.defaultView;
    if (!view?.requestAnimationFrame) {
      throw new Error('Warp: animate() needs a page with requestAnimationFrame; use deform()');
    }
    this.normalize();
    const player: Player = new Player(
      {
        element: this.#binding.liveTarget,
        screens: () => screensOf(this.#binding.currentScene()),
        ignoreReducedMotion,
        fps,
        draw: (seconds) => {
          const transformer = frame(seconds);
          // The callback may have stopped the animation, or destroyed the warp.
          if (this.#players.has(player)) this.deform(transformer, accuracy);
        },
        onStop: () => this.#players.delete(player),
      },
      this.#isPaused,
    );
    this.#players.add(player);
    return player.stop;
  }

  /** Pauses every animation of this warp. One that starts before `resume()` draws only its first frame. */
  pause(): void {
    this.#setPaused(true);
  }

  /** Plays the animations on from where `pause()` left them. */
  resume(): void {
    this.#setPaused(false);
  }

  /**
   * The position of a pointer event or a touch, in the units that transformers see.
   *
   * @example
   * svg.onpointermove = (event) => warp.deform(bulge({ center: warp.fromClient(event), radius: 40, strength: 1 }));
   */
  fromClient(event: ClientPoint): [x: number, y: number] {
    if (!isObject(event)) throwArgumentError('event', 'an object with clientX and clientY', event);
    const point = {
      clientX: checkNumber('clientX', event.clientX),
      clientY: checkNumber('clientY', event.clientY),
    };
    const position = fromClient(
      this.#binding.currentScene(),
      this.#binding.scene !== undefined,
      point,
    );
    if (!position) throw new Error('Warp: fromClient() needs a drawing that is shown in a page');
    return position;
  }

  /** The exact bounds of the stored geometry, without strokes, clips or hidden shapes. */
  bounds(): Box {
    return toBox(storedExtent(this.#binding.currentScene().drawing));
  }

  /** Sets the `viewBox` round what is drawn now, strokes included. */
  fitViewBox(padding = 0): void {
    if (!(Number.isFinite(padding) && padding >= 0)) {
      throwArgumentError('padding', 'a number from 0 up', padding, errorTypeFor(padding));
    }
    this.normalize();
    this.#binding.fitViewBoxes(padding);
  }

  /** What is drawn now, as the text of a standalone SVG file. */
  toSVG(): string {
    const scene = this.#binding.currentScene();
    const drawn = drawnOutermostSvgs(scene);
    const [svg, ...others] = drawn.length
      ? drawn
      : scene.roots.map((root) => outermostNodeOf(root).source);
    if (others.length || svg?.localName !== 'svg') {
      throw new Error('Warp: toSVG() needs a target that holds, or is in, exactly one <svg>');
    }
    return exportSvg(svg);
  }

  /** Adopts added and edited shapes and releases removed ones. The rest keep their points. */
  refresh(): void {
    this.#checkUnlocked();
    if (!this.#binding.scene) return;
    const scene = this.#binding.read();
    this.#show(scene, this.#compute(scene, this.#render));
    for (const player of this.#players) player.watch();
  }

  /** Puts the geometry back to the original, without extras, and writes. */
  reset(): void {
    this.#changeAndWrite(resetDrawing);
  }

  /** Stops animations and puts back the original nodes and attributes. */
  destroy(): void {
    if (this.#lockReason !== DESTROYED) this.#checkUnlocked();
    for (const player of this.#players) player.stop();
    this.#render = storedFrame;
    this.#binding.release();
    this.#lockReason = DESTROYED;
  }

  #setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    for (const player of this.#players) player.setPaused(isPaused);
  }

  #checkUnlocked(): void {
    if (this.#lockReason) throw new Error(`Warp: ${this.#lockReason}`);
  }

  #resample(
    pass: typeof interpolateDrawing,
    threshold: number,
    transformer?: Transformer,
  ): boolean {
    const length = checkPositive('threshold', threshold);
    return this.#change((drawing) => pass(drawing, length, transformer, this.#warn));
  }

  /** Runs `work`, which may call a transformer and may throw, before the document is touched. */
  #compute<T>(scene: Scene, work: (drawing: Drawing) => T): T {
    this.#lockReason = 'a transformer cannot change the warp that calls it';
    try {
      return work(scene.drawing);
    } finally {
      this.#lockReason = '';
    }
  }

  /** Changes what is stored, and writes only if that binds the document. */
  #change<T>(work: (drawing: Drawing) => T): T {
    this.#checkUnlocked();
    const scene = this.#binding.currentScene();
    const result = this.#compute(scene, work);
    if (scene !== this.#binding.scene) this.#show(scene, storedFrame(scene.drawing));
    return result;
  }

  /** Changes what is stored, and writes it. */
  #changeAndWrite(work: (drawing: Drawing) => void): void {
    this.#checkUnlocked();
    const scene = this.#binding.currentScene();
    this.#compute(scene, work);
    this.#render = storedFrame;
    this.#show(scene, storedFrame(scene.drawing));
  }

  #show(scene: Scene, frame: Frame): void {
    if (scene !== this.#binding.scene) this.#binding.apply(scene);
    this.#binding.write(frame);
  }
}
