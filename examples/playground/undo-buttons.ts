import { byId } from './elements';
import type { SpecHistory } from './spec-history';

const [undo, redo] = ['undo', 'redo'].map((id) => byId(id, HTMLButtonElement));

/** The letter of a shortcut. A keyboard without Latin letters goes by the key's place. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

function directionOf(event: KeyboardEvent): -1 | 1 | undefined {
  const { target, ctrlKey, metaKey, altKey, shiftKey } = event;
  // A text field has an undo of its own.
  const isTyping = target instanceof HTMLInputElement && target.type === 'text';
  if (isTyping || altKey || !(ctrlKey || metaKey)) return undefined;
  if (letterOf(event) === 'z') return shiftKey ? 1 : -1;
  return letterOf(event) === 'y' && ctrlKey ? 1 : undefined;
}

/** Calls `move` with -1 when the user asks to undo, and with 1 to redo. */
export function listenForUndo(move: (direction: -1 | 1) => void): void {
  undo.addEventListener('click', () => move(-1));
  redo.addEventListener('click', () => move(1));
  document.addEventListener('keydown', (event) => {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    move(direction);
  });
}

/** The buttons are only marked as disabled, so that the one that has the focus keeps it. */
export function showUndoButtons({ canUndo, canRedo }: SpecHistory): void {
  undo.ariaDisabled = `${!canUndo}`;
  redo.ariaDisabled = `${!canRedo}`;
}
