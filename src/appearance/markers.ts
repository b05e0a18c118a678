import { contourFromPoints } from '../contours/contour';
import { cornersOf, toBox, transformBox } from '../curve/extent';
import {
  alignXAxis,
  applyMatrix,
  IDENTITY,
  invert,
  isInvertible,
  multiply,
  translation,
} from '../curve/matrix';
import { endOf, hasLength, lineBetween, tangentOn } from '../curve/segment';
import { angleBetween, directionAt, type XY } from '../curve/vector';
import { viewBoxMatrix } from '../dom/read/aspect-ratio';
import { isMarkableTag } from '../dom/read/elements';
import { attributeLength, DIMENSION, viewBoxOf } from '../dom/read/lengths';
import { DEFAULT_MARKER_SIDE, strokeWidthOf } from '../dom/read/paint';
import { attributeOf, declaredValue, inheritedValue, specifiedValue } from '../dom/read/properties';
import { MARKER_PROPERTIES } from '../dom/read/property-names';
import { urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { authoredPathOf } from '../dom/read/shape-geometry';
import { matrixText } from '../dom/read/transform-list';
import { type Axis, X, Y } from '../path-data/basic-shapes';
import {
  type AnnotatedPath,
  CLOSE,
  forEachVerb,
  isAuthored,
  isSegmentVerb,
  MOVE,
} from '../path-data/path-data';
import { type Expansion, type Place, within } from './expansion';
import { inheritFrom, readPaints } from './paint';

const DEGREES_PER_UNIT: Record<string, number> = { rad: 180 / Math.PI, grad: 0.9, turn: 360 };

/** A vertex of the artwork, with the directions in which the path arrives and leaves. */
interface Vertex {
  point: XY;
  arriving?: XY;
  leaving?: XY;
}

function verticesIn(path: AnnotatedPath): Vertex[] {
  const { xy, vertexKinds } = path;
  const vertices: Vertex[] = [];
  let start: Vertex = { point: [0, 0] };
  forEachVerb(path, (verb, first, i) => {
    const last = vertices[vertices.length - 1];
    if (verb === MOVE) {
      // After a close, the path goes on from the vertex that the close has ended in.
      if (isAuthored(vertexKinds[i])) {
        vertices.push({ point: [xy[2 * first + 2], xy[2 * first + 3]] });
      }
      start = vertices[vertices.length - 1];
      return;
    }
    const segment =
      verb === CLOSE
        ? lineBetween(last.point, start.point)
        : xy.slice(2 * first, 2 * (first + verb + 1));
    const tangentAt = (t: number): XY | undefined =>
      hasLength(segment) ? tangentOn(segment, t) : last.arriving;
    // The pieces of an arc have no vertices between them.
    if (isAuthored(vertexKinds[i - 1]) || !isSegmentVerb(path.verbs[i - 1])) {
      last.leaving = tangentAt(0);
    }
    if (verb === CLOSE) start.arriving ??= tangentAt(1);
    if (verb === CLOSE) {
      vertices.push({ point: start.point, arriving: tangentAt(1), leaving: start.leaving });
    } else if (isAuthored(vertexKinds[i])) {
      vertices.push({ point: endOf(segment), arriving: tangentAt(1) });
    }
  });
  return vertices;
}

/** The angle of a marker at a vertex, in degrees. */
function angleAt(marker: SceneNode, { arriving, leaving }: Vertex, isStart: boolean): number {
  const orient = attributeOf(marker, 'orient');
  if (!orient.startsWith('auto')) {
    const [match] = orient.matchAll(DIMENSION);
    return match ? Number(match[1]) * (DEGREES_PER_UNIT[match[2]] ?? 1) : 0;
  }
  const from = arriving ?? leaving ?? [1, 0];
  const turn = angleBetween(from, leaving ?? from);
  // Browsers take a reversal for a turn to the left.
  const bisector = angleBetween([1, 0], from) + (turn === 180 ? -turn : turn) / 2;
  return isStart && orient === 'auto-start-reverse' ? bisector + 180 : bisector;
}

function drawMarker(
  expansion: Expansion,
  node: SceneNode,
  marker: SceneNode,
  { point }: Vertex,
  angle: number,
  place: Place,
): SVGElement[] {
  const length = (name: string, axis: Axis): number | undefined =>
    attributeLength(marker, name, axis);
  const width = length('markerWidth', X) ?? DEFAULT_MARKER_SIDE;
  const height = length('markerHeight', Y) ?? DEFAULT_MARKER_SIDE;
  const scale = attributeOf(marker, 'markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidthOf(node);
  if (!(width > 0 && height > 0 && scale > 0)) return [];

  const viewport = { x: 0, y: 0, width, height };
  const viewBox = viewBoxOf(marker);
  const fit = viewBox ? viewBoxMatrix(marker.source, viewBox, viewport) : IDENTITY;
  const [refX, refY] = applyMatrix(fit, [length('refX', X) ?? 0, length('refY', Y) ?? 0]);
  const matrix = multiply(
    alignXAxis(directionAt(angle), point),
    [scale, 0, 0, scale, 0, 0],
    translation(-refX, -refY),
    fit,
  );
  if (!isInvertible(matrix)) return [];
  const inner = { ...within(place, matrix), open: [...place.open, marker.source] };
  const content = marker.children.map((child) => expansion.copy(child, inner));

  const edge = contourFromPoints(cornersOf(toBox(transformBox(invert(fit), viewport))), true);
  const overflows = /visible|auto/.test(declaredValue(marker, 'overflow'));
  const group = overflows
    ? expansion.create('g', {}, content)
    : expansion.createClipped([edge], 'nonzero', inner, content);
  group.setAttribute('transform', matrixText(matrix));
  group.setAttribute('pointer-events', 'none');
  const opacity = specifiedValue(marker, 'opacity');
  if (opacity) group.setAttribute('opacity', opacity);
  inheritFrom(expansion, marker, node, group);
  return [group];
}

/** The start, mid and end markers that a browser draws on a shape. */
export function markersOn(
  { tree }: Expansion,
  node: SceneNode,
  { open }: Place,
): (SVGElement | undefined)[] {
  return MARKER_PROPERTIES.map((name) => {
    const marker = isMarkableTag(node.tag)
      ? tree.ids.resolve(node.source, urlIn(inheritedValue(node, name)))
      : undefined;
    return marker?.localName === 'marker' && !open.includes(marker) ? marker : undefined;
  });
}

/** A shape's markers as artwork, in the order in which they are painted. */
export function drawMarkers(expansion: Expansion, node: SceneNode, place: Place): SVGElement[] {
  const [start, mid, end] = markersOn(expansion, node, place);
  const vertices = verticesIn(authoredPathOf(node).parsed);
  const inContext = { ...place, context: readPaints(expansion, node, place) };
  const draw = (marker: SVGElement | undefined, at: Vertex[], isStart = false): SVGElement[] => {
    const content = marker && expansion.contentOf(marker);
    return content
      ? at.flatMap((vertex) =>
          drawMarker(
            expansion,
            node,
            content,
            vertex,
            angleAt(content, vertex, isStart),
            inContext,
          ),
        )
      : [];
  };
  return [
    ...draw(start, vertices.slice(0, 1), true),
    ...draw(mid, vertices.slice(1, -1)),
    ...draw(end, vertices.slice(-1)),
  ];
}
