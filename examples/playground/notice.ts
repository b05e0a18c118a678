import { byId, make } from './elements';

const notice = byId('notice', HTMLElement);
const words = byId('notice-words', HTMLElement);

byId('notice-close', HTMLButtonElement).addEventListener('click', () => tell());

/** Shows remarks over the stage, or with none clears them. */
export function tell(...remarks: string[]): void {
  notice.dataset.kind = remarks.length ? 'remark' : '';
  words.replaceChildren(...remarks.map((remark) => make('p', {}, remark)));
}

/** Says what could not be done, and why. */
export function complain(what: string, error: unknown): void {
  const cause = error instanceof Error ? error.message.replace(/^Warp: /, '') : String(error);
  tell(`${what}: ${cause}.`);
  notice.dataset.kind = 'error';
}
