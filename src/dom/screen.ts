// Where a drawing is on the screen.

import { toBox, transformBox } from '../curve/extent';
import { applyMatrix, IDENTITY, invert, type Matrix, multiply } from '../curve/matrix';
import type { XY } from '../curve/vector';
import { drawnOutermostSvgs, type Scene } from './features/scene';
import { viewBoxMatrix } from './read/aspect-ratio';
import { liveElementOf, outermostOf } from './read/authored';
import { matrixToParent } from './read/coordinate-systems';
import { screenMatrixOf } from './read/drawn-transform';
import { computedProperty, rootOf } from './read/elements';
import { parseViewBox } from './read/lengths';
import { hrefOf, localIdOf } from './read/references';
import { outermostNodeOf, type SceneNode } from './read/scene-node';
import { isInnerViewport } from './read/viewport';
import { keysIn, liveSvgsOf } from './style/stand-ins';

/**
 * A position in the browser window. A pointer event, a mouse event and a touch all have this form.
 */
export interface ClientPoint {
  /** The distance from the left edge of the viewport, in CSS pixels. */
  clientX: number;
  /** The distance from the top edge of the viewport, in CSS pixels. */
  clientY: number;
}

/** Whether all that an SVG draws lies inside its own box, which a browser can tell to be off screen. */
function staysInBox(svg: SVGElement): boolean {
  if (!svg.isConnected) return true;
  const clips = (name: string): boolean => computedProperty(svg, name) !== 'visible';
  // An SVG takes `auto` for `visible`.
  const overflows = computedProperty(svg, 'overflow').includes('auto');
  return (
    clips('overflow-x') &&
    clips('overflow-y') &&
    !overflows &&
    computedProperty(svg, 'filter') === 'none'
  );
}

/** The outermost SVGs elsewhere in the page in which a `<use>` shows a part of this one. */
function mirrorsOf(svg: SVGElement): SVGElement[] {
  const ids = new Set(keysIn([svg]));
  const uses = [...rootOf(svg).querySelectorAll<SVGElement>('use, feImage')];
  return uses
    .filter((use) => ids.has(`#${localIdOf(hrefOf(use), use)}`) && !svg.contains(use))
    .map(outermostOf);
}

/** The elements through which a scene can be seen, or nothing if that cannot be told. */
export function screensOf(scene: Scene): Element[] | undefined {
  const svgs = liveSvgsOf(scene);
  if (svgs.length && !svgs.some(({ isConnected }) => isConnected)) return svgs;
  const screens = new Set(drawnOutermostSvgs(scene));
  // An SVG of definitions shows through others, such as an HTML element that it clips.
  if (!screens.size) return undefined;
  // A set's iterator also visits what is added on the way.
  for (const svg of screens) {
    if (!staysInBox(svg)) return undefined;
    for (const mirror of mirrorsOf(svg)) screens.add(mirror);
  }
  const isDefinition = ({ element }: SceneNode): boolean =>
    element.closest('clipPath, mask, pattern, marker') !== null;
  return scene.roots.some(isDefinition) ? undefined : [...screens];
}

function distanceTo(element: Element, { clientX, clientY }: ClientPoint): number {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return Math.hypot(
    Math.max(left - clientX, 0, clientX - right),
    Math.max(top - clientY, 0, clientY - bottom),
  );
}

/** From an SVG element's coordinates to the window's. Firefox's own matrix lacks the scale of a CSS `zoom`. */
export function clientMatrixOf(element: SVGElement): Matrix | undefined {
  const matrix = screenMatrixOf(element);
  const zoom = element.currentCSSZoom ?? 1;
  const svg = zoom === 1 ? undefined : outermostOf(element);
  const outer = svg && screenMatrixOf(svg);
  if (!matrix || !svg || !outer) return matrix;
  const box = { x: 0, y: 0, width: svg.clientWidth, height: svg.clientHeight };
  const viewBox = parseViewBox(svg.getAttribute('viewBox'));
  const fromBox = viewBox ? invert(viewBoxMatrix(svg, viewBox, box)) : IDENTITY;
  const scale =
    svg.getBoundingClientRect().width / toBox(transformBox(multiply(outer, fromBox), box)).width;
  return Math.abs(scale - zoom) < Math.abs(scale - 1)
    ? multiply(matrix, [zoom, 0, 0, zoom, 0, 0])
    : matrix;
}

/** From the coordinates that transformers see for a root to those of the window. */
function rootToClient(root: SceneNode, isBound: boolean): Matrix | undefined {
  // Firefox leaves out the `viewBox` of an inner `<svg>`.
  if (isInnerViewport(root) && root.parent) {
    const outer = clientMatrixOf(root.parent.element);
    return outer && multiply(outer, matrixToParent(root));
  }
  // The x and y of a `<use>` may lie below its replacement, so its copy is asked.
  const node = isBound && root.isExpandedUse ? (root.children[0] ?? root) : root;
  const matrix = clientMatrixOf(isBound ? node.element : liveElementOf(node.source));
  return matrix && multiply(matrix, invert(node.toRoot ?? IDENTITY));
}

/** A position in the window, in the coordinates of the root that is nearest to it. It is nothing if none is laid out. */
export function fromClient(scene: Scene, isBound: boolean, point: ClientPoint): XY | undefined {
  const [nearest] = scene.roots
    .flatMap((root) => {
      const toRoot = invert(rootToClient(root, isBound) ?? [0, 0, 0, 0, 0, 0]);
      const distance = distanceTo(liveElementOf(outermostNodeOf(root).source), point);
      return toRoot.every(Number.isFinite) ? { toRoot, distance } : [];
    })
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;
  const [x, y] = applyMatrix(nearest.toRoot, [point.clientX, point.clientY]);
  return [x, y];
}
