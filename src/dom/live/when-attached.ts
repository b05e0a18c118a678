import { computedStyle } from '../read/elements';

/** Calls back, before it is painted, once an SVG that is outside a page has been put into one. */
export function whenAttached(svg: SVGElement, callback: () => void): () => void {
  // A drawing from a template or a parser has no window yet.
  const Observer = (svg.ownerDocument.defaultView ?? globalThis).ResizeObserver;
  const observer = Observer && new Observer(() => computedStyle(svg) && callback());
  observer?.observe(svg);
  return () => observer?.disconnect();
}
