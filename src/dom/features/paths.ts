// The paths that a scene gives to the pipeline. Each is known by its index in the drawing.

import { checkPointCount } from '../../checks/limits';
import { IDENTITY, type Matrix } from '../../curve/matrix';
import { parse } from '../../path-data/parse';
import type { AnnotatedPath } from '../../path-data/path-data';
import {
  carryOver,
  createPathState,
  type PathSource,
  type PathState,
} from '../../pipeline/drawing';
import { findRecord, type DrawnPath } from '../read/edit-record';
import type { AuthoredPath, SceneNode } from '../read/scene-node';
import type { DerivedAttributes } from '../write/frame-writer';
import { isOverwritten } from '../write/overrides';
import type { Scene, ScenePath } from './scene';

/** The matrix from a node's own coordinates to those that transformers see. */
export function spaceOf({ settings }: Scene, { toRoot = IDENTITY }: SceneNode): Matrix {
  return settings.isLocal ? IDENTITY : toRoot;
}

/** Parses a path that a Warp has drawn. Its text alone would not tell which vertices are authored. */
function parseDrawn({ shown }: DrawnPath): AnnotatedPath {
  const { vertexKinds } = shown.path;
  const [parsed] = parse(shown.d);
  return parsed.verbs.length === vertexKinds.length ? { ...parsed, vertexKinds } : parsed;
}

/** What a Warp has drawn on an element, unless the page has changed the shape since. */
function drawnPathOf(element: SVGElement, authoredData: string): DrawnPath | undefined {
  const drawn = findRecord(element)?.drawn;
  return drawn?.authoredData === authoredData && !isOverwritten(element, 'd') ? drawn : undefined;
}

function readScenePath(
  scene: Scene,
  node: SceneNode,
  element: SVGElement,
  authored: AuthoredPath,
  closesForFill: boolean,
): ScenePath {
  const { degree } = scene.settings;
  const authoredData = authored.d;
  const create = (source: PathSource, parsed: AnnotatedPath): PathState =>
    createPathState(source, parsed, spaceOf(scene, node), node.toRoot);

  const drawn = drawnPathOf(element, authoredData);
  const previous = scene.previousPaths.get(element);
  if (drawn && previous?.authoredData === authoredData) {
    const { source, parsed } = previous.state;
    if (source.closesForFill === closesForFill) {
      const state = create(source, parsed);
      carryOver(state, previous.state);
      return { ...previous, state };
    }
  } else if (drawn && !previous && drawn.closesForFill === closesForFill) {
    const state = create({ d: drawn.shown.d, degree, closesForFill }, parseDrawn(drawn));
    return { state, authoredData, startsBent: true };
  }
  const state = create({ d: authoredData, degree, closesForFill }, authored.parsed);
  return { state, authoredData, startsBent: false };
}

/** In local space, the copies of one shape have the same points. Those that no pass has changed yet get one geometry. */
function shareGeometry(
  { firstCopies, drawing }: Scene,
  { source }: SceneNode,
  state: PathState,
): void {
  const first = firstCopies.get(source);
  if (!first) firstCopies.set(source, state);
  if (
    first?.source.d !== state.source.d ||
    first.source.closesForFill !== state.source.closesForFill
  ) {
    return;
  }
  drawing.sharesGeometry = true;
  if (state.geometry !== state.original || first.original.rest || state.original.rest) return;
  state.original = state.geometry = first.original;
}

/**
 * Adds a path in a node's coordinates, which frames write to `element`. It keeps the points that it
 * had in the last reading, or else starts from what is drawn.
 *
 * @returns its index
 */
export function addPath(
  scene: Scene,
  node: SceneNode,
  element: SVGElement,
  authored: AuthoredPath,
  closesForFill: boolean,
): number {
  const path = readScenePath(scene, node, element, authored, closesForFill);
  if (scene.settings.isLocal) shareGeometry(scene, node, path.state);
  scene.pointCount += path.state.original.xy.length / 2;
  checkPointCount(
    scene.pointCount,
    scene.settings.maxPoints,
    'raise maxPoints, or exclude some shapes',
  );
  scene.paths.set(element, path);
  scene.plan.frameAttributes.push({ element, name: 'd' });
  scene.targets.paths.push({ element, authoredData: authored.d, closesForFill });
  return scene.drawing.paths.push(path.state) - 1;
}

/** The indices of the paths that have been added since the drawing had `start` of them. */
export function pathsSince({ drawing }: Scene, start: number): number[] {
  return Array.from({ length: drawing.paths.length - start }, (_, i) => start + i);
}

/** Leaves the paths from `start` on out of the bounds. */
export function hidePathsSince({ drawing: { paths } }: Scene, start: number): void {
  for (let i = start; i < paths.length; i++) paths[i].isVisible = false;
}

/** Has each frame set attributes that follow from its paths. */
export function addDerived({ plan, targets }: Scene, derived: DerivedAttributes): void {
  for (const name of derived.names) plan.frameAttributes.push({ element: derived.element, name });
  targets.derived.push(derived);
}
