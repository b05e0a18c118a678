import { checkChoice, throwArgumentError } from '../checks/arguments';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { authoredAttributes } from '../dom/read/authored';
import { computedProperty, isSvgElement, SHAPE_TAGS } from '../dom/read/elements';
import { isGeometryAttribute } from '../dom/read/property-names';
import { standaloneNode } from '../dom/read/scene-node';
import { dataInCssPath, readShape } from '../dom/read/shape-geometry';
import { createSvgElement } from '../dom/write/elements';
import { parse } from '../path-data/parse';
import type { Path } from '../path-data/path-interface';
import { makePath } from '../path-data/stored-path';

/** A file without `xmlns` has its shapes in no namespace. Such a one is read from a copy, in a copy of its viewport. */
function inSvgNamespace(element: Element): SVGElement {
  if (isSvgElement(element)) return element;
  const lengths = [...authoredAttributes(element)].filter(
    ([name]) => isGeometryAttribute(name) || name === 'viewBox',
  );
  const copy = createSvgElement(element, element.localName, Object.fromEntries(lengths));
  const viewport = element.parentElement?.closest('svg, symbol');
  if (viewport && !isSvgElement(viewport)) inSvgNamespace(viewport).append(copy);
  return copy;
}

function pathDataOfShape(element: SVGElement): string {
  // A path may be bent, and what it draws now is what is asked for.
  if (element.localName === 'path') {
    return element.getAttribute('d') ?? dataInCssPath(computedProperty(element, 'd'));
  }
  return readShape(standaloneNode(element)).d;
}

/** The outline of any SVG shape, in its own coordinates: its `transform` is not applied. */
export function fromElement(element: Element, options: ToleranceOptions = {}): Path {
  const tolerance = checkToleranceOptions(options);
  if (!element?.localName) throwArgumentError('element', 'an SVG shape', element);
  checkChoice('the tag of element', element.localName, SHAPE_TAGS);
  const [parsed] = parse(pathDataOfShape(inSvgNamespace(element)), tolerance);
  return makePath(parsed);
}
