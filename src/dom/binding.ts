import { applyMatrix, invert, multiply } from '../curve/matrix';
import { applyNormalizeSteps, TO_PATH } from '../path-data/normalize';
import { readScene } from './features/bind-scene';
import { createReplacement } from './features/replacement';
import { freezePercentages } from './features/view-box';
import { setOrRemoveAttribute, SHAPE_TAGS } from './read/elements';
import { createScene, type Scene, type SceneNode } from './read/scene';
import { authoredPathOf } from './read/shape-geometry';
import { drawingsIn } from './read/target';
import { buildSubtree, nodeOf } from './read/tree';
import type { Settings } from './settings';
import { commitKeepingStyles } from './style/pin-styles';
import type { BoundPath } from './write/bound-path';
import type { EditLog } from './write/edit-log';

/** Decimals for path data that will be read again: enough to lose nothing that could show. */
const LOSSLESS = 10;

/** Gives a shape that was read again the geometry that it had, unless the page has edited it. */
function carryOver(shape: BoundPath, old: BoundPath | undefined): void {
  if (!old || old.edited || old.d !== shape.d) return;
  const { xy, rest = xy } = old.geometry;
  const change = multiply(shape.space, invert(old.space));
  const moved = (points: number[]): number[] =>
    `${shape.space}` === `${old.space}` ? points.slice() : applyMatrix(change, points);
  shape.geometry = { ...old.geometry, xy: moved(xy), rest: shape.original.rest && moved(rest) };
}

/** The tie between a target and its document: reading it, changing it and changing it back. */
export class Binding {
  readonly #target: Element;
  readonly #settings: Settings;
  readonly #replacements: Scene['replacements'] = new WeakMap();
  /** The edits of partial normalising, which lie under the scene's. */
  readonly #layers: EditLog[] = [];
  readonly #originalViewBoxes: Scene['originalViewBoxes'] = new Map();
  /** The scene whose edits are made, if there is one yet. */
  scene?: Scene;

  constructor(target: Element, settings: Settings) {
    this.#target = target;
    this.#settings = settings;
  }

  /** The bound scene, or else a reading that has changed nothing. */
  read(): Scene {
    return this.scene ?? readScene(this.#createScene(), this.#drawings());
  }

  /** Makes a reading's edits, if they are not made yet. */
  mount(scene: Scene): boolean {
    if (this.scene) return false;
    if (this.#originalViewBoxes.size) scene.roots.forEach(freezePercentages);
    commitKeepingStyles(scene);
    for (const shape of scene.shapes) scene.edits.plan(() => shape.attach());
    scene.edits.commit();
    scene.ids.clear();
    this.scene = scene;
    return true;
  }

  /** Reads the document again. If it is refused now, the old scene stays bound. */
  refresh(): void {
    const old = this.scene;
    if (!old) return;
    old.edits.undo();
    this.scene = undefined;
    try {
      const scene = this.read();
      const oldShapes = new Map(old.shapes.map((shape) => [shape.key, shape]));
      for (const shape of scene.shapes) carryOver(shape, oldShapes.get(shape.key));
      this.mount(scene);
    } catch (error) {
      old.edits.commit();
      this.scene = old;
      throw error;
    }
  }

  /** Applies some of the normalising steps to a document that is not bound. */
  normalize(steps: number): void {
    const scene = this.#createScene();
    const { degree } = this.#settings;
    function visit(node: SceneNode): void {
      if (node.isCopy || node.isIgnored) return;
      node.children.forEach(visit);
      const concerned =
        node.tag === 'path' ? steps > TO_PATH : SHAPE_TAGS.test(node.tag) && steps & TO_PATH;
      if (!concerned) return;
      createReplacement(node);
      scene.edits.attribute(
        node.element,
        'd',
        applyNormalizeSteps(authoredPathOf(node)[0], steps, degree, LOSSLESS),
      );
    }
    scene.roots = this.#drawings().map((source) => buildSubtree(nodeOf(scene, source)));
    scene.roots.forEach(visit);
    commitKeepingStyles(scene);
    this.#layers.push(scene.edits);
  }

  /** Puts back the original nodes and attributes. */
  release(): void {
    this.scene?.edits.undo();
    this.scene = undefined;
    for (const [svg, { viewBox }] of this.#originalViewBoxes)
      setOrRemoveAttribute(svg, 'viewBox', viewBox);
    this.#originalViewBoxes.clear();
    while (this.#layers.length) this.#layers.pop()?.undo();
  }

  #createScene(): Scene {
    return createScene(this.#target, this.#settings, this.#replacements, this.#originalViewBoxes);
  }

  #drawings(): SVGElement[] {
    // Partial normalising may have put a path in the place of a target that is a single shape.
    const replacement = this.#replacements.get(this.#target)?.element;
    return drawingsIn(replacement?.parentNode ? replacement : this.#target).filter(
      (svg) => svg === this.#target || !this.#target.contains(svg.closest(this.#settings.ignore)),
    );
  }
}
