import type { Box } from '../../curve/extent';
import type { Matrix } from '../../curve/matrix';

/** Fits a `viewBox` into a viewport, as an element's `preserveAspectRatio` says (SVG 2, section 8.2). */
export function viewBoxMatrix(element: Element, viewBox: Box, viewport: Box): Matrix {
  const aspect = element.getAttribute('preserveAspectRatio') ?? '';
  let scaleX = viewport.width / viewBox.width;
  let scaleY = viewport.height / viewBox.height;
  if (!aspect.includes('none')) {
    scaleX = aspect.includes('slice') ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    scaleY = scaleX;
  }
  const alignment = (axis: string): number => {
    if (aspect.includes(`${axis}Min`)) return 0;
    return aspect.includes(`${axis}Max`) ? 1 : 0.5;
  };
  const x =
    viewport.x - viewBox.x * scaleX + alignment('x') * (viewport.width - viewBox.width * scaleX);
  const y =
    viewport.y - viewBox.y * scaleY + alignment('Y') * (viewport.height - viewBox.height * scaleY);
  return [scaleX, 0, 0, scaleY, x, y];
}
