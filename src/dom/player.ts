/** A longer wait than this between two frames is a spell in which the page did not run. It counts as the frame before it. */
const MAX_FRAME_MS = 1000;

/** A frame that comes this much before its time still counts, since a display's frames are not even. */
const EARLY_MS = 4;

/** How often it is checked whether the drawing has moved to another window, or can be seen by other means. */
const RECHECK_MS = 250;

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

export interface PlayerOptions {
  /** The element whose window gives the frames. */
  element: Element;
  /** The elements that show the drawing, or nothing if it may be seen anywhere. */
  screens(): Element[] | undefined;
  ignoreReducedMotion: boolean;
  /** The most frames to draw in a second. */
  fps: number;
  draw(seconds: number): void;
  onStop(): void;
}

/**
 * Calls `draw` on each animation frame with the seconds that have been played. It always draws
 * the first, and then pauses while the drawing is sure to be off screen or the user prefers reduced motion.
 */
export class Player {
  readonly #options: PlayerOptions;
  #view: Document['defaultView'] = null;
  #reducedMotion: MediaQueryList | undefined;
  #observer: IntersectionObserver | undefined;
  #screens: Element[] | undefined;
  readonly #onScreen = new Set<Element>();
  #isPaused: boolean;
  #isStopped = false;
  #hasDrawn = false;
  #request = 0;
  #recheck: number | undefined;
  /** The milliseconds played, and those at which the next frame is due. */
  #clock = 0;
  #due = 0;
  /** The time of the last frame, unless there has been a pause since. */
  #last: number | undefined;
  #frameTime = 1000 / 60;

  constructor(options: PlayerOptions, isPaused: boolean) {
    this.#options = options;
    this.#isPaused = isPaused;
    this.watch();
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    this.#view?.cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#schedule();
  }

  /** It is also called when `draw` throws. */
  readonly stop = (): void => {
    this.#isStopped = true;
    this.#leaveView();
    clearTimeout(this.#recheck);
    this.#options.onStop();
  };

  /** Asks again which window the drawing is in, and what shows it. */
  watch(): void {
    this.#leaveView();
    const { element, screens, ignoreReducedMotion } = this.#options;
    const view = (this.#view = element.ownerDocument.defaultView);
    this.#reducedMotion = ignoreReducedMotion ? undefined : view?.matchMedia?.(REDUCED_MOTION);
    this.#reducedMotion?.addEventListener?.('change', this.#schedule);
    view?.document.addEventListener('visibilitychange', this.#forgetLastFrame);
    this.#observer = view?.IntersectionObserver
      ? new view.IntersectionObserver(this.#onIntersection)
      : undefined;
    this.#screens = this.#observer && screens();
    for (const screen of this.#screens ?? []) {
      this.#onScreen.add(screen);
      this.#observer?.observe(screen);
    }
    this.#schedule();
  }

  #leaveView(): void {
    this.#view?.cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#observer?.disconnect();
    this.#onScreen.clear();
    this.#reducedMotion?.removeEventListener?.('change', this.#schedule);
    this.#view?.document.removeEventListener('visibilitychange', this.#forgetLastFrame);
  }

  readonly #forgetLastFrame = (): void => {
    this.#last = undefined;
  };

  readonly #onIntersection = (entries: IntersectionObserverEntry[]): void => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#onScreen.add(target);
      else this.#onScreen.delete(target);
    }
    this.#onRecheck();
  };

  /** Nothing tells of a move to another window, or of a new `<use>` of a drawing that is off screen. */
  readonly #onRecheck = (): void => {
    clearTimeout(this.#recheck);
    this.#recheck = undefined;
    const { element, screens } = this.#options;
    const known = this.#screens;
    const current = (known ? !this.#onScreen.size : !element.isConnected) ? screens() : known;
    const isSame =
      current?.length === known?.length && (current ?? []).every((each, i) => each === known?.[i]);
    if (isSame && element.ownerDocument.defaultView === this.#view) {
      this.#schedule();
    } else {
      this.#forgetLastFrame();
      this.watch();
    }
  };

  readonly #schedule = (): void => {
    if (this.#isStopped) return;
    const isWanted = !this.#isPaused && !this.#reducedMotion?.matches;
    const isOffScreen = this.#screens !== undefined && !this.#onScreen.size;
    if (!isWanted || isOffScreen) this.#forgetLastFrame();
    if ((isWanted && !isOffScreen) || !this.#hasDrawn) {
      this.#request ||= this.#view?.requestAnimationFrame(this.#onFrame) ?? 0;
    }
    // The timer is not one of the drawing's window, which may be closed. It lets go of a removed drawing.
    if (isWanted && this.#observer && this.#options.element.isConnected) {
      this.#recheck ??= setTimeout(this.#onRecheck, RECHECK_MS);
    }
  };

  readonly #onFrame = (now: number): void => {
    this.#request = 0;
    const elapsed = now - (this.#last ?? now);
    this.#last = now;
    if (elapsed > 0 && elapsed < MAX_FRAME_MS) this.#frameTime = elapsed;
    if (elapsed > 0) this.#clock += this.#frameTime;
    try {
      if (this.#clock >= this.#due - EARLY_MS) this.#draw();
    } catch (error) {
      this.stop();
      throw error;
    }
    this.#schedule();
  };

  #draw(): void {
    this.#hasDrawn = true;
    const interval = 1000 / this.#options.fps;
    // A late frame is not made up for.
    this.#due = Math.max(this.#due + interval, this.#clock + interval / 2);
    this.#options.draw(this.#clock / 1000);
  }
}
