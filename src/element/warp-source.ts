// Reads from an element's attributes which warp it is to draw.

import { checkChoice, throwArgumentError } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import type { Box } from '../curve/extent';
import { clamp } from '../curve/vector';
import { compose } from '../pipeline/compose';
import type { Transformer, Transformers } from '../pipeline/transform';
import { mix } from '../transformers/mix';
import { DEFAULT_BEND } from '../transformers/preset';
import { checkPresetName } from '../transformers/preset-maps';
import { checkSpecs, fromSpec } from '../transformers/specs/from-spec';
import { isSpecList, mapSpecs } from '../transformers/specs/spec';
import type { PresetSpec, Spec, Specs } from '../transformers/specs/spec-types';

/**
 * The function in the `transformer` property of `<warp-svg>`. It returns the transformer for one
 * frame.
 *
 * `box` is the box around the content, including its strokes. If the content is one SVG, the box is
 * in the units of that SVG. Otherwise it is in CSS pixels. `seconds` is how long the element has
 * been `playing`.
 */
export type TransformerFactory = (box: Box, seconds: number) => Transformers;

/** The warp of an element. */
export interface WarpSource {
  /** The spec that handles edit, unless the warp is a function. */
  spec?: Specs;
  /** Whether it changes as the clock runs. */
  isTimed: boolean;
  at(box: Box, seconds: number, amount: number): Transformer;
}

const PRESET_AMOUNTS = ['bend', 'horizontal', 'vertical'] as const;

/** The most characters that the `spec` attribute may have. */
const MAX_SPEC_LENGTH = 1_000_000;

/** How fast the clock moves a wave or a ripple, in degrees a second, and a noise, in its own time. */
const PHASE_RATE = -180;
const TIME_RATE = 0.5;

/** What there is to edit before an element has any warp. */
const FLAT_SPEC: Spec = {
  type: 'perspective',
  corners: [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ],
};

/** The value of a `spec` attribute, which is not checked yet. */
export function parseSpecText(text: string): unknown {
  if (text.length > MAX_SPEC_LENGTH) {
    throwArgumentError('spec.length', `at most ${MAX_SPEC_LENGTH}`, text.length, RangeError);
  }
  try {
    return JSON.parse(text);
  } catch {
    return throwArgumentError('spec', 'JSON, with double quotes around its keys and strings', text);
  }
}

function readPresetSpec(host: Element, name: string): unknown {
  const spec: Record<string, unknown> = { type: 'preset', name: checkPresetName('preset', name) };
  for (const key of PRESET_AMOUNTS) {
    const text = host.getAttribute(key)?.trim();
    if (text) spec[key] = checkNumber(key, Number.isNaN(Number(text)) ? text : Number(text), -1, 1);
  }
  const orientation = host.getAttribute('orientation');
  if (orientation) {
    spec.orientation = checkChoice('orientation', orientation, ['horizontal', 'vertical']);
  }
  return spec;
}

function atTime(spec: Spec, seconds: number): Spec {
  if (spec.type === 'noise') return { ...spec, time: (spec.time ?? 0) + TIME_RATE * seconds };
  if (spec.type !== 'wave' && spec.type !== 'ripple') return spec;
  return { ...spec, phase: (spec.phase ?? 0) + PHASE_RATE * seconds };
}

/** Half of an arc is a flatter arc, which a mix with the unbent drawing is not. */
function scalePreset(spec: PresetSpec, amount: number): PresetSpec {
  const { bend = DEFAULT_BEND, horizontal = 0, vertical = 0 } = spec;
  const scale = (value: number): number => clamp(value * amount, -1, 1);
  return { ...spec, bend: scale(bend), horizontal: scale(horizontal), vertical: scale(vertical) };
}

function mixed(transformer: Transformers, amount: number): Transformer {
  return amount === 1 ? compose(transformer) : mix(transformer, amount);
}

function sourceOfSpec(spec: Specs): WarpSource {
  const specAt = (seconds: number): Specs => mapSpecs(spec, (each) => atTime(each, seconds));
  return {
    spec,
    isTimed: JSON.stringify(specAt(0)) !== JSON.stringify(specAt(1)),
    at: (box, seconds, amount) =>
      !isSpecList(spec) && spec.type === 'preset'
        ? fromSpec(scalePreset(spec, amount), box)
        : mixed(fromSpec(specAt(seconds), box), amount),
  };
}

/** The warp that an element asks for, if any. A wrong attribute is an error that names it. */
export function readWarpSource(
  host: Element,
  transformer: TransformerFactory | null,
): WarpSource | undefined {
  if (transformer !== null) {
    if (typeof transformer !== 'function') {
      throwArgumentError('transformer', 'a function, (box, seconds) => transformer', transformer);
    }
    return {
      isTimed: true,
      at: (box, seconds, amount) => mixed(transformer({ ...box }, seconds), amount),
    };
  }
  const [text, name] = [host.getAttribute('spec')?.trim(), host.getAttribute('preset')];
  if (!text && !name) return host.hasAttribute('editable') ? sourceOfSpec(FLAT_SPEC) : undefined;
  const spec = text ? parseSpecText(text) : readPresetSpec(host, name ?? '');
  checkSpecs(spec);
  return sourceOfSpec(spec);
}

/** The text of the `spec` attribute for an object. One that JSON cannot hold gives a text that is refused. */
export function toSpecText(spec: unknown): string {
  try {
    return JSON.stringify(spec) ?? String(spec);
  } catch {
    return String(spec);
  }
}
