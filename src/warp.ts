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

const DESTROYED = 'this warp has been destroyed. Create a new Warp to bend the drawing again.';

/** The options of {@link Warp.animate}. */
export interface AnimateOptions extends DeformOptions {
  /**
   * Whether the animation also plays for a user who prefers reduced motion. If this is `false`,
   * such a user sees one still frame.
   *
   * @defaultValue `false`
   */
  ignoreReducedMotion?: boolean;
  /**
   * The largest number of frames to draw in a second. It must be above 0.
   *
   * @defaultValue Every frame of the display is drawn.
   */
  fps?: number;
}

/**
 * Bends an SVG that is in a document.
 *
 * A `Warp` reads the shapes of its target and stores their points. {@link Warp.deform} and
 * {@link Warp.animate} draw those points warped, and keep the stored points for the next call.
 * {@link Warp.transform} changes the stored points, as warp.js does. {@link Warp.destroy} puts the
 * original elements back.
 *
 * A wrong argument to any method throws a `TypeError` or a `RangeError`, and changes nothing. An
 * unknown option is a wrong argument too. Content that cannot be warped does not throw. It appears
 * in {@link Warp.skipped}.
 *
 * @example
 * ```js
 * const warp = new Warp('#logo');
 * warp.deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
 * ```
 */
export class Warp {
  /** The step of {@link Warp.normalize} that replaces basic shapes with paths. */
  static readonly TO_PATH: number = TO_PATH;
  /** The step of {@link Warp.normalize} that makes relative path commands absolute. */
  static readonly TO_ABSOLUTE: number = TO_ABSOLUTE;
  /**
   * The step of {@link Warp.normalize} that turns `H`, `V` and the closing edge of `Z` into `L`.
   */
  static readonly TO_LINE: number = TO_LINE;
  /**
   * The step of {@link Warp.normalize} that turns lines, arcs and shorthand curves into `Q` and
   * `C`.
   */
  static readonly TO_CURVE: number = TO_CURVE;

  /**
   * The target of this warp. If the target was a document, this is its root element. If it was a
   * fragment or a shadow root, this is the `<svg>` in it.
   *
   * If the target is a basic shape such as a `<rect>`, this is still the original element. The path
   * that replaces it is `paths[0].pathElement`.
   */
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
   * Reads the target and prepares it for bending. A `<path>` replaces each basic shape, and a `<g>`
   * replaces each `<use>`, until you call {@link Warp.destroy}.
   *
   * @param target - An `<svg>`, any element inside one, an HTML element or a document that contains
   *   SVGs, a shadow root or a fragment that contains exactly one, or a CSS selector. The target
   *   may be detached or hidden. It may be in a shadow root, in an iframe or in jsdom.
   * @param options - The options. The string `'q'` or `'c'` is short for the `curveType` option.
   * @throws `TypeError` if the target contains no SVG, or if the selector matches nothing.
   * @throws `RangeError` if the drawing has more than `maxPoints` points, if it is nested more than
   *   256 levels deep, or if its uses, clips and masks need more than 50,000 copied elements.
   *
   * @example
   * ```js
   * const warp = new Warp('#logo', { exclude: '.background', precision: 3 });
   * ```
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

  /**
   * The `<path>` elements that this warp writes to, including those in clips and masks. They are in
   * the order in which {@link Warp.transform} visits them. The array is a copy.
   *
   * @example
   * ```js
   * for (const { pathElement } of warp.paths) console.log(pathElement.getAttribute('d'));
   * ```
   */
  get paths(): {
    /** The element whose path data the warp writes. */
    pathElement: SVGPathElement;
  }[] {
    const targets = this.#binding.scene?.targets.paths ?? [];
    return targets.map(({ element }) => ({ pathElement: element as SVGPathElement }));
  }

