import type { Box } from '../curve/extent';
import { build, referredTo, uniqueId } from '../dom/prepare';
import { hrefOf } from '../dom/read/elements';

/** The coordinates of the two kinds of gradient, with their defaults. */
const COORDINATES: Record<string, Record<string, string>> = {
  linearGradient: { x1: '0', y1: '0', x2: '1', y2: '0' },
  radialGradient: { cx: '0.5', cy: '0.5', r: '0.5', fx: '', fy: '', fr: '0' },
};

/**
 * A gradient on text is laid out on the box of the whole text. For such a `paint`, this gives a copy
 * that is fixed to that box, since each span becomes a path with a box of its own.
 */
export function fixedGradient(
  paint: string,
  text: SVGElement,
  { x, y, width, height }: Box,
): SVGElement | undefined {
  const find = (reference: string): Element | null => referredTo(text, reference);
  const chain: Element[] = [];
  for (let link = find(paint); link && !chain.includes(link); link = find(hrefOf(link))) {
    chain.push(link);
  }
  const read = (name: string): string =>
    chain.map((link) => link.getAttribute(name)).find(Boolean) ?? '';
  const defaults = COORDINATES[chain[0]?.localName];
  if (!defaults || read('gradientUnits') === 'userSpaceOnUse') return undefined;

  const attributes: Record<string, string | number> = {
    id: uniqueId(),
    href: `#${chain[0].id}`,
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: `matrix(${width} 0 0 ${height} ${x} ${y}) ${read('gradientTransform')}`,
  };
  for (const name in defaults) {
    const value = read(name) || defaults[name];
    if (value) attributes[name] = parseFloat(value) / (value.includes('%') ? 100 : 1);
  }
  return build(text, chain[0].localName, attributes);
}
