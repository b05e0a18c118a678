import { bindArtwork } from './artwork';
import { byId } from './elements';
import { clean } from './files/clean';
import { complain, tell } from './notice';
import type { Stage } from './stage';

/** A drawing that can be opened, and opened again. */
export interface Source {
  name: string;
  read(): Element | Promise<Element>;
}

/** More reasons than these would hide the artwork. */
const MOST_REASONS = 2;

/** Puts drawings on the stage, one at a time. Of those that wait, only the last is opened. */
export class Loader {
  readonly #stage: Stage;
  readonly #bendsPaint = byId('appearance', HTMLInputElement);
  #shown?: Source;
  #latest?: symbol;
  #queue = Promise.resolve(false);

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#bendsPaint.addEventListener('change', () => this.#shown && this.open(this.#shown));
  }

  /** Whether a drawing is being opened, or waits to be. */
  get isBusy(): boolean {
    return this.#stage.element.ariaBusy === 'true';
  }

  /** Resolves to whether the drawing is on the stage to stay. If anything fails, what was there stays. */
  open(source: Source, delay = 0): Promise<boolean> {
    const { element } = this.#stage;
    const ticket = (this.#latest = Symbol());
    const pause = new Promise((resolve) => setTimeout(resolve, delay));
    element.ariaBusy = 'true';
    this.#queue = Promise.all([this.#queue, pause]).then(async () => {
      const shown = ticket === this.#latest && (await this.#load(source));
      const overtaken = ticket !== this.#latest;
      element.ariaBusy = `${overtaken}`;
      return shown && !overtaken;
    });
    return this.#queue;
  }

  async #load(source: Source): Promise<boolean> {
    const { name, read } = source;
    try {
      const { svg, losses } = clean(await read());
      const artwork = await bindArtwork(name, svg, this.#stage.element, this.#bendsPaint.checked);
      tell(
        ...(losses.length ? [`Left out: ${losses.join('; ')}.`] : []),
        ...artwork.reasons.slice(0, MOST_REASONS).map((reason) => `Not bent in full: ${reason}`),
      );
      this.#stage.show(artwork);
      this.#shown = source;
      return true;
    } catch (error) {
      complain(`Could not open “${name}”`, error);
      return false;
    }
  }
}
