import { pointDistance } from '../../curve/bezier';
import { IDENTITY, maxScaleOf } from '../../curve/matrix';
import { DIAGONAL } from '../../path-data/basic-shapes';
import {
  CLOSE,
  forEachVerb,
  MOVE,
  pointCountOf,
  type AnnotatedPath,
} from '../../path-data/path-data';
import { pointsCoincide, toCurves } from '../../path-data/to-curves';
import { viewportSide } from '../read/lengths';
import { listSkipped, type SceneNode } from '../read/scene';
import { authoredPathOf } from '../read/shape-geometry';
import { inheritedValue, setStyle, specifiedValue } from '../style/properties';
import { BoundPath } from '../write/bound-path';
import { WRITE_HOOK, type WriteHook } from '../write/write-hook';
import { bindMarkers, markersOf } from './marker';
import { bindPaintServer, isStroked, paintOf } from './paint-server';
import { addHelperPath, MARKER_PROPERTIES } from './replacement';

/** An unstroked edge shorter than this share of the viewport bends too little to be worth a twin. */
const SHORT_GAP = 1 / 50;

const NO_FILL = /^(none|transparent|rgba\(0, 0, 0, 0\))$/;

/** The widest gap between the ends of an open subpath, and whether any subpath encloses an area. */
function surveyFill(outline: AnnotatedPath): [gap: number, hasArea: boolean] {
  const { verbs, xy } = outline;
  let [gap, hasArea, start] = [0, false, 0];
  forEachVerb(outline, (verb, first, i) => {
    if (verb === MOVE) start = first + 1;
    const last = first + pointCountOf(verb);
    if (verb === CLOSE || (verbs[i + 1] && verbs[i + 1] !== CLOSE)) return;
    if (!verbs[i + 1] && !pointsCoincide(xy, start, last))
      gap = Math.max(gap, pointDistance(xy, start, last));
    // Points enclose nothing if each is in line with the first and with the farthest before it.
    for (let k = start + 1, far = start; k <= last && !hasArea; k++) {
      const [ax, ay, bx, by] = [2 * k, 2 * k + 1, 2 * far, 2 * far + 1].map(
        (at) => xy[at] - xy[2 * start + (at & 1)],
      );
      hasArea = Math.abs(ax * by - ay * bx) > 1e-9 * (ax * ax + ay * ay);
      if (pointDistance(xy, start, k) > pointDistance(xy, start, far)) far = k;
    }
  });
  return [gap, hasArea];
}

function isInClip(node: SceneNode | undefined): boolean {
  return !!node && (node.tag === 'clipPath' || isInClip(node.parent));
}

/**
 * Binds a shape to its path, with the paint and markers that follow it.
 *
 * An open subpath is filled as if a line closed it, and that line has to bend too. Without a
 * stroke it is simply added. With one, the fill moves to a twin, so that the line is not stroked.
 * A path that is given no fill at all is taken for a line drawing, and keeps its own points.
 */
export function bindShape(node: SceneNode): void {
  const { scene, element } = node;
  const [d, outline, fault] = authoredPathOf(node);
  if (fault >= 0)
    listSkipped(node, 'its data is broken, so only the valid start is drawn; mend the data');

  const add = (to: SVGElement, role: string, close: boolean): BoundPath =>
    new BoundPath(node, to, role + close, d, toCurves(outline, scene.settings.degree, close));
  if (node.isTextPath || isInClip(node)) {
    node.shape = add(element, '', !node.isTextPath);
    return;
  }

  const [fill] = paintOf(node, 'fill');
  const markers = markersOf(node);
  const marked = markers.some(Boolean);
  const outlined = marked || isStroked(node);
  const [gap, hasArea] = NO_FILL.test(fill) ? [0, true] : surveyFill(outline);
  const open = gap > 0 && hasArea && !!fill;
  let split = open && outlined && node.parent?.tag !== 'switch';
  split &&= gap * maxScaleOf(node.toRoot ?? IDENTITY) > SHORT_GAP * viewportSide(node, DIAGONAL);
  if (
    split &&
    ['opacity', 'filter', 'mix-blend-mode'].some(
      (name) => !/^(1|none|normal)?$/.test(specifiedValue(node, name)),
    )
  ) {
    listSkipped(node, 'the open side of its fill stays straight; close the path');
    split = false;
  }

  let filled: BoundPath | undefined;
  if (split) {
    const helper = addHelperPath(
      node,
      !/^(stroke|markers)/.test(inheritedValue(node, 'paint-order')),
    );
    for (const name of ['stroke', ...(marked ? MARKER_PROPERTIES : [])])
      setStyle(node, name, 'none', helper);
    filled = add(helper, 'fill', true);
  }
  node.shape = add(element, '', open && !outlined);
  // A straight line has no inside until it is bent.
  const hollow = !hasArea && outline.verbs.length > 1;
  if (split || hollow) setStyle(node, 'fill', 'none', element);
  if (!hollow) bindPaintServer(node, filled ?? node.shape, 'fill');
  if (outlined) bindPaintServer(node, node.shape, 'stroke');
  if (marked) bindMarkers(node, node.shape, markers);

  const hook: WriteHook | undefined = Reflect.get(node.source, WRITE_HOOK);
  if (!hook && node.source.matches('[data-warp=mesh]')) {
    listSkipped(node, 'a copy of a meshed picture does not bend; call meshImages on the image');
  }
  if (!hook) return;
  node.shape.onWrite = ({ xy }) => hook(xy, element);
  scene.edits.plan(() => () => hook(outline.xy, element), false);
}
