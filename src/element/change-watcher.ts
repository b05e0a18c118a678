import { ALL_MUTATIONS, flatAncestorsOf, watchPage } from '../dom/live/watch-page';
import { REDUCED_MOTION } from '../dom/player';
import { isOutermost } from '../dom/read/authored';
import { isElement, isFragment, isShadowRoot, isSvgElement, rootOf } from '../dom/read/elements';
import { isAboutAliases } from '../text/tracing/font-aliases';
import { listenForLateFonts, watchFonts } from './late-fonts';
import type { Changes } from './mirror/mirror';
import type { PageStyles } from './mirror/page-styles';
import type { Stage } from './stage';

/** What has happened to a host and its page since the last update. */
export interface PendingChanges extends Changes {
  /** Whether the content may have moved, or may have other pieces. */
  needsLayout: boolean;
}

export interface ChangeWatcherOptions {
  stage: Stage;
  styles: PageStyles;
  /** The elements that hold the content. */
  scopes(): Element[];
  /** Whether the content refers to an element, or to one round it. */
  isBorrowed(element: Element): boolean;
  /** Something has changed that must be drawn before the next paint. */
  onChange(): void;
  /** `--warp-amount` has changed. */
  onAmount(): void;
  /** The host has come into view, or has left it. */
  onVisibility(): void;
}

/** Drawing goes on this near to the window, so that no stale frame scrolls in. */
const SCREEN_MARGIN = '64px';

/** The events of SMIL. They do not bubble. */
const SMIL_EVENTS = ['beginEvent', 'endEvent'];

function noChanges(): PendingChanges {
  return {
    elements: new Set(),
    hasNewIds: false,
    hasNewFonts: false,
    scope: 'elements',
    needsLayout: false,
  };
}

/** Listens for all that can change what a host draws. While nothing does, nothing runs. */
export class ChangeWatcher {
  isOnScreen = true;
  /** Whether scrolling drives an animation of the content. */
  followsScrolling = false;
  readonly #options: ChangeWatcherOptions;
  readonly #signal: AbortSignal;
  readonly #view: typeof globalThis | (Window & typeof globalThis);
  readonly #mutations: MutationObserver;
  readonly #sizes: ResizeObserver;
  readonly #amounts: ResizeObserver;
  readonly #queries = new Set<string>();
  #sized = new Set<Element>();
  #pending = { ...noChanges(), needsLayout: true };
  #request = 0;
  #loadedFonts = '';

