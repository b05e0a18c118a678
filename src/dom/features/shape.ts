import { pointDistance } from '../../curve/bezier';
import { IDENTITY, maxScaleOf } from '../../curve/matrix';
import { cross, dot, type XY } from '../../curve/vector';
import { DIAGONAL } from '../../path-data/basic-shapes';
import {
  type AnnotatedPath,
  CLOSE,
  forEachVerb,
  isSegmentVerb,
  MOVE,
  pointCountOf,
} from '../../path-data/path-data';
import { pointsCoincide } from '../../path-data/to-curves';
import { percentBasis } from '../read/lengths';
import { isInvisiblePaint, isStroked, paintOf, paintOrderOf } from '../read/paint';
import { attributeOf, declarationOf, specifiedValue } from '../read/properties';
import { GROUP_EFFECTS, MARKER_PROPERTIES } from '../read/property-names';
import type { SceneNode } from '../read/scene-node';
import { authoredPathOf } from '../read/shape-geometry';
import { writeHookOf } from '../read/write-hook';
import { bindMarkers, type Markers, markersOf, needsMarkerHelper } from './marker';
import { bindPaintServer } from './paint-server';
import { addPath } from './paths';
import { canHaveHelpers, createHelperPath, placeHelperPaths, suppressMarkers } from './replacement';
import { listSkipped, type Scene } from './scene';
import { suppressProperty } from './set-property';

/** An unstroked edge shorter than this share of the viewport bends too little to be worth a helper path. */
const SHORT_GAP = 1 / 50;

/** Points are in line if the sine of the angle between them is below this. */
const COLLINEAR_SINE = 1e-9;

interface FillSurvey {
  /** The widest gap between the ends of an open subpath. */
  gap: number;
  /** Whether any subpath encloses an area. */
  hasArea: boolean;
}

/** Points enclose nothing if each is in line with the first and with the farthest before it. */
function enclosesArea(xy: number[], first: number, last: number): boolean {
  const offsetOf = (point: number): XY => [
    xy[2 * point] - xy[2 * first],
    xy[2 * point + 1] - xy[2 * first + 1],
  ];
  let farthest: XY = [0, 0];
  for (let point = first + 1; point <= last; point++) {
    const offset = offsetOf(point);
    if (Math.abs(cross(offset, farthest)) > COLLINEAR_SINE * dot(offset, offset)) return true;
    if (dot(offset, offset) > dot(farthest, farthest)) farthest = offset;
  }
  return false;
}

function surveyFill(path: AnnotatedPath): FillSurvey {
  const { verbs, xy } = path;
  const survey = { gap: 0, hasArea: false };
  let start = 0;
  forEachVerb(path, (verb, first, i) => {
    if (verb === MOVE) start = first + 1;
    if (verb === CLOSE || isSegmentVerb(verbs[i + 1])) return;
    const last = first + pointCountOf(verb);
    if (verbs[i + 1] !== CLOSE && !pointsCoincide(xy, start, last)) {
      survey.gap = Math.max(survey.gap, pointDistance(xy, start, last));
    }
    survey.hasArea ||= enclosesArea(xy, start, last);
  });
  return survey;
}

function isInClip(node: SceneNode | undefined): boolean {
  return node !== undefined && (node.tag === 'clipPath' || isInClip(node.parent));
}

function hasGroupEffect(node: SceneNode): boolean {
  return GROUP_EFFECTS.some(
    (name) => !['', '1', 'none', 'normal'].includes(specifiedValue(node, name)),
  );
}

/**
 * Whether the fill of an open shape is to be drawn by a path of its own. A side that has to stay
 * straight is listed.
 */
function splitsOpenFill(scene: Scene, node: SceneNode, gap: number, fill: string): boolean {
  if (gap * maxScaleOf(node.toRoot ?? IDENTITY) <= SHORT_GAP * percentBasis(node, DIAGONAL)) {
    return false;
  }
  if (fill && canHaveHelpers(node) && !hasGroupEffect(node)) return true;
  const remedy = fill ? 'Close the path.' : 'Close the path, or set its fill.';
  listSkipped(
    scene,
    node,
    'open-fill',
    `This path is open, and the open side of its fill stays straight. ${remedy}`,
  );
  return false;
}

