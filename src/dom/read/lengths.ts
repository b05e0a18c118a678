import { MAX_COORDINATE } from '../../checks/limits';
import { DIAGONAL, PIXELS_PER_UNIT, X, Y } from '../../path-data/basic-shapes';
import { computedValue, specifiedValue } from '../style/properties';
import { isOutermost } from './elements';
import type { SceneNode } from './scene';
import { QUANTITY } from './transform-list';

/** Ems in each unit of the font. Only the first is exact: a browser is asked for the others. */
const EMS: Record<string, number> = { em: 1, ex: 0.5, ch: 0.5, ic: 1, lh: 1.2, cap: 0.7 };

function numbersIn(text: string | null): number[] {
  return [...(text ?? '').matchAll(QUANTITY)].map(([, number]) => +number);
}

/** `[x, y, width, height]`, if the part has a valid one. */
export function viewBoxOf({ source }: SceneNode): number[] | undefined {
  const box = numbersIn(source.getAttribute('viewBox'));
  return box.length === 4 && box[2] >= 0 && box[3] >= 0 ? box : undefined;
}

/** The width or height of an `<svg>` or a `<symbol>`, which a `<use>` of it may override. */
export function sideOf(node: SceneNode, axis: number): number {
  const { parent, source } = node;
  const name = axis ? 'height' : 'width';
  if (!node.isCopy && isOutermost(source)) {
    const sides = axis ? ['top', 'bottom'] : ['left', 'right'];
    const inside = sides.reduce(
      (size, side) => size - (parseFloat(computedValue(node, `padding-${side}`)) || 0),
      axis ? source.clientHeight : source.clientWidth,
    );
    const styled = (): number | undefined => toPixels(node, specifiedValue(node, name), () => NaN);
    return inside > 0 ? inside : styled() || (axis ? 150 : 300);
  }
  const override = parent?.isExpandedUse ? attributeLength(parent, name, axis) : undefined;
  return override ?? attributeLength(node, name, axis) ?? viewportSide(node, axis);
}

/** What 100% is for a part. */
export function viewportSide(node: SceneNode, axis: number): number {
  if (axis === DIAGONAL) {
    return Math.hypot(viewportSide(node, X), viewportSide(node, Y)) / Math.SQRT2;
  }
  let { parent } = node;
  while (parent && parent.tag !== 'svg' && parent.tag !== 'symbol') parent = parent.parent;
  return parent ? innerSide(parent, axis) : axis ? 150 : 300;
}

/** What 100% is inside an `<svg>` or a `<symbol>`. Fitting its `viewBox` does not change that. */
export function innerSide(node: SceneNode, axis: number): number {
  const fitted = node.scene.originalViewBoxes.get(node.source);
  return fitted?.sides[axis] ?? viewBoxOf(node)?.[2 + axis] ?? sideOf(node, axis);
}

function fontSize(node: SceneNode | undefined): number {
  if (!node) return 16;
  const outer = (): number => fontSize(node.parent);
  return toPixels(node.parent, specifiedValue(node, 'font-size'), outer) ?? outer();
}

/** Resolves a length with no help from a browser. `whole` gives 100%. Nothing, if it is invalid. */
export function toPixels(
  node: SceneNode | undefined,
  text: string,
  whole: () => number,
): number | undefined {
  const [match] = text.matchAll(QUANTITY);
  if (match?.[0] !== text) return undefined;
  const unit = match[2].toLowerCase();
  const { innerWidth: w = NaN, innerHeight: h = NaN } =
    (unit[0] === 'v' && node?.source.ownerDocument.defaultView) || {};
  const percent: Record<string, number> = {
    vw: w,
    vh: h,
    vmin: Math.min(w, h),
    vmax: Math.max(w, h),
  };
  const scale =
    PIXELS_PER_UNIT[unit] ??
    (unit === '%'
      ? whole() / 100
      : unit === 'rem'
        ? 16
        : EMS[unit] * fontSize(node) || percent[unit] / 100);
  const pixels = +match[1] * scale;
  return Math.abs(pixels) < MAX_COORDINATE ? pixels : undefined;
}

function resolve(node: SceneNode, name: string, axis: number, text: string): number | undefined {
  const whole = (): number => viewportSide(node, axis);
  // Only a browser knows a font's measures, and sums. A copy's em is that of its own place.
  if (/\(|\d(r?(ex|ch|lh|ic|cap)|rem)/i.test(text) || (!node.isCopy && /em$/.test(text))) {
    const animated: Partial<SVGAnimatedLength> | undefined = Reflect.get(node.source, name);
    const known = node.source.isConnected && !text.includes('%') && animated?.baseVal?.value;
    if (known) return known;
  }
  return toPixels(node, text, whole);
}

/** A length that only an attribute can give. */
export function attributeLength(node: SceneNode, name: string, axis: number): number | undefined {
  return resolve(node, name, axis, node.source.getAttribute(name)?.trim() ?? '');
}

/** A length that CSS can give too, like `r`. */
export function propertyLength(node: SceneNode, name: string, axis: number): number | undefined {
  const text = specifiedValue(node, name);
  const exact = attributeLength(node, name, axis);
  if (text === (node.source.getAttribute(name)?.trim() ?? '')) return exact;
  const whole = (): number => viewportSide(node, axis);
  // What is left of a computed `calc()` is a percentage plus pixels.
  const terms = /^calc\((\S+) ([+-]) (\S+)\)$/.exec(text);
  const styled = terms
    ? (toPixels(node, terms[1], whole) ?? 0) + (toPixels(node, terms[2] + terms[3], whole) ?? 0)
    : (toPixels(node, text, whole) ?? toPixels(node, computedValue(node, name), whole));
  // A computed value has six digits, so an attribute that agrees with it is the better source.
  return styled && exact && Math.abs(styled / exact - 1) < 1e-5 ? exact : styled;
}