  constructor(options: ChangeWatcherOptions, signal: AbortSignal) {
    const { host, reach, amountSensor } = options.stage;
    const view = (this.#view = host.ownerDocument.defaultView ?? globalThis);
    this.#options = options;
    this.#signal = signal;
    const onMutation = (records: MutationRecord[]): void => {
      if (this.#note(records)) options.onChange();
      else this.requestFrame();
    };
    this.#mutations = watchPage(host, { onMutation, onEvent: this.#onEvent }, signal);
    for (const type of [...SMIL_EVENTS, 'slotchange']) {
      host.addEventListener(type, this.#onEvent, { capture: true, signal });
    }
    listenForLateFonts(this.#onEvent, signal);
    this.watchMedia([REDUCED_MOTION, 'print']);

    this.#sizes = new view.ResizeObserver(() => {
      this.#pending.needsLayout = true;
      options.onChange();
    });
    this.#amounts = new view.ResizeObserver(options.onAmount);
    const onScreen = new Set<Element>();
    const screen = new view.IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting) onScreen.add(target);
          else onScreen.delete(target);
        }
        this.isOnScreen = onScreen.size > 0;
        if (this.isOnScreen) this.#amounts.observe(amountSensor);
        else this.#amounts.disconnect();
        options.onVisibility();
      },
      { rootMargin: SCREEN_MARGIN },
    );
    for (const element of [host, reach]) screen.observe(element);
    signal.addEventListener('abort', () => {
      for (const observer of [this.#sizes, this.#amounts, screen]) observer.disconnect();
      view.cancelAnimationFrame(this.#request);
    });
  }

  /** Gives what has changed since the last call. */
  take(): PendingChanges {
    const fonts = watchFonts(this.#options.stage.host.ownerDocument);
    if (fonts !== this.#loadedFonts) this.#pending.hasNewFonts = this.#pending.needsLayout = true;
    this.#loadedFonts = fonts;
    this.#note(this.#mutations.takeRecords());
    const pending = this.#pending;
    this.#pending = noChanges();
    return pending;
  }

  /** Has the next update read everything again. */
  invalidate(): void {
    this.#pending.needsLayout = true;
    this.#pending.scope = 'all';
  }

  /** Asks for an update in the next frame, if the host can be seen. It gets one when it comes into view. */
  requestFrame(): void {
    if (!this.isOnScreen || this.#signal.aborted) return;
    this.#request ||= this.#view.requestAnimationFrame(() => {
      this.#request = 0;
      this.#options.onChange();
    });
  }

  /** From now on, changes in the shadow trees that some elements lie in are seen too. */
  watchTreesOf(elements: Element[]): void {
    for (const root of new Set(elements.map(rootOf))) this.#mutations.observe(root, ALL_MUTATIONS);
  }

  watchMedia(queries: readonly string[]): void {
    for (const query of queries) {
      if (this.#queries.has(query)) continue;
      this.#queries.add(query);
      this.#view
        .matchMedia(query)
        .addEventListener('change', this.#options.onChange, { signal: this.#signal });
    }
  }

  /** From now on, a new size of just these elements calls for a new layout. */
  watchSizes(elements: Element[]): void {
    const before = this.#sized;
    const added = elements.filter((element) => !before.has(element));
    this.#sized = new Set(elements);
    for (const element of before) if (!this.#sized.has(element)) this.#sizes.unobserve(element);
    if (!added.length) return;
    // To start inside another observer's callback would be reported as an error of the page.
    this.#view.requestAnimationFrame(() => {
      if (this.#signal.aborted) return;
      for (const element of added) if (this.#sized.has(element)) this.#sizes.observe(element);
    });
  }

  #isInContent(element: Element): boolean {
    return this.#options.scopes().some((scope) => scope.contains(element));
  }

  readonly #onEvent = (event: Event): void => {
    const { type, target } = event;
    // Outlining a text loads these, so outlining it again would never end.
    if (type === 'loadingdone' && isAboutAliases(this.#options.stage.host.ownerDocument, event)) {
      return;
    }
    if (type === 'scroll' && !this.followsScrolling) return;
    const isInContent = isElement(target) && this.#isInContent(target);
    // A copy shows the focus of its source, and the last value of an animation that has ended.
    if (isInContent && !type.startsWith('pointer')) this.#noteElement(target);
    if (['loadingdone', 'resize', 'slotchange'].includes(type)) this.#pending.needsLayout = true;
    if (type === 'loadingdone') this.#pending.hasNewFonts = true;
    if (isInContent && /^(animation|transition|begin|end)/.test(type)) this.#options.onChange();
    else this.requestFrame();
  };

  #noteElement(element: Element): void {
    this.#pending.elements.add(element);
    this.#pending.needsLayout ||= affectsLayout(element);
  }

  /** @returns whether any of the changes is sure to bear on the host */
  #note(records: MutationRecord[]): boolean {
    if (!records.length) return false;
    const { stage, styles } = this.#options;
    const pending = this.#pending;
    const ancestors = new Set(flatAncestorsOf(stage.host));
    let isUrgent = false;
    for (const { type, target, attributeName, addedNodes } of records) {
      const parent = isElement(target) || isFragment(target) ? target : target.parentNode;
      const element = parent && isShadowRoot(parent) ? parent.host : parent;
      pending.hasNewIds ||= type === 'childList' || attributeName === 'id';
      if (!isElement(element)) continue;
      // The host's own attributes are read by themselves, and may change on every frame.
      const isOwnAttribute = element === stage.host && type === 'attributes';
      if (!isOwnAttribute && this.#isInContent(element)) {
        styles.noteKeysOf(element);
        for (const node of addedNodes) if (isElement(node)) styles.noteKeysIn(node);
        pending.elements.add(element);
        pending.needsLayout ||=
          !isSvgElement(element) || (type === 'attributes' && isOutermost(element));
        isUrgent = true;
      } else if (isSvgElement(element) && this.#options.isBorrowed(element)) {
        pending.elements.add(element);
        isUrgent = true;
      } else if (type === 'attributes' && ancestors.has(element)) {
        pending.needsLayout ||=
          attributeName === 'class' || (isOwnAttribute && attributeName === 'style');
        isUrgent = true;
      }
    }
    return isUrgent || styles.hasNewSheets;
  }
}

/** Whether a change to an element of the content can move a view. One inside an SVG cannot. */
export function affectsLayout(element: Element): boolean {
  return !isSvgElement(element) || isOutermost(element);
}
