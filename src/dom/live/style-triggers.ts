// Pages make a new Warp on every input event, and destroy none. So all the drawings of a document share one set of
// listeners, which keeps none of them alive.

import { rootOf } from '../read/elements';
import type { StyleRules } from '../read/style-rules';
import { STATE_EVENTS } from './watch-page';

/** What is told of the page. */
export interface StyleListener {
  /** Other rules may match now. */
  check(records?: MutationRecord[]): void;
  /** The window has another size or another colour scheme. */
  readIfUnsure(): void;
}

interface Subscription {
  listener: WeakRef<StyleListener>;
  /** The attributes that the rules of its drawing go by. */
  attributes: Set<string>;
}

type View = NonNullable<Document['defaultView']>;

/** The listeners on one document or shadow root. They last for as long as any drawing needs them. */
class Triggers {
  readonly #root: Node;
  readonly #page: Document;
  readonly #subscriptions = new Set<Subscription>();
  readonly #attributes = new Set<string>();
  readonly #controller = new AbortController();
  readonly #observer: MutationObserver;

  constructor(root: Node, view: View) {
    const { signal } = this.#controller;
    this.#root = root;
    this.#page = view.document;
    // Firefox gives the new states only after the event.
    const onState = (): number =>
      view.requestAnimationFrame(() => this.#tell((each) => each.check()));
    for (const type of STATE_EVENTS) {
      root.addEventListener(type, onState, { capture: true, passive: true, signal });
    }
    const onResize = (): void => this.#tell((each) => each.readIfUnsure());
    view.addEventListener('resize', onResize, { signal });
    view
      .matchMedia('(prefers-color-scheme: dark)')
      .addEventListener('change', onResize, { signal });
    this.#observer = new view.MutationObserver((records) => {
      this.#tell((each, attributes) => {
        const own = records.filter(
          ({ attributeName }) => !attributeName || attributes.has(attributeName),
        );
        if (own.length) each.check(own);
      });
    });
  }

  add(subscription: Subscription): void {
    const known = this.#attributes.size;
    this.#subscriptions.add(subscription);
    for (const name of subscription.attributes) if (name !== 'd') this.#attributes.add(name);
    if (this.#attributes.size === known) return;
    for (const scope of new Set([this.#root, this.#page])) {
      this.#observer.observe(scope, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: [...this.#attributes],
      });
    }
  }

  drop(subscription: Subscription): void {
    if (!this.#subscriptions.delete(subscription) || this.#subscriptions.size) return;
    this.#controller.abort();
    this.#observer.disconnect();
    triggersByRoot.delete(this.#root);
  }

  #tell(call: (listener: StyleListener, attributes: Set<string>) => void): void {
    // One that is told may subscribe anew, and must not be told again.
    for (const subscription of [...this.#subscriptions]) {
      const listener = subscription.listener.deref();
      if (!listener) this.drop(subscription);
      else if (this.#subscriptions.has(subscription)) call(listener, subscription.attributes);
    }
  }
}

const triggersByRoot = new WeakMap<Node, Triggers>();

/** Listens for what only some drawings need: their own media queries, and any attribute round them. */
function listenForOne(
  listener: WeakRef<StyleListener>,
  svg: SVGElement,
  view: View,
  mediaQueries: Set<string>,
  hasUnreadableRules: boolean,
): () => void {
  const controller = new AbortController();
  const observer = new view.MutationObserver((records) => check(records));
  const stop = (): void => {
    controller.abort();
    observer.disconnect();
  };
  const check = (records?: MutationRecord[]): void =>
    (listener.deref() ?? { check: stop }).check(records);
  for (const query of mediaQueries) {
    view.matchMedia(query).addEventListener('change', () => check(), { signal: controller.signal });
  }
  // A sheet that cannot be read may go by any attribute, as a theme does.
  for (let above = svg.parentElement; hasUnreadableRules && above; above = above.parentElement) {
    observer.observe(above, { attributes: true });
  }
  return stop;
}

/**
 * Has a listener hear of all that can restyle an SVG, for as long as the listener lives.
 *
 * @returns the function that stops it
 */
export function listenForStyles(
  target: StyleListener,
  svg: SVGElement,
  rules: StyleRules,
  mediaQueries: Set<string>,
): () => void {
  const view = svg.ownerDocument.defaultView;
  if (!view) return () => {};
  const root = rootOf(svg);
  const triggers = triggersByRoot.get(root) ?? new Triggers(root, view);
  triggersByRoot.set(root, triggers);
  const subscription = { listener: new WeakRef(target), attributes: rules.selectedAttributes };
  triggers.add(subscription);
  const { hasUnreadableRules } = rules;
  const stopOwn =
    mediaQueries.size || hasUnreadableRules
      ? listenForOne(subscription.listener, svg, view, mediaQueries, hasUnreadableRules)
      : undefined;
  return () => {
    triggers.drop(subscription);
    stopOwn?.();
  };
}
