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
  /** A copy of the first drawing, if that is a frame of an earlier morph and not the host's own. */
  start?: SVGElement;
  /** A copy of the second drawing. */
  end: SVGElement;
}

/** There is room for only one stage in each host. */
const activeStages = /* @__PURE__ */ new WeakMap<Element, Stage>();

/** The stage that shows something in an `<svg>` now. */
export function activeStageOf(host: Element): Stage | undefined {
  return activeStages.get(host);
}

/** Shows a morph in its host, whose own drawing it hides. */
export class Stage {
  readonly group: SVGElement;
  readonly #host: SVGElement;
  readonly #scenery: Scenery;
  readonly #log = new EditLog();
  #time = 0;
  /** What the group holds now. */
  #shown?: Layer[] | SVGElement;
  /** What the host showed when this stage was made. */
  #earlier?: { stage: Stage; time: number };

  constructor(host: SVGElement, scenery: Scenery) {
    this.#host = host;
    this.#scenery = scenery;
    this.group = shieldElement(createSvgElement(host, 'g'));
    recordOf(this.group).isAdded = true;
    const stage = activeStages.get(host);
    if (!stage) return;
    this.#earlier = { stage, time: stage.#time };
    // An endless series of morphs must not keep them all.
    stage.#earlier = undefined;
  }

  draw(t: number): void {
    const { definitions, orders, start, end } = this.#scenery;
    const wanted = t === 0 ? start : t === 1 ? end : orders[t < 0.5 ? 0 : 1];
    const active = activeStages.get(this.#host);
    if (active && (active !== this || !wanted)) active.#leave();
    if (!wanted) return;
    this.#time = t;
    if (Array.isArray(wanted)) for (const layer of wanted) layer.draw(t);
    if (wanted === this.#shown && this.group.parentNode) return;
    this.group.replaceChildren(
      definitions,
      ...(Array.isArray(wanted) ? wanted.map(({ element }) => element) : [wanted]),
    );
    this.#shown = wanted;
    this.#enter();
  }

  restore(): void {
    if (activeStages.get(this.#host) !== this) return;
    this.#leave();
    this.#earlier?.stage.draw(this.#earlier.time);
  }

  #enter(): void {
    const plan = new EditPlan();
    for (const child of authoredChildren(this.#host).filter(isGraphicsElement)) {
      plan.overrideStyle(liveElementOf(child), 'display', 'none', 'important');
    }
    plan.definitions.push({ element: this.group, parent: this.#host });
    this.#log.apply(plan);
    activeStages.set(this.#host, this);
  }

  #leave(): void {
    this.#log.release();
    this.#shown = undefined;
    activeStages.delete(this.#host);
  }
}
