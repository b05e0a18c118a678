import { byId, make } from './elements';
import { complain } from './notice';

/** So much of the artwork's markup shows. The rest is there, and is copied. */
const SHOWN = 56;

const code = byId('code', HTMLElement);
const button = byId('copy', HTMLButtonElement);
const [before, start, after] = [make('span'), make('span', { className: 'folded' }), make('span')];
const rest = make('span', { hidden: true });
code.append(before, start, rest, after);

const TOKEN = /('[^']*'|"[^"]*"|(?<![\w.])-?\d[\d.]*\b|\b(?:const|new|await)\b|<\/?\w+)/;

function kindOf(token: string): string {
  return /^['"]/.test(token) ? 'string' : /^-?\d/.test(token) ? 'number' : 'keyword';
}

export function showMarkup(markup: string): void {
  start.textContent = markup.slice(0, SHOWN);
  rest.textContent = markup.slice(SHOWN);
}

export function showCode([head, script]: [string, string]): void {
  if (script === after.textContent) return;
  before.textContent = head;
  after.replaceChildren(
    ...script
      .split(TOKEN)
      .map((token, i) => (i % 2 ? make('span', { className: kindOf(token) }, token) : token)),
  );
  // The lines that make the warp come last.
  code.scrollTop = code.scrollHeight;
}

// A selection would lack the part that is folded.
code.addEventListener('copy', (event) => {
  if (!getSelection()?.containsNode(start, true)) return;
  event.clipboardData?.setData('text/plain', code.textContent ?? '');
  event.preventDefault();
});

button.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    button.textContent = 'Copied';
    setTimeout(() => (button.textContent = 'Copy code'), 1500);
  } catch {
    getSelection()?.selectAllChildren(code);
    complain(
      'Could not copy',
      'the browser did not allow it; the code is selected, so copy it by hand',
    );
  }
});
