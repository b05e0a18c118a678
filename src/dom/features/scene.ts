// This folder works out what a drawing needs so that it can bend, with one file for each SVG
// feature. `bind-scene.ts` walks the tree and calls the others. None of them changes the document:
// they fill in a `Scene`, which holds paths for the pipeline and a plan for `write/`.

import type { CurveVerb } from '../../path-data/path-data';
import type { Drawing, PathState } from '../../pipeline/drawing';
import type { Motion } from '../read/edit-record';
import { outermostNodeOf, type SceneNode } from '../read/scene-node';
import type { Skipped, SkippedCode } from '../read/skipped';
import type { NodeTree } from '../read/tree';
import { EditPlan } from '../write/edit-plan';
import type { FrameTargets } from '../write/frame-writer';

/** What the user has chosen that bears on reading a drawing. */
export interface SceneSettings {
  degree: CurveVerb;
  precision: number | undefined;
  /** Whether transformers see each shape's own coordinates. */
  isLocal: boolean;
  /** Matches all that is to be left alone. */
  ignoreSelector: string;
  maxPoints: number;
}

/** One reading of a target: what was found, and the edits that make it ready to bend. */
export interface Scene {
  readonly settings: SceneSettings;
  readonly tree: NodeTree;
  /** The nodes of the target, or of each SVG in it. */
  readonly roots: SceneNode[];
  readonly drawing: Drawing;
  readonly plan: EditPlan;
  readonly targets: FrameTargets;
  readonly skipped: Skipped[];
  /** The paths of the reading before this one, by their elements. */
  readonly previousPaths: Map<Element, ScenePath>;
  readonly paths: Map<Element, ScenePath>;
  /** The first path that each shape has got, in local space. */
  readonly firstCopies: Map<Element, PathState>;
  /** For each element that follows paths, how far an earlier Warp had moved it. */
  readonly startMotions: WeakMap<Element, Motion>;
  /** The elements that we add to draw a node, each with that node. A plain element has none. */
  readonly addedElements: Map<SVGElement, SceneNode | undefined>;
  /** The bent clips, by what makes two of them the same. */
  readonly clips: Map<string, SceneNode>;
  /** The copies of clips and masks that are being made, by their originals, to catch a cycle. */
  readonly openResources: Map<Element, SceneNode>;
  pointCount: number;
}

/** A path of the drawing, and where its data came from. */
export interface ScenePath {
  state: PathState;
  authoredData: string;
  /** Whether it starts from what an earlier Warp has drawn. */
  startsBent: boolean;
}

export function createScene(tree: NodeTree, settings: SceneSettings, previous?: Scene): Scene {
  const { precision, maxPoints } = settings;
  return {
    settings,
    tree,
    roots: [],
    drawing: {
      paths: [],
      viewSize: Infinity,
      precision,
      maxPoints,
      deformer: previous?.drawing.deformer,
    },
    plan: new EditPlan(),
    targets: { paths: [], derived: [], usesInClips: [] },
    skipped: [],
    previousPaths: previous?.paths ?? new Map(),
    paths: new Map(),
    firstCopies: new Map(),
    startMotions: previous?.startMotions ?? new WeakMap(),
    addedElements: new Map(),
    clips: new Map(),
    openResources: new Map(),
    pointCount: 0,
  };
}

/** Lists a node as not warped, unless the page asked for that. */
export function listSkipped(
  scene: Scene,
  node: SceneNode,
  code: SkippedCode,
  reason: string,
): void {
  if (!node.isIgnored) scene.skipped.push({ element: node.element, code, reason });
}

/** The outermost SVGs that draw something, as a sprite sheet does not. */
export function drawnOutermostSvgs({ roots }: Scene): SVGElement[] {
  const drawn = roots.filter(
    ({ children, pathIndex }) => children.length || pathIndex !== undefined,
  );
  return drawn.map((root) => outermostNodeOf(root).source);
}
