import { byId, make } from '../elements';
import { complain } from '../notice';
import { classPageFor } from './class-page';
import { elementPageFor } from './element-page';
import type { Scene } from './page';

/** So much of the artwork's markup shows. The rest is there, and is copied. */
const SHOWN = 56;

const code = byId('code', HTMLElement);
const button = byId('copy', HTMLButtonElement);
const [asElement, asClass] = ['as-element', 'as-class'].map((id) => byId(id, HTMLInputElement));
const [before, start, after] = [make('span'), make('span', { className: 'folded' }), make('span')];
const rest = make('span', { hidden: true });
code.append(before, start, rest, after);

const TOKEN = /('[^'"]*'|"[^"]*"|(?<![\w.-])-?\d[\d.]*\b|\b(?:const|new|await)\b|<\/?[\w-]+)/;

let shown: { scene: Scene; markup: string } | undefined;

function kindOf(token: string): string {
  return /^['"]/.test(token) ? 'string' : /^-?\d/.test(token) ? 'number' : 'keyword';
}

function highlight(element: HTMLElement, text: string): void {
  if (text === element.textContent) return;
  element.replaceChildren(
    ...text
      .split(TOKEN)
      .map((token, i) => (i % 2 ? make('span', { className: kindOf(token) }, token) : token)),
  );
}

/** The warp is in the tag of the element, or else in the last lines of the script. */
function scrollToWarp(): void {
  const tag = [...before.querySelectorAll('span')].find((each) => each.textContent === '<warp-svg');
  code.scrollTop = tag?.offsetTop ?? code.scrollHeight;
}

/** Shows the page that draws a scene, in the form that the user has chosen. */
export function showCode(scene: Scene): void {
  const { parts, hint } = asElement.checked ? elementPageFor(scene) : classPageFor(scene);
  const [head, markup, tail] = parts;
  if (markup !== shown?.markup) {
    start.textContent = markup.slice(0, SHOWN);
    rest.textContent = markup.slice(SHOWN);
  }
  shown = { scene, markup };
  byId('code-hint', HTMLElement).textContent = hint;
  highlight(before, head);
  highlight(after, tail);
  scrollToWarp();
}

for (const radio of [asElement, asClass]) {
  radio.addEventListener('change', () => shown && showCode(shown.scene));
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
