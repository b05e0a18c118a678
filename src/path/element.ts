import { checkChoice, throwArgumentError } from '../checks/arguments';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { authoredAttributes, liveElementOf } from '../dom/read/authored';
import { AuthoredView } from '../dom/read/authored-view';
import { computedProperty, isSvgElement, SHAPE_TAGS } from '../dom/read/elements';
import { isGeometryAttribute } from '../dom/read/property-names';
import { standaloneNode } from '../dom/read/scene-node';
import { dataInCssPath, readShape } from '../dom/read/shape-geometry';
import { StyleRules } from '../dom/read/style-rules';
import { createSvgElement } from '../dom/write/elements';
import { parse } from '../path-data/parse';
import type { Path } from '../path-data/path-interface';
import { makePath } from '../path-data/stored-path';

/** The attributes that a shape's lengths can depend on, besides its geometry. */
const CONTEXT_ATTRIBUTES = ['viewBox', 'font-size', 'style', 'class', 'id'];

/** A file without `xmlns` has its shapes in no namespace. Such a one is read from a copy, in copies of its ancestors. */
function inSvgNamespace(element: Element): SVGElement {
  if (isSvgElement(element)) return element;
  const attributes = [...authoredAttributes(element)].filter(
    ([name]) => isGeometryAttribute(name) || CONTEXT_ATTRIBUTES.includes(name),
  );
  const copy = createSvgElement(element, element.localName, Object.fromEntries(attributes));
  const parent = element.parentElement;
  if (parent && !isSvgElement(parent)) inSvgNamespace(parent).append(copy);
  return copy;
}

function pathDataOfShape(element: Element): string {
  const shape = inSvgNamespace(element);
  // A path may be bent, and what it draws now is what is asked for.
  if (shape.localName === 'path') {
    return shape.getAttribute('d') ?? dataInCssPath(computedProperty(shape, 'd'));
  }
  let rules: StyleRules | undefined;
  // A shape that a Warp has replaced is no longer where its selectors would find it.
  const view = liveElementOf(shape) === shape ? undefined : new AuthoredView();
  const node = standaloneNode(shape, (source) => {
    rules ??= new StyleRules(view ? liveElementOf(shape) : element);
    return rules.isEmpty ? [] : rules.match(view?.elementFor(source) ?? source);
  });
  return readShape(node).d;
}

/**
 * Returns the outline of an SVG shape element, such as a `<rect>`, a `<circle>` or a `<path>`.
 *
 * The result is in the element's own coordinates, so its `transform` is not applied. A `<path>` is
 * read from its `d` attribute if it has one, and otherwise from CSS. Units and percentages are
 * resolved in the same way as in `Warp`.
 *
 * jsdom does no layout. There, the font size is read from attributes, styles and the page, and
 * units that depend on the font are estimated: `ex` and `ch` are half an `em`. Also, `calc()` is
 * understood there only as a sum of two lengths.
 *
 * @example
 * ```js
 * for (const shape of svg.querySelectorAll('rect, circle')) {
 *   console.log(length(fromElement(shape)));
 * }
 * ```
 */
export function fromElement(element: Element, options: ToleranceOptions = {}): Path {
  const tolerance = checkToleranceOptions(options);
  if (!element?.localName) {
    throwArgumentError('element', 'an SVG shape element, such as a <path> or a <rect>', element);
  }
  checkChoice('the tag of element', element.localName, SHAPE_TAGS);
  const [parsed] = parse(pathDataOfShape(element), tolerance);
  return makePath(parsed);
}
