import { MAX_POINTS } from '../checks/limits';
import type { Box } from '../curve/extent';
import { flatAncestorsOf, runningAnimationsAround, runsOnClock } from '../dom/live/watch-page';
import { Player } from '../dom/player';
import { isKeyframeEffect, propertiesOf } from '../dom/read/animations';
import { browserStyleOf } from '../dom/read/elements';
import { TRANSFORM_PROPERTIES } from '../dom/read/property-names';
import { Deformer } from '../pipeline/deform';
import { warnOnce } from '../pipeline/transform';
import { unmoved } from '../transformers/move-point';
import { largerSideOfBox } from '../transformers/specs/spec-box';
import { readAmount } from './amount';
import { affectsLayout, ChangeWatcher } from './change-watcher';
import { type EditListener, ElementHandles } from './element-handles';
import { HoverStates } from './hover-states';
import { nothingAnimated, readAnimatedContent } from './mirror/animated-content';
import { PageStyles } from './mirror/page-styles';
import type { Bending } from './mirror/part-copy';
import { Composition } from './composition';
import { redirectEvents } from './redirect-events';
import type { Stage } from './stage';
import type { WarpSource } from './warp-source';

/** What a presenter asks of its element. */
export interface PresenterOptions {
  /** The seconds that the element has played so far. The presenter counts them on. */
  clock: { seconds: number };
  onEdit: EditListener;
  /** Gets the error that keeps the content from being bent, or nothing once it is bent. */
  onOutcome(error?: unknown): void;
}

/** What the attributes of an element ask for. */
export interface Presentation {
  source: WarpSource;
  playing: boolean;
  editable: boolean;
  fit: boolean;
}

/** Keeps one host bent, from the time that it is in a page and has a warp until `destroy()`. */
export class Presenter {
  readonly #stage: Stage;
  readonly #options: PresenterOptions;
  readonly #controller = new AbortController();
  readonly #styles: PageStyles;
  readonly #composition: Composition;
  readonly #watcher: ChangeWatcher;
  readonly #hover: HoverStates;
  readonly #handles: ElementHandles;
  readonly #shared = { deformer: new Deformer(MAX_POINTS), warn: warnOnce() };
  #presentation: Presentation;
  #animated = nothingAnimated();
  #player: Player | undefined;
  /** What the last frame was made from. */
  #drawn:
    { source: WarpSource; box: Box; seconds: number; amount: number; bending: Bending } | undefined;
  #isBent = false;
  #hasFailed = false;

  constructor(stage: Stage, presentation: Presentation, options: PresenterOptions) {
    const { signal } = this.#controller;
    const { host } = stage;
    this.#stage = stage;
    this.#options = options;
    this.#presentation = presentation;
    this.#styles = new PageStyles(host);
    const composition = (this.#composition = new Composition(stage, (error) =>
      error ? this.#fail(error, true) : this.#redraw(),
    ));
    this.#watcher = new ChangeWatcher(
      {
        stage,
        styles: this.#styles,
        scopes: () => composition.content.scopes,
        isBorrowed: (element) => composition.views.some(({ mirror }) => mirror.refersTo(element)),
        onChange: () => this.update(),
        onAmount: () => this.#draw(),
        onVisibility: () => (this.#watcher.isOnScreen ? this.update() : this.#runClock()),
      },
      signal,
    );
    this.#hover = new HoverStates(host, this.#styles);
    this.#handles = new ElementHandles(stage, composition, options.onEdit, () => this.#draw());
    redirectEvents(
      { stage, hover: this.#hover, sourceOf: (element) => composition.sourceOf(element) },
      signal,
    );
  }

  get composition(): Composition {
    return this.#composition;
  }

  /** Whether the copies are shown in the place of the content. */
  get isBent(): boolean {
    return this.#isBent;
  }

  present(presentation: Presentation): void {
    this.#presentation = presentation;
    this.update();
  }

