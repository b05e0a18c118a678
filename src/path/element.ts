import { checkChoice, throwArgumentError } from '../checks/arguments';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import { basicShapePathData, DIAGONAL, PIXELS_PER_UNIT } from '../path-data/basic-shapes';
import { parse } from '../path-data/parse';
import type { Path } from '../path-data/path-interface';
import { makePath } from '../path-data/stored-path';

const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];

/** What 100% is, from the attributes of the nearest viewport. */
function wholeOf(element: Element, axis: number): number {
  const viewport = element.closest('svg, symbol');
  const sides =
    viewport
      ?.getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .slice(2) ??
    ['width', 'height'].map((name) => viewport?.getAttribute(name)?.replace('px', '') ?? NaN);
  return axis === DIAGONAL ? Math.hypot(+sides[0], +sides[1]) / Math.SQRT2 : +sides[axis];
}

function pixelsIn(text: string, element: Element, axis: number): number {
  const unit = text.replace(/^[-+.\d]+(e[-+]?\d+)?/i, '').toLowerCase();
  return parseFloat(text) * (unit === '%' ? wholeOf(element, axis) / 100 : PIXELS_PER_UNIT[unit]);
}

/** The outline of any SVG shape, in its own coordinates: its `transform` is not applied. */
export function fromElement(element: Element, options: ToleranceOptions = {}): Path {
  const tolerance = checkToleranceOptions(options);
  if (!element?.localName) throwArgumentError('element', 'an SVG shape', element);
  const tag = checkChoice('the tag of element', element.localName, SHAPES);
  const style = element.ownerDocument.defaultView?.getComputedStyle(element);
  const styled = (name: string): string => style?.getPropertyValue(name) ?? '';

  const read = (name: string, axis: number): number | undefined => {
    const text = element.getAttribute(name)?.trim() ?? '';
    const exact = pixelsIn(text, element, axis);
    const computed = pixelsIn(styled(name), element, axis);
    // A computed value has six digits, so an attribute that agrees with it is the better source.
    if (Math.abs(computed - (exact || 0)) > 1e-5 * Math.abs(computed)) return computed;
    if (isFinite(exact)) return exact;
    if (!/\d/.test(text)) return undefined;
    const live: Partial<SVGAnimatedLength> | undefined = Reflect.get(element, name);
    return live?.baseVal?.value ?? throwArgumentError(name, 'a length that needs no browser', text);
  };

  let d = basicShapePathData(tag, element.getAttribute('points'), read);
  if (tag === 'path') {
    d = element.getAttribute('d') ?? /["'](.*)["']/s.exec(styled('d'))?.[1] ?? '';
  } else if (tag === 'polygon') {
    d = `M${parse(d)[0].xy}Z`;
  }
  return makePath(parse(d, tolerance)[0]);
}
