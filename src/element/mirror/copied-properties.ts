// The CSS properties that a copy takes from its source.

import {
  FONT_PROPERTIES,
  isDrawingProperty,
  MARKER_PROPERTIES,
  PAINT_PROPERTIES,
} from '../../dom/read/property-names';

/** The inherited properties that bear on shapes. */
export const INHERITED_SHAPE_PROPERTIES = /* @__PURE__ */ PAINT_PROPERTIES.concat(
  MARKER_PROPERTIES,
  [
    'fill-rule',
    'clip-rule',
    'color',
    'color-interpolation',
    'color-interpolation-filters',
    'shape-rendering',
    'image-rendering',
    'cursor',
  ],
);

export const INHERITED_TEXT_PROPERTIES = /* @__PURE__ */ FONT_PROPERTIES.concat(
  'text-anchor',
  'dominant-baseline',
  'text-transform',
  'text-rendering',
);

/** The properties that are not inherited, each with the computed value that it has if nothing sets it. */
export const INITIAL_STYLES: Record<string, string> = {
  display: 'inline',
  opacity: '1',
  filter: 'none',
  'clip-path': 'none',
  'mask-image': 'none',
  'mix-blend-mode': 'normal',
  isolation: 'auto',
  transform: 'none',
  'transform-box': 'view-box',
  'transform-origin': '0px 0px',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  'vector-effect': 'none',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'flood-color': 'rgb(0, 0, 0)',
  'flood-opacity': '1',
  'text-decoration-line': 'none',
};

/** The geometry that CSS can set on each kind of element. */
export const CSS_GEOMETRY: Record<string, string[] | undefined> = {
  rect: ['x', 'y', 'width', 'height', 'rx', 'ry'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  path: ['d'],
  image: ['x', 'y', 'width', 'height'],
  foreignObject: ['x', 'y', 'width', 'height'],
};

const OTHER_PROPERTIES =
  /^(pointer-events|touch-action|isolation|overflow(-[xy])?|lighting-color|unicode-bidi|baseline-shift|alignment-baseline|white-space.*|offset-.+)$/;

/** Whether a property can change how a copy looks, or how it takes the pointer. */
export function isCopiedProperty(name: string): boolean {
  return (
    isDrawingProperty(name) ||
    INHERITED_SHAPE_PROPERTIES.includes(name) ||
    FONT_PROPERTIES.includes(name) ||
    OTHER_PROPERTIES.test(name)
  );
}
