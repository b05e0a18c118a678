import { clamp } from '../../curve/vector';
import { computedProperty } from '../../dom/read/elements';
import { declaredValue, inheritedValue } from '../../dom/read/properties';
import type { SceneNode } from '../../dom/read/scene-node';
import { NodeTree } from '../../dom/read/tree';
import type { Color, ColorReader } from './color';
import { activeStageOf } from './stage';

/** A selector that leaves nothing out. */
const NO_ELEMENT = ':not(*)';

/** A number or a percentage, from 0 to 1. */
export function parseShare(text: string, initial: number): number {
  const value = parseFloat(text) / (text.endsWith('%') ? 100 : 1);
  return Number.isNaN(value) ? initial : clamp(value);
}

export function isCurrentColor(text: string): boolean {
  return text.toLowerCase() === 'currentcolor';
}

/** Reads the styles of one drawing, which is to be shown inside `host`. */
export class StyleReader {
  readonly tree: NodeTree;
  readonly root: SceneNode;
  /** What the drawing shows: the root's children, or what an earlier morph draws in their place. */
  readonly content: SceneNode[];
  readonly #host: SVGElement;
  readonly #colors: ColorReader;

  constructor(svg: SVGElement, host: SVGElement, colors: ColorReader) {
    this.tree = new NodeTree(svg, NO_ELEMENT);
    const shown = activeStageOf(svg)?.group;
    this.root = shown ? this.tree.nodeOf(svg) : this.tree.buildSubtree(svg);
    this.content = shown ? [this.tree.buildSubtree(shown)] : this.root.children;
    this.#host = host;
    this.#colors = colors;
  }

  /** The `color` of a node, or '' if that is the host's own. */
  ownColorOf(node: SceneNode): string {
    const color = inheritedValue(node, 'color') || computedProperty(this.root.source, 'color');
    return isCurrentColor(color) || color === computedProperty(this.#host, 'color') ? '' : color;
  }

  colorOf(node: SceneNode, text: string): Color | undefined {
    if (!isCurrentColor(text)) return this.#colors.read(text);
    return this.#colors.read(
      this.ownColorOf(node) || computedProperty(this.#host, 'color') || 'black',
    );
  }

  /** As `inheritedValue`, but a drawing that is kept out of sight as a whole is still read as visible. */
  visibilityOf(node: SceneNode | undefined): string {
    if (!node || node === this.root) return 'visible';
    const value = declaredValue(node, 'visibility');
    return value && value !== 'inherit' ? value : this.visibilityOf(node.parent);
  }
}
