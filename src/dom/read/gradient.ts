import { toPixels } from './lengths';
import { inheritedValue } from './properties';
import { templateAttribute } from './references';
import type { SceneNode } from './scene-node';

/** The coordinates of the two kinds of gradient, with their defaults. */
const COORDINATES: Record<string, Record<string, string> | undefined> = {
  linearGradient: { x1: '0', y1: '0', x2: '1', y2: '0' },
  radialGradient: { cx: '0.5', cy: '0.5', r: '0.5', fx: '', fy: '', fr: '0' },
};

export function isGradient({ localName }: Element): boolean {
  return COORDINATES[localName] !== undefined;
}

/**
 * The attributes that turn a bounding-box gradient into a user-space one on the unit square. `chain` is
 * the gradient with its templates.
 */
export function unitSquareAttributes(chain: SVGElement[]): Record<string, string> {
  const alike = chain.filter(({ localName }) => localName === chain[0].localName);
  const attributes: Record<string, string> = { gradientUnits: 'userSpaceOnUse' };
  for (const [name, initial] of Object.entries(COORDINATES[chain[0].localName] ?? {})) {
    const fraction = toPixels(undefined, templateAttribute(alike, name).trim() || initial, () => 1);
    if (fraction !== undefined) attributes[name] = `${fraction}`;
  }
  return attributes;
}

/** Whether a gradient blends in linear light. One that names it as its template does not take that from it. */
export function blendsLinearly(gradient: SceneNode): boolean {
  return /linear/i.test(inheritedValue(gradient, 'color-interpolation'));
}
