// The CSS properties that bear on a drawing, by what they do.

/** How a fill and a stroke are painted, on shapes and on text. All are inherited. */
export const PAINT_PROPERTIES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-linejoin',
  'stroke-linecap',
  'stroke-miterlimit',
  'stroke-dasharray',
  'stroke-dashoffset',
  'paint-order',
  'visibility',
];

/** The initial values of the inherited properties that decide how a shape is painted. */
export const INITIAL_PAINT_VALUES: Record<string, string> = {
  fill: 'black',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-width': '1',
  'stroke-opacity': '1',
  'stroke-linejoin': 'miter',
  'stroke-linecap': 'butt',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'paint-order': 'normal',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
};

/** The properties that set the letters of a text. All are inherited. */
export const FONT_PROPERTIES = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-stretch',
  'font-variant',
  'font-feature-settings',
  'font-variation-settings',
  'font-kerning',
  'font-optical-sizing',
  'font-size-adjust',
  'letter-spacing',
  'word-spacing',
  'direction',
  'writing-mode',
];

export const MARKER_PROPERTIES = ['marker-start', 'marker-mid', 'marker-end'];

/** The inherited properties that nearly every drawing depends on. */
export const INHERITED_PROPERTIES = /* @__PURE__ */ PAINT_PROPERTIES.concat([
  'fill-rule',
  'color',
  'font-family',
  'font-size',
  'font-weight',
]);

export const TRANSFORM_PROPERTIES = [
  'transform',
  'transform-box',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
  'offset-path',
  'offset-distance',
];

/** The properties that act on an element as a whole. None is inherited. */
export const EFFECT_PROPERTIES = [
  'opacity',
  'filter',
  'clip-path',
  'mask-image',
  'mix-blend-mode',
  'display',
];

/** The geometry of shapes that CSS can set. Each has an attribute of the same name. */
export const GEOMETRY_PROPERTIES = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd'];

/** The properties that decide how an element looks where it stands. */
export const APPEARANCE_PROPERTIES = /* @__PURE__ */ INHERITED_PROPERTIES.concat(
  EFFECT_PROPERTIES,
  TRANSFORM_PROPERTIES,
  ['vector-effect', 'stop-color'],
);

/** The starts of the names of the rarer properties, which are looked for only where a rule sets them. */
const INHERITED_PREFIXES = [
  'fill',
  'stroke',
  'marker',
  'font',
  'text-anchor',
  'letter',
  'word',
  'dominant',
  'shape-rendering',
  'writing',
];
const OTHER_PREFIXES = ['text', 'stop', 'flood', 'clip', 'mask', 'transform'];

export function isInheritedProperty(name: string): boolean {
  return (
    INHERITED_PROPERTIES.includes(name) ||
    INHERITED_PREFIXES.some((prefix) => name.startsWith(prefix))
  );
}

/** Whether a property can change a drawing. */
export function isDrawingProperty(name: string): boolean {
  return (
    isInheritedProperty(name) ||
    APPEARANCE_PROPERTIES.includes(name) ||
    GEOMETRY_PROPERTIES.includes(name) ||
    OTHER_PREFIXES.some((prefix) => name.startsWith(prefix))
  );
}

/** Whether a shape's path data takes the place of an attribute. */
export function isGeometryAttribute(name: string): boolean {
  return GEOMETRY_PROPERTIES.includes(name) || ['x1', 'y1', 'x2', 'y2', 'points'].includes(name);
}

/** The names under which a property may be declared, the one that is computed first. */
export function namesOf(name: string): string[] {
  if (name === 'mask') return ['mask-image', name];
  return name.startsWith('marker-') ? [name, 'marker'] : [name];
}

/** The effects that would act twice, and wrongly, on a fill and a stroke that are drawn apart. */
export const GROUP_EFFECTS = ['opacity', 'filter', 'mix-blend-mode'];

/** What a group that replaces a `<use>` has no need of. */
export const USE_ATTRIBUTES = ['x', 'y', 'width', 'height', 'href', 'xlink:href'];

/** The properties that work in a `<use>`'s offset coordinates, so that the offset cannot go below them. */
export const OFFSET_EFFECTS = ['clip-path', 'mask', 'filter'];
