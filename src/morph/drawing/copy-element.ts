// Copies of what a drawing holds, which look the same in another place. Each carries the styles that
// its own drawing gave it, and refers to copies of the definitions that it needs.

import { IDENTITY, type Matrix } from '../../curve/matrix';
import { authoredAttribute, authoredChildNodes } from '../../dom/read/authored';
import { matrixToParent, transformMatrix } from '../../dom/read/coordinate-systems';
import {
  isElement,
  isGraphicsElement,
  isShapeTag,
  isSvgElement,
  isText,
  XLINK_NAMESPACE,
} from '../../dom/read/elements';
import { CONTEXT_PREFIX, paintOf } from '../../dom/read/paint';
import { declarationOf, inheritedValue, isHidden, specifiedValue } from '../../dom/read/properties';
import {
  FONT_PROPERTIES,
  GEOMETRY_PROPERTIES,
  INITIAL_PAINT_VALUES,
} from '../../dom/read/property-names';
import { hrefOf, localIdOf, URL_VALUE, urlIn } from '../../dom/read/references';
import type { SceneNode } from '../../dom/read/scene-node';
import { isInnerViewport, viewportOf } from '../../dom/read/viewport';
import { createSvgElement, ID_PREFIX, setChangedAttributes } from '../../dom/write/elements';
import type { Definitions } from './definitions';
import { shieldElement } from './set-properties';
import type { StyleReader } from './style-reader';

/**
 * The initial values of the properties that the host's own values must not reach. Colour and fonts come
 * from the page if the drawing names none.
 */
const INITIAL_VALUES: Record<string, string | undefined> = {
  ...INITIAL_PAINT_VALUES,
  visibility: 'inherit',
  'clip-rule': 'nonzero',
  'text-anchor': 'start',
};
const RESET_PROPERTIES = /* @__PURE__ */ Object.keys(INITIAL_VALUES);

const OTHER_INHERITED_PROPERTIES = [
  'color',
  ...FONT_PROPERTIES,
  'dominant-baseline',
  'white-space',
  'text-transform',
  'shape-rendering',
  'image-rendering',
  'color-interpolation',
  'color-interpolation-filters',
];

const OWN_PROPERTIES = [
  'opacity',
  'filter',
  'clip-path',
  'mask',
  'mask-type',
  'mix-blend-mode',
  'isolation',
  'display',
  'overflow',
  'vector-effect',
  'stop-color',
  'stop-opacity',
  'flood-color',
  'flood-opacity',
  'lighting-color',
  'text-decoration',
  'baseline-shift',
];

/** A copy is only a picture. A drawing from a file must not start to run code by being shown. */
const ACTIVE_TAGS =
  /^(script|style|link|meta|base|iframe|frame|object|embed|form|set|animate.*|discard|title|desc|metadata)$/i;
const ACTIVE_ATTRIBUTES = /^(on.*|id|class|style|tabindex|formaction|autofocus)$/i;

/** The tags whose `href` names a part of the drawing. */
const REFERRING_TAGS = /^(use|textPath|pattern|feImage|.*Gradient)$/;

export class ElementCopier {
  readonly #styles: StyleReader;
  readonly #definitions: Definitions;
  readonly #idByDefinition = new Map<Element, string>();

  constructor(styles: StyleReader, definitions: Definitions) {
    this.#styles = styles;
    this.#definitions = definitions;
  }

  /** A group that draws some nodes of one parent, from whose coordinates `matrix` leads to the host's. */
  groupOf(parent: SceneNode, nodes: SceneNode[], matrix: Matrix): SVGElement {
    const copies = nodes.filter((node) => !isHidden(node)).map((node) => this.#copy(node));
    const group = createSvgElement(this.#definitions.element, 'g', {}, copies);
    this.#inheritAll(group, parent);
    return shieldElement(group, matrix);
  }

  #inheritAll(element: SVGElement, node: SceneNode): void {
    for (const name of [...RESET_PROPERTIES, ...OTHER_INHERITED_PROPERTIES]) {
      let value = name === 'color' ? this.#styles.ownColorOf(node) : inheritedValue(node, name);
      if (name === 'visibility') {
        value = this.#styles.visibilityOf(node) === 'visible' ? 'inherit' : 'hidden';
      }
      value ||= INITIAL_VALUES[name] ?? '';
      if (value) this.#setProperty(element, node, name, value);
    }
  }

  #setProperty(element: SVGElement, { source }: SceneNode, name: string, given: string): void {
    const id = urlIn(given) && this.#idOf(source, urlIn(given));
    const value = id ? given.replace(URL_VALUE, `url(#${id})`) : given;
    // An attribute takes numbers with no unit, which a style does not always.
    if (value !== 'inherit') element.setAttribute(name, value);
    element.style.setProperty(name, value, 'important');
  }

