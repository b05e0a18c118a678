// The engines differ in how they cut runs of text, in the settings that their canvases take, and in what
// they paint. A test of that would need a known font or a screenshot, so each engine is told by a property
// that only it has. jsdom has no `CSS`.

/** Whether the page is in Firefox. */
export function isGecko(page: Document): boolean {
  return page.defaultView?.CSS?.supports('-moz-orient', 'inline') ?? false;
}

/** Whether the page is in Safari or another WebKit browser. */
export function isWebKit(page: Document): boolean {
  return page.defaultView?.CSS?.supports('-webkit-nbsp-mode', 'space') ?? false;
}
