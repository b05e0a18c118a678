import { MAX_COORDINATE } from '../../checks/limits';
import type { Box } from '../../curve/extent';
import { type Axis, DIAGONAL, type Direction, X, Y } from '../../path-data/basic-shapes';
import { findRecord, recordOf } from './edit-record';
import {
  attributeOf,
  computedValue,
  plainAttributesOf,
  rememberComputedValue,
  specifiedValue,
} from './properties';
import { outermostNodeOf, type SceneNode } from './scene-node';

/** A number with its unit, which are its two groups. */
export const DIMENSION = /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z%]*)/gi;

/** The usual length: a short number with no unit. */
const PLAIN_NUMBER = /^-?\d{1,9}(\.\d+)?$/;

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
};

/** Only the first is exact: a browser is asked for the others. */
const EMS_PER_UNIT: Record<string, number> = { em: 1, ex: 0.5, ch: 0.5, ic: 1, lh: 1.2, cap: 0.7 };

/** A function such as `calc()`, or a unit that depends on the metrics of a font or on the page's root. */
const NEEDS_BROWSER = /\(|\d(r?(ex|ch|lh|ic|cap)|rem)/i;

const DEFAULT_FONT_SIZE = 16;

/** What the keywords of `font-size` come to in a browser with its default settings. */
const FONT_SIZE_KEYWORDS = new Map([
  ['xx-small', '9px'],
  ['x-small', '10px'],
  ['small', '13px'],
  ['medium', '16px'],
  ['initial', '16px'],
  ['large', '18px'],
  ['x-large', '24px'],
  ['xx-large', '32px'],
  ['xxx-large', '48px'],
  ['smaller', `${100 / 1.2}%`],
  ['larger', '120%'],
]);

/** The size of an `<svg>` that nothing gives one, in x and in y. */
const DEFAULT_VIEWPORT = [300, 150];

/** A browser gives computed numbers with six digits, so they are off by less than this share. */
export const COMPUTED_ERROR = 1e-5;

/** The four lengths of a box, from a function that reads one of them. */
export function readBox(read: (name: keyof Box, axis: Axis) => number): Box {
  return { x: read('x', X), y: read('y', Y), width: read('width', X), height: read('height', Y) };
}

export function isSizeName(name: keyof Box): boolean {
  return name === 'width' || name === 'height';
}

export function sideOf({ width, height }: Box, axis: Axis): number {
  return axis === X ? width : height;
}

/** The box that the text of a `viewBox` attribute gives, if it is valid. */
export function parseViewBox(text: string | null): Box | undefined {
  const numbers = Array.from((text ?? '').matchAll(DIMENSION), ([, number]) => Number(number));
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

export function viewBoxOf(node: SceneNode): Box | undefined {
  return parseViewBox(attributeOf(node, 'viewBox'));
}

/** The width or height that the page lays an outermost `<svg>` out at. */
function layoutSide(node: SceneNode, axis: Axis): number {
  const { clientWidth, clientHeight } = node.source;
  const paddings =
    axis === X ? ['padding-left', 'padding-right'] : ['padding-top', 'padding-bottom'];
  let side = axis === X ? clientWidth : clientHeight;
  for (const name of paddings) side -= parseFloat(computedValue(node, name)) || 0;
  if (side > 0) return side;
  const specified = specifiedValue(node, axis === X ? 'width' : 'height');
  return toPixels(node, specified, () => NaN) || DEFAULT_VIEWPORT[axis];
}

/** The width or height of an `<svg>` or a `<symbol>`, which a `<use>` of it may override. */
export function outerSide(node: SceneNode, axis: Axis): number {
  const { parent } = node;
  if (!node.isCopy && !parent) return layoutSide(node, axis);
  const name = axis === X ? 'width' : 'height';
  const override = parent?.isExpandedUse ? attributeLength(parent, name, axis) : undefined;
  return override ?? attributeLength(node, name, axis) ?? percentBasis(node, axis);
}

/** What 100% is inside an `<svg>` or a `<symbol>`. Fitting its `viewBox` does not change that. */
export function innerSide(node: SceneNode, axis: Axis): number {
  const sizeBeforeFit = findRecord(node.source)?.sizeBeforeFit;
  if (sizeBeforeFit) return sizeBeforeFit[axis];
  const viewBox = viewBoxOf(node);
  return viewBox ? sideOf(viewBox, axis) : outerSide(node, axis);
}

/** What 100% is for a node. */
export function percentBasis(node: SceneNode, direction: Direction): number {
  if (direction === DIAGONAL) {
    return Math.hypot(percentBasis(node, X), percentBasis(node, Y)) / Math.SQRT2;
  }
  let viewport = node.parent;
  while (viewport && viewport.tag !== 'svg' && viewport.tag !== 'symbol') {
    viewport = viewport.parent;
  }
  return viewport ? innerSide(viewport, direction) : DEFAULT_VIEWPORT[direction];
}

/** The pixels of a value of `font-size`, whose `em` and `%` are those of the inherited size. */
function resolveFontSize(
  node: SceneNode | undefined,
  value: string,
  inherited: () => number,
): number {
  const text = FONT_SIZE_KEYWORDS.get(value.toLowerCase()) ?? value;
  const inPixels = text.replace(DIMENSION, (length, number: string, unit: string) => {
    const ems = EMS_PER_UNIT[unit.toLowerCase()];
    return ems ? `${Number(number) * ems * inherited()}px` : length;
  });
  return toPixels(node, inPixels, inherited) ?? inherited();
}

/** The font size of an element of the page round a drawing. jsdom gives it as it is declared. */
function pageFontSizeOf(node: SceneNode, element: Element | null): number {
  if (!element) return DEFAULT_FONT_SIZE;
  const { defaultView, documentElement } = element.ownerDocument;
  const style = 'style' in element ? defaultView?.getComputedStyle(element) : undefined;
  const attribute = element.localName === 'svg' ? element.getAttribute('font-size') : null;
  // On the root itself, `rem` means the default size.
  return resolveFontSize(
    element === documentElement ? undefined : node,
    style?.fontSize || (attribute ?? ''),
    () => pageFontSizeOf(node, element.parentElement),
  );
}

function fontSizeOf(node: SceneNode | undefined): number {
  if (!node) return DEFAULT_FONT_SIZE;
  const { parent, source } = node;
  const computed = node.isCopy ? '' : computedValue(node, 'font-size');
  return resolveFontSize(
    source.isSameNode(source.ownerDocument.documentElement) ? undefined : node,
    computed || specifiedValue(node, 'font-size'),
    () => (parent ? fontSizeOf(parent) : rememberedPageFontSize(node, 'em', source.parentElement)),
  );
}

/** `pageFontSizeOf`, asked once for each reading of a drawing: jsdom is slow to answer. */
function rememberedPageFontSize(node: SceneNode, unit: string, element: Element | null): number {
  const values = (outermostNodeOf(node).inheritedFromPage ??= {});
  return Number((values[unit] ??= `${pageFontSizeOf(node, element)}`));
}

function rootFontSizeOf(node: SceneNode | undefined): number {
  if (!node) return DEFAULT_FONT_SIZE;
  return rememberedPageFontSize(node, 'rem', node.source.ownerDocument.documentElement);
}

/** The pixels in one of the units that are a hundredth of the window, or NaN for any other unit. */
function windowUnit(node: SceneNode | undefined, unit: string): number {
  const view = node?.source.ownerDocument.defaultView;
  if (!view) return NaN;
  const { innerWidth: vw, innerHeight: vh } = view;
  const sides: Record<string, number> = {
    vw,
    vh,
    vi: vw,
    vb: vh,
    vmin: Math.min(vw, vh),
    vmax: Math.max(vw, vh),
  };
  // The small, the large and the dynamic viewport differ only where a browser's bars move.
  return sides[unit.replace(/^[sld]/, '')] / 100;
}

function pixelsPerUnit(node: SceneNode | undefined, unit: string, basis: () => number): number {
  if (unit in PIXELS_PER_UNIT) return PIXELS_PER_UNIT[unit];
  if (unit === '%') return basis() / 100;
  const rootEms = unit.startsWith('r') && EMS_PER_UNIT[unit.slice(1)];
  if (rootEms) return rootEms * rootFontSizeOf(node);
  return unit in EMS_PER_UNIT ? EMS_PER_UNIT[unit] * fontSizeOf(node) : windowUnit(node, unit);
}

/** Resolves one number with its unit, or a sum of two. `basis` gives 100%. The result is nothing if the text is invalid. */
export function toPixels(
  node: SceneNode | undefined,
  text: string,
  basis: () => number,
): number | undefined {
  if (!text) return undefined;
  // What is left of a computed `calc()` is a percentage plus pixels.
  const sum = /^calc\((\S+) ([+-]) (\S+)\)$/.exec(text);
  if (sum) {
    return (toPixels(node, sum[1], basis) ?? 0) + (toPixels(node, sum[2] + sum[3], basis) ?? 0);
  }
  const [match] = text.matchAll(DIMENSION);
  if (match?.[0] !== text) return undefined;
  const pixels = Number(match[1]) * pixelsPerUnit(node, match[2].toLowerCase(), basis);
  return Math.abs(pixels) < MAX_COORDINATE ? pixels : undefined;
}

/**
 * The length of an attribute as the browser resolves it. It can tell only while the element is in
 * the document, so the answer is kept for when the element has been replaced.
 */
function browserLength(node: SceneNode, name: string, text: string): number | undefined {
  const { source } = node;
  const lengths = (recordOf(source).browserLengths ??= new Map());
  const key = `${name} ${text} ${fontSizeOf(node)}`;
  if (source.isConnected) {
    const animated: Partial<SVGAnimatedLength> | undefined = Reflect.get(source, name);
    lengths.set(key, animated?.baseVal?.value || undefined);
  }
  return lengths.get(key);
}

/** A length that only an attribute can give. */
export function attributeLength(
  node: SceneNode,
  name: string,
  direction: Direction,
): number | undefined {
  const text = attributeOf(node, name);
  if (PLAIN_NUMBER.test(text)) return Number(text);
  const asksBrowser = NEEDS_BROWSER.test(text) && !text.includes('%');
  const resolved = asksBrowser ? browserLength(node, name, text) : undefined;
  return resolved ?? toPixels(node, text, () => percentBasis(node, direction));
}

/** A length that CSS can give too, like `r`. */
export function propertyLength(
  node: SceneNode,
  name: string,
  direction: Direction,
): number | undefined {
  if (plainAttributesOf(node)) return attributeLength(node, name, direction);
  const text = specifiedValue(node, name);
  const exact = attributeLength(node, name, direction);
  if (text === attributeOf(node, name)) return exact;
  if (parseFloat(text) !== exact) rememberComputedValue(node, name);

  const resolve = (length: string): number | undefined =>
    toPixels(node, length, () => percentBasis(node, direction));
  const styled = resolve(text) ?? resolve(computedValue(node, name));
  // An attribute that agrees with the computed value is the better source.
  return styled && exact && Math.abs(styled / exact - 1) < COMPUTED_ERROR ? exact : styled;
}
