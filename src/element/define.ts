// This folder is the `<warp-svg>` element. It never changes the nodes that it holds. It makes them
// transparent, and draws bent copies over them in its shadow tree.
//
// This file has the class, and `warp-source.ts` reads its attributes. A `Presenter` then ties the rest
// together: `change-watcher.ts` tells it when to update, `stage.ts` is the shadow tree, and `composition.ts` has
// a `View` for each SVG and one for the words (`flow.ts`). `mirror/` keeps the copies in a view up to date.
// `redirect-events.ts` and `hover-states.ts` bring the pointer back to the page's own elements.

import { isObject } from '../checks/arguments';
import { flatAncestorsOf } from '../dom/live/watch-page';
import { rootOf } from '../dom/read/elements';
import type { Skipped } from '../dom/read/skipped';
import { DEFAULT_BEND } from '../transformers/preset';
import { isPresetName, type PresetName } from '../transformers/preset-maps';
import { checkSpecs } from '../transformers/specs/from-spec';
import type { Specs } from '../transformers/specs/spec-types';
import { registerAmount } from './amount';
import { exportViews } from './export-views';
import { Presenter } from './presenter';
import { Stage } from './stage';
import type { WarpSvgElement } from './types';
import {
  parseSpecText,
  readWarpSource,
  toSpecText,
  type TransformerFactory,
  type WarpSource,
} from './warp-source';

const TAG = 'warp-svg';

const WARP_ATTRIBUTES = ['preset', 'bend', 'horizontal', 'vertical', 'orientation', 'spec'];
const FLAGS = ['playing', 'editable', 'fit'];

/** A framework may give a flag as it is written in markup, where the empty string means that it is on. */
function isOn(value: unknown): boolean {
  return value === '' || Boolean(value);
}