  /**
   * The number of stored points, including control points.
   *
   * @example
   * ```js
   * console.log(`The drawing has ${warp.pointCount} points.`);
   * ```
   */
  get pointCount(): number {
    return countPoints(this.#binding.scene?.drawing.paths.map(({ geometry }) => geometry) ?? []);
  }

  /**
   * The elements that are not warped, or are only partly warped. Each entry says why, and what you
   * can do. Elements that you leave out with `exclude` or `data-warp="ignore"` do not appear here.
   *
   * @example
   * ```js
   * for (const { element, code, reason } of warp.skipped) console.warn(code, reason, element);
   * ```
   */
  get skipped(): Skipped[] {
    return [...(this.#binding.scene?.skipped ?? [])];
  }

  /**
   * The string `'Warp'`. It stops Vue and similar libraries from wrapping an instance in a proxy,
   * which could not reach the private fields.
   */
  get [Symbol.toStringTag](): string {
    return 'Warp';
  }

  /**
   * Moves the stored points, and writes the result to the document. Each call starts from the
   * result of the last one.
   *
   * The transformer is called once for each point, in document order. The points are stored at full
   * precision, and are rounded only when they are written. This method adds no points, so call
   * {@link Warp.interpolate} first if long segments must bend smoothly.
   *
   * @param transformer - A function that moves a point, or an array of such functions.
   *
   * @example
   * ```js
   * warp.interpolate(4);
   * warp.transform(([x, y]) => [x, y + 4 * Math.sin(x / 16)]);
   * ```
   */
  transform(transformer: Transformers): void {
    const composed = compose(transformer);
    this.#changeAndWrite((drawing) => transformDrawing(drawing, composed, this.#warn));
  }

  /**
   * Splits the stored segments in half until none is longer than `threshold`. The new points get
   * interpolated extras. This method does not write the new points to the document.
   *
   * The length of a segment is measured along its control polygon. The curve itself is never longer
   * than that.
   *
   * @param threshold - A length above 0. In JavaScript it may also be a string that contains such a
   *   number, like the `value` of a slider.
   * @returns `true` if any segment was split.
   * @throws `RangeError` if the result would have more than `maxPoints` points.
   *
   * @example
   * ```js
   * warp.interpolate(4);
   * warp.interpolate(4); // false
   * ```
   */
  interpolate(threshold: number): boolean {
    return this.#resample(interpolateDrawing, threshold);
  }

  /**
   * Joins neighbouring stored segments whose joined length is at most `threshold`. This method does
   * not write the result to the document.
   *
   * It keeps each corner of the artwork that turns by more than 3°, and every original vertex of a
   * path that has mid markers. It does not join a quadratic curve to a cubic one. It also does not
   * join segments if that would move the outline by more than 1/250 of their length, or by more
   * than 1/1,000 of the size of the drawing. So if you call `transform` and `interpolate` again and
   * again, the number of points can keep growing.
   *
   * @param threshold - A length above 0, as for {@link Warp.interpolate}.
   * @returns `true` if any segments were joined.
   *
   * @example
   * ```js
   * warp.interpolate(1);
   * warp.extrapolate(8); // true
   * warp.update();
   * ```
   */
  extrapolate(threshold: number): boolean {
    return this.#resample(extrapolateDrawing, threshold);
  }

  /**
   * Works like {@link Warp.interpolate}, but measures each segment as it would be after the
   * transformer. This adds points where the transformer stretches the drawing. No point moves.
   *
   * A segment is not split if it is shorter than both `threshold / 256` and 1/16,384 of the size of
   * the drawing. So a loop that calls this method until it returns `false` always ends, even if the
   * transformer jumps.
   *
   * @param transformer - A function that moves a point, or an array of such functions.
   * @param threshold - A length above 0, as for {@link Warp.interpolate}.
   * @returns `true` if any segment was split.
   * @throws `RangeError` if the result would have more than `maxPoints` points.
   *
   * @example
   * ```js
   * import { bulge } from 'warpline';
   *
   * const lens = bulge({ center: [50, 50], radius: 40, strength: 1 });
   * warp.preInterpolate(lens, 4);
   * warp.transform(lens);
   * ```
   */
  preInterpolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(interpolateDrawing, threshold, compose(transformer));
  }

  /**
   * Works like {@link Warp.extrapolate}, but measures the segments as they would be after the
   * transformer. This removes points where the transformer shrinks the drawing. No point moves.
   *
   * @param transformer - A function that moves a point, or an array of such functions.
   * @param threshold - A length above 0, as for {@link Warp.interpolate}.
   * @returns `true` if any segments were joined.
   *
   * @example
   * ```js
   * import { bulge } from 'warpline';
   *
   * const pinch = bulge({ center: [50, 50], radius: 40, strength: -1 });
   * warp.preExtrapolate(pinch, 4);
   * warp.transform(pinch);
   * ```
   */
  preExtrapolate(transformer: Transformers, threshold: number): boolean {
    return this.#resample(extrapolateDrawing, threshold, compose(transformer));
  }

  /**
   * Writes the stored points to the document. This replaces what {@link Warp.deform} has drawn.
   *
   * @example
   * ```js
   * warp.interpolate(4);
   * warp.update();
   * ```
   */
  update(): void {
    this.#changeAndWrite(() => {});
  }

  /**
   * Converts the shapes of the target into paths that can bend. The constructor does this, unless
   * you pass `normalize: false`. With that option you can run only some of the steps. Any method
   * that draws or changes the points runs the remaining steps first.
   *
   * @param steps - Any of {@link Warp.TO_PATH}, {@link Warp.TO_ABSOLUTE}, {@link Warp.TO_LINE} and
   *   {@link Warp.TO_CURVE}, joined with `|`. By default all four steps run.
   *
   * @example
   * ```js
   * const warp = new Warp('#logo', { normalize: false });
   * warp.normalize(Warp.TO_PATH | Warp.TO_ABSOLUTE);
   * ```
   */
  normalize(steps: number = ALL_STEPS): void {
    checkInteger('steps', steps, 0, ALL_STEPS);
    this.#checkUnlocked();
    if (steps === ALL_STEPS) this.#change(() => {});
    else if (!this.#binding.scene) this.#binding.normalize(steps);
  }

  /**
   * Draws the artwork warped, and keeps the stored points for the next call. So each call replaces
   * the last one, and calls do not add up. It adds as many curves as the `tolerance` needs.
   *
   * @param transformer - A function that moves a point, or an array of such functions.
   * @param options - How accurate the result must be.
   * @throws `RangeError` if it would sample or draw more than `maxPoints` points.
   *
   * @example
   * ```js
   * warp.deform(([x, y]) => [x, y + 4 * Math.sin(x / 16)], { tolerance: 0.1 });
   * ```
   */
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
   * Calls {@link Warp.deform} on every animation frame.
   *
   * The first frame is always drawn, at 0 seconds, even if the warp is paused. After that, the
   * animation and its clock pause while the tab is hidden or the drawing is off screen. It keeps
   * playing if the drawing may be visible outside its SVG: with `overflow: visible`, through a
   * `<use>` that is on screen, or as the clip of an HTML element. A user who prefers reduced motion
   * sees only the first frame, unless you set `ignoreReducedMotion`.
   *
   * If `frame` or the transformer throws, the animation stops, and the error appears in the
   * console.
   *
   * @param frame - A function that takes the seconds played so far, and returns the transformer for
   *   that moment.
   * @param options - The options of `deform`, and those for the frame rate and for reduced motion.
   * @returns A function that stops the animation.
   * @throws `Error` if the window of the drawing has no `requestAnimationFrame`.
   *
   * @example
   * ```js
   * const stop = warp.animate((seconds) => ([x, y]) => [x, y + 4 * Math.sin(x / 16 + seconds)]);
   * setTimeout(stop, 5000);
   * ```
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
      throw new Error(
        'Warp: animate() needs a window with requestAnimationFrame. Without one, use deform() to draw each frame.',
      );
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

  /**
   * Pauses every animation of this warp, together with its clock. An animation that you start while
   * the warp is paused draws only its first frame until you call {@link Warp.resume}.
   *
   * @example
   * ```js
   * svg.addEventListener('pointerenter', () => warp.pause());
   * ```
   */
  pause(): void {
    this.#setPaused(true);
  }

  /**
   * Continues every animation of this warp from the moment at which {@link Warp.pause} paused it.
   *
   * @example
   * ```js
   * svg.addEventListener('pointerleave', () => warp.resume());
   * ```
   */
  resume(): void {
    this.#setPaused(false);
  }

  /**
   * Converts the position of a pointer event or a touch to the coordinates that transformers use.
   *
   * If the target contains several SVGs, it uses the one that is nearest to the pointer. With
   * `space: 'local'`, it returns the coordinates of the target. It relies on the browser's
   * `getScreenCTM()`, which ignores a CSS `perspective`.
   *
   * @param event - Any object with `clientX` and `clientY`.
   * @returns The position as `[x, y]`.
   * @throws `Error` if the drawing is not shown in a page.
   *
   * @example
   * ```js
   * import { bulge } from 'warpline';
   *
   * svg.addEventListener('pointermove', (event) => {
   *   warp.deform(bulge({ center: warp.fromClient(event), radius: 40, strength: 1 }));
   * });
   * ```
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
    if (!position) {
      throw new Error(
        'Warp: fromClient() needs a drawing that is shown in a page. Add it to the page first.',
      );
    }
    return position;
  }

  /**
   * Returns the exact bounding box of the stored geometry, without strokes, clips or hidden shapes.
   * {@link Warp.transform} changes this box, and {@link Warp.deform} does not.
   *
   * @example
   * ```js
   * import { preset } from 'warpline';
   *
   * warp.deform(preset('arch', warp.bounds()));
   * ```
   */
  bounds(): Box {
    return toBox(storedExtent(this.#binding.currentScene().drawing));
  }

  /**
   * Sets the `viewBox` so that it contains everything that the target draws now. That includes
   * strokes, miter joins, markers and text that is not warped. It does not include filter effects,
   * such as a shadow.
   *
   * @param padding - The space to add on each side, in the units of the `viewBox`. It must be 0 or
   *   more.
   *
   * @example
   * ```js
   * warp.deform(([x, y]) => [x, y + 20 * Math.sin(x / 16)]);
   * warp.fitViewBox(
   *   2, // Leave two units of space on each side.
   * );
   * ```
   */
  fitViewBox(padding = 0): void {
    if (!(Number.isFinite(padding) && padding >= 0)) {
      throwArgumentError('padding', 'a number of 0 or more', padding, errorTypeFor(padding));
    }
    this.normalize();
    this.#binding.fitViewBoxes(padding);
  }

  /**
   * Returns what is drawn now as the text of a standalone SVG file. The file includes the styles
   * that the page gives to the drawing, and the definitions that it uses from elsewhere in the
   * page.
   *
   * @throws `Error` unless the target is an `<svg>`, is inside one, or contains exactly one.
   *
   * @example
   * ```js
   * const file = new Blob([warp.toSVG()], { type: 'image/svg+xml' });
   * ```
   */
  toSVG(): string {
    const scene = this.#binding.currentScene();
    const drawn = drawnOutermostSvgs(scene);
    const [svg, ...others] = drawn.length
      ? drawn
      : scene.roots.map((root) => outermostNodeOf(root).source);
    if (others.length || svg?.localName !== 'svg') {
      throw new Error(
        'Warp: toSVG() needs a target that contains exactly one <svg>, or is inside one. Create a Warp for each <svg>.',
      );
    }
    return exportSvg(svg);
  }

  /**
   * Reads the drawing again after you have changed it. The warp takes over shapes that you added or
   * edited, and forgets those that you removed. All other shapes keep their stored points and
   * extras. If {@link Warp.deform} drew the last frame, that frame is drawn again with the new
   * shapes.
   *
   * @example
   * ```js
   * svg.insertAdjacentHTML('beforeend', '<circle cx="20" cy="20" r="10" />');
   * warp.refresh();
   * ```
   */
  refresh(): void {
    this.#checkUnlocked();
    if (!this.#binding.scene) return;
    const scene = this.#binding.read();
    this.#show(scene, this.#compute(scene, this.#render));
    for (const player of this.#players) player.watch();
  }

  /**
   * Sets the stored points back to the original artwork, removes their extras, and writes them to
   * the document. It does not stop an animation.
   *
   * @example
   * ```js
   * warp.transform(([x, y]) => [x + 10, y]);
   * warp.reset();
   * ```
   */
  reset(): void {
    this.#changeAndWrite(resetDrawing);
  }

  /**
   * Stops all animations, and puts the original elements and attributes back. Changes that your own
   * code has made in the meantime are kept. After this call, the methods that draw or change the
   * points throw an `Error`. It is safe to call `destroy` twice.
   *
   * @example
   * ```js
   * const warp = new Warp('#logo');
   * warp.deform(([x, y]) => [x, y + x / 10]);
   * warp.destroy();
   * ```
   */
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
    this.#lockReason =
      'a transformer cannot change the warp that calls it. Make the change after the call has returned.';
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
