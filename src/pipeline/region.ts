// A transformer may promise that it moves nothing outside a box, its `region`.

import { checkBox, isCoordinate } from '../checks/geometry';
import { type Extent, toBox, transformBox, unionExtents } from '../curve/extent';
import { IDENTITY } from '../curve/matrix';
import type { Transformer } from './transform';

/** The region of a transformer, if it has one. */
export function regionOf({ region }: Transformer): Extent | undefined {
  if (region === undefined || region === null) return undefined;
  return transformBox(IDENTITY, checkBox("a transformer's region", region));
}

/** Gives a transformer a region, unless there is none or it is past all coordinates. */
export function withRegion<T extends Transformer>(transformer: T, extent: Extent | undefined): T {
  const region = extent && toBox(extent);
  if (region && Object.values(region).every(isCoordinate)) transformer.region = region;
  return transformer;
}

/** The region of several transformers that are applied in order. What none of them moves stays outside all. */
export function regionOfAll(transformers: readonly Transformer[]): Extent | undefined {
  const regions = transformers.map(regionOf);
  return regions.every((region) => region !== undefined) ? unionExtents(regions) : undefined;
}
