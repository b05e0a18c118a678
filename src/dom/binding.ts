// This folder ties the pipeline to a document. A `Binding` reads its target (`read/`), works out
// what each SVG feature needs (`features/`), and has `write/` make the changes while `style/` keeps
// the page's CSS true. After that it passes frames on, and `live/` follows the page.

import { type Frame, storedFrame } from '../pipeline/frame';
import { resetDrawing } from '../pipeline/passes';
import { bindScene } from './features/bind-scene';
import { planNormalizeSteps } from './features/normalize-steps';
import { createScene, type Scene, type SceneSettings } from './features/scene';
import { viewSizeOf } from './features/view-box';
import { FittedViewBoxes } from './fitted-view-boxes';
import { authoredElementOf, liveElementOf } from './read/authored';
import { isSvgElement } from './read/elements';
import { svgRootsIn } from './read/target';
import { NodeTree } from './read/tree';
import { type SharedEdits, sharedEditsOf } from './shared-edits';
import { StyleKeeper } from './style/style-keeper';
import { EditLog } from './write/edit-log';
import { FrameWriter } from './write/frame-writer';

/** A scene whose edits are made. */
interface Bound {
  scene: Scene;
  writer: FrameWriter;
  /** What it has drawn last. */
  frame?: Frame;
}

/** The tie between a target and its document: reading it, changing it and changing it back. */
export class Binding {
  readonly #target: Element;
  readonly #settings: SceneSettings;
  readonly #shared: SharedEdits;
  #bound: Bound | undefined;
  /** The steps of each call that has normalised in part, with their edits. Binding takes over from them. */
  readonly #partial = { calls: [] as number[], edits: new EditLog(), styles: new StyleKeeper() };
  readonly #fittedViewBoxes = new FittedViewBoxes();
  readonly #readAgain: () => void;

  /** `readAgain` is called when the page has changed in a way that needs a new reading. */
  constructor(target: Element, settings: SceneSettings, readAgain: () => void) {
    this.#readAgain = readAgain;
    this.#target = authoredElementOf(target);
    this.#settings = settings;
    this.#shared = sharedEditsOf(this.#target, settings);
  }

  /** The element that stands for the target in the document. */
  get liveTarget(): Element {
    return isSvgElement(this.#target) ? liveElementOf(this.#target) : this.#target;
  }

  /** The scene whose edits are made, if there is one yet. */
  get scene(): Scene | undefined {
    return this.#bound?.scene;
  }

  /** The bound scene, or else a reading that has changed nothing. */
  currentScene(): Scene {
    return this.scene ?? this.read();
  }

  /** Reads the document. The paths that are bound keep their points, unless the page has edited them. */
  read(): Scene {
    const scene = this.#createScene();
    scene.tree.read(() => bindScene(scene, this.#svgRoots(scene)));
    return scene;
  }

  /** Makes a scene's edits, and undoes those that it does not need. A frame must follow. */
  apply(scene: Scene): void {
    const shared = this.#shared;
    if (!this.#bound) {
      shared.users++;
      shared.latest = this;
    }
    this.#partial.styles.release();
    shared.apply(scene);
    this.#partial.edits.release();
    this.#fittedViewBoxes.apply(scene);
    this.#bound = { scene, writer: new FrameWriter(scene.targets, scene.plan) };
    // The new scene holds all that it needs of the last one.
    scene.previousPaths.clear();
  }

  write(frame: Frame): void {
    if (!this.#bound) return;
    const isFirst = !this.#bound.frame;
    this.#bound.frame = frame;
    this.#bound.writer.write(frame);
    if (isFirst) this.#shared.watch(this.#bound.scene, this.#readAgain);
  }

  /** Applies some of the normalising steps to a document that is not bound. */
  normalize(steps: number): void {
    const { calls, edits, styles } = this.#partial;
    const scene = this.#createScene();
    scene.roots.push(...this.#svgRoots(scene).map((source) => scene.tree.buildSubtree(source)));
    for (const root of scene.roots) planNormalizeSteps(scene, root, [...calls, steps]);
    calls.push(steps);
    styles.apply(scene, edits);
  }

  /** Sets the `viewBox` of each SVG round the last frame. */
  fitViewBoxes(padding: number): void {
    if (!this.#bound?.frame) return;
    const { scene, frame } = this.#bound;
    this.#fittedViewBoxes.fit(scene, frame, padding);
    scene.drawing.viewSize = viewSizeOf(scene);
  }

  /** Puts back the original nodes and attributes, or what an earlier Warp that is still alive had drawn. */
  release(): void {
    const shared = this.#shared;
    this.#fittedViewBoxes.release();
    if (this.#bound && --shared.users === 0) {
      this.#bound.writer.resetHooks();
      shared.release();
    } else if (this.#bound && shared.latest === this) {
      resetDrawing(this.#bound.scene.drawing);
      this.write(storedFrame(this.#bound.scene.drawing));
    }
    if (shared.latest === this) shared.latest = undefined;
    this.#bound = undefined;
    this.#partial.styles.release();
    this.#partial.edits.release();
  }

  #createScene(): Scene {
    this.#shared.prepareReading();
    this.#partial.edits.copyChangesBack();
    const tree = new NodeTree(this.liveTarget, this.#settings.ignoreSelector);
    return createScene(tree, this.#settings, this.scene);
  }

  #svgRoots({ settings }: Scene): SVGElement[] {
    const target = this.#target;
    return svgRootsIn(target).filter(
      (svg) => svg === target || !target.contains(svg.closest(settings.ignoreSelector)),
    );
  }
}