/** Whether markers that have a path of their own are to lie between the fill and the stroke. */
function splitsForMarkers(node: SceneNode, markers: Markers): boolean {
  return (
    paintOrderOf(node)[1] === 'markers' &&
    isStroked(node) &&
    needsMarkerHelper(node, markers, authoredPathOf(node).parsed.verbs.includes(CLOSE)) &&
    !hasGroupEffect(node)
  );
}

/** @returns the index of the helper's path */
function bindFillHelper(scene: Scene, node: SceneNode, hasMarkers: boolean): number {
  const helper = createHelperPath(scene, node, 'fill');
  for (const name of ['stroke', ...(hasMarkers ? MARKER_PROPERTIES : [])]) {
    suppressProperty(scene, node, name, 'none', helper);
  }
  return addPath(scene, node, helper, authoredPathOf(node), true);
}

function bindWriteHook(scene: Scene, node: SceneNode, index: number): void {
  const run = writeHookOf(node.source);
  if (run) {
    scene.targets.paths[index].hook = { run, restXY: authoredPathOf(node).parsed.xy };
  } else if (attributeOf(node, 'data-warp') === 'mesh') {
    listSkipped(
      scene,
      node,
      'mesh-copy',
      'This is a copy of a meshed picture, and it does not bend. Call meshImages on the original <image>.',
    );
  }
}

/**
 * Binds a shape to its path, with the paint and the markers that follow it.
 *
 * An open subpath is filled as if a line closed it, and that line has to bend too. Without a stroke
 * it is simply added. With one, the fill moves to a helper path, so that the line is not stroked.
 * A path that is given no fill at all is taken for a line drawing, and keeps its own points.
 */
export function bindShape(scene: Scene, node: SceneNode): void {
  const { element } = node;
  const authored = authoredPathOf(node);
  if (authored.isBroken) {
    listSkipped(
      scene,
      node,
      'broken-path-data',
      'The data of this shape has an error, so only the part before the error is drawn. Correct its d or points attribute.',
    );
  }
  suppressMarkers(scene, node);
  if (node.isTextPath || isInClip(node)) {
    node.pathIndex = addPath(scene, node, element, authored, !node.isTextPath);
    return;
  }

  const fill = paintOf(node, 'fill').value;
  const markers = markersOf(scene, node);
  const hasMarkers = markers.some(Boolean);
  const isOutlined = hasMarkers || isStroked(node);
  const { gap, hasArea } = isInvisiblePaint(fill)
    ? { gap: 0, hasArea: true }
    : surveyFill(authored.parsed);
  const hasOpenFill = gap > 0 && hasArea;
  const isClosedByUs = hasOpenFill && !isOutlined && fill !== '';
  const isSplit =
    (hasOpenFill && !isClosedByUs && splitsOpenFill(scene, node, gap, fill)) ||
    (hasMarkers && hasArea && !isInvisiblePaint(fill) && splitsForMarkers(node, markers));

  const helperIndex = isSplit ? bindFillHelper(scene, node, hasMarkers) : undefined;
  const index = addPath(scene, node, element, authored, isClosedByUs);
  node.pathIndex = index;
  // A straight line has no inside until it is bent.
  const isHollow = !hasArea && authored.parsed.verbs.length > 1;
  if (isSplit || isHollow) suppressProperty(scene, node, 'fill', 'none', element);
  if (!isHollow) bindPaintServer(scene, node, helperIndex ?? index, 'fill');
  if (isOutlined) bindPaintServer(scene, node, index, 'stroke');
  const fillHelper = node.helperPaths.at(0);
  const markerHelper = hasMarkers ? bindMarkers(scene, node, index, markers) : undefined;
  if (node.helperPaths.length) {
    placeHelperPaths(scene, node, { fill: fillHelper, markers: markerHelper });
  }
  bindWriteHook(scene, node, index);
}

/** Where a rule sets `d`, the attribute does not show, so frames write the inline style too. */
export function bindStyledData({ plan }: Scene, node: SceneNode): void {
  const { value, priority } = declarationOf(node, 'd');
  if (!value) return;
  for (const element of [node.element, ...node.helperPaths]) {
    plan.styledPaths.set(element, priority);
  }
}
