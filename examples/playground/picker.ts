import { fromSpec, warpPath } from 'warpline';
import { bounds, grid } from 'warpline/path';
import { byId, make, makeSVG } from './elements';
import { GROUPS } from './tools/catalog';
import type { Tool } from './tools/tool';

const ICON_BOX = { x: 0, y: 0, width: 40, height: 24 };

/** Each icon is a grid under its own warp. */
function iconOf(tool: Tool): SVGElement {
  const d = warpPath(grid(ICON_BOX, [5, 3]), fromSpec(tool.start, ICON_BOX));
  const { x, y, width, height } = bounds(d);
  const shown = Math.max(width, (height * 3) / 2, 54);
  const viewBox = [x + (width - shown) / 2, y + height / 2 - shown / 3, shown, (shown * 2) / 3];
  return makeSVG(
    'svg',
    { viewBox: viewBox.join(' '), 'aria-hidden': 'true' },
    makeSVG('path', { d }),
  );
}

/** A radio button that shows a picture and a name. */
export function tile(
  name: string,
  value: string,
  label: string,
  picture: Element,
  pick: () => void,
): HTMLElement {
  const input = make('input', { type: 'radio', name, value });
  input.addEventListener('change', pick);
  return make('label', { className: 'tile' }, input, picture, make('span', {}, label));
}

/** Marks one tile of a group as chosen, or with no value none. */
export function markTile(name: string, value?: string): void {
  for (const input of document.querySelectorAll<HTMLInputElement>(`input[name=${name}]`)) {
    input.checked = input.value === value;
  }
}

export function showPicker(pick: (tool: Tool) => void): void {
  const groups = GROUPS.map(([title, tools]) => {
    const tiles = tools.map((tool) =>
      tile('tool', tool.id, tool.label, iconOf(tool), () => pick(tool)),
    );
    return make(
      'fieldset',
      {},
      make('legend', {}, title),
      make('div', { className: 'tiles' }, ...tiles),
    );
  });
  byId('tools', HTMLElement).append(...groups);
}
