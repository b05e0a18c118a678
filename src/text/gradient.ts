import type { Box } from '../curve/extent';
import { toPixels } from '../dom/read/lengths';
import { templateAttribute, templateChainOf, urlIn, type IdResolver } from '../dom/read/references';
import { createSvgElement, generateId } from '../dom/write/elements';

/** The coordinates of the two kinds of gradient, with their defaults. */
const COORDINATES: Record<string, Record<string, string> | undefined> = {
  linearGradient: { x1: '0', y1: '0', x2: '1', y2: '0' },
  radialGradient: { cx: '0.5', cy: '0.5', r: '0.5', fx: '', fy: '', fr: '0' },
};

/**
 * A gradient on text is laid out on the box of the whole text. For such a `paint`, this gives a copy
 * that is fixed to that box, since each span becomes a path with a box of its own.
 */
export function gradientFixedTo(
  ids: IdResolver,
  paint: string,
  text: SVGElement,
  { x, y, width, height }: Box,
): SVGElement | undefined {
  const gradient = ids.resolve(text, urlIn(paint));
  const defaults = gradient && COORDINATES[gradient.localName];
  if (!defaults) return undefined;
  const chain = templateChainOf(ids, gradient);
  if (templateAttribute(chain, 'gradientUnits') === 'userSpaceOnUse') return undefined;

  const attributes: Record<string, string | number> = {
    id: generateId(ids, text),
    href: `#${gradient.id}`,
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: `matrix(${width} 0 0 ${height} ${x} ${y}) ${templateAttribute(chain, 'gradientTransform')}`,
  };
  for (const name in defaults) {
    const fraction = toPixels(
      undefined,
      templateAttribute(chain, name).trim() || defaults[name],
      () => 1,
    );
    if (fraction !== undefined) attributes[name] = fraction;
  }
  return createSvgElement(text, gradient.localName, attributes);
}
