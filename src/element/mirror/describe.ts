// Reads one part of the page's drawing into a blueprint.

import {
  computedProperties,
  computedProperty,
  isElement,
  isSvgElement,
  isText,
  rootOf,
} from '../../dom/read/elements';
import { isInvisiblePaint } from '../../dom/read/paint';
import { GEOMETRY_PROPERTIES, TRANSFORM_PROPERTIES } from '../../dom/read/property-names';
import { hrefOf, localIdOf, URL_VALUE, urlIn } from '../../dom/read/references';
import { checkDepth } from '../../dom/read/tree';
import { animatedAttributeOf, smilTransformOf } from './animated-content';
import { CSS_GEOMETRY } from './copied-properties';
import { describeHtml } from './describe-html';
import {
  type Blueprint,
  type Description,
  emptyBlueprint,
  placeholderId,
  SOURCE_MARK,
} from './description';
import type { PageStyles } from './page-styles';
import { type Inheritance, readStyles, type StyleContext } from './read-styles';

/** The attributes that draw nothing. A handler would run twice, and the others belong to the source alone. */
const UNCOPIED_ATTRIBUTE =
  /^(id|class|style|role|tabindex|slot|autofocus|xmlns|on.*|aria-.*|data-(?!warp$).*)$|^(?!xml:space$).*[^\w-]|^[^a-z]/i;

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

/** The children that are drawn only where something refers to them, or never. */
const UNDRAWN_TAG =
  /^(defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient|style|script|metadata|set|animate\w*|view)$/;

const TEXT_HOLDERS = ['text', 'tspan', 'textPath', 'a', 'title', 'desc'];

/** The tags whose `href` is a file or a link, and not a part of the drawing. */
const LINKING_TAGS = ['a', 'image'];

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

/** What is known of the page during one update. */
export interface DescribeContext extends StyleContext {
  /** Finds the element that has an id, as the browser would from the drawing. */
  findById(id: string): Element | undefined;
}

function valueIn({ style, attributes }: Description, name: string): string {
  return style[name] ?? attributes[name] ?? '';
}

