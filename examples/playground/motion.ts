// Animate moves a spec as `<warp-svg>` does: by `playing` if the spec has a phase or a time, and
// otherwise by `--warp-amount`, which scales the amounts of a preset and mixes any other warp.

import { fromSpec, mix, type Box, type Specs, type Transformer } from 'warpline';
import { PRESET_DEFAULTS } from './tools/presets';
import { valueIn } from './tools/tool';

/** A key of a spec that grows evenly, from `start` and by `rate` a second. */
export interface Clock {
  key: string;
  start: number;
  rate: number;
}

const RATES: Record<string, [key: string, rate: number]> = {
  wave: ['phase', -180],
  ripple: ['phase', -180],
  noise: ['time', 0.5],
};

/** How much there is of a warp that has no clock: all of it at the start. */
const amountAt = (seconds: number): number => Math.cos(seconds) ** 2;
export const AMOUNT_CODE = 'Math.cos(seconds) ** 2';

/** The same swing as an animation. The easing is the cubic that is nearest to half a cosine. */
export const AMOUNT_TIMING = '1.571s cubic-bezier(0.36, 0, 0.64, 1) infinite alternate';

export function clockOf(spec: Specs): Clock | undefined {
  const [key, rate] = RATES[String(valueIn(spec, 'type'))] ?? [];
  return key && rate ? { key, rate, start: Number(valueIn(spec, key) ?? 0) } : undefined;
}

/** The amounts of a preset that are not zero. Any other spec has none to scale. */
export function presetAmountsOf(spec: Specs): [key: string, value: number][] | undefined {
  if (valueIn(spec, 'type') !== 'preset') return undefined;
  return Object.entries(PRESET_DEFAULTS)
    .map(([key, fallback]): [string, number] => [key, Number(valueIn(spec, key) ?? fallback)])
    .filter(([, value]) => value !== 0);
}

/** The warp after so many seconds of animation. At 0 it is the still one. */
export function warpAt(spec: Specs, box: Box, seconds: number): Transformer {
  const clock = clockOf(spec);
  if (clock) return fromSpec({ ...spec, [clock.key]: clock.start + clock.rate * seconds }, box);
  const amount = amountAt(seconds);
  const scaled = presetAmountsOf(spec)?.map(([key, value]) => [key, value * amount]);
  if (scaled) return fromSpec({ ...spec, ...Object.fromEntries(scaled) }, box);
  return mix(fromSpec(spec, box), amount);
}
