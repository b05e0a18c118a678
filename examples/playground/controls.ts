import type { Specs } from 'warpline';
import { byId, make } from './elements';
import { toolFor } from './tools/catalog';
import { valueIn, type Menu, type Slider, type Tool } from './tools/tool';

/** What the user does with sliders and menus. */
export interface ControlEvents {
  /** One step of a gesture. `edit` is for the spec from before that gesture. */
  input(edit: (spec: Specs) => Specs): void;
  /** The gesture is over. */
  change(): void;
}

interface Widget {
  element: HTMLElement;
  show(spec: Specs): void;
}

function menuFor({ key, label, choices, read, write }: Menu, events: ControlEvents): Widget {
  const edited = make('option', { value: '', hidden: true, disabled: true }, 'edited');
  const options = choices.map((choice) => make('option', {}, choice));
  const select = make('select', { name: key }, ...options, edited);
  select.addEventListener('change', () => {
    const { value } = select;
    events.input((spec) => write(spec, value));
    events.change();
  });
  return {
    element: make('label', { className: 'control' }, make('span', {}, label), select),
    show: (spec) => (select.value = read(spec)),
  };
}

/** Calls `end` when a slider is let go. A held key fires `change` at every repeat, and is one gesture. */
function onGestureEnd(slider: HTMLInputElement, end: () => void): void {
  let isKeyDown = false;
  slider.addEventListener('keydown', () => (isKeyDown = true));
  slider.addEventListener('change', () => isKeyDown || end());
  for (const type of ['keyup', 'pointerup', 'blur']) {
    slider.addEventListener(type, () => {
      isKeyDown = false;
      end();
    });
  }
}

function sliderFor(control: Slider, events: ControlEvents): Widget {
  const { key, label, range, unit = '', read, write } = control;
  const [min, max] = range.map(String);
  const slider = make('input', { type: 'range', name: key, min, max });
  const readout = make('span', { className: 'readout', ariaHidden: 'true' });
  slider.addEventListener('input', () => {
    const value = slider.valueAsNumber;
    events.input((spec) => (read(spec) === value ? spec : write(spec, value)));
  });
  onGestureEnd(slider, events.change);
  return {
    element: make('label', { className: 'control' }, make('span', {}, label), readout, slider),
    show(spec) {
      // A handle can go past the slider's ends, so the text does not come from the slider.
      const value = `${Math.round(read(spec))}`;
      slider.value = value;
      readout.textContent = slider.ariaValueText = value.replace('-', '−') + unit;
    },
  };
}

/** The panel of settings. It shows the sliders and menus of a spec's tool, at that spec's values. */
export class Controls {
  readonly #events: ControlEvents;
  #tool?: Tool;
  #widgets?: Widget[];

  constructor(events: ControlEvents) {
    this.#events = events;
  }

  show(spec: Specs): void {
    const tool = toolFor(spec);
    if (!this.#widgets || tool !== this.#tool) this.#widgets = this.#build(tool);
    this.#tool = tool;
    for (const widget of this.#widgets) widget.show(spec);
    const type = valueIn(spec, 'type');
    byId('add', HTMLElement).hidden = type !== 'pins' && type !== 'StretchTransform';
  }

  #build(tool?: Tool): Widget[] {
    const widgets = (tool?.controls ?? []).map((control) =>
      'choices' in control ? menuFor(control, this.#events) : sliderFor(control, this.#events),
    );
    byId('tool-name', HTMLElement).textContent = tool?.label ?? 'Combined warps';
    byId('tool-hint', HTMLElement).textContent =
      tool?.hint ?? 'This list or mix of warps came from a link. Drag its handles.';
    byId('reset', HTMLElement).hidden = !tool;
    byId('controls', HTMLElement).replaceChildren(...widgets.map(({ element }) => element));
    return widgets;
  }
}
