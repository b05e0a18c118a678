import { padExtent, toBox, transformBox, unionExtents, type Box } from '../../curve/extent';
import { IDENTITY } from '../../curve/matrix';
import { round } from '../../path-data/rounding';
import { boxOf } from '../read/coordinate-systems';
import { childrenOf, cloneWithoutIds, isSVG } from '../read/elements';
import { attributeLength, viewportSide } from '../read/lengths';
import { addBeside, resolveReference, URL_VALUE } from '../read/references';
import type { SceneNode } from '../read/scene';
import { nodeOf, NON_PATH_TAGS } from '../read/tree';
import { setStyle, specifiedValue } from '../style/properties';
import type { BoundPath } from '../write/bound-path';
import { addFollower } from './paint-server';

/** The region of a mask or a filter in user space. One of a filter's steps defaults to `outer`. */
function regionOf(resource: SceneNode, user: SceneNode, outer?: Box): Box {
  return boxOf(
    (name, axis) =>
      attributeLength({ ...resource, parent: user }, name, axis) ??
      outer?.[name] ??
      viewportSide(user, axis) * (name[1] ? 1.2 : -0.1),
  );
}

function holdsRigid(node: SceneNode): boolean {
  return node.isIgnored || NON_PATH_TAGS.test(node.tag) || node.children.some(holdsRigid);
}

/**
 * Moves user-space regions with the shapes. Each grows by the most that the affine map misses a
 * point, so that a region drawn tightly round its content does not crop the bent content.
 */
function followRegions(user: SceneNode, shapes: BoundPath[], regions: [Element, Box][]): void {
  const stays = holdsRigid(user);
  addFollower(user, shapes, (map, missX, missY) => {
    for (const [element, region] of regions) {
      if (region.width <= 0 || region.height <= 0) continue;
      const moved = padExtent(transformBox(map, region), missX, missY);
      const box = toBox(stays ? unionExtents([moved, transformBox(IDENTITY, region)]) : moved);
      for (const [name, value] of Object.entries(box)) {
        element.setAttribute(name, `${round(value, 5)}`);
      }
    }
  });
}

export function bindMaskRegion(user: SceneNode, mask: SceneNode, shapes: BoundPath[]): void {
  if (mask.source.getAttribute('maskUnits') !== 'userSpaceOnUse') return;
  followRegions(user, shapes, [[mask.element, regionOf(mask, user)]]);
}

/** Gives a part its own copy of a user-space filter, whose regions follow its shapes. */
export function bindFilter(user: SceneNode, shapes: () => BoundPath[]): void {
  const value = specifiedValue(user, 'filter');
  const filter = resolveReference(user, URL_VALUE.exec(value)?.[1]);
  if (filter?.getAttribute('filterUnits') !== 'userSpaceOnUse' || !shapes().length) return;
  const copy = cloneWithoutIds(filter);
  const region = regionOf(nodeOf(user.scene, filter), user);
  const regions: [Element, Box][] = [[copy, region]];
  if (filter.getAttribute('primitiveUnits') !== 'objectBoundingBox') {
    for (const step of childrenOf(copy)) {
      if (isSVG(step) && step.matches('[x],[y],[width],[height]')) {
        regions.push([step, regionOf(nodeOf(user.scene, step), user, region)]);
      }
    }
  }
  setStyle(user, 'filter', value.replace(URL_VALUE, addBeside(filter, copy, user)));
  followRegions(user, shapes(), regions);
}
