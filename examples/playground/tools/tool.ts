import type { Spec, Specs } from 'warpline';

/** A slider or a menu. It keeps no value of its own: it reads one from a spec, and writes one into it. */
interface Field<Value> {
  key: string;
  label: string;
  read(spec: Specs): Value;
  write(spec: Specs, value: Value): Specs;
}

export interface Slider extends Field<number> {
  range: [min: number, max: number];
  unit?: string;
}

/** It shows no choice where it reads a value that is not among them. */
export interface Menu extends Field<string> {
  choices: readonly string[];
}

/** One warp, as the playground offers it. */
export interface Tool {
  id: string;
  label: string;
  hint: string;
  start: Spec;
  controls: (Slider | Menu)[];
}

/** The value of one key of a spec, if it has that key. */
export function valueIn(spec: Specs, key: string): unknown {
  return Object(spec)[key];
}

/** A slider for a key that holds a number. `fallback` is the library's value for a key that is left out. */
export function slider(key: string, label: string, range: Slider['range'], fallback = 0): Slider {
  return {
    key,
    label,
    range,
    read: (spec) => Number(valueIn(spec, key) ?? fallback),
    write: (spec, value) => ({ ...spec, [key]: value }),
  };
}

/** Shows a slider's fraction in hundredths. */
export function inPercent(fraction: Slider): Slider {
  return {
    ...fraction,
    unit: '%',
    read: (spec) => 100 * fraction.read(spec),
    write: (spec, value) => fraction.write(spec, value / 100),
  };
}

export function percent(key: string, label: string, range: Slider['range'], fallback = 0): Slider {
  return inPercent(slider(key, label, range, fallback));
}

export function degrees(key: string, label: string, most: number): Slider {
  return { ...slider(key, label, [-most, most]), unit: '°' };
}

/** A menu for a key that holds a word. The first choice is the library's default. */
export function menu(key: string, label: string, choices: readonly string[]): Menu {
  return {
    key,
    label,
    choices,
    read: (spec) => String(valueIn(spec, key) ?? choices[0]),
    write: (spec, value) => ({ ...spec, [key]: value }),
  };
}
