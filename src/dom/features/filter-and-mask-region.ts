import { memoize } from '../../collections/memoize';
import { padExtent, toBox, transformBox, unionExtents, type Box } from '../../curve/extent';
import { IDENTITY } from '../../curve/matrix';
import { round } from '../../path-data/rounding';
import { authoredChildren } from '../read/authored';
import { childrenOf, isNonPathTag, isSvgElement } from '../read/elements';
import { attributeLength, isSizeName, percentBasis, readBox } from '../read/lengths';
import { attributeOf, specifiedValue } from '../read/properties';
import { URL_VALUE, urlIn } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { ownedClone } from '../write/elements';
import { addBeside, resolveReference } from './definitions';
import { motionOf } from './motion';
import { addDerived, pathsSince } from './paths';
import type { Scene } from './scene';
import { setProperty } from './set-property';

/** A region that gives no size reaches this share of the viewport past each side of it. */
const DEFAULT_MARGIN = 0.1;

const REGION_DECIMALS = 5;
const REGION_ATTRIBUTES = ['x', 'y', 'width', 'height'] as const;

/** The element that holds a region, and where the region is at rest. */
interface Region {
  element: Element;
  box: Box;
}

/** The region of a mask or a filter in user space. That of a filter primitive defaults to `outer`. */
function regionOf(resource: SceneNode, user: SceneNode, outer?: Box): Box {
  return readBox(
    (name, axis) =>
      attributeLength({ ...resource, parent: user }, name, axis) ??
      outer?.[name] ??
      percentBasis(user, axis) * (isSizeName(name) ? 1 + 2 * DEFAULT_MARGIN : -DEFAULT_MARGIN),
  );
}

function holdsUnbentContent(node: SceneNode): boolean {
  return node.isIgnored || isNonPathTag(node.tag) || node.children.some(holdsUnbentContent);
}

/**
 * Moves user-space regions with some paths. Each grows by the most that the affine map misses a
 * point, so that a region drawn tightly round its content does not crop the bent content.
 */
function followRegions(scene: Scene, user: SceneNode, indices: number[], regions: Region[]): void {
  const coversRest = holdsUnbentContent(user);
  const motionIn = memoize(motionOf(scene, user, indices, regions[0].element));
  for (const { element, box } of regions) {
    if (box.width <= 0 || box.height <= 0) continue;
    addDerived(scene, {
      element,
      names: REGION_ATTRIBUTES,
      valuesIn(frame) {
        const { map, missX, missY } = motionIn(frame);
        const moved = padExtent(transformBox(map, box), missX, missY);
        const region = toBox(
          coversRest ? unionExtents([moved, transformBox(IDENTITY, box)]) : moved,
        );
        return REGION_ATTRIBUTES.map((name) => `${round(region[name], REGION_DECIMALS)}`);
      },
    });
  }
}

/** Makes the region of a user-space mask follow the paths from `start` on. */
export function bindMaskRegion(
  scene: Scene,
  user: SceneNode,
  mask: SceneNode,
  start: number,
): void {
  if (attributeOf(mask, 'maskUnits') !== 'userSpaceOnUse') return;
  followRegions(scene, user, pathsSince(scene, start), [
    { element: mask.element, box: regionOf(mask, user) },
  ]);
}

/** Gives a node its own copy of a user-space filter, whose regions follow the paths from `start` on. */
export function bindFilter(scene: Scene, user: SceneNode, start: number): void {
  const { tree, drawing } = scene;
  const value = specifiedValue(user, 'filter');
  const filter = resolveReference(scene, user, urlIn(value));
  if (filter?.getAttribute('filterUnits') !== 'userSpaceOnUse' || drawing.paths.length === start) {
    return;
  }

  const copy = ownedClone(user.element, 'filter', filter);
  const box = regionOf(tree.nodeOf(filter), user);
  const regions: Region[] = [{ element: copy, box }];
  if (filter.getAttribute('primitiveUnits') !== 'objectBoundingBox') {
    const copies = childrenOf(copy);
    authoredChildren(filter).forEach((primitive, i) => {
      if (
        isSvgElement(primitive) &&
        REGION_ATTRIBUTES.some((name) => primitive.hasAttribute(name))
      ) {
        regions.push({ element: copies[i], box: regionOf(tree.nodeOf(primitive), user, box) });
      }
    });
  }
  setProperty(scene, user, 'filter', value.replace(URL_VALUE, addBeside(scene, filter, copy)));
  followRegions(scene, user, pathsSince(scene, start), regions);
}
