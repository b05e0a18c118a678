import { byId, make } from './elements';
import type { Setting } from './tools/setting';
import type { Control, Menu, Slider } from './tools/tool';

type Change = (control: Control, value: number) => void;

function menuFor(control: Menu, value: number, change: Change): HTMLElement {
  const options = control.choices.map((choice) => make('option', {}, choice));
  const select = make('select', { name: control.key }, ...options);
  select.selectedIndex = value;
  select.addEventListener('change', () => change(control, select.selectedIndex));
  return make('label', { className: 'control' }, make('span', {}, control.label), select);
}

function sliderFor(control: Slider, value: number, change: Change): HTMLElement {
  const [min, max] = control.range.map(String);
  const slider = make('input', { type: 'range', name: control.key, min, max, value: `${value}` });
  const readout = make('span', { className: 'readout', ariaHidden: 'true' });
  const show = (): void => {
    readout.textContent = slider.value.replace('-', '−') + (control.unit ?? '');
  };
  slider.addEventListener('input', () => {
    show();
    change(control, slider.valueAsNumber);
  });
  show();
  return make('label', { className: 'control' }, make('span', {}, control.label), readout, slider);
}

/** Fills the panel of settings with those of one tool. */
export function showControls({ tool, values }: Setting, change: Change): void {
  byId('tool-name', HTMLElement).textContent = tool.label;
  byId('tool-hint', HTMLElement).textContent = tool.hint;
  byId('add', HTMLElement).hidden = !tool.open;
  byId('controls', HTMLElement).replaceChildren(
    ...tool.controls.map((control) =>
      'choices' in control
        ? menuFor(control, values[control.key], change)
        : sliderFor(control, values[control.key], change),
    ),
  );
}
