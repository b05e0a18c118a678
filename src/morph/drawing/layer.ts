import { clamp } from '../../curve/vector';
import { mix } from './color';
import { setProperties } from './set-properties';

/** One element of the drawing between the two ends. */
export interface Layer {
  element: SVGElement;
  draw(t: number): void;
}

/** A copy that fades from one opacity to another. */
export function fadingLayer(element: SVGElement, from: number, to: number): Layer {
  return { element, draw: (t) => setProperties(element, { opacity: mix(from, to, clamp(t)) }) };
}

/**
 * The layers in the order of one drawing. Each that only the other drawing has lies just above the
 * layer that it follows there.
 */
export function stackingOrderOf(own: Layer[], other: Layer[]): Layer[] {
  const above = new Map<Layer | undefined, Layer[]>(
    [undefined, ...own].map((layer) => [layer, []]),
  );
  let below: Layer | undefined;
  for (const layer of new Set(other)) {
    if (above.has(layer)) below = layer;
    else above.get(below)?.push(layer);
  }
  return [...above].flatMap(([layer, guests]) => (layer ? [layer, ...guests] : guests));
}
