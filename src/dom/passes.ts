import { memoize } from '../collections/memoize';
import { emptyExtent, growExtent, largerSide, unionExtents, type Extent } from '../curve/extent';
import { extentOf } from '../path-data/bounds';
import { decimalsForSize } from '../path-data/rounding';
import { resolveAccuracy, splitTolerance, type DeformOptions } from '../pipeline/accuracy';
import { Deformer } from '../pipeline/deform';
import { extrapolate } from '../pipeline/extrapolate';
import { emptyPoints, type Geometry } from '../pipeline/geometry';
import { interpolate } from '../pipeline/interpolate';
import { sampleAll } from '../pipeline/sample';
import { transformPoints, type Transformer } from '../pipeline/transform';
import type { Scene } from './read/scene';
import type { BoundPath } from './write/bound-path';

// The passes over all of a scene's shapes. Each works out its whole result before it stores any of
// it, so one that throws changes nothing.

const keptExtent = /* @__PURE__ */ memoize((geometry: Geometry): Extent => extentOf(geometry));
const cachedExtent = ({ geometry }: BoundPath): Extent => keptExtent(geometry);

/** The exact extent of the stored geometry. */
export function storedExtent({ shapes }: Scene): Extent {
  const visible = shapes.filter((shape) => shape.visible);
  return unionExtents((visible.length ? visible : shapes).map(cachedExtent));
}

/** The larger side of the drawing: of its geometry, or of the view if that is smaller. */
function sizeOf(scene: Scene): number {
  return Math.min(largerSide(storedExtent(scene)), scene.viewSize);
}

/** The larger side of the drawing in the units of one shape's geometry, which has the given extent. */
function sizeFor({ viewSize }: Scene, { scale, rootScale }: BoundPath, extent: number): number {
  return Math.min((viewSize * scale) / rootScale, extent || Infinity);
}

/** The decimals that keep a step of a shape's numbers within 1/10,000 of the drawing. */
function decimalsOf(scene: Scene, shape: BoundPath, extent: number): number {
  return decimalsForSize(sizeFor(scene, shape, extent) / shape.scale);
}

function store({ shapes }: Scene, geometries: Geometry[]): boolean {
  const changed = shapes.some((shape, i) => shape.geometry !== geometries[i]);
  shapes.forEach((shape, i) => (shape.geometry = geometries[i]));
  return changed;
}

/** The stored geometry as the transformer would move it, in each shape's spare room. */
function preview({ shapes }: Scene, transformer: Transformer, warn: () => void): Geometry[] {
  return shapes.map((shape) => {
    const { geometry } = shape;
    shape.spare ??= emptyPoints();
    const { xy, extras, offsets } = transformPoints(geometry, transformer, warn, shape.spare);
    return { ...geometry, xy, extras, offsets };
  });
}

export function transform(scene: Scene, transformer: Transformer, warn: () => void): void {
  const moved = preview(scene, transformer, warn);
  // The old points are the room for the next frame, unless `reset` needs them.
  for (const shape of scene.shapes) {
    shape.spare = shape.geometry === shape.original ? undefined : shape.geometry;
  }
  store(scene, moved);
}

/** Splits or joins segments, judged as they are or by where a transformer would put them. */
export function resample(
  scene: Scene,
  join: boolean,
  threshold: number,
  transformer: Transformer | undefined,
  warn: () => void,
): boolean {
  const { shapes, settings } = scene;
  const geometries = shapes.map(({ geometry }) => geometry);
  const judged = (transformer ? preview(scene, transformer, warn) : geometries).map(({ xy }) => xy);
  if (join) {
    const tolerance = sizeOf(scene) / 1000;
    return store(
      scene,
      shapes.map(({ geometry, marked }, i) =>
        extrapolate(geometry, judged[i], threshold, tolerance, marked),
      ),
    );
  }
  // A segment across a jump never gets short, so there is a length below which none is split.
  const shortest = transformer ? Math.min(threshold / 256, sizeOf(scene) / 16384 || Infinity) : 0;
  return store(scene, interpolate(geometries, judged, threshold, shortest, settings.maxPoints));
}

/** Writes the stored geometry. */
export function update(scene: Scene): void {
  const { shapes, settings } = scene;
  const hull = emptyExtent();
  // From this size up every shape takes the fewest decimals, so the rest need not be measured.
  const large = 100 * shapes.reduce((most, { scale }) => Math.max(most, scale), 0);
  for (const { geometry } of shapes) if (largerSide(hull) < large) growExtent(hull, geometry.xy);
  for (const shape of shapes) {
    const { geometry } = shape;
    if (geometry.rest) shape.motion = [geometry.rest, geometry.xy];
    shape.write(geometry, settings.precision ?? decimalsOf(scene, shape, largerSide(hull)));
  }
  for (const follow of scene.followers) follow();
}

/** Fits the image of the stored geometry, and returns the function that writes it. */
export function deform(
  scene: Scene,
  transformer: Transformer,
  options: DeformOptions,
  warn: () => void,
): () => void {
  const { shapes, settings } = scene;
  const extent = largerSide(storedExtent(scene));
  const accuracies = shapes.map((shape) =>
    resolveAccuracy(
      options,
      extent && sizeFor(scene, shape, extent),
      largerSide(cachedExtent(shape)),
    ),
  );
  const samplings = sampleAll(
    shapes.map(({ geometry }) => geometry),
    shapes.map(({ sampling }) => sampling),
    accuracies,
    settings.maxPoints,
  );
  const deformer = (scene.deformer ??= new Deformer(settings.maxPoints));
  let drawn = 0;
  const writes = shapes.map((shape, i) => {
    const fewest = decimalsOf(scene, shape, extent);
    const [decimals, fit] = splitTolerance(
      accuracies[i].tolerance,
      shape.scale,
      shape.arcError,
      settings.precision,
      fewest,
    );
    const { samples, movedSamples } = (shape.sampling = samplings[i]);
    const image = deformer.draw(shape.sampling, transformer, warn, fit, drawn);
    drawn += image.xy.length / 2;
    return () => {
      if (samples.rest) shape.motion = [samples.rest, movedSamples.xy];
      shape.write(image, decimals);
    };
  });
  return () => {
    for (const write of [...writes, ...scene.followers]) write();
  };
}
