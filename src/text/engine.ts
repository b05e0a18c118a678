// The engines cut runs at different places, and their canvases take different settings. A test of that
// would need a known font, so each engine is told by a property that only it has.

/** Whether the page is in Firefox. */
export function isGecko(page: Document): boolean {
  return page.defaultView?.CSS.supports('-moz-orient', 'inline') ?? false;
}

/** Whether the page is in Safari or another WebKit browser. */
export function isWebKit(page: Document): boolean {
  return page.defaultView?.CSS.supports('-webkit-nbsp-mode', 'space') ?? false;
}
