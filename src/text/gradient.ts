import type { Box } from '../curve/extent';
import { isElement, rootOf } from '../dom/read/elements';
import { isGradient, unitSquareAttributes } from '../dom/read/gradient';
import { type IdResolver, templateAttribute, templateChainOf, urlIn } from '../dom/read/references';
import { cloneWithoutIds, createSvgElement, generateId } from '../dom/write/elements';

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
  if (!gradient || !isGradient(gradient)) return undefined;
  const chain = templateChainOf(ids, gradient);
  if (templateAttribute(chain, 'gradientUnits') === 'userSpaceOnUse') return undefined;

  const copy = createSvgElement(text, gradient.localName, {
    id: generateId(ids, text),
    ...unitSquareAttributes(chain),
    gradientTransform: `matrix(${width} 0 0 ${height} ${x} ${y}) ${templateAttribute(chain, 'gradientTransform')}`,
  });
  const root = rootOf(text);
  if (isElement(root) || gradient.isSameNode(root.getElementById(gradient.id))) {
    copy.setAttribute('href', `#${gradient.id}`);
    return copy;
  }
  // Another SVG in the page has the same id, and an address would lead there.
  const stops = chain
    .map((link) => [...link.querySelectorAll('stop')])
    .find(({ length }) => length);
  copy.append(...(stops ?? []).map(cloneWithoutIds));
  copy.setAttribute('spreadMethod', templateAttribute(chain, 'spreadMethod') || 'pad');
  return copy;
}
