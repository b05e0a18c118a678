import { throwArgumentError } from '../../checks/arguments';
import { isOutermost } from './authored';
import { isElement, isFragment, isSvgElement } from './elements';

/** What a selector or a document stands for. A selector has no element to go by, so it asks the page. */
export function resolveTarget(target: ParentNode | string): unknown {
  if (typeof target === 'string') {
    try {
      return globalThis.document.querySelector(target);
    } catch {
      return null;
    }
  }
  return Object(target) === target && 'documentElement' in target ? target.documentElement : target;
}

/** The element that a target names. */
export function findTarget(target: ParentNode | string): Element {
  let element = resolveTarget(target);
  // warp.js also takes a document, such as that of an `<object>`, and a shadow root.
  if (typeof target !== 'string' && isFragment(target)) {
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
