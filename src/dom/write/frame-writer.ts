import type { Frame } from '../../pipeline/frame';
import {
  recordOf,
  type AttributeOverride,
  type EditRecord,
  type StyleOverride,
} from '../read/edit-record';
import type { EditPlan } from './edit-plan';
import { attributeOverride, styleOverride, writeAttribute, writeStyle } from './overrides';
import type { WriteHook } from '../read/write-hook';

/** The element that one path of a frame is written to. */
interface PathTarget {
  element: SVGElement;
  /** The path data that the artwork has for it. */
  authoredData: string;
  closesForFill: boolean;
  /** Its hook, and the points that put back what the hook moves. */
  hook?: { run: WriteHook; restXY: number[] };
}

/** Attributes that follow from a frame, such as the transform of a gradient. */
export interface DerivedAttributes {
  element: Element;
  names: readonly string[];
  /** One value for each name. */
  valuesIn(frame: Frame): string[];
}

/** Where a frame goes. */
export interface FrameTargets {
  /** One for each path of a frame. */
  paths: PathTarget[];
  derived: DerivedAttributes[];
  /**
   * The `<use>` elements in clips. When what one shows has changed, WebKit takes its clip for empty
   * unless the clip's children have changed too.
   */
  usesInClips: SVGElement[];
}

function runHook(hook: WriteHook, xy: number[], path: SVGElement): void {
  for (const { element, name, value } of hook(xy, path)) element.setAttribute(name, value);
}

/** Writes frames to the attributes that an applied plan has set aside for them. */
export class FrameWriter {
  readonly #targets: FrameTargets;
  readonly #pathData: AttributeOverride[];
  readonly #records: EditRecord[];
  readonly #styledData: { index: number; override: StyleOverride; priority: string }[] = [];
  readonly #derived: AttributeOverride[][];
  #last: Frame = [];

  constructor(targets: FrameTargets, { styledPaths }: EditPlan) {
    this.#targets = targets;
    this.#pathData = targets.paths.map(({ element }) => attributeOverride(element, 'd'));
    this.#records = targets.paths.map(({ element }) => recordOf(element));
    targets.paths.forEach(({ element }, index) => {
      const priority = styledPaths.get(element);
      if (priority !== undefined) {
        this.#styledData.push({ index, override: styleOverride(element, 'd'), priority });
      }
    });
    this.#derived = targets.derived.map(({ element, names }) =>
      names.map((name) => attributeOverride(element, name)),
    );
  }

  /** Leaves alone what already shows the frame, and what a later Warp has released. */
  write(frame: Frame): void {
    const { paths, derived, usesInClips } = this.#targets;
    const last = this.#last;
    this.#last = frame;
    let hasChanged = false;
    for (let i = 0; i < frame.length; i++) {
      const override = this.#pathData[i];
      const shown = frame[i];
      const { d } = shown;
      // A path outside the region of a brush is the same object as before.
      if (!override.holders || (shown === last[i] && override.written === d)) continue;
      const { element, hook, authoredData, closesForFill } = paths[i];
      this.#records[i].drawn = { authoredData, closesForFill, shown };
      if (!writeAttribute(override, d)) continue;
      hasChanged = true;
      if (hook) runHook(hook.run, shown.path.xy, element);
    }
    for (const { index, override, priority } of this.#styledData) {
      const { d } = frame[index];
      if (override.holders) writeStyle(override, { value: d ? `path("${d}")` : 'none', priority });
    }
    derived.forEach((attributes, i) => {
      attributes.valuesIn(frame).forEach((value, k) => {
        if (this.#derived[i][k].holders) writeAttribute(this.#derived[i][k], value);
      });
    });
    if (hasChanged) for (const use of usesInClips) use.replaceWith(use);
  }

  /** Puts back what the hooks have moved. The log undoes the rest. */
  resetHooks(): void {
    for (const { element, hook } of this.#targets.paths) {
      if (hook) runHook(hook.run, hook.restXY, element);
    }
  }
}
