import type { Spec, Specs } from 'warpline';

/** Older steps than this are forgotten. */
const MAX_STEPS = 200;

function withVersion(specs: Specs): Specs {
  const stamp = (spec: Spec): Spec => ({ version: 1, ...spec });
  return 'type' in specs ? stamp(specs) : specs.map(stamp);
}

/** The playground's spec, with the steps to undo and redo. A gesture is many drafts, and one step. */
export class SpecHistory {
  #steps: Specs[];
  #index = 0;
  #draft?: Specs;

  constructor(first: Specs) {
    this.#steps = [withVersion(first)];
  }

  /** The spec as it is now, also in the middle of a gesture. */
  get spec(): Specs {
    return this.#draft ?? this.committed;
  }

  /** The spec from before the gesture that is under way. */
  get committed(): Specs {
    return this.#steps[this.#index];
  }

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.#steps.length - 1;
  }

  draft(spec: Specs): void {
    this.#draft = withVersion(spec);
  }

  /** Ends a gesture. It makes a step only if it has changed the spec. */
  commit(): void {
    const { spec } = this;
    this.#draft = undefined;
    if (JSON.stringify(spec) === JSON.stringify(this.committed)) return;
    this.#steps = [...this.#steps.slice(0, this.#index + 1).slice(-MAX_STEPS), spec];
    this.#index = this.#steps.length - 1;
  }

  /** Goes one step back or forward, if there is one. */
  move(direction: -1 | 1): void {
    this.commit();
    if (direction < 0 ? this.canUndo : this.canRedo) this.#index += direction;
  }

  /** Forgets all steps, and starts from a spec. */
  restart(spec: Specs): void {
    this.#steps = [withVersion(spec)];
    this.#index = 0;
    this.#draft = undefined;
  }
}
