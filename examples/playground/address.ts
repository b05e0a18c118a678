import { writeLink, type Link } from './link';

/** Milliseconds between writes. Safari throws if a page writes its address 100 times in 30 seconds. */
const WRITE_INTERVAL = 350;

/** The page's address. It is replaced in place, so the Back button still leaves the page. */
export class Address {
  readonly #current: () => Link;
  #timer?: number;

  /** `open` gets each hash that the user goes to while the page is open. */
  constructor(current: () => Link, open: (hash: string) => void) {
    this.#current = current;
    addEventListener('hashchange', ({ newURL }) => {
      this.#cancel();
      open(new URL(newURL).hash);
    });
  }

  /** Writes the current link soon. */
  update(): void {
    this.#timer ??= setTimeout(() => {
      this.#cancel();
      history.replaceState(null, '', writeLink(this.#current()));
    }, WRITE_INTERVAL);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
