import { applyMatrix, IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import {
  angleBetween,
  angleNear,
  directionAt,
  dot,
  lerp,
  magnitude,
  scaleBy,
  type XY,
} from '../../curve/vector';
import { authoredChildren } from '../../dom/read/authored';
import { boundingBox } from '../../dom/read/coordinate-systems';
import { isSvgElement } from '../../dom/read/elements';
import { blendsLinearly } from '../../dom/read/gradient';
import { percentBasis, toPixels } from '../../dom/read/lengths';
import { attributeOf, specifiedValue } from '../../dom/read/properties';
import { templateAttribute, templateChainOf } from '../../dom/read/references';
import type { SceneNode } from '../../dom/read/scene-node';
import { parseTransform } from '../../dom/read/transform-list';
import { createSvgElement, setChangedAttributes } from '../../dom/write/elements';
import { DIAGONAL, X, Y } from '../../path-data/basic-shapes';
import { colorFromRgb, formatColor, mix, mixColors, rgbOf, withOpacity, type Color } from './color';
import { setProperties } from './set-properties';
import { parseShare, type StyleReader } from './style-reader';

interface GradientStop {
  offset: number;
  color: Color;
}

/** A gradient in the coordinates of the drawing, as numbers that can each be mixed. */
export interface Gradient {
  tag: string;
  spread: string;
  /**
   * Linear: the middle, the angle in degrees, and half the length. Radial: the centre, the matrix
   * (a, b, d) from the unit circle to its ellipse, and the focal circle in that unit circle.
   */
  geometry: number[];
  stops: GradientStop[];
}

function linearGeometryOf([x1, y1, x2, y2]: number[], matrix: Matrix): number[] {
  // Lines of one colour need not stay at right angles to the vector, so it is taken anew from them.
  const [a, b, c, d] = invert(matrix);
  const vector: XY = [x2 - x1, y2 - y1];
  const slope = scaleBy([dot([a, b], vector), dot([c, d], vector)], 1 / dot(vector, vector));
  const middle = applyMatrix(matrix, lerp([x1, y1], [x2, y2], 0.5));
  return [...middle, angleBetween([1, 0], slope), 0.5 / magnitude(slope)];
}

function radialGeometryOf([cx, cy, r, fx, fy, fr]: number[], matrix: Matrix): number[] {
  // Many matrices give one ellipse. The triangular one has no rotation, so two mix without collapsing.
  const [p, q, s, u, ...center] = multiply(matrix, [r, 0, 0, r, cx, cy]);
  const a = Math.hypot(p, s);
  const b = (p * q + s * u) / a;
  const d = Math.abs(p * u - q * s) / a;
  const focus = applyMatrix(multiply(invert([a, b, 0, d, center[0], center[1]]), matrix), [fx, fy]);
  return [...center, a, b, d, ...focus, fr / r];
}

/**
 * The gradient of a shape, whose coordinates `toRoot` takes to the drawing's. Nothing, if it is of a
 * kind that cannot be mixed.
 */
export function readGradient(
  reader: StyleReader,
  server: SVGElement,
  shape: SceneNode,
  toRoot: Matrix,
): Gradient | undefined {
  const { tree } = reader;
  const chain = templateChainOf(tree.ids, server);
  const node = tree.nodeOf(server);
  const inUserSpace = templateAttribute(chain, 'gradientUnits') === 'userSpaceOnUse';
  const alike = chain.filter(({ localName }) => localName === server.localName);
  const coordinate = (name: string, initial: string): number => {
    const direction = name.includes('x') ? X : name.includes('y') ? Y : DIAGONAL;
    const basis = (): number => (inUserSpace ? percentBasis(shape, direction) : 1);
    return toPixels(node, templateAttribute(alike, name).trim() || initial, basis) ?? NaN;
  };
  const { x, y, width, height } = boundingBox(shape);
  const matrix = multiply(
    toRoot,
    inUserSpace ? IDENTITY : [width, 0, 0, height, x, y],
    parseTransform(templateAttribute(chain, 'gradientTransform')),
  );
  const [cx, cy, r] = ['cx', 'cy', 'r'].map((name) => coordinate(name, '50%'));
  const geometry =
    server.localName === 'linearGradient'
      ? linearGeometryOf(
          ['x1', 'y1', 'x2', 'y2'].map((name) => coordinate(name, name === 'x2' ? '100%' : '0')),
          matrix,
        )
      : radialGeometryOf(
          [cx, cy, r, coordinate('fx', `${cx}`), coordinate('fy', `${cy}`), coordinate('fr', '0')],
          matrix,
        );

  const stopsOf = (link: SVGElement): SVGElement[] =>
    authoredChildren(link)
      .filter(isSvgElement)
      .filter(({ localName }) => localName === 'stop');
  const stops: GradientStop[] = [];
  for (const element of chain.map(stopsOf).find(({ length }) => length) ?? []) {
    const stop = tree.nodeOf(element);
    const color = reader.colorOf(stop, specifiedValue(stop, 'stop-color') || 'black');
    if (!color) return undefined;
    const offset = Math.max(parseShare(attributeOf(stop, 'offset'), 0), stops.at(-1)?.offset ?? 0);
    stops.push({
      offset,
      color: withOpacity(color, parseShare(specifiedValue(stop, 'stop-opacity'), 1)),
    });
  }
  if (!stops.length || !geometry.every(Number.isFinite) || blendsLinearly(node)) return undefined;
  return {
    tag: server.localName,
    spread: templateAttribute(chain, 'spreadMethod') || 'pad',
    geometry,
    stops,
  };
}

/** The same gradient with more stops. Each is put in the middle of the widest gap. */
function withStopCount(given: GradientStop[], count: number): GradientStop[] {
  const stops = given.length > 1 ? [...given] : [given[0], given[0]];
  while (stops.length < count) {
    const gaps = stops.slice(1).map(({ offset }, i) => offset - stops[i].offset);
    const at = gaps.indexOf(Math.max(...gaps));
    const [p, q] = [stops[at], stops[at + 1]];
    // Between its stops, a gradient is drawn in sRGB.
    const rgb = rgbOf(p.color).map((c, i) => mix(c, rgbOf(q.color)[i], 0.5));
    stops.splice(at + 1, 0, {
      offset: mix(p.offset, q.offset, 0.5),
      color: colorFromRgb(rgb, mix(p.color[3], q.color[3], 0.5)),
    });
  }
  return stops;
}

/** Two gradients of one kind, changed so that each number of one has its partner in the other. */
export function matchGradients(from: Gradient, to: Gradient): Gradient[] {
  const count = Math.max(from.stops.length, to.stops.length, 2);
  const geometry = [...to.geometry];
  // A linear gradient turns the short way round.
  if (to.tag === 'linearGradient') {
    geometry[2] = angleNear(geometry[2], from.geometry[2]);
  }
  return [from, { ...to, geometry }].map((each) => ({
    ...each,
    stops: withStopCount(each.stops, count),
  }));
}

function attributesOf(tag: string, [x, y, ...rest]: number[]): Record<string, string | number> {
  if (tag === 'linearGradient') {
    const [dx, dy] = scaleBy(directionAt(rest[0]), rest[1]);
    return { x1: x - dx, y1: y - dy, x2: x + dx, y2: y + dy };
  }
  const [a, b, d, fx, fy, fr] = rest;
  return { cx: 0, cy: 0, r: 1, fx, fy, fr, gradientTransform: `matrix(${[a, b, 0, d, x, y]})` };
}

/** An element for two matched gradients, and the function that sets it to their mix at t. */
export function createMixedGradient(
  near: Element,
  [from, to]: Gradient[],
): [SVGElement, (t: number) => void] {
  const stops = from.stops.map(() => createSvgElement(near, 'stop'));
  const element = createSvgElement(
    near,
    from.tag,
    { gradientUnits: 'userSpaceOnUse', spreadMethod: from.spread },
    stops,
  );
  const draw = (t: number): void => {
    setChangedAttributes(
      element,
      attributesOf(
        from.tag,
        from.geometry.map((value, i) => mix(value, to.geometry[i], t)),
      ),
    );
    stops.forEach((stop, i) => {
      const color = mixColors(from.stops[i].color, to.stops[i].color, t);
      setChangedAttributes(stop, { offset: mix(from.stops[i].offset, to.stops[i].offset, t) });
      setProperties(stop, { 'stop-color': formatColor(color), 'stop-opacity': color[3] });
    });
  };
  return [element, draw];
}