/** The class is made on demand, since a server has no `HTMLElement` to extend. */
function createElementClass(): CustomElementConstructor {
  return class extends HTMLElement implements WarpSvgElement {
    static readonly observedAttributes = [...WARP_ATTRIBUTES, ...FLAGS];

    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #slot = this.#root.appendChild(this.ownerDocument.createElement('slot'));
    readonly #clock = { seconds: 0 };
    #transformer: TransformerFactory | null = null;
    /** The warp that the attributes ask for, until one of them changes. */
    #read: { source: WarpSource | undefined } | undefined;
    #presenter: Presenter | undefined;
    /** The trees that the presenter watches. In others, it must start anew. */
    #roots: Node[] = [];
    #isScheduled = false;
    #reported = '';

    constructor() {
      super();
      // A property that was set before the element was defined would hide its accessor.
      for (const name of [...WARP_ATTRIBUTES, ...FLAGS, 'transformer']) {
        if (!Object.hasOwn(this, name)) continue;
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      // The browser does not tell of attributes that change while it constructs an element.
      this.#schedule();
    }

    get preset(): PresetName | null {
      const name = this.getAttribute('preset');
      return isPresetName(name) ? name : null;
    }
    set preset(value) {
      this.#reflect('preset', value);
    }

    get bend(): number {
      return Number(this.getAttribute('bend') || DEFAULT_BEND);
    }
    set bend(value) {
      this.#reflect('bend', value);
    }

    get horizontal(): number {
      return Number(this.getAttribute('horizontal'));
    }
    set horizontal(value) {
      this.#reflect('horizontal', value);
    }

    get vertical(): number {
      return Number(this.getAttribute('vertical'));
    }
    set vertical(value) {
      this.#reflect('vertical', value);
    }

    get orientation(): 'horizontal' | 'vertical' {
      return this.getAttribute('orientation') === 'vertical' ? 'vertical' : 'horizontal';
    }
    set orientation(value) {
      this.#reflect('orientation', value);
    }

    get spec(): Specs | null {
      try {
        const spec = parseSpecText(this.getAttribute('spec') ?? '');
        checkSpecs(spec);
        return spec;
      } catch {
        return null;
      }
    }
    set spec(value: Specs | string | null) {
      this.#reflect('spec', isObject(value) ? toSpecText(value) : value);
    }

    get transformer(): TransformerFactory | null {
      return this.#transformer;
    }
    set transformer(value) {
      // React clears a property with the empty string.
      this.#transformer = value || null;
      this.#read = undefined;
      this.#schedule();
    }

    get playing(): boolean {
      return this.hasAttribute('playing');
    }
    set playing(value) {
      this.toggleAttribute('playing', isOn(value));
    }

    get editable(): boolean {
      return this.hasAttribute('editable');
    }
    set editable(value) {
      this.toggleAttribute('editable', isOn(value));
    }

    get fit(): boolean {
      return this.hasAttribute('fit');
    }
    set fit(value) {
      this.toggleAttribute('fit', isOn(value));
    }

    get ready(): Promise<void> {
      return this.#settle();
    }

    get skipped(): Skipped[] {
      this.#update();
      return this.#presenter?.composition.skipped ?? [];
    }

    toSVG(): string {
      this.#update();
      if (!this.#presenter?.isBent) {
        throw new Error(
          'Warp: toSVG() was called on a <warp-svg> that is not showing a warp. Make sure that the element is displayed and has a valid warp, and await its ready property first.',
        );
      }
      return exportViews(this.#presenter.composition.views);
    }

    connectedCallback(): void {
      this.#schedule();
    }

    // A framework moves an element by removing it and adding it again, which must cost nothing.
    disconnectedCallback(): void {
      this.#schedule();
    }

    attributeChangedCallback(name: string, before: string | null, now: string | null): void {
      if (before === now) return;
      if (name === 'editable' || WARP_ATTRIBUTES.includes(name)) this.#read = undefined;
      this.#schedule();
    }

    #reflect(name: string, value: unknown): void {
      if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    }

    /** Attributes are set one by one, so they are read together once the running script has ended. */
    #schedule(): void {
      if (this.#isScheduled) return;
      this.#isScheduled = true;
      queueMicrotask(() => this.#isScheduled && this.#update());
    }

    #update(): void {
      this.#isScheduled = false;
      const source = this.isConnected ? this.#source() : undefined;
      const roots = [...new Set(flatAncestorsOf(this).map(rootOf))];
      if (!source || roots.some((root, i) => root !== this.#roots[i])) {
        this.#presenter?.destroy();
        this.#presenter = undefined;
      }
      this.#roots = source ? roots : [];
      if (!source) return;
      const presentation = {
        source,
        playing: this.playing,
        editable: this.editable,
        fit: this.fit,
      };
      this.#presenter ??= new Presenter(new Stage(this.#root, this, this.#slot), presentation, {
        clock: this.#clock,
        onEdit: (spec, type) => this.#onEdit(spec, type),
        onOutcome: (error) => this.#report(error),
      });
      this.#presenter.present(presentation);
    }

    #source(): WarpSource | undefined {
      try {
        this.#read ??= { source: readWarpSource(this, this.#transformer) };
      } catch (error) {
        this.#read = { source: undefined };
        this.#report(error);
      }
      return this.#read.source;
    }

    async #settle(): Promise<void> {
      // The script that asks may go on to make more changes.
      await undefined;
      this.#update();
      for (let loads; (loads = this.#presenter?.composition.loads)?.length;) {
        await Promise.race(loads);
      }
    }

    #onEdit(spec: Specs | string | null, type: string): void {
      this.spec = spec;
      this.#update();
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }

    /** Tells of an error once, however often it comes again before the next good frame. */
    #report(error: unknown): void {
      const message =
        error === undefined ? '' : String(error instanceof Error ? error.message : error);
      if (message && message !== this.#reported) {
        console.error(`<${TAG}> shows its content unbent. ${message}`, this);
      }
      this.#reported = message;
    }
  };
}

/** Defines `<warp-svg>`, unless there is no browser or it is defined already. */
export function defineElement(): void {
  const registry: CustomElementRegistry | undefined = globalThis.customElements;
  // jsdom has custom elements, but lays nothing out.
  if (!registry || registry.get(TAG) || !globalThis.SVGAnimatedLength) return;
  registerAmount();
  registry.define(TAG, createElementClass());
}
