import { throwArgumentError } from '../../checks/arguments';
import { isOutermost } from './authored';
import { isElement, isFragment, isSvgElement } from './elements';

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
  } else if (isFragment(target)) {
    const [svg, second] = svgRootsIn(target);
    element = second ? null : svg;
  }
  if (isElement(element) && svgRootsIn(element).length) return element;
  return throwArgumentError(
    'target',
    'an SVG element, an element that contains one, or a selector for one that is already in the page',
    target,
  );
}

/** The target itself if it is SVG, or else the SVGs that it holds. */
export function svgRootsIn(target: ParentNode): SVGElement[] {
  if (isElement(target) && isSvgElement(target)) return [target];
  return [...target.querySelectorAll('svg')].filter(
    (svg) => isSvgElement(svg) && isOutermost(svg) && !svg.parentElement?.closest('foreignObject'),
  );
}
