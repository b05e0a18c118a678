import { DIAGONAL } from '../../path-data/basic-shapes';
import { percentBasis, toPixels } from './lengths';
import { inheritedValue, specifiedValue } from './properties';
import type { SceneNode } from './scene-node';

export const CONTEXT_PREFIX = 'context-';

export type PaintName = 'fill' | 'stroke';

export function isInvisiblePaint(value: string): boolean {
  return ['none', 'transparent', 'rgba(0, 0, 0, 0)'].includes(value);
}

/** The fill or stroke of a node, and the node in whose coordinates it is laid out. */
export function paintOf(node: SceneNode, name: string): { value: string; owner: SceneNode } {
  const value = inheritedValue(node, name);
  let use = node.parent;
  while (use && !use.isExpandedUse) use = use.parent;
  if (use && value.startsWith(CONTEXT_PREFIX)) {
    return paintOf(use, value.slice(CONTEXT_PREFIX.length));
  }
  return { value, owner: node };
}

export function isStroked(node: SceneNode): boolean {
  const { value } = paintOf(node, 'stroke');
  return value !== '' && value !== 'none';
}

export function isNonScaling(node: SceneNode): boolean {
  return specifiedValue(node, 'vector-effect') === 'non-scaling-stroke';
}

export function strokeWidthOf(node: SceneNode): number {
  return (
    toPixels(node, inheritedValue(node, 'stroke-width'), () => percentBasis(node, DIAGONAL)) ?? 1
  );
}

export type PaintLayer = PaintName | 'markers';

const DEFAULT_PAINT_ORDER: PaintLayer[] = ['fill', 'stroke', 'markers'];

/** The three layers of a shape, the lowest first. */
export function paintOrderOf(node: SceneNode): PaintLayer[] {
  const given = inheritedValue(node, 'paint-order').split(/\s+/);
  const isValid =
    DEFAULT_PAINT_ORDER.filter((layer) => given.includes(layer)).length === given.length;
  const words = [...(isValid ? given : []), ...DEFAULT_PAINT_ORDER];
  return [...DEFAULT_PAINT_ORDER].sort((a, b) => words.indexOf(a) - words.indexOf(b));
}

/** The width and the height of a marker that gives none. */
export const DEFAULT_MARKER_SIDE = 3;

export const DEFAULT_MITER_LIMIT = 4;