  /** Brings the copies up to date with the page, and draws them. */
  update(): void {
    if (this.#controller.signal.aborted || !this.#stage.host.isConnected) return;
    try {
      this.#follow();
    } catch (error) {
      this.#fail(error, true);
      return;
    }
    this.#redraw();
  }

  destroy(): void {
    this.#controller.abort();
    this.#player?.stop();
    this.#handles.destroy();
    this.#hover.release();
    this.#composition.clear();
    this.#stage.destroy();
  }

  #follow(): void {
    const [composition, styles, watcher] = [this.#composition, this.#styles, this.#watcher];
    const { host, layoutSensors } = this.#stage;
    const changes = watcher.take();
    const { scopes } = composition.content;
    const restyled = styles.check(scopes);
    const before = this.#animated;
    const animated = (this.#animated = readAnimatedContent(scopes));
    const started = [...animated.names.keys()].filter((element) => !before.names.has(element));
    const ended = [...before.names.keys()].filter((element) => !animated.names.has(element));
    const others = [
      ...restyled.elements,
      ...before.moving,
      ...animated.moving,
      ...started,
      ...ended,
    ];
    for (const element of others) changes.elements.add(element);
    if (changes.scope !== 'all') changes.scope = restyled.scope;

    const needsLayout =
      changes.needsLayout ||
      changes.scope !== 'elements' ||
      !composition.isLaidOut ||
      others.some((element) => element !== host && affectsLayout(element));
    if (needsLayout) {
      composition.layOut();
      watcher.watchTreesOf(composition.content.scopes);
      const block = flatAncestorsOf(host).find(
        (each) => !/^(inline|contents)$/.test(browserStyleOf(each).display),
      );
      watcher.watchSizes([
        ...layoutSensors,
        ...composition.content.svgs,
        ...(block ? [block] : []),
      ]);
    }
    // What changes while the host is hidden is read when it shows again.
    if (composition.isLaidOut) composition.update({ styles, animated }, changes, needsLayout);
    else watcher.invalidate();

    watcher.watchMedia(styles.relevant.flatMap(({ media }) => media));
    watcher.followsScrolling = animated.moving.size > 0;
    if (animated.needsFrames || this.#isRestyledFromAbove()) watcher.requestFrame();
  }

  /** Whether an animation round the host changes a value that the copies have taken, or may end its flatness. */
  #isRestyledFromAbove(): boolean {
    const { host } = this.#stage;
    const matters = (name: string): boolean =>
      this.#composition.isLaidOut
        ? this.#styles.isWatched(name)
        : TRANSFORM_PROPERTIES.includes(name);
    return runningAnimationsAround(host).some(
      (animation) =>
        runsOnClock(animation, host.ownerDocument) &&
        isKeyframeEffect(animation.effect) &&
        propertiesOf(animation.effect).some(matters),
    );
  }

  #redraw(): void {
    this.#composition.measure();
    this.#hasFailed = false;
    this.#draw();
    this.#runClock();
  }

  #draw(): void {
    const composition = this.#composition;
    const { source, fit, editable } = this.#presentation;
    // The content stays as it is until its first whole frame.
    if (!this.#isBent && composition.loads.length) return;
    try {
      const bending = composition.box && this.#bendingFor(source, composition.box);
      if (bending) composition.draw(bending);
      // A picture that moved under a handle would run away from the pointer.
      if (!this.#handles.isHeld) composition.fit(fit);
      composition.markReach(bending?.transformer ?? unmoved);
      this.#setBent(composition.views.length > 0);
      this.#handles.show(editable && composition.box ? source.spec : undefined);
      this.#options.onOutcome();
    } catch (error) {
      this.#fail(error, false);
    }
  }

  /** The last frame's bending, unless something that it was made from has changed. */
  #bendingFor(source: WarpSource, box: Box): Bending {
    const last = this.#drawn;
    const seconds = source.isTimed ? this.#options.clock.seconds : 0;
    const amount = readAmount(this.#stage.host, last?.amount);
    const isSame =
      last?.source === source &&
      last.box === box &&
      last.seconds === seconds &&
      last.amount === amount;
    if (isSame) return last.bending;
    const bending = {
      ...this.#shared,
      transformer: source.at(box, seconds, amount),
      size: largerSideOfBox(box),
    };
    this.#drawn = { source, box, seconds, amount, bending };
    return bending;
  }

  #runClock(): void {
    const { playing, source } = this.#presentation;
    const runs = playing && source.isTimed && this.#watcher.isOnScreen && !this.#hasFailed;
    this.#player?.setPaused(!runs);
    if (!runs || this.#player || this.#controller.signal.aborted) return;
    const { clock } = this.#options;
    const start = clock.seconds;
    const draw = (seconds: number): void => {
      clock.seconds = start + seconds;
      this.#draw();
    };
    this.#player = new Player(
      {
        element: this.#stage.host,
        screens: () => undefined,
        ignoreReducedMotion: false,
        fps: Infinity,
        draw,
        onStop() {},
      },
      false,
    );
  }

  #setBent(isBent: boolean): void {
    this.#isBent = isBent;
    this.#stage.setBent(isBent);
  }

  /** Shows the content as it is. If the copies are half made, they are made anew at the next change. */
  #fail(error: unknown, dropsCopies: boolean): void {
    if (dropsCopies) {
      this.#composition.clear();
      this.#watcher.invalidate();
    }
    this.#hasFailed = true;
    this.#setBent(false);
    this.#handles.show(undefined);
    this.#runClock();
    this.#options.onOutcome(error);
  }
}
