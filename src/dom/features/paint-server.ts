import { IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import { DIAGONAL } from '../../path-data/basic-shapes';
import { bestAffine } from '../../pipeline/best-affine';
import { create, hrefOf, subtree, XLINK } from '../read/elements';
import { toPixels, viewportSide } from '../read/lengths';
import { addBeside, follow, URL_VALUE } from '../read/references';
import { skip, type Part } from '../read/scene';
import { spaceOf, type Shape } from '../write/bound-path';
import { transformOf } from '../read/coordinate-systems';
import { inherited, own, setStyle } from '../style/properties';
import { matrixText } from '../read/transform-list';
import { partOf } from '../read/tree';

/**
 * Calls `update` after each write with the affine map that best fits the motion of the shapes, and
 * the most by which it misses a point, both in the part's own coordinates.
 */
export function addFollower(
  part: Part,
  shapes: Shape[],
  update: (map: Matrix, missX: number, missY: number) => void,
): void {
  const space = spaceOf(part);
  const inverse = invert(space);
  const [a, b, c, d] = inverse.map(Math.abs);
  for (const { original } of shapes) original.rest = original.xy;
  part.scene.followers.push(() => {
    const [map, x, y] = bestAffine(shapes.map(({ motion }) => motion));
    update(multiply(inverse, map, space), a * x + c * y, b * x + d * y);
  });
}

/** The fill or stroke of a part, and the part in whose coordinates it is laid out. */
export function paintOf(part: Part, name: string): [value: string, owner: Part] {
  const value = inherited(part, name);
  let use = part.parent;
  while (use && !use.expanded) use = use.parent;
  return use && /^context-/.test(value) ? paintOf(use, value.slice(8)) : [value, part];
}

export function isStroked(part: Part): boolean {
  return !/^(none)?$/.test(paintOf(part, 'stroke')[0]);
}

/** Makes a user-space gradient or pattern move with the shape that it paints. */
export function followPaint(part: Part, shape: Shape, name: string, element = shape.element): void {
  const [value, owner] = paintOf(part, name);
  const server = follow(part, URL_VALUE.exec(value)?.[1]);
  const kind = /gradient|pattern/i.exec(server?.localName ?? '')?.[0].toLowerCase();

  // A server takes the attributes that it lacks from the one that it refers to.
  const chain = new Set<SVGElement>();
  for (let link = server; link && !chain.has(link); link = follow(part, hrefOf(link))) {
    chain.add(link);
  }
  const links = [...chain].map((link) => partOf(part.scene, link));
  const pictured = (each: Element): boolean =>
    (each.localName === 'use' ? follow(part, hrefOf(each)) : each)?.localName === 'image';
  if (kind === 'pattern' && [...chain].flatMap(subtree).some(pictured)) {
    skip(part, 'the picture that fills it does not bend; convert it to paths');
  }
  const units = links.map(({ source }) => source.getAttribute(`${kind}Units`)).find(Boolean);
  if (!server || units !== 'userSpaceOnUse') {
    // A group is no context, as the `<use>` that it replaces was.
    if (owner !== part) setStyle(part, name, value || (name === 'fill' ? '#000' : 'none'), element);
    return;
  }

  const attribute = `${kind}Transform`;
  const transformed = links.find((link) => own(link, 'transform', attribute));
  const rest = multiply(
    invert(part.toRoot ?? IDENTITY),
    owner.toRoot ?? IDENTITY,
    transformed ? transformOf(transformed, attribute) : IDENTITY,
  );
  const moving = create(server, server.localName);
  moving.setAttributeNS(XLINK, 'xlink:href', `#${server.id}`);
  setStyle(part, name, value.replace(URL_VALUE, addBeside(server, moving, part)), element);
  addFollower(part, [shape], (map) =>
    moving.setAttribute(attribute, matrixText(multiply(map, rest))),
  );
}

export function strokeWidthOf(part: Part): number {
  return toPixels(part, inherited(part, 'stroke-width'), () => viewportSide(part, DIAGONAL)) ?? 1;
}
