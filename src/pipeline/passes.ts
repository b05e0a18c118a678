// The passes that change what a drawing stores. Each works out its whole result before it stores
// any of it, so one that throws changes nothing.

import { largerSide } from '../curve/extent';
import { storedExtent, type Drawing } from './drawing';
import { extrapolate } from './extrapolate';
import { emptyPoints, type Geometry } from './geometry';
import { interpolate } from './interpolate';
import { transformPoints, type Transformer } from './transform';

/** A join may stray by the drawing's size divided by this. */
const JOIN_TOLERANCES_PER_SIZE = 1000;

/**
 * A segment across a jump of the transformer never gets short. So none is split that is shorter
 * than both the threshold and the drawing's size, each divided by its number here.
 */
const MIN_SEGMENTS_PER_THRESHOLD = 256;
const MIN_SEGMENTS_PER_SIZE = 16_384;

/** The larger side of the stored geometry, or of the view if that is smaller. */
function drawingSize(drawing: Drawing): number {
  return Math.min(largerSide(storedExtent(drawing)), drawing.viewSize);
}

/** @returns whether any geometry is another than before */
function store({ paths }: Drawing, geometries: Geometry[]): boolean {
  const changed = paths.some((path, i) => path.geometry !== geometries[i]);
  paths.forEach((path, i) => {
    path.geometry = geometries[i];
  });
  return changed;
}

/** The stored geometry as the transformer would move it, in each path's spare room. */
function preview(
  { paths, sharesGeometry }: Drawing,
  transformer: Transformer,
  warn: () => void,
): Geometry[] {
  const shared = sharesGeometry ? new Map<Geometry, Geometry>() : undefined;
  return paths.map((path) => {
    const { geometry } = path;
    const known = shared?.get(geometry);
    if (known) return known;
    path.spare ??= emptyPoints();
    const { xy, extras, offsets } = transformPoints(geometry, transformer, warn, path.spare);
    const moved = {
      verbs: geometry.verbs,
      vertexKinds: geometry.vertexKinds,
      xy,
      extras,
      offsets,
      rest: geometry.rest,
    };
    shared?.set(geometry, moved);
    return moved;
  });
}

/** The points on which segments are measured: the stored ones, or where a transformer would put them. */
function measuredPoints(
  drawing: Drawing,
  transformer: Transformer | undefined,
  warn: () => void,
): number[][] {
  if (!transformer) return drawing.paths.map(({ geometry }) => geometry.xy);
  return preview(drawing, transformer, warn).map(({ xy }) => xy);
}

export function transformDrawing(
  drawing: Drawing,
  transformer: Transformer,
  warn: () => void,
): void {
  const moved = preview(drawing, transformer, warn);
  // The old points are the room for the next frame, unless `resetDrawing` needs them.
  // Points that several paths have shared may still be another's original.
  const isReusable = !drawing.sharesGeometry;
  for (const path of drawing.paths) {
    path.spare = isReusable && path.geometry !== path.original ? path.geometry : undefined;
  }
  store(drawing, moved);
}

/** @returns whether any segment was split */
export function interpolateDrawing(
  drawing: Drawing,
  threshold: number,
  transformer: Transformer | undefined,
  warn: () => void,
): boolean {
  const measured = measuredPoints(drawing, transformer, warn);
  let minLength = 0;
  if (transformer) {
    const size = drawingSize(drawing) || Infinity;
    minLength = Math.min(threshold / MIN_SEGMENTS_PER_THRESHOLD, size / MIN_SEGMENTS_PER_SIZE);
  }
  const geometries = drawing.paths.map(({ geometry }) => geometry);
  return store(drawing, interpolate(geometries, measured, threshold, minLength, drawing.maxPoints));
}

/** @returns whether any segments were joined */
export function extrapolateDrawing(
  drawing: Drawing,
  threshold: number,
  transformer: Transformer | undefined,
  warn: () => void,
): boolean {
  const measured = measuredPoints(drawing, transformer, warn);
  const tolerance = drawingSize(drawing) / JOIN_TOLERANCES_PER_SIZE;
  const joined = drawing.paths.map(({ geometry, keepsVertices }, i) =>
    extrapolate(geometry, measured[i], threshold, tolerance, keepsVertices),
  );
  return store(drawing, joined);
}

export function resetDrawing({ paths }: Drawing): void {
  for (const path of paths) path.geometry = path.original;
}
