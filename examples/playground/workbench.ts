import type { Specs } from 'warpline';
import { Controls } from './controls';
import { complain, tell } from './notice';
import { markTile } from './picker';
import { SpecHistory } from './spec-history';
import { Stage } from './stage';
import { DEFAULT_SPEC, toolFor } from './tools/catalog';
import type { Tool } from './tools/tool';
import { showUndoButtons } from './undo-buttons';

/** Owns the spec, and keeps the stage, the panels and the history in step with it. */
export class Workbench {
  readonly stage = new Stage({
    onInput: (spec) => this.#draft(spec),
    onChange: () => this.#commit(),
    onFallback: (spec) => {
      if (this.#history.canUndo) this.#history.draft(spec);
      else this.#history.restart(spec);
      this.#commit();
    },
  });
  readonly #controls = new Controls({
    input: (edit) => this.#preview(edit(this.#history.committed)),
    change: () => this.#commit(),
  });
  readonly #history = new SpecHistory(DEFAULT_SPEC);
  /** How the user left each tool. */
  readonly #lastSpecs = new Map<Tool | undefined, Specs>();
  readonly #onChange: () => void;

  /** `onChange` is told after each gesture, undo and redo. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get spec(): Specs {
    return this.#history.spec;
  }

  /** Starts from a spec, with nothing to undo. */
  start(spec: Specs): void {
    this.#history.restart(spec);
    this.stage.set(this.spec);
    this.#showPanels();
  }

  /** Takes a spec as one step. */
  use(spec: Specs): void {
    this.#preview(spec);
    this.#commit();
  }

  pick(tool: Tool): void {
    this.#lastSpecs.set(toolFor(this.spec), this.spec);
    this.use(this.#lastSpecs.get(tool) ?? tool.start);
  }

  reset(): void {
    this.use(toolFor(this.spec)?.start ?? this.spec);
  }

  /** Undoes a step with -1, and redoes one with 1. */
  move(direction: -1 | 1): void {
    const before = this.spec;
    this.#history.move(direction);
    if (this.spec === before) return;
    if (this.#tryToDraw(this.spec)) tell();
    else this.#history.move(direction < 0 ? 1 : -1);
    this.#commit();
  }

  #tryToDraw(spec: Specs): boolean {
    try {
      this.stage.set(spec);
      return true;
    } catch (error) {
      complain('That cannot be drawn', error);
      return false;
    }
  }

  #preview(spec: Specs): void {
    if (this.#tryToDraw(spec)) this.#draft(spec);
    else this.#showPanels();
  }

  /** Takes note of a spec that the stage shows. */
  #draft(spec: Specs): void {
    // The user has moved on.
    tell();
    this.#history.draft(spec);
    this.#showPanels();
  }

  #commit(): void {
    this.#history.commit();
    this.#showPanels();
    this.#onChange();
  }

  #showPanels(): void {
    markTile('tool', toolFor(this.spec)?.id);
    this.#controls.show(this.spec);
    showUndoButtons(this.#history);
  }
}
