// Reads one part of the page's drawing into a blueprint, and decides whether it can hold other parts.

import { computedProperties, rootOf } from '../../dom/read/elements';
import { isInvisiblePaint } from '../../dom/read/paint';
import { TRANSFORM_PROPERTIES } from '../../dom/read/property-names';
import { urlIn } from '../../dom/read/references';
import { type DescribeContext, Describer } from './describer';
import { type Blueprint, type Description, emptyBlueprint } from './description';
import type { PageStyles } from './page-styles';

/** The attributes that make an outermost `<svg>` a viewport. Its view has them, and its part does not. */
const VIEWPORT_ATTRIBUTES = [
  'x',
  'y',
  'width',
  'height',
  'viewBox',
  'preserveAspectRatio',
  'transform',
  'transform-origin',
  'overflow',
];

/** The properties that act on an outermost `<svg>` in the page's pixels. */
const VIEW_EFFECTS = ['filter', 'clip-path', 'mask-image'];

const SURFACE_PROPERTIES = ['opacity', 'mix-blend-mode', 'cursor', 'color'];

/** What ties a group to the box of its children, or decides whether they are drawn. */
const GROUP_BINDERS = [
  'filter',
  'mask',
  'mask-image',
  'offset-path',
  'data-warp',
  'systemLanguage',
  'requiredExtensions',
];

function valueIn({ style, attributes }: Description, name: string): string {
  return style[name] ?? attributes[name] ?? '';
}

function removeFrom({ style, attributes }: Description, names: string[]): void {
  for (const name of names) {
    for (const values of [style, attributes]) Reflect.deleteProperty(values, name);
  }
}

/** Moves to the surface the styles of a part's top element that bending does not depend on. */
function liftSurface(source: SVGElement, { element, surface, definitions }: Blueprint): void {
  const fill = valueIn(element, 'fill');
  // A marker may take the fill as its own, and gets it once.
  const isPlainFill =
    !definitions.length && !isInvisiblePaint(fill) && !/url\(|inherit|context/.test(fill);
  for (const name of [...SURFACE_PROPERTIES, ...(isPlainFill ? ['fill'] : [])]) {
    // A blend mode is no presentation attribute.
    const value = name === 'mix-blend-mode' ? element.style[name] : valueIn(element, name);
    if (value) surface[name] = value;
    removeFrom(element, [name]);
  }
  const root = rootOf(source);
  if ('activeElement' in root && root.activeElement === source) {
    Object.assign(surface, computedProperties(source, ['outline', 'outline-offset']));
  }
}

/** Takes from the copy of an outermost `<svg>` the styles that it inherits from the host anyway. */
function dropInherited(blueprint: Blueprint, styles: PageStyles): void {
  const { element } = blueprint;
  const names = Object.keys(element.style).filter(
    (name) => !(name in element.attributes) && element.style[name] === styles.inheritedValue(name),
  );
  blueprint.inherited = names.map((name) => element.style[name]);
  removeFrom(element, names);
}

/** Whether the children of a group can be bent one by one. */
function canContain({ element, definitions, hasText, hasImages }: Blueprint): boolean {
  const isUnset = (name: string): boolean => ['', 'none'].includes(valueIn(element, name));
  const clip = valueIn(element, 'clip-path');
  const goesByBox = ({ attributes }: Description): boolean =>
    attributes.clipPathUnits === 'objectBoundingBox';
  return (
    ['g', 'a'].includes(element.tag) &&
    GROUP_BINDERS.every(isUnset) &&
    ['', 'view-box'].includes(valueIn(element, 'transform-box')) &&
    (isUnset('clip-path') || (urlIn(clip) !== '' && !definitions.some(goesByBox))) &&
    !hasText &&
    !hasImages
  );
}

/** The blueprint of one part. An outermost `<svg>` is described as a group. */
export function describePart(
  source: SVGElement,
  isRoot: boolean,
  context: DescribeContext,
): Blueprint {
  const describer = new Describer(context);
  const inheritance = isRoot ? 'nothing' : 'parent';
  const element = describer.describeOwn(source, inheritance, true);
  if (isRoot) {
    element.tag = 'g';
    removeFrom(element, [
      ...VIEWPORT_ATTRIBUTES,
      ...VIEW_EFFECTS,
      ...TRANSFORM_PROPERTIES,
      'mask',
      'display',
    ]);
  }
  if (valueIn(element, 'display') === 'none') return { ...emptyBlueprint(), readsComputed: true };
  describer.borrowFor(source, element);
  const blueprint = describer.finish(element);
  blueprint.isContainer = canContain(blueprint);
  if (blueprint.isContainer) {
    for (const { localName: tag, textContent } of source.querySelectorAll(
      ':scope > title, :scope > desc',
    )) {
      element.children.push({ tag, attributes: {}, style: {}, children: [textContent ?? ''] });
    }
  } else {
    describer.addChildren(source, element, inheritance, true);
    describer.finish(element);
  }
  liftSurface(source, blueprint);
  if (isRoot) dropInherited(blueprint, context.styles);
  return blueprint;
}

/** The filter, the clip and the mask of an outermost `<svg>`, as the style of the blueprint's element. */
export function describeViewEffects(svg: SVGElement, context: DescribeContext): Blueprint {
  const describer = new Describer(context);
  const style = computedProperties(svg, VIEW_EFFECTS);
  // A mask that is no reference may be the one that hides the source.
  if (!urlIn(style['mask-image'])) style['mask-image'] = 'none';
  const element = { tag: 'svg', attributes: {}, style, children: [] };
  describer.borrowFor(svg, element);
  return describer.finish(element);
}
