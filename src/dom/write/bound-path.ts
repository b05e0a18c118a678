import { checkPointCount } from '../../checks/limits';
import {
  applyMatrix,
  IDENTITY,
  invert,
  isIdentity,
  maxScaleOf,
  type Matrix,
} from '../../curve/matrix';
import { encode } from '../../path-data/encode';
import type { AnnotatedPath } from '../../path-data/path-data';
import type { PointPairs } from '../../pipeline/fit-affine';
import { toGeometry, type Geometry, type Points } from '../../pipeline/geometry';
import type { Sampling } from '../../pipeline/sample';
import { setOrRemoveAttribute } from '../read/elements';
import type { SceneNode } from '../read/scene';

/** The matrix from a part's own coordinates to those that transformers see. */
export function spaceOf({ scene, toRoot = IDENTITY }: SceneNode): Matrix {
  return scene.settings.local ? IDENTITY : toRoot;
}

/** One `<path>` and the geometry that is written to it. */
export class BoundPath {
  readonly element: SVGElement;
  readonly key: string;
  /** The path data that it was read from. */
  readonly d: string;
  /** From its own coordinates to those of `geometry`. */
  readonly space: Matrix;
  /** How much larger its own numbers are drawn in that space, and in the target's. */
  readonly scale: number;
  readonly rootScale: number;
  /** How far its cubics stray from the arcs that were drawn, in its own units. */
  readonly arcError: number;
  readonly original: Geometry;
  geometry: Geometry;
  /** Room for the result of the next `transform`. */
  spare?: Points;
  sampling?: Sampling;
  /** What was last written, in its own coordinates and before rounding. */
  drawn: AnnotatedPath;
  /** Where its points were in the artwork and where they are drawn, for paint to follow. */
  motion: PointPairs = [[], []];
  /** Whether it counts towards the bounds: clips and hidden shapes do not. */
  visible = true;
  /** Whether markers stand on its inner vertices, so that those must stay. */
  marked = false;
  /** Whether the page wrote its own `d` to the element. */
  edited = false;
  /** Called after each write. */
  onWrite?: (drawn: AnnotatedPath, decimals: number) => void;
  readonly #inverse?: Matrix;
  /** Whether CSS sets `d`, so that the attribute alone would not show. */
  #styled = false;
  #written: string | null = null;

  constructor(
    node: SceneNode,
    element: SVGElement,
    role: string,
    d: string,
    outline: AnnotatedPath,
  ) {
    const { scene } = node;
    scene.points += outline.xy.length / 2;
    checkPointCount(scene.points, scene.settings.maxPoints, 'raise it, or exclude some shapes');
    const space = spaceOf(node);
    this.element = element;
    this.key = node.key + role;
    this.d = d;
    this.space = space;
    this.scale = maxScaleOf(space);
    this.rootScale = maxScaleOf(node.toRoot ?? IDENTITY);
    this.arcError = outline.arcError ?? 0;
    this.drawn = outline;
    this.original = toGeometry(outline, space);
    this.geometry = this.original;
    if (!isIdentity(space)) this.#inverse = invert(space);
    scene.shapes.push(this);
  }

  /** Takes charge of the element's `d`, and returns the function that gives it back. */
  attach(): () => void {
    const { element } = this;
    const before = element.getAttribute('d');
    const style = element.hasAttribute('style') ? element.style.getPropertyValue('d') : '';
    this.#styled = !!style;
    this.#written = before;
    return () => {
      this.edited = element.getAttribute('d') !== this.#written;
      if (!this.edited) setOrRemoveAttribute(element, 'd', before);
      if (style) this.#setStyle(style);
    };
  }

  /** Writes an outline given in the space of `geometry`, unless the element already shows it. */
  write(outline: AnnotatedPath, decimals: number): void {
    const { element } = this;
    const { verbs, vertexKinds, xy } = outline;
    this.drawn = { verbs, vertexKinds, xy: this.#inverse ? applyMatrix(this.#inverse, xy) : xy };
    const d = encode(this.drawn, decimals);
    if (d !== this.#written || d !== element.getAttribute('d')) element.setAttribute('d', d);
    this.#written = d;
    if (this.#styled) this.#setStyle(d ? `path("${d}")` : 'none');
    this.onWrite?.(this.drawn, decimals);
  }

  #setStyle(value: string): void {
    const { style } = this.element;
    style.setProperty('d', value, style.getPropertyPriority('d'));
  }
}
