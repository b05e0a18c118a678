import { IDENTITY, isIdentity, type Matrix } from '../../curve/matrix';

/**
 * Sets presentation attributes, and the same in the inline style. The page's rules and transitions
 * were written for its own elements, and must not restyle ours.
 */
export function setProperties(
  element: SVGElement,
  properties: Record<string, string | number>,
): void {
  for (const name in properties) {
    const value = `${properties[name]}`;
    if (element.getAttribute(name) === value) continue;
    element.setAttribute(name, value);
    element.style.setProperty(name, value, 'important');
  }
}

/** What the page's rules might set on any element, with the values that undo that. */
const NEUTRAL_STYLE = {
  transition: 'none',
  animation: 'none',
  opacity: '1',
  filter: 'none',
  'clip-path': 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
};

/** Gives an element a transform, or none, and keeps the page's rules from moving or fading it. */
export function shieldElement(element: SVGElement, matrix: Matrix = IDENTITY): SVGElement {
  const transform = isIdentity(matrix) ? 'none' : `matrix(${matrix})`;
  if (transform === 'none') element.removeAttribute('transform');
  else element.setAttribute('transform', transform);
  const style = {
    ...NEUTRAL_STYLE,
    transform,
    'transform-origin': '0 0',
    'transform-box': 'view-box',
  };
  for (const [name, value] of Object.entries(style)) {
    element.style.setProperty(name, value, 'important');
  }
  return element;
}
