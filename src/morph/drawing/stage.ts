import { authoredChildren, liveElementOf } from '../../dom/read/authored';
import { recordOf } from '../../dom/read/edit-record';
import { isGraphicsElement } from '../../dom/read/elements';
import { EditLog } from '../../dom/write/edit-log';
import { EditPlan } from '../../dom/write/edit-plan';
import { createSvgElement } from '../../dom/write/elements';
import type { Layer } from './layer';
import { shieldElement } from './set-properties';

/** All that a morph shows in the place of its first drawing. */
export interface Scenery {
  definitions: SVGElement;
  /** The layers, the lowest first: as the first drawing stacks them, and as the second does. */
  orders: Layer[][];
  /** A copy of the second drawing. */
  end: SVGElement;
}

/** The stage that shows something in each host. There is room for only one. */
const activeStages = /* @__PURE__ */ new WeakMap<Element, Stage>();

/** Shows a morph in its host, whose own drawing it hides. */
export class Stage {
  readonly #host: SVGElement;
  readonly #scenery: Scenery;
  readonly #group: SVGElement;
  readonly #log = new EditLog();
  /** The list that the group holds now. */
  #shown?: Layer[] | 'end';

  constructor(host: SVGElement, scenery: Scenery) {
    this.#host = host;
    this.#scenery = scenery;
    this.#group = shieldElement(createSvgElement(host, 'g'));
    recordOf(this.#group).isAdded = true;
  }

  draw(t: number): void {
    const { definitions, orders, end } = this.#scenery;
    if (activeStages.get(this.#host) !== this) activeStages.get(this.#host)?.clear();
    if (t === 0) return this.clear();
    const wanted = t === 1 ? 'end' : orders[t < 0.5 ? 0 : 1];
    if (wanted !== 'end') for (const layer of wanted) layer.draw(t);
    if (wanted === this.#shown && this.#group.parentNode) return;
    this.#group.replaceChildren(
      definitions,
      ...(wanted === 'end' ? [end] : wanted.map(({ element }) => element)),
    );
    this.#shown = wanted;
    this.#enter();
  }

  #enter(): void {
    const plan = new EditPlan();
    for (const child of authoredChildren(this.#host).filter(isGraphicsElement)) {
      plan.overrideStyle(liveElementOf(child), 'display', 'none', 'important');
    }
    plan.definitions.push({ element: this.#group, parent: this.#host });
    this.#log.apply(plan);
    activeStages.set(this.#host, this);
  }

  clear(): void {
    this.#log.release();
    this.#shown = undefined;
    if (activeStages.get(this.#host) === this) activeStages.delete(this.#host);
  }
}
