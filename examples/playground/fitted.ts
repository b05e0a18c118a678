import type { Box, Warp } from 'warpline';

/** Calls `use` while a drawing's `viewBox` is fitted round what it draws, and then puts its own back. */
export function whileFitted<T>(
  warp: Warp,
  svg: SVGSVGElement,
  padding: number,
  use: (viewBox: Box) => T,
): T {
  const own = svg.getAttribute('viewBox') ?? '';
  try {
    warp.fitViewBox(padding);
    const { x, y, width, height } = svg.viewBox.baseVal;
    return use({ x, y, width, height });
  } finally {
    svg.setAttribute('viewBox', own);
    // The default tolerance goes by the viewBox.
    warp.refresh();
  }
}
