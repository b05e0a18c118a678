import { LARGEST } from '../../path-data/scan';
import { DIAGONAL, PIXELS, X, Y } from '../../path-data/basic-shapes';
import { isOutermost } from './elements';
import type { Part } from './scene';
import { computed, own } from '../style/properties';
import { QUANTITY } from './transform-list';

/** Ems in each unit of the font. Only the first is exact: a browser is asked for the others. */
const EMS: Record<string, number> = { em: 1, ex: 0.5, ch: 0.5, ic: 1, lh: 1.2, cap: 0.7 };

function numbersIn(text: string | null): number[] {
  return [...(text ?? '').matchAll(QUANTITY)].map(([, number]) => +number);
}

/** `[x, y, width, height]`, if the part has a valid one. */
export function viewBoxOf({ source }: Part): number[] | undefined {
  const box = numbersIn(source.getAttribute('viewBox'));
  return box.length === 4 && box[2] >= 0 && box[3] >= 0 ? box : undefined;
}

/** The width or height of an `<svg>` or a `<symbol>`, which a `<use>` of it may override. */
export function sideOf(part: Part, axis: number): number {
  const { parent, source } = part;
  const name = axis ? 'height' : 'width';
  if (!part.copy && isOutermost(source)) {
    const sides = axis ? ['top', 'bottom'] : ['left', 'right'];
    const inside = sides.reduce(
      (size, side) => size - (parseFloat(computed(part, `padding-${side}`)) || 0),
      axis ? source.clientHeight : source.clientWidth,
    );
    const styled = (): number | undefined => toPixels(part, own(part, name), () => NaN);
    return inside > 0 ? inside : styled() || (axis ? 150 : 300);
  }
  const override = parent?.expanded ? attributeLength(parent, name, axis) : undefined;
  return override ?? attributeLength(part, name, axis) ?? viewportSide(part, axis);
}

/** What 100% is for a part. */
export function viewportSide(part: Part, axis: number): number {
  if (axis === DIAGONAL) {
    return Math.hypot(viewportSide(part, X), viewportSide(part, Y)) / Math.SQRT2;
  }
  let { parent } = part;
  while (parent && parent.tag !== 'svg' && parent.tag !== 'symbol') parent = parent.parent;
  return parent ? innerSide(parent, axis) : axis ? 150 : 300;
}

/** What 100% is inside an `<svg>` or a `<symbol>`. Fitting its `viewBox` does not change that. */
export function innerSide(part: Part, axis: number): number {
  const fitted = part.scene.fitted.get(part.source);
  return fitted?.sides[axis] ?? viewBoxOf(part)?.[2 + axis] ?? sideOf(part, axis);
}

function fontSize(part: Part | undefined): number {
  if (!part) return 16;
  const outer = (): number => fontSize(part.parent);
  return toPixels(part.parent, own(part, 'font-size'), outer) ?? outer();
}

/** Resolves a length with no help from a browser. `whole` gives 100%. Nothing, if it is invalid. */
export function toPixels(
  part: Part | undefined,
  text: string,
  whole: () => number,
): number | undefined {
  const [match] = text.matchAll(QUANTITY);
  if (match?.[0] !== text) return undefined;
  const unit = match[2].toLowerCase();
  const { innerWidth: w = NaN, innerHeight: h = NaN } =
    (unit[0] === 'v' && part?.source.ownerDocument.defaultView) || {};
  const percent: Record<string, number> = {
    vw: w,
    vh: h,
    vmin: Math.min(w, h),
    vmax: Math.max(w, h),
  };
  const scale =
    PIXELS[unit] ??
    (unit === '%'
      ? whole() / 100
      : unit === 'rem'
        ? 16
        : EMS[unit] * fontSize(part) || percent[unit] / 100);
  const pixels = +match[1] * scale;
  return Math.abs(pixels) < LARGEST ? pixels : undefined;
}

function resolve(part: Part, name: string, axis: number, text: string): number | undefined {
  const whole = (): number => viewportSide(part, axis);
  // Only a browser knows a font's measures, and sums. A copy's em is that of its own place.
  if (/\(|\d(r?(ex|ch|lh|ic|cap)|rem)/i.test(text) || (!part.copy && /em$/.test(text))) {
    const animated: Partial<SVGAnimatedLength> | undefined = Reflect.get(part.source, name);
    const known = part.source.isConnected && !text.includes('%') && animated?.baseVal?.value;
    if (known) return known;
  }
  return toPixels(part, text, whole);
}

/** A length that only an attribute can give. */
export function attributeLength(part: Part, name: string, axis: number): number | undefined {
  return resolve(part, name, axis, part.source.getAttribute(name)?.trim() ?? '');
}

/** A length that CSS can give too, like `r`. */
export function propertyLength(part: Part, name: string, axis: number): number | undefined {
  const text = own(part, name);
  const exact = attributeLength(part, name, axis);
  if (text === (part.source.getAttribute(name)?.trim() ?? '')) return exact;
  const whole = (): number => viewportSide(part, axis);
  // What is left of a computed `calc()` is a percentage plus pixels.
  const terms = /^calc\((\S+) ([+-]) (\S+)\)$/.exec(text);
  const styled = terms
    ? (toPixels(part, terms[1], whole) ?? 0) + (toPixels(part, terms[2] + terms[3], whole) ?? 0)
    : (toPixels(part, text, whole) ?? toPixels(part, computed(part, name), whole));
  // A computed value has six digits, so an attribute that agrees with it is the better source.
  return styled && exact && Math.abs(styled / exact - 1) < 1e-5 ? exact : styled;
}
