import { throwArgumentError } from '../../checks/arguments';
import { isElement, isOutermost, isSVG } from './elements';

const FRAGMENT = 11;

/** The element that a target names. A selector has no element to go by, so it asks the page. */
export function findTarget(target: ParentNode | string): Element {
  let element: unknown = target;
  if (typeof target === 'string') {
    try {
      element = globalThis.document.querySelector(target);
    } catch {
      element = null;
    }
  } else if (Object(target) === target && 'documentElement' in target) {
    // warp.js also takes a document, such as that of an `<object>`, and a shadow root.
    element = target.documentElement;
  } else if (target?.nodeType === FRAGMENT) {
    const [svg, second] = drawingsIn(target);
    element = second ? null : svg;
  }
  if (isElement(element) && drawingsIn(element).length) return element;
  return throwArgumentError(
    'target',
    'an SVG element, an element that holds one, or a selector of one that is already in the page',
    target,
  );
}

/** The target itself if it is SVG, or else the SVGs that it holds. */
export function drawingsIn(target: ParentNode): SVGElement[] {
  if (isElement(target) && isSVG(target)) return [target];
  return [...target.querySelectorAll('svg')].filter(
    (svg) => isSVG(svg) && isOutermost(svg) && !svg.parentElement?.closest('foreignObject'),
  );
}
