import { hullLength, tangentOf } from '../../curve/bezier';
import {
  CLOSE,
  CLOSING,
  CUBIC,
  eachVerb,
  MOVE,
  SMOOTH,
  type Outline,
  type PathData,
} from '../../path-data/path-data';
import { encode, MAX_PRECISION } from '../../path-data/encode';
import { attributeLength } from '../read/lengths';
import { followPaint, strokeWidthOf } from './paint-server';
import { follow, URL_VALUE } from '../read/references';
import type { Part } from '../read/scene';
import type { Shape } from '../write/bound-path';
import { addTwin, MARKERS } from './replacement';
import { inherited, setStyle } from '../style/properties';
import { partOf } from '../read/tree';

/** The start, mid and end markers that a shape draws. */
export function markersOf(part: Part): (SVGElement | undefined)[] {
  if (!/^p|^line/.test(part.tag)) return [];
  return MARKERS.map((name) => follow(part, URL_VALUE.exec(inherited(part, name))?.[1]));
}

/** A path with only the drawn vertices of an outline, and the outline's tangents at them. */
function drawnVertices(outline: Outline): PathData {
  const { joints } = outline;
  const verbs: number[] = [];
  const xy: number[] = [];
  let control: number[] | undefined;
  eachVerb(outline, (verb, first, i) => {
    const at = (point: number): number[] => [outline.xy[2 * point], outline.xy[2 * point + 1]];
    const handle = (from: number, to: number): number[] => {
      const tangent = tangentOf(outline.xy, from, to);
      return at(from).map(
        (value, axis) => value + (tangent[axis] * hullLength(outline.xy, first, verb)) / 3,
      );
    };
    if (verb === MOVE || verb === CLOSE) {
      if (joints[i] >= SMOOTH) {
        verbs.push(verb);
        if (verb === MOVE) xy.push(...at(first + 1));
      }
      control = undefined;
      return;
    }
    control ??= handle(first, first + verb);
    if (joints[i] < SMOOTH || joints[i] === CLOSING) return;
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
export function carryMarkers(part: Part, shape: Shape, markers: (SVGElement | undefined)[]): void {
  const reaches = markers.map((element) => {
    if (!element) return 0;
    const marker = partOf(part.scene, element);
    const sides = ['markerWidth', 'markerHeight'].map(
      (name, i) => attributeLength(marker, name, i) ?? 3,
    );
    const absolute = element.getAttribute('markerUnits') === 'userSpaceOnUse';
    return Math.hypot(...sides) * (absolute ? 1 : strokeWidthOf(part));
  });
  part.markerReach = Math.max(...reaches);
  if (!markers[1] && !shape.original.joints.includes(CLOSING)) return;

  // A `<switch>` draws one child only.
  if (part.parent?.tag === 'switch') return;
  const carrier = addTwin(part, /^markers/.test(inherited(part, 'paint-order')));
  for (const name of MARKERS) setStyle(part, name, 'none', shape.element);
  // The paint itself stays, for markers that take it as their context.
  for (const name of ['fill', 'stroke']) {
    followPaint(part, shape, name, carrier);
    setStyle(part, `${name}-opacity`, '0', carrier);
  }
  setStyle(part, 'pointer-events', 'none', carrier);
  shape.marked = !!markers[1];
  shape.onWrite = (drawn, decimals) => {
    // Short handles need more digits to keep their direction.
    carrier.setAttribute('d', encode(drawnVertices(drawn), Math.min(decimals + 2, MAX_PRECISION)));
  };
}
