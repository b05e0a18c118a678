// Turns elements of the page into descriptions, with all that they refer to.

import { computedProperty, isElement, isSvgElement, isText } from '../../dom/read/elements';
import { GEOMETRY_PROPERTIES } from '../../dom/read/property-names';
import { hrefOf, localIdOf, URL_VALUE } from '../../dom/read/references';
import { dataInCssPath } from '../../dom/read/shape-geometry';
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
import { type Inheritance, readStyles, type StyleContext } from './read-styles';

/** The attributes that draw nothing. A handler would run twice, and the others belong to the source alone. */
const UNCOPIED_ATTRIBUTE =
  /^(id|class|style|role|tabindex|slot|autofocus|xmlns|on.*|aria-.*|data-(?!warp$).*)$|^(?!xml:space$).*[^\w-]|^[^a-z]/i;

/** The children that are drawn only where something refers to them, or never. */
const UNDRAWN_TAG =
  /^(defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient|style|script|metadata|set|animate\w*|view)$/;

const TEXT_HOLDERS = ['text', 'tspan', 'textPath', 'a', 'title', 'desc'];

/** The tags whose `href` is a file or a link, and not a part of the drawing. */
const LINKING_TAGS = ['a', 'image'];

/** What is known of the page during one update. */
export interface DescribeContext extends StyleContext {
  /** Finds the element that has an id, as the browser would from the drawing. */
  findById(id: string): Element | undefined;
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
      attributes[name] = name === 'd' ? dataInCssPath(value) : value;
    }
  }
}

/** Reads the elements of one part, and those that they refer to. */
export class Describer {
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
