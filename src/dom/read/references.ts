import { createSvgElement, isSVG, outermostOf, subtree } from './elements';
import { listSkipped, type Scene, type SceneNode } from './scene';

export const URL_VALUE = /url\(\s*["']?([^"')]*?)["']?\s*\)/i;

let lastId = 0;

/** The id that a URL names in this document, or nothing if it leads elsewhere. */
export function localIdOf(url: string, { ownerDocument }: Element): string | undefined {
  const [address, id] = url.split('#');
  if (address && address !== ownerDocument.URL.split('#')[0]) return undefined;
  try {
    return id && decodeURIComponent(id);
  } catch {
    return id;
  }
}

/**
 * Finds an id, first in the SVG that asks: a page may hold one file twice, and each copy means
 * its own elements. A detached SVG may use a sprite of the page that it is bound for.
 */
export function findById({ ids }: Scene, from: SVGElement, id: string): SVGElement | undefined {
  const top = outermostOf(from);
  for (const scope of [top, from.getRootNode(), from.isConnected ? top : from.ownerDocument]) {
    let index = ids.get(scope);
    if (!index) {
      const elements = subtree(scope as Element).reverse();
      index = new Map(elements.map((element) => [element.id, element]));
      ids.set(scope, index);
    }
    const found = index.get(id);
    if (id && isSVG(found)) return found;
  }
  return undefined;
}

/** The element that a URL leads to. One in another file is listed, and never fetched. */
export function resolveReference(node: SceneNode, url: string | undefined): SVGElement | undefined {
  const id = url && localIdOf(url, node.source);
  if (url && id === undefined)
    listSkipped(node, `"${url.slice(0, 60)}" is in another file; inline it`);
  return id ? findById(node.scene, node.source, id) : undefined;
}

/** An id that nothing in the page has. */
export function generateId(scene: Scene): string {
  let id;
  do id = `warp-${++lastId}`;
  while (findById(scene, scene.roots[0].source, id));
  return id;
}

/** Plans to add an element to the SVG that is being read, beside `original` if that is in it too. */
function addAtHome({ scene }: SceneNode, element: SVGElement, original?: SVGElement): void {
  const home = outermostOf(scene.roots[scene.roots.length - 1].source);
  scene.edits.insert(element, () => {
    // A sprite elsewhere in the page stays untouched.
    const inside = original && home.contains(original) && original.parentElement;
    (inside || (scene.nodes.get(home)?.element ?? home)).append(element);
  });
}

/** Plans to add our version of a clip, mask, filter or paint beside it, where it inherits the same. */
export function addBeside(original: SVGElement, element: SVGElement, user: SceneNode): string {
  element.id = generateId(user.scene);
  addAtHome(user, element, original);
  return `url(#${element.id})`;
}

/** Plans to add a place for copies that are only referred to. */
export function addDefs(user: SceneNode): SVGElement {
  const defs = createSvgElement(user.source, 'defs');
  addAtHome(user, defs);
  return defs;
}
