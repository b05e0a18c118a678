import { MAX_POINTS } from '../../checks/limits';
import { emptyExtent, type Extent, unionExtents } from '../../curve/extent';
import { IDENTITY, type Matrix } from '../../curve/matrix';
import { bindPart } from '../../dom/features/bind-scene';
import { createScene, type Scene, type SceneSettings } from '../../dom/features/scene';
import { visualExtent } from '../../dom/features/visual-bounds';
import type { IdResolver } from '../../dom/read/references';
import type { Skipped } from '../../dom/read/skipped';
import { IGNORE_MARKER, type NodeTree } from '../../dom/read/tree';
import { EditLog } from '../../dom/write/edit-log';
import { createSvgElement, generateId } from '../../dom/write/elements';
import { FrameWriter } from '../../dom/write/frame-writer';
import { QUAD } from '../../path-data/path-data';
import type { Deformer } from '../../pipeline/deform';
import { deformedFrame } from '../../pipeline/deformed-frame';
import { extentOfGeometry } from '../../pipeline/drawing';
import type { Frame } from '../../pipeline/frame';
import type { Transformer } from '../../pipeline/transform';
import { type Blueprint, createDescribed, updateStyles } from './description';
import type { Discards } from './discards';

const SETTINGS: SceneSettings = {
  degree: QUAD,
  precision: undefined,
  isLocal: false,
  ignoreSelector: IGNORE_MARKER,
  maxPoints: MAX_POINTS,
};

/** How all the parts of a drawing are bent in one frame. */
export interface Bending {
  transformer: Transformer;
  /** The larger side of the box, which the tolerance goes by. */
  size: number;
  deformer: Deformer;
  warn(): void;
}

/** The elements that draw one blueprint, and once they are bound, their paths. */
export class PartCopy {
  /** It holds all the others, and has the surface styles. */
  readonly wrapper: SVGElement;
  /** The copy of the part's top element. A container's children go into it. */
  readonly body: SVGElement;
  readonly blueprint: Blueprint;
  readonly skipped: Skipped[] = [];
  /** The extent of what it shows at rest. */
  extent = emptyExtent();
  #surface: Record<string, string> = {};
  #scene: Scene | undefined;
  #writer: FrameWriter | undefined;
  readonly #edits = new EditLog();
  #drawn: { bending: Bending; frame: Frame; extent?: Extent } | undefined;

  constructor(blueprint: Blueprint, svg: SVGElement, ids: IdResolver) {
    const { element, definitions } = blueprint;
    const newIds = definitions.map(() => generateId(ids, svg));
    const [body, ...borrowed] = createDescribed(svg, [element, ...definitions], newIds);
    const defs = borrowed.length ? [createSvgElement(svg, 'defs', {}, borrowed)] : [];
    this.blueprint = blueprint;
    this.wrapper = createSvgElement(svg, 'g', {}, [...defs, body]);
    this.body = body;
    this.setSurface(blueprint.surface);
  }

  setSurface(surface: Record<string, string>): void {
    updateStyles(this.wrapper, surface, this.#surface);
    this.#surface = surface;
  }

  /** Works out its paths. The document does not change until `apply`. */
  read(tree: NodeTree, toSpace: Matrix): void {
    const scene = (this.#scene = createScene(tree, SETTINGS));
    // A container is read without its children, for the sake of its clip.
    const root = this.blueprint.isContainer
      ? tree.nodeOf(this.body)
      : tree.buildSubtree(this.wrapper);
    bindPart(scene, root, toSpace);
    const visible = scene.drawing.paths.filter(({ isVisible }) => isVisible);
    this.extent = unionExtents(visible.map(({ geometry }) => extentOfGeometry(geometry)));
  }

  apply(): void {
    if (!this.#scene) return;
    const { plan, targets, skipped } = this.#scene;
    this.#edits.apply(plan);
    this.#writer = new FrameWriter(targets, plan);
    this.skipped.push(...skipped);
  }

  /** Bends it, unless it is bent so already. @returns the number of points that it shows */
  draw(bending: Bending, viewSize: number): number {
    const drawing = this.#scene?.drawing;
    if (!drawing) return 0;
    if (this.#drawn?.bending !== bending) {
      drawing.viewSize = viewSize;
      drawing.contentSize = bending.size;
      drawing.deformer = bending.deformer;
      const frame = deformedFrame(drawing, bending.transformer, {}, bending.warn);
      this.#writer?.write(frame);
      this.#drawn = { bending, frame };
    }
    return this.#drawn.frame.reduce((count, { path }) => count + path.xy.length / 2, 0);
  }

  /** The extent of what it has drawn last. `pixel` is the size of one in these units. */
  drawnExtent(pixel: number): Extent {
    const [root] = this.#scene?.roots ?? [];
    if (!root || !this.#drawn || this.blueprint.isContainer) return emptyExtent();
    return (this.#drawn.extent ??= visualExtent(root, this.#drawn.frame, IDENTITY, pixel));
  }

  remove(discards: Discards): void {
    discards.discard(this.wrapper);
    // Binding may have put a definition outside the wrapper.
    for (const { element } of this.#scene?.plan.definitions ?? []) element.remove();
  }
}
