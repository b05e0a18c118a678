/**
 * Whether the page is in Firefox. It cuts runs at other places than Chromium does, and its canvas takes
 * fewer settings. A test of that would need a known font, so the engine is asked instead.
 */
export function isGecko(page: Document): boolean {
  return page.defaultView?.CSS.supports('-moz-orient', 'inline') ?? false;
}
