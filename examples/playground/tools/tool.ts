import type { Box, Transformer } from 'warpline';
import type { XY } from 'warpline/path';

interface Field {
  key: string;
  label: string;
  value: number;
  /** Whether a change puts the handles back, since their number depends on it. */
  resets?: boolean;
}

export interface Slider extends Field {
  range: [min: number, max: number];
  unit?: string;
}

/** Its value is an index. */
export interface Menu extends Field {
  choices: readonly string[];
}

export type Control = Slider | Menu;

export type Values = Record<string, number>;

/** What a tool makes its warp of, in the drawing's own units. */
export interface Inputs {
  box: Box;
  values: Values;
  handles: XY[];
  /** Where each handle is when nothing is bent. */
  origins: XY[];
  seconds: number;
  /** The length that is so many hundredths of the box's larger side. */
  length(percent: number): number;
  round(value: number): number;
}

/** A transformer, and the call that made it, from which its code is written. */
export interface Call {
  transformer: Transformer;
  callee: string;
  args: unknown[];
  /** The statements that must come before it. */
  setup?: string[];
}

/** One warp, as the playground offers it. */
export interface Tool {
  id: string;
  label: string;
  hint: string;
  controls: Control[];
  /** Where the handles start, and where they rest, in shares of the box. */
  layout?(values: Values): { handles: XY[]; origins?: XY[] };
  /** Whether the user may add and remove handles. */
  open?: boolean;
  /** Whether it moves with `seconds` by itself. Any other is animated by fading it in and out. */
  flows?: boolean;
  /** Path data for the lines that explain the handles. */
  guides?(inputs: Inputs): string;
  build(inputs: Inputs): Call;
}

/** Calls the library's function that is known by `name`. */
export function call<Args extends unknown[]>(
  name: string,
  makeWarp: (...args: Args) => Transformer,
  ...args: NoInfer<Args>
): Call {
  return { transformer: makeWarp(...args), callee: `Warp.${name}`, args };
}

export function percent(
  key: string,
  label: string,
  value: number,
  min: number,
  max: number,
): Control {
  return { key, label, value, range: [min, max], unit: '%' };
}

export function degrees(key: string, label: string, value: number, most: number): Control {
  return { key, label, value, range: [-most, most], unit: '°' };
}

export function menu(key: string, label: string, choices: readonly string[]): Control {
  return { key, label, value: 0, choices };
}

/** Path data for lines through points. */
export function through(points: XY[]): string {
  return `M${points.join(' ')}`;
}
