import type { Spec, Specs } from 'warpline';
import { FIELDS } from './fields';
import { MESH } from './mesh';
import { PINNED } from './pins';
import { PRESETS } from './presets';
import { SHAPES } from './shapes';
import { valueIn, type Tool } from './tool';

export const GROUPS: [title: string, tools: Tool[]][] = [
  ['Handles', [...SHAPES, ...PINNED]],
  ['Fields and brushes', FIELDS],
  ['Presets', PRESETS],
];

export const DEFAULT_SPEC: Spec = MESH.start;

/** What the specs of one tool have in common. An envelope is an outline if its shape is path data. */
function kindOf(spec: Specs): string {
  const isOutline = typeof valueIn(spec, 'shape') === 'string';
  return [valueIn(spec, 'type'), valueIn(spec, 'name'), isOutline].join();
}

/** The tool that edits a spec. A list or a mix, which only a link can bring, has none. */
export function toolFor(spec: Specs): Tool | undefined {
  return GROUPS.flatMap(([, tools]) => tools).find(({ start }) => kindOf(start) === kindOf(spec));
}