  /** The id of the copy of what a URL leads to. One that leads nowhere here must not find the host's element. */
  #idOf(from: SVGElement, url: string): string | undefined {
    if (localIdOf(url, from) === undefined) return undefined;
    const missing = `${ID_PREFIX}missing`;
    const definition = this.#styles.tree.ids.resolve(from, url);
    if (!definition) return missing;
    if (!this.#idByDefinition.has(definition)) {
      // That also ends a circle of references.
      this.#idByDefinition.set(definition, missing);
      const node = this.#styles.tree.nodeOf(definition);
      const copy = this.#copy(node);
      // What is used inherits from its user, and other definitions from where they stand.
      if (!isGraphicsElement(definition) && node.tag !== 'symbol') this.#inheritAll(copy, node);
      this.#idByDefinition.set(definition, this.#definitions.share(copy));
    }
    return this.#idByDefinition.get(definition);
  }

  /** Copies the attributes and the children of an element, less all that is active. */
  #copyMarkup(source: Element, copy: Element, drawn: SceneNode[] = []): void {
    for (const { name, localName, namespaceURI } of source.attributes) {
      const value = authoredAttribute(source, name);
      const isLink = localName === 'href' && ['a', 'area'].includes(source.localName);
      if (value === null || ACTIVE_ATTRIBUTES.test(localName) || isLink) continue;
      if (namespaceURI) copy.setAttributeNS(namespaceURI, name, value);
      else if (/^[a-z][\w.-]*$/i.test(name)) copy.setAttribute(name, value);
    }
    const nodeBySource = new Map(drawn.map((node) => [node.source, node]));
    for (const child of authoredChildNodes(source)) {
      if (isText(child)) copy.append(child.data);
      if (!isElement(child) || ACTIVE_TAGS.test(child.localName)) continue;
      if (isSvgElement(child)) {
        copy.append(this.#copy(nodeBySource.get(child) ?? this.#styles.tree.nodeOf(child)));
      } else if (source.closest('foreignObject') && /^[a-z][a-z\d]*$/.test(child.localName)) {
        // HTML keeps only its inline style.
        const html = copy.ownerDocument.createElement(child.localName);
        html.style.cssText = child.getAttribute('style') ?? '';
        this.#copyMarkup(child, html);
        copy.append(html);
      }
    }
  }

  #copy(node: SceneNode): SVGElement {
    const { source, tag, isExpandedUse } = node;
    const near = this.#definitions.element;
    if (ACTIVE_TAGS.test(tag)) return createSvgElement(near, 'g');
    const isViewport = isInnerViewport(node);
    const copy = createSvgElement(near, isExpandedUse ? 'g' : isViewport ? 'svg' : tag);
    if (isExpandedUse) copy.append(...node.children.map((child) => this.#copy(child)));
    else this.#copyMarkup(source, copy, node.children);
    if (isGraphicsElement(copy)) {
      shieldElement(
        copy,
        isExpandedUse ? matrixToParent(node) : isViewport ? IDENTITY : transformMatrix(node),
      );
    }
    this.#copyProperties(node, copy);

    const id = !isExpandedUse && REFERRING_TAGS.test(tag) && this.#idOf(source, hrefOf(source));
    if (id) {
      copy.removeAttributeNS(XLINK_NAMESPACE, 'href');
      copy.setAttribute('href', `#${id}`);
    }
    if (!isViewport) return copy;
    // Its size may come from a `<use>`, and not every browser transforms an inner `<svg>`.
    setChangedAttributes(copy, { ...viewportOf(node) });
    const group = createSvgElement(near, 'g', {}, [copy]);
    for (const name of RESET_PROPERTIES) this.#setProperty(group, node, name, 'inherit');
    return shieldElement(group, transformMatrix(node));
  }

  #copyProperties(node: SceneNode, copy: SVGElement): void {
    for (const name of [...RESET_PROPERTIES, ...OTHER_INHERITED_PROPERTIES, ...OWN_PROPERTIES]) {
      const own = specifiedValue(node, name);
      const value = own.startsWith(CONTEXT_PREFIX) ? paintOf(node, name).value : own;
      if (value || RESET_PROPERTIES.includes(name)) {
        this.#setProperty(copy, node, name, value || 'inherit');
      }
    }
    for (const name of isShapeTag(node.tag) ? GEOMETRY_PROPERTIES : []) {
      const value = name === 'd' ? declarationOf(node, name).value : specifiedValue(node, name);
      if (value) {
        copy.style.setProperty(
          name,
          Number.isNaN(Number(value)) ? value : `${value}px`,
          'important',
        );
      }
    }
  }
}