/** Moves the geometry that CSS sets into attributes, which every browser reads. */
function moveGeometry({ tag, style, attributes }: Description): void {
  for (const name of GEOMETRY_PROPERTIES) {
    const value = style[name];
    if (value === undefined) continue;
    Reflect.deleteProperty(style, name);
    if (!CSS_GEOMETRY[tag]?.includes(name)) continue;
    // A computed value has six digits, so an attribute that agrees with it is more exact.
    const agrees =
      value.endsWith('px') && Number(Number(attributes[name]).toPrecision(6)) === parseFloat(value);
    if (value === 'auto' || value === 'none') Reflect.deleteProperty(attributes, name);
    else if (!agrees) {
      attributes[name] = name === 'd' ? value.replace(/^path\(["']|["']\)$/g, '') : value;
    }
  }
}

/** Reads the elements of one part, and those that they refer to. */
class Describer {
  readonly blueprint: Blueprint;
  readonly #context: DescribeContext;
  /** The index among the definitions of each element that is referred to. */
  readonly #borrowed = new Map<Element, number>();
  readonly #uses: [source: Element, copy: Description][] = [];
  /** The variables that the content of a `<use>` takes from it. */
  readonly #variables = new Set<string>();
  #depth = 0;

  constructor(context: DescribeContext) {
    this.#context = context;
    this.blueprint = emptyBlueprint();
  }

  /** An element without its children. `isDrawn` says whether events on its copy are to reach it. */
  describeOwn(source: SVGElement, inheritance: Inheritance, isDrawn: boolean): Description {
    const { blueprint } = this;
    const tag = source.localName;
    const { style, readsComputed, variables } = readStyles(source, inheritance, this.#context);
    const copy: Description = { tag, attributes: {}, style, children: [] };
    blueprint.readsComputed ||= readsComputed;
    blueprint.hasText ||= tag === 'text';
    blueprint.hasImages ||= tag === 'image';
    for (const name of variables) this.#variables.add(name);
    for (const name of source.getAttributeNames()) {
      if (!UNCOPIED_ATTRIBUTE.test(name)) copy.attributes[name] = source.getAttribute(name) ?? '';
    }
    const href = hrefOf(source);
    if (href) copy.attributes.href = href;
    if (tag === 'a') copy.attributes.tabindex = '-1';
    this.#addSmilValues(source, copy);
    moveGeometry(copy);
    // The first source needs no mark: it is what an element without one stands for.
    const index = isDrawn ? blueprint.sources.push(source) - 1 : 0;
    if (index) copy.attributes[SOURCE_MARK] = `${index}`;
    if (tag === 'use' && inheritance !== 'use') this.#uses.push([source, copy]);
    return copy;
  }

  addChildren(
    source: SVGElement,
    copy: Description,
    inheritance: Inheritance,
    isDrawn: boolean,
  ): void {
    checkDepth(++this.#depth);
    for (const child of source.childNodes) {
      if (copy.tag === 'foreignObject') {
        copy.children.push(
          ...describeHtml(child, (element) => this.blueprint.sources.push(element) - 1),
        );
        this.blueprint.readsComputed = true;
      } else if (isText(child) && TEXT_HOLDERS.includes(copy.tag)) {
        copy.children.push(child.data);
      } else if (isElement(child) && isSvgElement(child) && !UNDRAWN_TAG.test(child.localName)) {
        copy.children.push(
          this.#describe(child, inheritance === 'use' ? 'use' : 'parent', isDrawn),
        );
      }
    }
    this.#depth--;
  }

  /** Points a copy's references at the part's own definitions. */
  borrowFor(source: SVGElement, { tag, attributes, style }: Description): void {
    for (const values of [attributes, style]) {
      for (const name in values) {
        if (!values[name].includes('url(') || name === 'href') continue;
        values[name] = values[name].replace(new RegExp(URL_VALUE, 'gi'), (text, url: string) => {
          const id = this.#borrow(source, url, 'nothing');
          return id ? `url(#${id})` : text;
        });
      }
    }
    if (!attributes.href || LINKING_TAGS.includes(tag)) return;
    const id = this.#borrow(source, attributes.href, tag === 'use' ? 'use' : 'nothing');
    if (id) attributes.href = `#${id}`;
  }

  finish(element: Description): Blueprint {
    for (const [source, { style }] of this.#uses) {
      for (const name of this.#variables) style[name] = computedProperty(source, name);
    }
    this.blueprint.readsComputed ||= this.#variables.size > 0;
    return Object.assign(this.blueprint, { element });
  }

  #describe(source: SVGElement, inheritance: Inheritance, isDrawn: boolean): Description {
    const copy = this.describeOwn(source, inheritance, isDrawn);
    this.borrowFor(source, copy);
    this.addChildren(source, copy, inheritance, isDrawn);
    return copy;
  }

  /** @returns the id of the part's copy of what a URL leads to, if that is in this page */
  #borrow(from: SVGElement, url: string, inheritance: Inheritance): string | undefined {
    const { definitions, references } = this.blueprint;
    const id = localIdOf(url, from);
    if (!id) return undefined;
    const found = this.#context.findById(id);
    references.set(id, found);
    if (!isSvgElement(found) || ['script', 'style'].includes(found.localName)) return undefined;
    // A `<use>` of itself draws nothing, though a copy of what it uses would.
    if (inheritance === 'use' && found.contains(from)) return undefined;
    let index = this.#borrowed.get(found);
    if (index === undefined) {
      // Its place is taken first, since it may refer to itself.
      index = this.#borrowed.size;
      this.#borrowed.set(found, index);
      definitions[index] = this.#describe(found, inheritance, false);
      definitions[index].attributes.id = placeholderId(index);
    }
    return placeholderId(index);
  }

  #addSmilValues(source: SVGElement, { attributes, style }: Description): void {
    const { smilNames } = this.#context.animated;
    for (const name of smilNames.get(source) ?? []) {
      const value =
        name === 'transform' ? smilTransformOf(source) : animatedAttributeOf(source, name);
      if (value === undefined || UNCOPIED_ATTRIBUTE.test(name)) continue;
      attributes[name] = value;
      Reflect.deleteProperty(style, name);
      if (name === 'transform') style['transform-origin'] = '0px 0px';
    }
  }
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
