import { controlPolygonLength, endTangent } from '../../curve/bezier';
import { encode } from '../../path-data/encode';
import {
  CUBIC,
  forEachVerb,
  isAuthored,
  isSegmentVerb,
  MOVE,
  type AnnotatedPath,
  type PathData,
  type Verb,
} from '../../path-data/path-data';
import { MAX_PRECISION } from '../../path-data/rounding';
import { attributeLength } from '../read/lengths';
import { resolveReference, URL_VALUE } from '../read/references';
import type { SceneNode } from '../read/scene';
import { nodeOf } from '../read/tree';
import { inheritedValue, setStyle } from '../style/properties';
import type { BoundPath } from '../write/bound-path';
import { bindPaintServer, strokeWidthOf } from './paint-server';
import { addHelperPath, MARKER_PROPERTIES } from './replacement';

/** The start, mid and end markers that a shape draws. */
export function markersOf(node: SceneNode): (SVGElement | undefined)[] {
  if (!/^p|^line/.test(node.tag)) return [];
  return MARKER_PROPERTIES.map((name) =>
    resolveReference(node, URL_VALUE.exec(inheritedValue(node, name))?.[1]),
  );
}

/** A path with only the drawn vertices of an outline, and the outline's tangents at them. */
function drawnVertices(outline: AnnotatedPath): PathData {
  const { vertexKinds } = outline;
  const verbs: Verb[] = [];
  const xy: number[] = [];
  let control: number[] | undefined;
  forEachVerb(outline, (verb, first, i) => {
    const at = (point: number): number[] => [outline.xy[2 * point], outline.xy[2 * point + 1]];
    const handle = (from: number, to: number): number[] => {
      const tangent = endTangent(outline.xy, from, to);
      return at(from).map(
        (value, axis) =>
          value + (tangent[axis] * controlPolygonLength(outline.xy, first, verb)) / 3,
      );
    };
    if (!isSegmentVerb(verb)) {
      if (isAuthored(vertexKinds[i])) {
        verbs.push(verb);
        if (verb === MOVE) xy.push(...at(first + 1));
      }
      control = undefined;
      return;
    }
    control ??= handle(first, first + verb);
    if (!isAuthored(vertexKinds[i]) || vertexKinds[i] === 'closing') return;
    verbs.push(CUBIC);
    xy.push(...control, ...handle(first + verb, first), ...at(first + verb));
    control = undefined;
  });
  return { verbs, xy };
}

/**
 * Keeps markers on the drawn vertices. A browser marks every vertex, ours too, so where that would
 * show, the markers move to an unpainted twin that has no others.
 */
export function bindMarkers(
  node: SceneNode,
  shape: BoundPath,
  markers: (SVGElement | undefined)[],
): void {
  const reaches = markers.map((element) => {
    if (!element) return 0;
    const marker = nodeOf(node.scene, element);
    const sides = ['markerWidth', 'markerHeight'].map(
      (name, i) => attributeLength(marker, name, i) ?? 3,
    );
    const absolute = element.getAttribute('markerUnits') === 'userSpaceOnUse';
    return Math.hypot(...sides) * (absolute ? 1 : strokeWidthOf(node));
  });
  node.markerRadius = Math.max(...reaches);
  if (!markers[1] && !shape.original.vertexKinds.includes('closing')) return;

  // A `<switch>` draws one child only.
  if (node.parent?.tag === 'switch') return;
  const helper = addHelperPath(node, /^markers/.test(inheritedValue(node, 'paint-order')));
  for (const name of MARKER_PROPERTIES) setStyle(node, name, 'none', shape.element);
  // The paint itself stays, for markers that take it as their context.
  for (const name of ['fill', 'stroke']) {
    bindPaintServer(node, shape, name, helper);
    setStyle(node, `${name}-opacity`, '0', helper);
  }
  setStyle(node, 'pointer-events', 'none', helper);
  shape.marked = !!markers[1];
  shape.onWrite = (drawn, decimals) => {
    // Short handles need more digits to keep their direction.
    helper.setAttribute('d', encode(drawnVertices(drawn), Math.min(decimals + 2, MAX_PRECISION)));
  };
}
