import { IDENTITY, invert, type Matrix, multiply } from '../../curve/matrix';
import { smilAttributeOf } from '../read/animations';
import { authoredAttribute, authoredSubtree } from '../read/authored';
import { boundingBox, transformMatrix } from '../read/coordinate-systems';
import { isSvgElement } from '../read/elements';
import { blendsLinearly, unitSquareAttributes } from '../read/gradient';
import { type PaintName, paintOf } from '../read/paint';
import { attributeOf, specifiedValue } from '../read/properties';
import { hrefOf, templateAttribute, templateChainOf, URL_VALUE, urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { matrixText } from '../read/transform-list';
import { ownedElement } from '../write/elements';
import { addBeside, resolveReference } from './definitions';
import { motionOf } from './motion';
import { addDerived } from './paths';
import { copyAnimation } from './replacement';
import { listSkipped, type Scene } from './scene';
import { setProperty } from './set-property';

/** The start of the names of a paint server's `Units` and `Transform` attributes. */
const ATTRIBUTE_PREFIXES: Record<string, string | undefined> = {
  linearGradient: 'gradient',
  radialGradient: 'gradient',
  pattern: 'pattern',
};

function holdsImage({ tree }: Scene, chain: SVGElement[]): boolean {
  return chain.flatMap(authoredSubtree).some((element) => {
    const isUse = isSvgElement(element) && element.localName === 'use';
    const drawn = isUse ? tree.ids.resolve(element, hrefOf(element)) : element;
    return drawn?.localName === 'image';
  });
}

/**
 * The transform that a paint server has itself. If SMIL animates it, the follower gets copies of the
 * animations, which add to its motion.
 */
function bindOwnTransform(
  { tree, plan }: Scene,
  chain: SVGElement[],
  attribute: string,
  follower: SVGElement,
): Matrix {
  const animationsOf = ({ source }: SceneNode): SVGElement[] =>
    tree.animations.smilOf(source).filter((each) => smilAttributeOf(each) === attribute);
  const transformed = chain
    .map((link) => tree.nodeOf(link))
    .find((link) => specifiedValue(link, 'transform', attribute) || animationsOf(link).length);
  if (!transformed) return IDENTITY;
  const animations = animationsOf(transformed);
  for (const animation of animations) {
    plan.overrideAttribute(copyAnimation(plan, animation, follower), 'additive', 'sum');
  }
  const isReplaced = animations.some((each) => each.getAttribute('additive') !== 'sum');
  return isReplaced ? IDENTITY : transformMatrix(transformed, attribute);
}

/** Makes a user-space gradient or pattern move with the path that it paints. */
export function bindPaintServer(
  scene: Scene,
  node: SceneNode,
  index: number,
  name: PaintName,
  element = scene.targets.paths[index].element,
): void {
  const { tree, plan } = scene;
  const { value, owner } = paintOf(node, name);
  const server = resolveReference(scene, node, urlIn(value));
  const prefix = server && ATTRIBUTE_PREFIXES[server.localName];
  const chain = server && prefix ? templateChainOf(tree.ids, server) : [];
  // The last of a chain may refer to another file, which is to be listed.
  if (chain.length) resolveReference(scene, node, hrefOf(chain[chain.length - 1]));
  if (
    prefix === 'pattern' &&
    attributeOf(node, 'data-warp') !== 'flat' &&
    holdsImage(scene, chain)
  ) {
    listSkipped(
      scene,
      node,
      'pattern-image',
      'The picture that fills this shape does not bend. Call expandAppearance from warpline/appearance first.',
    );
  }
  const isInUserSpace = templateAttribute(chain, `${prefix}Units`) === 'userSpaceOnUse';
  // A gradient from a `<use>` is laid out on the box of all that the `<use>` draws.
  const box =
    !isInUserSpace && prefix === 'gradient' && owner !== node ? boundingBox(owner) : undefined;
  if (!server || !(isInUserSpace || box)) {
    // A group is no context, as the `<use>` that it replaces was.
    if (owner !== node) {
      setProperty(scene, node, name, value || (name === 'fill' ? '#000' : 'none'), element);
    }
    return;
  }

  const attribute = `${prefix}Transform`;
  const follower = ownedElement(element, name, server.localName);
  const atRest = multiply(
    invert(node.toRoot ?? IDENTITY),
    owner.toRoot ?? IDENTITY,
    box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY,
    bindOwnTransform(scene, chain, attribute, follower),
  );
  for (const entry of box ? Object.entries(unitSquareAttributes(chain)) : []) {
    plan.overrideAttribute(follower, ...entry);
  }
  if (blendsLinearly(tree.nodeOf(server))) {
    plan.overrideAttribute(follower, 'color-interpolation', 'linearRGB');
  }
  plan.overrideAttribute(follower, 'xlink:href', `#${authoredAttribute(server, 'id')}`);
  setProperty(
    scene,
    node,
    name,
    value.replace(URL_VALUE, addBeside(scene, server, follower)),
    element,
  );
  const motionIn = motionOf(scene, node, [index], follower);
  addDerived(scene, {
    element: follower,
    names: [attribute],
    valuesIn: (frame) => [matrixText(multiply(motionIn(frame).map, atRest))],
  });
}
