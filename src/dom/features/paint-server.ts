import { IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import { DIAGONAL } from '../../path-data/basic-shapes';
import { fitAffine } from '../../pipeline/fit-affine';
import { transformOf } from '../read/coordinate-systems';
import { createSvgElement, hrefOf, subtree, XLINK_NAMESPACE } from '../read/elements';
import { toPixels, viewportSide } from '../read/lengths';
import { addBeside, resolveReference, URL_VALUE } from '../read/references';
import { listSkipped, type SceneNode } from '../read/scene';
import { matrixText } from '../read/transform-list';
import { nodeOf } from '../read/tree';
import { inheritedValue, setStyle, specifiedValue } from '../style/properties';
import { spaceOf, type BoundPath } from '../write/bound-path';

/**
 * Calls `update` after each write with the affine map that best fits the motion of the shapes, and
 * the most by which it misses a point, both in the part's own coordinates.
 */
export function addFollower(
  node: SceneNode,
  shapes: BoundPath[],
  update: (map: Matrix, missX: number, missY: number) => void,
): void {
  const space = spaceOf(node);
  const inverse = invert(space);
  const [a, b, c, d] = inverse.map(Math.abs);
  for (const { original } of shapes) original.rest = original.xy;
  node.scene.followers.push(() => {
    const [map, x, y] = fitAffine(shapes.map(({ motion }) => motion));
    update(multiply(inverse, map, space), a * x + c * y, b * x + d * y);
  });
}

/** The fill or stroke of a part, and the part in whose coordinates it is laid out. */
export function paintOf(node: SceneNode, name: string): [value: string, owner: SceneNode] {
  const value = inheritedValue(node, name);
  let use = node.parent;
  while (use && !use.isExpandedUse) use = use.parent;
  return use && /^context-/.test(value) ? paintOf(use, value.slice(8)) : [value, node];
}

export function isStroked(node: SceneNode): boolean {
  return !/^(none)?$/.test(paintOf(node, 'stroke')[0]);
}

/** Makes a user-space gradient or pattern move with the shape that it paints. */
export function bindPaintServer(
  node: SceneNode,
  shape: BoundPath,
  name: string,
  element = shape.element,
): void {
  const [value, owner] = paintOf(node, name);
  const server = resolveReference(node, URL_VALUE.exec(value)?.[1]);
  const kind = /gradient|pattern/i.exec(server?.localName ?? '')?.[0].toLowerCase();

  // A server takes the attributes that it lacks from the one that it refers to.
  const chain = new Set<SVGElement>();
  for (let link = server; link && !chain.has(link); link = resolveReference(node, hrefOf(link))) {
    chain.add(link);
  }
  const links = [...chain].map((link) => nodeOf(node.scene, link));
  const pictured = (each: Element): boolean =>
    (each.localName === 'use' ? resolveReference(node, hrefOf(each)) : each)?.localName === 'image';
  if (kind === 'pattern' && [...chain].flatMap(subtree).some(pictured)) {
    listSkipped(node, 'the picture that fills it does not bend; convert it to paths');
  }
  const units = links.map(({ source }) => source.getAttribute(`${kind}Units`)).find(Boolean);
  if (!server || units !== 'userSpaceOnUse') {
    // A group is no context, as the `<use>` that it replaces was.
    if (owner !== node) setStyle(node, name, value || (name === 'fill' ? '#000' : 'none'), element);
    return;
  }

  const attribute = `${kind}Transform`;
  const transformed = links.find((link) => specifiedValue(link, 'transform', attribute));
  const rest = multiply(
    invert(node.toRoot ?? IDENTITY),
    owner.toRoot ?? IDENTITY,
    transformed ? transformOf(transformed, attribute) : IDENTITY,
  );
  const moving = createSvgElement(server, server.localName);
  moving.setAttributeNS(XLINK_NAMESPACE, 'xlink:href', `#${server.id}`);
  setStyle(node, name, value.replace(URL_VALUE, addBeside(server, moving, node)), element);
  addFollower(node, [shape], (map) =>
    moving.setAttribute(attribute, matrixText(multiply(map, rest))),
  );
}

export function strokeWidthOf(node: SceneNode): number {
  return (
    toPixels(node, inheritedValue(node, 'stroke-width'), () => viewportSide(node, DIAGONAL)) ?? 1
  );
}
