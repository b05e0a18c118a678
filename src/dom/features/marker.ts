import { controlPolygonLength, endTangent } from '../../curve/bezier';
import { addScaled, type XY } from '../../curve/vector';
import { X, Y } from '../../path-data/basic-shapes';
import { encode } from '../../path-data/encode';
import {
  type AnnotatedPath,
  CUBIC,
  forEachVerb,
  isAuthored,
  isSegmentVerb,
  MOVE,
  type PathData,
  type Verb,
} from '../../path-data/path-data';
import { MAX_PRECISION } from '../../path-data/rounding';
import { isMarkableTag } from '../read/elements';
import { attributeLength } from '../read/lengths';
import { DEFAULT_MARKER_SIDE, strokeWidthOf } from '../read/paint';
import { attributeOf, inheritedValue } from '../read/properties';
import { MARKER_PROPERTIES } from '../read/property-names';
import { urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { resolveReference } from './definitions';
import { bindPaintServer } from './paint-server';
import { addDerived } from './paths';
import { canHaveHelpers, createHelperPath } from './replacement';
import type { Scene } from './scene';
import { suppressProperty } from './set-property';

/** Short handles need more decimals than the path itself to keep their direction. */
const EXTRA_DECIMALS = 2;

/** A shape's start, mid and end markers. */
export type Markers = (SVGElement | undefined)[];

export function markersOf(scene: Scene, node: SceneNode): Markers {
  if (!isMarkableTag(node.tag)) return [];
  return MARKER_PROPERTIES.map((name) =>
    resolveReference(scene, node, urlIn(inheritedValue(node, name))),
  );
}

/** A path with only the authored vertices of another, and its tangents at them. */
function authoredVertices(path: AnnotatedPath): PathData {
  const { vertexKinds } = path;
  const verbs: Verb[] = [];
  const xy: number[] = [];
  const pointAt = (point: number): XY => [path.xy[2 * point], path.xy[2 * point + 1]];
  let firstControl: XY | undefined;
  forEachVerb(path, (verb, first, i) => {
    if (!isSegmentVerb(verb)) {
      if (isAuthored(vertexKinds[i])) {
        verbs.push(verb);
        if (verb === MOVE) xy.push(...pointAt(first + 1));
      }
      firstControl = undefined;
      return;
    }
    const controlNear = (from: number, to: number): XY =>
      addScaled(
        pointAt(from),
        endTangent(path.xy, from, to),
        controlPolygonLength(path.xy, first, verb) / 3,
      );
    firstControl ??= controlNear(first, first + verb);
    if (!isAuthored(vertexKinds[i]) || vertexKinds[i] === 'closing') return;
    verbs.push(CUBIC);
    xy.push(...firstControl, ...controlNear(first + verb, first), ...pointAt(first + verb));
    firstControl = undefined;
  });
  return { verbs, xy };
}

/** How far a marker can reach from its vertex. */
function markerRadius({ tree }: Scene, node: SceneNode, element: SVGElement): number {
  const marker = tree.nodeOf(element);
  const width = attributeLength(marker, 'markerWidth', X) ?? DEFAULT_MARKER_SIDE;
  const height = attributeLength(marker, 'markerHeight', Y) ?? DEFAULT_MARKER_SIDE;
  const isAbsolute = attributeOf(marker, 'markerUnits') === 'userSpaceOnUse';
  return Math.hypot(width, height) * (isAbsolute ? 1 : strokeWidthOf(node));
}

/** Whether vertices of ours would change a shape's markers. A closing edge ends in one such vertex. */
export function needsMarkerHelper(
  node: SceneNode,
  [, midMarker]: Markers,
  hasClosingEdge: boolean,
): boolean {
  return (midMarker !== undefined || hasClosingEdge) && canHaveHelpers(node);
}

/**
 * Keeps markers on the authored vertices. A browser marks every vertex, ours too, so where that
 * would show, the markers move to an unpainted helper path that has no others.
 *
 * @returns the helper path, if there is one
 */
export function bindMarkers(
  scene: Scene,
  node: SceneNode,
  index: number,
  markers: Markers,
): SVGElement | undefined {
  const path = scene.drawing.paths[index];
  const [, midMarker] = markers;
  path.hasMarkers = true;
  node.markerRadius = Math.max(
    ...markers.map((marker) => (marker ? markerRadius(scene, node, marker) : 0)),
  );
  if (!needsMarkerHelper(node, markers, path.original.vertexKinds.includes('closing'))) {
    return undefined;
  }

  const helper = createHelperPath(scene, node, 'markers');
  for (const name of MARKER_PROPERTIES) suppressProperty(scene, node, name, 'none', node.element);
  // The paint itself stays, for markers that take it as their context.
  for (const name of ['fill', 'stroke'] as const) {
    bindPaintServer(scene, node, index, name, helper);
    suppressProperty(scene, node, `${name}-opacity`, '0', helper);
  }
  suppressProperty(scene, node, 'pointer-events', 'none', helper);
  path.keepsVertices = midMarker !== undefined;
  addDerived(scene, {
    element: helper,
    names: ['d'],
    valuesIn(frame) {
      const decimals = Math.min(frame[index].decimals + EXTRA_DECIMALS, MAX_PRECISION);
      return [encode(authoredVertices(frame[index].path), decimals)];
    },
  });
  return helper;
}
